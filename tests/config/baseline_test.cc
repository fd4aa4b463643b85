#include "validator/config/baseline.h"

#include <gtest/gtest.h>

#include "tests/support/containers.h"
#include "tests/support/lint.h"

namespace emflint::test {
namespace {

using config::Baseline;

constexpr emf::Rectangle kDrawing{{8, 8, 56, 56}};

// Through its stored form.
Baseline BaselineOf(const File& file, const Options& options = {}, std::string_view path = "a") {
  Baseline baseline;
  baseline.Add(path, Lint(file, options));
  return *Baseline::Parse(AsBytes(baseline.Serialize()));
}

FileReport Remaining(const Baseline& baseline, const File& file, const Options& options = {},
                     std::string_view path = "a") {
  FileReport report = Lint(file, options);
  baseline.Subtract(path, report);
  return report;
}

// Stored by users: this text has to keep its meaning in every release.
TEST(Baselines, Version1IsWrittenAndReadSo) {
  const File file = Poke(GoodEmf(), "EMR_EOF", "SizeLast", 0);
  const std::string stored =
      R"({"emflint-baseline": 1,
 "findings": [
  {"path": "a", "rule": "emf.eof.size-last", "record": "EMR_EOF", "field": "SizeLast", )"
      R"("message": "SizeLast is 0; expected 20, the record's Size", "count": 1}
 ]}
)";
  EXPECT_EQ(BaselineOf(file).Serialize(), stored);
  EXPECT_EQ(Remaining(*Baseline::Parse(AsBytes(stored)), file).baselined, 1);
}

TEST(Baselines, StillFitWhenRecordsMoveAndMessagesChange) {
  const auto faulty = [](const File& file) { return Poke(file, "EMR_HEADER", "Bytes", 4); };
  const FileReport report = Remaining(BaselineOf(faulty(BadEmf())),
                                      faulty(Emf(kDrawing, kDrawing, emf::SelectObject{999})));
  EXPECT_TRUE(report.findings.empty() && report.tallies.empty()) << Summary(report);
  EXPECT_EQ(report.baselined, 2);
}

TEST(Baselines, LeaveExactlyWhatIsNew) {
  const Baseline baseline = BaselineOf(BadEmf());
  const FileReport report =
      Remaining(baseline, Emf(kDrawing, emf::SelectObject{777}, emf::SelectObject{999}));
  ASSERT_EQ(report.findings.size(), 1);
  EXPECT_NE(report.findings[0].message.find("777"), std::string::npos);
  EXPECT_FALSE(report.passed());
  EXPECT_FALSE(Remaining(baseline, Emf(kDrawing, emf::DeleteObject{999})).passed());
  EXPECT_FALSE(Remaining(baseline, BadEmf(), {}, "b").passed());
}

TEST(Baselines, NeverPassAFileThatWasNotCheckedToItsEnd) {
  File cut = GoodEmf();
  cut.pop_back();
  EXPECT_NE(Find(Remaining(BaselineOf(cut), cut), "emf.record.past-end"), nullptr);
}

TEST(Baselines, CountFindingsPastTheLimitOnListing) {
  const Options options{.limits = {.findings = 1}};
  const emf::SelectObject wrong{999};
  const Baseline baseline = BaselineOf(Emf(kDrawing, wrong, wrong), options);
  EXPECT_TRUE(Remaining(baseline, Emf(kDrawing, wrong, wrong), options).passed());
  const FileReport more = Remaining(baseline, Emf(kDrawing, wrong, wrong, wrong), options);
  EXPECT_FALSE(more.passed() || more.findings.empty());
}

TEST(Baselines, KeepNamesThatAreNotUtf8Apart) {
  const Baseline baseline = BaselineOf(BadEmf(), {}, "\xE9\n");
  EXPECT_TRUE(Remaining(baseline, BadEmf(), {}, "\xE9\n").passed());
  EXPECT_FALSE(Remaining(baseline, BadEmf(), {}, "\xE8\n").passed());
}

TEST(Baselines, AnythingElseIsRefusedWithTheCause) {
  const auto with = [](const std::string& rule, const std::string& count) {
    return R"({"emflint-baseline": 1, "findings": [{"path": "", "record": "", "field": "", )"
           R"("message": "", "rule": ")" +
           rule + R"(", "count": )" + count + "}]}";
  };
  for (const auto& [text, complaint] : std::initializer_list<std::pair<std::string, std::string>>{
           {"", "not JSON"},
           {"<<<<<<< HEAD\n{}", "line 1"},
           {"[]", "not a baseline"},
           {R"({"schema": 1, "files": []})", "not a baseline"},
           {R"({"emflint-baseline": 2})", "version 1 only"},
           {R"({"emflint-baseline": 1})", "\"findings\""},
           {with("emf.eof.size-last", "-1"), "entry 1: \"count\""},
           {with("emf.eof.sizelast", "1"), "the nearest is \"emf.eof.size-last\""},
           {with("emf.eof", "1"), "not a whole rule id"},
           {with("emf.eof.missing", "1"), "always an error"},
       }) {
    const std::string got(Baseline::Parse(AsBytes(text)).status().message());
    EXPECT_NE(got.find(complaint), std::string::npos) << text << " gave " << got;
  }
}

}  // namespace
}  // namespace emflint::test
