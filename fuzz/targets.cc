#include "fuzz/targets.h"

#include <cstdio>
#include <cstdlib>
#include <iterator>

#include "fuzz/invariants.h"
#include "validator/format/wmf/writer.h"
#include "validator/raster/codec/codec.h"
#include "validator/raster/codec/gif.h"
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
                              .work = 4'000'000,
                              .findings = 200};

void AbortIfBroken(std::string_view invariant) {
  if (invariant.empty()) return;
  std::fprintf(stderr, "broken invariant: %s\n", std::string(invariant).c_str());
  std::abort();
}

FileReport CheckOnce(Bytes input, const Options& options) {
  static Linter linter;  // Keeps the fonts loaded.
  FileReport report = linter.Check(input, options);
  AbortIfBroken(BrokenInvariant(report, input.size(), options.limits));
  return report;
}

// Listing fewer findings the second time may change nothing else.
void CheckTwice(Bytes input, Options options) {
  const FileReport first = CheckOnce(input, options);
  if (input.size() % 8 < 4) options.max_per_rule = 1;
  AbortIfBroken(Disagreement(first, CheckOnce(input, options)));
}

// The size picks the options, so no byte of the input is taken from the metafile.
template <typename T, size_t N>
T PickBySize(const T (&choices)[N], Bytes input) {
  return choices[input.size() / 4 % N];
}

void RunParser(Bytes input) {
  CheckTwice(
      input,
      {.profile = Profile::kStrict, .replay = false, .limits = kSmallLimits, .max_per_rule = 3});
  Budget budget(kSmallLimits);
  AbortIfBroken(RewritingFault(input, budget));
}

// The input is a packed DIB, drawn by the one record of a WMF.
void RunDib(Bytes input) {
  constexpr size_t kFixedPart = 28;
  constexpr common::ColorUsage kUsages[] = {
      common::ColorUsage::kRgbColors, common::ColorUsage::kPaletteColors,
      common::ColorUsage::kRgbColors, common::ColorUsage::kPaletteIndices,
      common::ColorUsage::kRgbColors};
  std::vector<uint8_t> record = wmf::Encode(wmf::StretchDib{
      .usage = PickBySize(kUsages, input), .dest_size = {16, 16}, .source_size = {12, 12}});
  record.resize(RoundUp(kFixedPart + input.size(), wmf::kWordSize));
  StoreBytes(record, kFixedPart, input);
  Store<uint32_t>(record, 0, record.size() / wmf::kWordSize);
  CheckTwice(wmf::Writer().Add(record).Finish(),
             {.limits = kSmallLimits, .picture = PictureRequest{16, 16}});
}

void RunImage(Bytes input) {
  Budget budget(kSmallLimits);
  if (raster::ProbeImage(input).end > input.size())
    AbortIfBroken("an image ends outside the input");
  const std::optional<raster::Image> image = AsChars(input).starts_with("GIF")
                                                 ? raster::DecodeGif(input, budget)
                                                 : raster::DecodeImage(input, budget);
  if (image && image->pixels().size() > kSmallLimits.bitmap_pixels)
    AbortIfBroken("an image is over the limit");
}

void RunReplay(Bytes input) {
  constexpr PictureRequest kPictures[] = {
      {96, 64}, {64, 64}, {48, 80, Half::kGdi}, {64, 0, Half::kEmfPlus}, {7, 5}};
  CheckTwice(input,
             {.limits = kSmallLimits, .max_per_rule = 1, .picture = PickBySize(kPictures, input)});
}

bool InspectOutput(std::string_view output) {
  if (HasControlCharacter(output)) AbortIfBroken("output holds a control character");
  return true;
}

// What `check` and `dump` do, in each of their formats.
void RunPipeline(Bytes input) {
  const FileReport file = CheckOnce(
      input, {.profile = PickBySize(kProfiles, input), .limits = kSmallLimits, .max_per_rule = 3});
  InspectOutput(report::MakeTextFormatter({.list_notes = true})->Entry("input", file));
  InspectOutput(report::MakeJsonFormatter()->Entry("input", file));

  Limits limits = kSmallLimits;
  limits.work = 1 << 18;
  Budget budget(limits);
  (input.size() % 8 < 4 ? report::DumpAsText(input, budget, InspectOutput)
                        : report::DumpAsJson("input", input, budget, InspectOutput))
      .IgnoreError();
}

bool IsAnything(Bytes /*input*/) { return true; }
bool IsMetafile(Bytes input) { return SniffMetafile(input) != Format::kUnknown; }
bool IsImage(Bytes input) { return DescribeContent(input).ends_with("image"); }
bool IsDib(Bytes input) { return !IsMetafile(input) && !IsImage(input); }
bool IsEmfPlus(Bytes input) {
  return SniffMetafile(input) == Format::kEmf &&
         AsChars(input).find("EMF+") != std::string_view::npos;
}
bool IsEmf(Bytes input) { return SniffMetafile(input) == Format::kEmf && !IsEmfPlus(input); }
bool IsWmf(Bytes input) { return SniffMetafile(input) == Format::kWmf; }
bool IsSpool(Bytes input) { return SniffMetafile(input) == Format::kSpool; }

constexpr Target kTargets[] = {
    {"emf", IsEmf, RunParser},
    {"emfplus", IsEmfPlus, RunParser},
    {"wmf", IsWmf, RunParser},
    {"spool", IsSpool, RunParser},
    {"dib", IsDib, RunDib},
    {"image", IsImage, RunImage},
    {"replay", IsMetafile, RunReplay},
    {"pipeline", IsAnything, RunPipeline},
};

}  // namespace

std::span<const Target> Targets() { return kTargets; }

const Target* FindTarget(std::string_view name) {
  for (const Target& target : kTargets) {
    if (target.name == name) return &target;
  }
  return nullptr;
}

}  // namespace emflint::fuzz
