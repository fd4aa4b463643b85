#include <gtest/gtest.h>

#include <thread>

#include "emflint/checker.h"
#include "tests/support/containers.h"

namespace emflint::test {
namespace {

CheckResult CheckWith(const Checker& checker, const File& file) {
  return checker.Check(file.data(), file.size(), "upload.docx");
}

TEST(Library, GivesVerdictFindingsAndJson) {
  Checker checker;
  ASSERT_TRUE(checker.Set("profile", "upload"));
  EXPECT_TRUE(CheckWith(checker, GoodEmf()).passed());

  const CheckResult result = CheckWith(checker, Zip({{"a.emf", BadEmf()}}));
  EXPECT_TRUE(!result.passed() && result.complete());
  ASSERT_EQ(result.finding_count(), 2);
  const emflint_finding& finding = *result.finding(1);
  EXPECT_STREQ(finding.path, "upload.docx!a.emf");
  EXPECT_STREQ(finding.rule, "emf.object.index-range");
  EXPECT_STREQ(finding.level, "hazard");
  EXPECT_STREQ(finding.severity, "error");
  EXPECT_STREQ(finding.record_type, "EMR_SELECTOBJECT");
  EXPECT_STREQ(finding.field, "ihObject");
  EXPECT_EQ(finding.offset, 108 + 24 + 8);
  EXPECT_EQ(result.finding(2), nullptr);
  EXPECT_NE(result.json().find(R"("summary": {"files": 2, "failed": 2)"), std::string_view::npos);
}

TEST(Library, OptionsTakeEffect) {
  const auto passes = [](const char* name, const char* value, const File& file) {
    Checker checker;
    EXPECT_TRUE(checker.Set(name, value)) << name;
    return CheckWith(checker, file).passed();
  };
  const File warned = Poke(GoodEmf(), "EMR_EOF", "SizeLast", 0);
  EXPECT_TRUE(passes("max-per-rule", "0", warned));
  EXPECT_FALSE(passes("fail-on", "warning", warned));
  EXPECT_FALSE(passes("rules.emf.eof", "error", warned));
  EXPECT_FALSE(passes("limits.records", "2", GoodEmf()));
  EXPECT_FALSE(passes("replay", "true", Emf(emf::SaveDc{})));
  EXPECT_TRUE(passes("replay", "false", Emf(emf::SaveDc{})));
}

TEST(Library, RefusesWhatItDoesNotKnow) {
  Checker checker;
  for (const auto& [name, value] :
       std::initializer_list<std::pair<const char*, const char*>>{{"profile", "Upload"},
                                                                  {"colour", "true"},
                                                                  {"fail-on", "off"},
                                                                  {"limits.work", "-1"},
                                                                  {"limits.nesting", "65"},
                                                                  {"rules.emf.pe", "off"},
                                                                  {"rules.safety.limit", "off"},
                                                                  {nullptr, "x"},
                                                                  {"profile", nullptr}}) {
    EXPECT_FALSE(checker.Set(name, value)) << name;
  }
}

TEST(Library, NothingPassesByAccident) {
  const Checker checker;
  EXPECT_EQ(checker.Check(nullptr, 0).finding_count(), 1);
  const CheckResult none = checker.Check(nullptr, 9);
  EXPECT_FALSE(none.passed() || none.complete());
  EXPECT_EQ(none.json(), "");
}

TEST(Library, ThreadsShareOneChecker) {
  const Checker checker;
  const std::vector<File> files = SampleContainers();
  std::vector<std::string> outputs(4);
  std::vector<std::thread> threads;
  threads.reserve(outputs.size());
  for (std::string& output : outputs) {
    threads.emplace_back([&] {
      for (const File& file : files) output += CheckWith(checker, file).json();
    });
  }
  for (std::thread& thread : threads) thread.join();
  EXPECT_NE(outputs[0], "");
  for (const std::string& output : outputs) EXPECT_EQ(output, outputs[0]);
}

}  // namespace
}  // namespace emflint::test
