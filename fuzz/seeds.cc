// Writes each target's seeds, and a dictionary of the constants in their field listings. The seeds
// are the specimens and rule cases of tests/rules, and the files that tests/replay draws.
#include <gtest/gtest.h>
#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>
#include <set>

#include "absl/strings/str_format.h"
#include "fuzz/targets.h"
#include "tests/rules/cases.h"
#include "tests/support/containers.h"
#include "tests/support/lint.h"
#include "tests/support/object_uses.h"
#include "validator/cli/output.h"
#include "validator/format/walk.h"
#include "validator/lint/scan.h"
#include "validator/sandbox/wire.h"

namespace emflint::fuzz {
namespace {

class SeedSet {
 public:
  void Add(Bytes file) {
    constexpr size_t kLargestSeed = 16 << 10;
    if (file.size() > kLargestSeed || !seeds_.emplace(AsChars(file)).second) return;
    Budget budget;
    WalkRecords(file, budget, [&](const OutlinedRecord& record) {
      AddWords(record);
      AddBitmaps(record);
      return true;
    }).IgnoreError();
  }

  bool Write(const std::string& folder) const {
    mkdir(folder.c_str(), 0777);  // Writing reports a folder that could not be made.
    for (const Target& target : Targets()) {
      const std::string subfolder = absl::StrFormat("%s/%s", folder, target.name);
      mkdir(subfolder.c_str(), 0777);
      size_t number = 0;
      for (const std::string& seed : seeds_) {
        if (!target.accepts(AsBytes(seed))) continue;
        if (cli::WriteFile(absl::StrFormat("%s/%04d", subfolder, number++), seed) !=
            cli::Exit::kPassed)
          return false;
      }
    }
    std::string dictionary;
    for (const uint32_t word : words_) {
      absl::StrAppendFormat(&dictionary, "\"\\x%02x\\x%02x\\x%02x\\x%02x\"\n", word & 0xFF,
                            word >> 8 & 0xFF, word >> 16 & 0xFF, word >> 24);
    }
    return cli::WriteFile(folder + "/metafile.dict", dictionary) == cli::Exit::kPassed;
  }

 private:
  // Small numbers are easy to hit by chance.
  void AddWords(const OutlinedRecord& record) {
    for (const FieldNode& node : record.fields) {
      const Constraint& constraint = node.constraint;
      for (const NamedValue& each : constraint.names) {
        if (each.value > UINT8_MAX) words_.insert(each.value);
      }
      if (constraint.min == constraint.max && constraint.min > UINT8_MAX)
        words_.insert(Constraint::AsBits(constraint.min));
    }
  }

  void AddBitmaps(const OutlinedRecord& record) {
    std::string dib;
    for (const FieldNode& node : record.fields) {
      const std::string_view name = node.name;
      if (name == "CompressedImageData") seeds_.emplace(AsChars(node.bytes));
      if (name == "BmiSrc" || name == "BitsSrc")
        dib += AsChars(SliceUpTo(record.bytes, node.offset, node.size));
    }
    if (!dib.empty()) seeds_.insert(dib);
  }

  std::set<std::string> seeds_;
  std::set<uint32_t> words_;
};

Buffer SampleAnswer() {
  Linter linter(Linter::Fonts::kNone);
  return sandbox::EncodeReports(
      Scan(linter, test::Zip({{"a", test::BadEmf()}}), {.detail = Detail::kBytesAndPicture}));
}

bool RunReplayTests() {
  testing::InitGoogleTest();
  testing::UnitTest& tests = *testing::UnitTest::GetInstance();
  std::string filter;
  for (int i = 0; i < tests.total_test_suite_count(); ++i) {
    const testing::TestSuite& suite = *tests.GetTestSuite(i);
    if (std::string_view(suite.GetTestInfo(0)->file()).find("tests/replay/") !=
        std::string_view::npos) {
      absl::StrAppendFormat(&filter, "%s.*:", suite.name());
    }
  }
  GTEST_FLAG_SET(filter, filter);
  delete tests.listeners().Release(tests.listeners().default_result_printer());
  return RUN_ALL_TESTS() == 0;
}

}  // namespace
}  // namespace emflint::fuzz

int main(int argc, char** argv) {
  namespace cli = emflint::cli;
  if (argc != 2) return static_cast<int>(cli::Trouble("usage: fuzz_seeds FOLDER"));
  emflint::fuzz::SeedSet seeds;
  for (const auto specimen : emflint::test::Specimens()) seeds.Add(specimen());
  for (const auto& rule_case : emflint::test::RuleCases()) {
    for (const auto& file : rule_case.faulty_and_near_miss()) {
      seeds.Add(file);
      seeds.Add(emflint::test::WithObjectsUsed(file));
    }
  }
  for (const auto& file : emflint::test::SampleContainers()) seeds.Add(file);
  seeds.Add(emflint::fuzz::SampleAnswer().bytes());
  const std::string folder = std::filesystem::absolute(argv[1]);
  emflint::test::InputObserver() = [&](emflint::Bytes file) { seeds.Add(file); };
  // Away from ../shared, so that the tests of real files skip and every seed is the project's own.
  if (chdir("/") != 0 || !emflint::fuzz::RunReplayTests())
    return static_cast<int>(cli::Trouble("the replay tests fail"));
  return static_cast<int>(seeds.Write(folder) ? cli::Exit::kPassed : cli::Exit::kTrouble);
}
