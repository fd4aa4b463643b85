#include "fuzz/invariants.h"

#include <gtest/gtest.h>

#include "rules/catalog.h"

namespace emflint::fuzz {
namespace {

constexpr uint64_t kInputSize = 100;
constexpr Rule kStrayRule{"emf.stray.rule", Grade::kHazard};

FileReport SoundReport() {
  const Rule* rule = FindRule("safety.limit.exceeded");
  return {.complete = false,
          .findings = {{rule, Severity::kError, "message", {99, RecordPlace{1, 96, "EMR_EOF"}}}},
          .tallies = {{rule, Severity::kError, 3, 1}}};
}

TEST(Invariants, EachKindOfUnsoundReportIsCaught) {
  using Spoil = void (*)(FileReport&);
  const std::pair<Spoil, std::string_view> kCases[] = {
      {[](FileReport&) {}, ""},
      {[](FileReport& r) { r.findings[0].message.clear(); }, "a finding has no message"},
      {[](FileReport& r) { ++r.findings[0].place.offset; }, "a finding lies outside the input"},
      {[](FileReport& r) { r.findings[0].place.record->offset = kInputSize; },
       "a record lies outside the input"},
      {[](FileReport& r) { r.tallies[0].rule = &kStrayRule; }, "a rule is not in the catalog"},
      {[](FileReport& r) { r.tallies[0].count = 0; }, "more findings are listed than counted"},
      {[](FileReport& r) { r.tallies[0].listed = 2; }, "the tallies disagree with the findings"},
      {[](FileReport& r) { r.findings[0].severity = Severity::kNote; },
       "the verdict disagrees with the findings"},
      {[](FileReport& r) { r.tallies[0].severity = Severity::kNote; },
       "the verdict disagrees with the findings"},
      {[](FileReport& r) { r = {.complete = false}; }, "an incomplete report passes"},
      {[](FileReport& r) { r = {.work = 50}; }, "the budget ran out unnoticed"},
      {[](FileReport& r) { r.picture.emplace(2, 2, raster::kWhite); },
       "the picture is over the limit"},
  };
  for (const auto& [spoil, expected] : kCases) {
    FileReport report = SoundReport();
    spoil(report);
    EXPECT_EQ(BrokenInvariant(report, kInputSize, {.canvas_pixels = 3, .work = 50}), expected);
  }
}

TEST(Invariants, EachKindOfDisagreementIsCaught) {
  using Change = void (*)(FileReport&);
  const std::pair<Change, std::string_view> kCases[] = {
      {[](FileReport& r) { r.findings.clear(); }, ""},
      {[](FileReport& r) { ++r.tallies[0].count; }, "the counts differ between two runs"},
      {[](FileReport& r) { ++r.work; }, "the work differs between two runs"},
      {[](FileReport& r) { r.picture.emplace(); }, "the picture differs between two runs"},
      {[](FileReport& r) { r.findings[0].message = "other"; },
       "a finding differs between two runs"},
  };
  for (const auto& [change, expected] : kCases) {
    FileReport second = SoundReport();
    change(second);
    EXPECT_EQ(Disagreement(SoundReport(), second), expected);
  }
}

TEST(Invariants, OnlyLineBreaksMayControlATerminal) {
  EXPECT_FALSE(HasControlCharacter("caf\xC3\xA9\n"));
  EXPECT_TRUE(HasControlCharacter("\x1b[2J"));
  EXPECT_TRUE(HasControlCharacter("\x7f"));
}

}  // namespace
}  // namespace emflint::fuzz
