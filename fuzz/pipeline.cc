// The fuzz target: check with replay, both reports and both dumps. An input is a plain metafile.
#include <cstdio>
#include <cstdlib>
#include <iterator>

#include "fuzz/invariants.h"
#include "validator/report/dump.h"
#include "validator/report/report.h"

namespace emflint::fuzz {
namespace {

// Small, so that runs are quick and the code that unwinds from a limit is reached often.
constexpr Limits kSmallLimits{.records = 20'000,
                              .nesting = 3,
                              .list_items = 1'024,
                              .saved_states = 64,
                              .region_rects = 4'096,
                              .path_points = 50'000,
                              .bitmap_pixels = 1 << 18,
                              .canvas_pixels = 1 << 20,
                              .work = 10'000'000,
                              .findings = 200};
constexpr uint64_t kMostDumpBytes = 1 << 18;

// The size picks the options, so no byte of the input is taken from the metafile.
Options OptionsForSize(size_t size) {
  constexpr std::optional<PictureRequest> kPictures[] = {
      std::nullopt, PictureRequest{96, 64}, PictureRequest{64, 64},
      PictureRequest{48, 80, Half::kGdi}, PictureRequest{64, 0, Half::kEmfPlus}};
  const size_t words = size / 4;
  return {.profile = kProfiles[words % std::size(kProfiles)],
          .limits = kSmallLimits,
          .max_per_rule = 3,
          .picture = kPictures[words % std::size(kPictures)]};
}

void AbortIfBroken(std::string_view invariant) {
  if (invariant.empty()) return;
  std::fprintf(stderr, "broken invariant: %s\n", std::string(invariant).c_str());
  std::abort();
}

bool InspectOutput(std::string_view output) {
  if (HasControlCharacter(output)) AbortIfBroken("output holds a control character");
  return true;
}

void RunPipeline(Bytes input) {
  static Linter linter;  // Keeps the fonts loaded.
  const FileReport file = linter.Check(input, OptionsForSize(input.size()));
  AbortIfBroken(BrokenInvariant(file, input.size()));
  InspectOutput(report::MakeTextFormatter({.list_notes = true})->Entry("input", file));
  InspectOutput(report::MakeJsonFormatter()->Entry("input", file));

  Limits limits = kSmallLimits;
  limits.work = kMostDumpBytes;
  Budget for_text(limits);
  report::DumpAsText(input, for_text, InspectOutput).IgnoreError();
  Budget for_json(limits);
  report::DumpAsJson("input", input, for_json, InspectOutput).IgnoreError();
}

}  // namespace
}  // namespace emflint::fuzz

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  emflint::fuzz::RunPipeline({data, size});
  return 0;
}
