#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>
#include <nlohmann/json.hpp>

#include "absl/strings/str_format.h"
#include "tests/cli/shell.h"
#include "tests/support/files.h"
#include "tests/support/shared.h"

namespace emflint::test {
namespace {

using CheckCommand = ShellTest;
using Paths = std::vector<std::string>;

Paths PathsIn(const Outcome& outcome, const char* list = "files") {
  const auto report = nlohmann::json::parse(outcome.out);
  Paths paths;
  for (const auto& entry : report.at(list)) paths.push_back(entry.at("path"));
  return paths;
}

TEST_F(CheckCommand, EachSampleShowsItsFault) {
  Expect({
      {"emflint check --profile strict chart.emf", 0, "0 failed: 0 errors, 0 warnings, 0 notes\n"},
      {"emflint bad-count.emf", 1, "EMR_POLYLINE16, field Count"},
      {"emflint --profile strict deleted-brush.emf", 1, "EMR_SELECTOBJECT, field ihObject"},
      {"emflint clipped-away.emf", 1, "[render."},
      {"emflint truncated.emf", 1, "[emf.record.past-end]"},
  });
}

TEST_F(CheckCommand, ExitStatusTellsFaultFromTrouble) {
  Put("empty.emf", "");
  Put("photo.emf", "\x89PNG\r\n\x1A\n........");
  Expect({
      {"emflint empty.emf", 1, "empty.emf:0x0: error: the file is empty"},
      {"emflint photo.emf", 1, "the file is a PNG image"},
      {"cp chart.emf chart.png && emflint chart.png", 0, "1 file checked, 0 failed"},
      {"emflint missing.emf truncated.emf chart.emf", 2,
       "2 files checked, 1 failed, 1 path not read",
       "emflint: cannot read missing.emf: No such file or directory\n"},
      {"ln -s loop loop && emflint loop", 2, "1 path not read",
       "cannot read loop: Too many levels"},
      {"emflint - < .", 2, "1 path not read", "cannot read -: Is a directory"},
      {"emflint - <&-", 2, "1 path not read", "cannot read -: Bad file descriptor"},
      {"mkdir none && emflint none", 0, "0 files checked", "found no metafile or document"},
  });
}

TEST_F(CheckCommand, OptionsChangeWhatIsCheckedAndListed) {
  const auto wrong = Encode(emf::DeleteObject{9});
  Put("many.emf",
      AsChars(Emf(emf::SetPixelV{}, Join({wrong, wrong, wrong, wrong, wrong, wrong, wrong}))));
  Put("last.emf", AsChars(Poke(Emf(emf::SetPixelV{}), "EMR_EOF", "SizeLast", 0)));
  const std::string many = "emflint many.emf -v ";
  const std::string count = " | grep -c EMR_DELETEOBJECT";
  Expect({
      {"emflint --no-replay clipped-away.emf", 0, "0 failed"},
      {"emflint --profile upload clipped-away.emf", 0, "0 failed"},
      {"emflint --profile=strict last.emf", 1, "[emf.eof.size-last]"},
      {"emflint last.emf", 0, "0 failed"},
      {"emflint last.emf -v", 0, "[emf.eof.size-last]"},
      {many + count, 0, "5\n"},
      {many + "--max-per-rule 0" + count, 0, "7\n"},
      {many + "--max-per-rule 1 | grep more", 0, "  and 6 more"},
  });
}

TEST_F(CheckCommand, ReadsStandardInputAndNamedPipes) {
  // Larger than the first read from a pipe.
  const auto points = Items(std::vector<emf::PointS>(100'000));
  Put("long.emf", AsChars(Emf(emf::Polyline16{.points = points})));
  Expect({
      {"emflint - < chart.emf", 0, "1 file checked, 0 failed"},
      {"cat truncated.emf | emflint check - --format json", 1, R"({"path": "-", "format": "emf")"},
      {"cat long.emf | emflint --no-replay /dev/stdin", 0, "1 file checked, 0 failed"},
  });
}

TEST_F(CheckCommand, RefusesAnInputOverTheLimitWithoutReadingItAll) {
  Expect({
      {"truncate -s 1G chart.emf && emflint --format json chart.emf", 1,
       R"("format": "emf", "verdict": "fail", "complete": false)"},
      {"emflint chart.emf", 1, "bytes of input; the limit \"input-bytes\" is 268435456"},
      {"emflint dump chart.emf", 1, "", "passes a limit"},
      {"emflint - < /dev/zero", 1, "[safety.limit.exceeded]"},
  });
}

TEST_F(CheckCommand, AFileCutAtAnyLengthFails) {
  const std::string whole = ReadText("docs/samples/chart.emf");
  Shell("mkdir cut");
  for (size_t size = 0; size < whole.size(); ++size) {
    Put(absl::StrFormat("cut/%d.emf", size), whole.substr(0, size));
  }
  const Outcome outcome = Shell("emflint --format json --no-replay cut");
  EXPECT_EQ(outcome.status, 1);
  const auto files = nlohmann::json::parse(outcome.out).at("files");
  EXPECT_EQ(files.size(), whole.size());
  for (const auto& file : files) {
    EXPECT_TRUE(file.at("verdict") == "fail" && file.at("complete") == false &&
                !file.at("findings").empty())
        << file;
  }
}

TEST_F(CheckCommand, AFolderWalkIsSortedAndNeitherLoopsNorBlocks) {
  const Outcome outcome = Shell(
      "mkdir -p d/b d/x.emf && for f in z.EMF a.Wmf b/c.spl skip.txt emf x.emf/y.emf; do "
      "cp chart.emf d/$f; done && ln -s .. d/b/up && ln -s .. d/b/up.emf && "
      "ln -s ../chart.emf d/link.emf && ln -s gone d/dangling.emf && mkfifo d/fifo.emf && "
      "ln -s /dev/zero d/zero.emf && emflint --format json d/ chart.emf");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_EQ(PathsIn(outcome),
            (Paths{"d/a.Wmf", "d/b/c.spl", "d/link.emf", "d/x.emf/y.emf", "d/z.EMF", "chart.emf"}));
  EXPECT_EQ(PathsIn(outcome, "unreadable"), (Paths{"d/dangling.emf", "d/fifo.emf", "d/zero.emf"}));
  EXPECT_NE(outcome.err.find("d/fifo.emf: it is a pipe, socket or device"), std::string::npos);
}

TEST_F(CheckCommand, TheReportIsTheSameWhateverTheThreads) {
  Shell("for i in 1 2 3 4 5 6; do mkdir $i && cp *.emf $i && ln -s gone $i/gone.emf; done");
  for (const char* format : {"text", "json"}) {
    const Outcome one = Shell(absl::StrFormat("emflint -j 1 --format %s . 2>&1", format));
    EXPECT_NE(one.out.find("./6/truncated.emf"), std::string::npos);
    for (const int threads : {2, 64}) {
      EXPECT_EQ(Shell(absl::StrFormat("emflint -j%d --format %s . 2>&1", threads, format)).out,
                one.out);
    }
  }
}

TEST_F(CheckCommand, HostileNamesStayText) {
  Shell("mkdir d");
  Put("d/\x1b[2J\n\xC2\x9B\xFF\"%s.emf", "");
  for (const char* name : {"[a,b]", "-v", "rules", "++", "--"}) Put(name, "");
  Expect({
      {"emflint d", 1, R"(d/\x1b[2J\n\u009b\xff"%s.emf:0x0: error)"},
      {R"x(emflint "$(printf 'no\033')" >/dev/null)x", 2, "", R"(cannot read no\x1b: )"},
      {R"x(emflint "$(printf -- '--no\033')")x", 2, "", R"(unknown option --no\x1b)"},
  });
  EXPECT_EQ(PathsIn(Shell("emflint check --format json d '[a,b]' rules ++ -- -v --")),
            (Paths{"d/\x1b[2J\n\xC2\x9B\xEF\xBF\xBD\"%s.emf", "[a,b]", "rules", "++", "-v", "--"}));
}

TEST_F(CheckCommand, ColourIsOnlyForATerminalThatWantsIt) {
  const auto on_terminal = [&](std::string_view command) {
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    EXPECT_TRUE(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
    Shell(absl::StrFormat("%s > %s 2>&1", command, ptsname(terminal)));
    std::string shown;
    for (char byte = 0; read(terminal, &byte, 1) == 1;) shown += byte;
    close(terminal);
    return shown;
  };
  Put("empty.emf", "");
  const std::string plain = "empty.emf:0x0: error: the file";
  const std::string coloured = "\x1b[1mempty.emf:0x0:\x1b[0m \x1b[1;31merror\x1b[0m: the file";
  EXPECT_TRUE(on_terminal("emflint empty.emf").starts_with(coloured));
  EXPECT_TRUE(on_terminal("NO_COLOR= emflint empty.emf").starts_with(coloured));
  EXPECT_TRUE(on_terminal("NO_COLOR=1 emflint empty.emf").starts_with(plain));
  EXPECT_TRUE(on_terminal("TERM=dumb emflint empty.emf").starts_with(plain));
  EXPECT_TRUE(on_terminal("{ emflint empty.emf -o report; cat report; }").starts_with(plain));
  EXPECT_TRUE(Shell("emflint empty.emf").out.starts_with(plain));
  EXPECT_TRUE(on_terminal("emflint render chart.emf -o -").starts_with("emflint: a PNG cannot"));
}

}  // namespace
}  // namespace emflint::test
