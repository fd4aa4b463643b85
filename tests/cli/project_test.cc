// Configs, baselines and the choice of files, through the real executable.

#include "tests/cli/shell.h"
#include "tests/support/containers.h"

namespace emflint::test {
namespace {

class ProjectCommand : public ShellTest {
 protected:
  void SetUp() override {
    ShellTest::SetUp();
    Shell("mkdir -p src/old vendor");
    const File warned = Poke(GoodEmf(), "EMR_EOF", "SizeLast", 0);
    for (const char* name : {"src/a.emf", "src/old/b.emf"}) Put(name, AsChars(warned));
    Put("vendor/c.emf", AsChars(BadEmf()));
  }
};

TEST_F(ProjectCommand, TheConfigIsFoundUpwardAndFlagsWin) {
  Put(".emflint.toml",
      "profile = 'strict'\nexclude = ['vendor', '/*.emf']\n"
      "[[overrides]]\npaths = ['src/old']\nrules.emf.eof = 'off'\n");
  Expect({
      {"emflint .", 1, "2 files checked, 1 failed"},
      {"cd src/old && emflint ..", 1, "2 files checked, 1 failed"},
      {"ln -s work ../link && cd ../link && emflint \"$PWD/src/old\"", 0, "0 errors, 0 warnings"},
      {"emflint --no-config src", 0, "2 warnings"},
      {"emflint --profile default src", 0, "1 warning"},
      {"emflint --profile default --fail-on warning src", 1, "1 failed"},
      {"emflint --ignore emf.header,emf.eof src", 0, "0 errors"},
      {"emflint --select emf.eof src", 1, "2 failed"},
      {"emflint vendor", 1, "1 failed"},
      {"emflint --force-exclude vendor vendor/c.emf", 0, "0 files checked"},
      {"emflint --select emf.eol src", 2, "", "the nearest is \"emf.eof\""},
      {"emflint --config none.toml src", 2, "", "cannot read none.toml"},
      {"echo 'profil = 1' > src/.emflint.toml && cd src && emflint .", 2, "",
       "src/.emflint.toml:1: unknown key"},
  });
}

TEST_F(ProjectCommand, TheUploadProfileTakesOnlyAConfigThatIsNamed) {
  Put(".emflint.toml", "[rules]\nemf = 'off'\n");
  Expect({
      {"emflint vendor", 0, "0 failed"},
      {"emflint --profile upload --no-sandbox vendor", 1, "1 failed"},
      {"emflint --profile upload --no-sandbox --config .emflint.toml vendor", 0, "0 failed"},
  });
}

TEST_F(ProjectCommand, ABaselineLetsOnlyOldFindingsPass) {
  Put("vendor/d.docx", AsChars(Zip({{"a.emf", BadEmf()}})));
  Expect({
      {"emflint vendor --write-baseline known.json", 0, "0 failed", "wrote 2 findings"},
      {"emflint vendor --baseline known.json", 0, "; 2 more in the baseline"},
      {"echo \"baseline = 'known.json'\" > .emflint.toml && cd vendor && emflint .", 0, "0 failed"},
      {"emflint vendor --no-baseline", 1, "3 failed"},
      {"cp vendor/c.emf vendor/e.emf && emflint vendor", 1, "4 files checked, 1 failed"},
      {"cp known.json before && emflint vendor gone.emf --write-baseline known.json", 2, "not read",
       "the baseline was not written"},
      {"cmp before known.json && ls -A | grep -c emflint-", 1, "0"},
      {"emflint vendor/c.emf", 0, "1 more in the baseline"},
      {"cp chart.emf vendor/c.emf && rm vendor/[de].* && emflint vendor", 0, "0 failed",
       "2 findings in the baseline did not occur"},
      {"emflint vendor -o known.json", 2, "", "it is also an input"},
      {"emflint chart.emf --write-baseline chart.emf", 2, "", "it is also an input"},
      {"emflint truncated.emf --write-baseline cut.json", 1, "1 failed", "still fail"},
      {"emflint vendor --shard 1/2 --write-baseline x", 2, "", "exclude each other"},
  });
}

TEST_F(ProjectCommand, ShardsSplitTheFilesAndKeepThem) {
  const std::string list =
      "list() { emflint --format json \"$@\" | grep -o '\"path\": \"[^\"]*'; }; ";
  Expect({
      {list +
           "list . | sort > all; for k in 1 2 3; do list . --shard $k/3; done | sort | cmp - all",
       0},
      {list + "list . --shard 1/2 > one; cp chart.emf 0.emf; "
              "list . --shard 1/2 | grep -v /0.emf | cmp - one && test -s one",
       0},
      {"emflint . --shard 0/3", 2, "", "K/N"},
      {"emflint . --shard 4/3", 2, "", "K/N"},
  });
}

TEST_F(ProjectCommand, PathsComeFromAList) {
  Expect({
      {"cp chart.emf 'new\nline.emf' && printf 'new\\nline.emf\\0src\\0' | emflint --files-from -",
       0, "3 files checked"},
      {"printf 'chart.emf\\r\\n\\r\\n' > list && emflint --files-from list vendor", 1, "2 files"},
      {"emflint --files-from /dev/null", 0, "0 files checked"},
      {"emflint --files-from - -", 2, "", "only once"},
  });
}

TEST_F(ProjectCommand, TheTextReportShowsBytesHintsAndCounts) {
  Expect({
      {"emflint vendor", 1,
       "  0x88: 0c 00 00 00 e7 03 00 00 0e 00 00 00 14 00 00 00\n"
       "                    ^^^^^^^^^^^\n1 file"},
      {"emflint src/a.emf", 0, "hint: `emflint fix` may mend 1 listed finding"},
      {"emflint -q src", 0},
      {"emflint -q --fail-on warning src | wc -l", 0, "4"},
      {"emflint --statistics src vendor", 1,
       "       1       1  error     emf.object.index-range\n"
       "       2       2  warning   emf.eof.size-last\n3 files"},
  });
}

TEST_F(ProjectCommand, DocumentsAreWalkedAndCompressedFilesDrawn) {
  Put("src/a.DOCX", AsChars(Zip({{"word/media/image1.emf", BadEmf()}})));
  Put("src/~$a.docx", "a lock file");
  Put("a.emz", AsChars(Gzip(GoodEmf())));
  Expect({
      {"emflint src", 1, "src/a.DOCX!word/media/image1.emf:0x8c: error"},
      {"emflint src", 1, "4 files checked, 2 failed"},
      {"emflint render a.emz -o a.png && emflint dump a.emz", 0, "EMR_RECTANGLE"},
  });
}

TEST_F(ProjectCommand, EveryCommandJoinsGzipStreams) {
  const File whole = GoodEmf();
  const auto middle = whole.begin() + 100;
  Put("a.emf", AsChars(whole));
  Put("a.emz", AsChars(Join({Gzip({whole.begin(), middle}), Gzip({middle, whole.end()})})));
  Expect({
      {"emflint a.emz", 0, "2 files checked, 0 failed"},
      {"emflint dump a.emz", 0, "EMR_EOF"},
      {"emflint render a.emz -o z.png && emflint render a.emf -o f.png && cmp z.png f.png", 0, ""},
  });
}

TEST_F(ProjectCommand, FixWritesWholeOrNotAtAll) {
  Put("good.emf", AsChars(GoodEmf()));
  Expect({
      {"emflint fix src/a.emf -o out.emf && cmp out.emf good.emf", 0,
       "src/a.emf:0x84: EMR_EOF: SizeLast 0 -> 20\n1 change written to out.emf\n"},
      {"emflint fix - -o - < src/a.emf | cmp - good.emf", 0, "", "1 change"},
      {"emflint fix vendor/c.emf -o out.emf", 1, "", "nothing was written: this fault has no"},
      {"ln src/a.emf same.emf && emflint fix src/a.emf -o same.emf", 2, "", "it is also an input"},
      {"cmp out.emf good.emf && cmp src/a.emf src/old/b.emf", 0},
      {"emflint fix src/a.emf", 2, "", "-o OUT is required"},
  });
}

}  // namespace
}  // namespace emflint::test
