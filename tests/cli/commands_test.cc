#include <csignal>
#include <nlohmann/json.hpp>

#include "rules/catalog.h"
#include "tests/cli/shell.h"
#include "tests/support/files.h"
#include "tests/support/lint.h"
#include "tests/support/shared.h"
#include "validator/raster/codec/codec.h"

namespace emflint::test {
namespace {

using Commands = ShellTest;

TEST_F(Commands, WrongUsageIsNamed) {
  Expect({
      {"emflint", 2, "", "a command or a path is required; see `emflint --help`"},
      {"emflint check", 2, "", "a file, a folder or - is required; see `emflint check --help`"},
      {"emflint --fast chart.emf", 2, "", "unknown option --fast"},
      {"emflint --profile lax chart.emf", 2, "", "takes default|strict|upload, not \"lax\""},
      {"emflint --format xml chart.emf", 2, "", "--format takes text|json"},
      {"emflint -j -1 chart.emf", 2, "", "--jobs takes a whole number"},
      {"emflint --max-per-rule 2x chart.emf", 2, "", "--max-per-rule takes a whole number"},
      {"emflint --max-per-rule 99999999999999999999 chart.emf", 2, "", "takes a whole number"},
      {"emflint chart.emf -o", 2, "", "--output"},
      {"emflint chart.emf -o ''", 2, "", "--output takes a file name"},
      {"emflint - -", 2, "", "only once"},
      {"emflint render chart.emf", 2, "", "-o OUT.png is required"},
      {"emflint render chart.emf -o a.png --width 0", 2, "", "--width takes a whole number from 1"},
      {"emflint render chart.emf -o a.png --width 30000 --height 30000", 2, "", "at most"},
      {"emflint dump chart.emf truncated.emf", 2, "", "unexpected argument truncated.emf"},
      {"emflint rules all", 2, "", "unexpected argument all"},
  });
}

TEST_F(Commands, HelpVersionAndRules) {
  Expect({
      {"emflint --help", 0, "emflint explain RULE"},
      {"emflint render --help", 0, "--half auto|gdi|emfplus"},
      {"emflint --version | grep -Ex 'emflint [0-9]+\\.[0-9]+\\.[0-9]+'", 0, "emflint"},
      {"emflint explain safety.limit.exceeded", 0,
       "error (default), error (strict), error (upload)"},
      {"emflint explain safety.limit.exeeded", 2, "", "the nearest is safety.limit.exceeded\n"},
      {"emflint rules", 0, "\nsafety.limit.exceeded "},
  });
  EXPECT_EQ(nlohmann::json::parse(Shell("emflint rules --format json").out).at("rules").size(),
            AllRules().size());
}

TEST_F(Commands, DumpShowsWhatItCanReach) {
  Put("photo.emf", "\x89PNG\r\n\x1A\n........");
  Expect({
      {"emflint dump chart.emf", 0, "OutputString = \"Sample chart\"\n"},
      {"emflint dump --format json - < chart.emf", 0, "\"complete\": true}\n"},
      {"emflint dump truncated.emf", 1, "EMR_HEADER",
       "truncated.emf: the records cannot be followed"},
      {"emflint dump photo.emf", 1, "", "photo.emf: the file is a PNG image, not a metafile\n"},
      {"emflint dump missing.emf", 2, "", "cannot read missing.emf"},
      {"emflint dump .", 2, "", "cannot read .: Is a directory"},
  });
}

TEST_F(Commands, RenderWritesThePictureAtTheSizeAsked) {
  const File chart = ReadFile("docs/samples/chart.emf");
  const std::tuple<std::string, uint32_t, uint32_t> kCases[] = {
      {"--width 240", 240, 150}, {"--height 030", 48, 30}, {"--width 50 --height 70", 50, 70}};
  for (const auto& [options, width, height] : kCases) {
    Expect({{"emflint render chart.emf -o a.png " + options, 0}});
    Budget budget;
    EXPECT_TRUE(raster::DecodePng(ReadFile(PathTo("a.png")), budget) ==
                Render(chart, {width, height}))
        << options;
  }
}

TEST_F(Commands, RenderDrawsAFaultyFileButNotAForeignOne) {
  Put("empty.emf", "");
  Expect({
      {"emflint render bad-count.emf -o -", 1, "\x89PNG", "field Count"},
      {"emflint render truncated.emf -o -", 1, "\x89PNG", "replay stopped early"},
      {"emflint render empty.emf -o a.png", 1, "", "the file is empty"},
      {"emflint render missing.emf -o a.png", 2, "", "cannot read missing.emf"},
      {"ls -A | grep -v '\\.emf$'", 1},
  });
}

TEST_F(Commands, AFullDiskIsReported) {
  constexpr std::string_view kFullOutput =
      "cannot write standard output: No space left on device\n";
  constexpr std::string_view kFullFile = "cannot write /dev/full: No space left on device\n";
  Expect({
      {"emflint chart.emf > /dev/full", 2, "", kFullOutput},
      {"emflint dump chart.emf > /dev/full", 2, "", kFullOutput},
      {"emflint rules > /dev/full", 2, "", kFullOutput},
      {"emflint --help > /dev/full", 2, "", kFullOutput},
      {"emflint truncated.emf --format json -o /dev/full", 2, "", kFullFile},
      {"emflint render chart.emf -o /dev/full", 2, "", kFullFile},
      {"emflint chart.emf >&-", 2, "", "cannot write standard output"},
      {"emflint chart.emf -o no/report", 2, "", "cannot write no/report: No such file"},
      {"emflint chart.emf -o .", 2, "", "cannot write .: Is a directory"},
  });
}

TEST_F(Commands, AClosedPipeIsReported) {
  // More output than a pipe holds.
  Put("long.emf", AsChars(Emf(emf::Polyline16{.points = Items(std::vector<emf::PointS>(50'000))})));
  Expect({{"{ emflint dump long.emf; echo status $? >&2; } | true", 0, "",
           "emflint: cannot write standard output: Broken pipe\nstatus 2\n"}});
}

TEST_F(Commands, AnOutputFileIsWholeOrUntouched) {
  Put("old", "old contents");
  Expect({
      {"ulimit -f 1; emflint dump chart.emf -o old", 2, "", "cannot write old: File too large"},
      {"ulimit -f 1; emflint render chart.emf -o new", 2, "", "cannot write new: File too large"},
      // Interrupted while it waits for input.
      {"mkfifo in; emflint in -o old & exec 3>in; kill $!; wait $! 2>/dev/null", 128 + SIGTERM},
      {"rm in; ls -A | grep -v -e '\\.emf$' -e '^old$'", 1},
      {"cat old", 0, "old contents"},
      {"chmod 640 old && ln -s old link && emflint chart.emf -o link && test -L link", 0},
      {"stat -c %a old; cat old", 0, "640\n1 file checked"},
      {"umask 027; emflint chart.emf -o new; stat -c %a new", 0, "640\n"},
      {"emflint missing.emf -o new 2>&-; head -n 1 new", 0, "0 files checked"},
      {"echo before; emflint chart.emf -o /dev/stdout", 0, "before\n1 file checked"},
      {"echo before >&2; emflint chart.emf -o /dev/stderr", 0, "", "before\n1 file checked"},
  });
}

TEST_F(Commands, AnInputIsNeverOverwritten) {
  constexpr std::string_view kRefusal = "it is also an input";
  Expect({
      {"emflint chart.emf -o ./chart.emf", 2, "", kRefusal},
      {"emflint . -o chart.emf", 2, "", kRefusal},
      {"emflint - -o chart.emf < chart.emf", 2, "", kRefusal},
      {"emflint chart.emf >> chart.emf", 2, "", kRefusal},
      {"ln -s chart.emf soft && emflint render chart.emf -o soft", 2, "", kRefusal},
      {"ln chart.emf hard && emflint dump hard -o chart.emf", 2, "", kRefusal},
  });
  EXPECT_EQ(ReadFile(PathTo("chart.emf")), ReadFile("docs/samples/chart.emf"));
}

TEST_F(Commands, TheGeneratorCountsTheLedgerAndRefusesBadRows) {
  const std::string rows =
      "key\tbinds\tevidence\trequirement\nMS-A 2#1\tfile\tr\tq\nMS-A 2#2\tboth\tr\tq\n";
  Put("good.tsv", rows + "MS-B 2#1\tundecidable\tr\tq\n");
  Put("short.tsv", rows + "MS-A 2#3\tfile\n");
  Put("kind.tsv", rows + "MS-A 2#3\tfiles\tr\tq\n");
  Put("twice.tsv", rows + "MS-A 2#2\tfile\tr\tq\n");
  Expect({
      {"emflint_generate docs good.tsv && cat docs/ledger.md", 0,
       "| MS-A | 2 | 1 | 0 | 1 | 0 |\n| MS-B | 1 | 0 | 0 | 0 | 1 |\n| All | 3 | 1 | 0 | 1 | 1 |\n"},
      {"cat docs/rules/safety.md", 0, "\n## safety.limit.exceeded\n"},
      {"emflint_generate docs short.tsv", 2, "", "short.tsv:4: a row has four columns"},
      {"emflint_generate docs kind.tsv", 2, "", "kind.tsv:4: a row cannot bind files"},
      {"emflint_generate docs twice.tsv", 2, "", "twice.tsv:4: MS-A 2#2 has a row already"},
  });
}

}  // namespace
}  // namespace emflint::test
