#include "emflint/mutator.h"

#include <gtest/gtest.h>

#include <set>

#include "fuzz/targets.h"
#include "tests/support/files.h"
#include "tests/support/lint.h"
#include "validator/format/record_list.h"
#include "validator/format/walk.h"

namespace emflint::test {
namespace {

File Triangle() {
  return Emf(emf::CreatePen{}, emf::SelectObject{},
             emf::Polygon16{.points = Items<emf::PointS>({{1, 1}, {30, 1}, {9, 30}})});
}

File Mutated(File file, unsigned seed, size_t max_size = 4096) {
  const size_t size = file.size();
  file.resize(max_size);
  file.resize(emflint_mutate(file.data(), size, max_size, seed, nullptr));
  return file;
}

TEST(Mutator, KeepsMostFilesReadableAndReachesManyRules) {
  constexpr unsigned kRounds = 600;
  unsigned complete = 0;
  std::set<std::string_view> rules;
  for (unsigned seed = 0; seed < kRounds; ++seed) {
    const FileReport report =
        Lint(Mutated(Triangle(), seed), {.profile = Profile::kStrict, .replay = false});
    complete += report.complete;
    for (const Tally& tally : report.tallies) rules.insert(tally.rule->id);
  }
  EXPECT_GT(complete, kRounds * 9 / 10);
  for (const char* id : {"emf.poly.count", "emf.pen.style", "emf.object.undefined",
                         "emf.record.truncated", "emf.header.records"}) {
    EXPECT_TRUE(rules.contains(id)) << id;
  }
}

TEST(Mutator, IsRepeatableAndStaysWithinItsRoom) {
  File file;
  std::set<std::string> types;
  for (unsigned seed = 0; seed < 1500; ++seed) {
    const File next = Mutated(file, seed, 600);
    ASSERT_EQ(next, Mutated(file, seed, 600));
    ASSERT_LE(next.size(), 600);
    file = seed % 25 == 0 ? File() : next;
    Budget budget;
    WalkRecords(next, budget, [&](const OutlinedRecord& record) {
      types.insert(record.info->name);
      return true;
    }).IgnoreError();
  }
  for (const char* type : {"EMR_HEADER", "META_HEADER", "EmfPlusHeader"})
    EXPECT_TRUE(types.contains(type)) << type;
  EXPECT_GT(types.size(), 50);
}

TEST(Mutator, CrossoverSplicesWholeRecordsAndRepairsTheHeader) {
  const File first = Emf(emf::SaveDc{});
  const File second = Triangle();
  File out(1024);
  out.resize(emflint_crossover(first.data(), first.size(), second.data(), second.size(), out.data(),
                               out.size(), 1));
  EXPECT_GT(out.size(), first.size());
  const FileReport report = Lint(out);
  EXPECT_TRUE(report.complete);
  EXPECT_EQ(Find(report, "emf.header.bytes"), nullptr);
  EXPECT_EQ(Find(report, "emf.header.records"), nullptr);
  EXPECT_EQ(emflint_crossover(first.data(), first.size(), second.data(), second.size(), out.data(),
                              100, 1),
            0);
}

}  // namespace
}  // namespace emflint::test
