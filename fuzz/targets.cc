#include "fuzz/targets.h"

#include <cstdio>
#include <cstdlib>
#include <iterator>

#include "fuzz/invariants.h"
#include "validator/fix/fix.h"
#include "validator/format/wmf/writer.h"
#include "validator/lint/scan.h"
#include "validator/raster/codec/codec.h"
#include "validator/raster/codec/gif.h"
#include "validator/report/dump.h"
#include "validator/report/formats.h"
#include "validator/sandbox/wire.h"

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
                              .findings = 200,
                              .container_depth = 4,
                              .members = 200,
                              .unpacked_bytes = 1 << 20};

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
  AbortIfBroken(DecoderDisagreement(input));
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

bool IsEmfPlus(Bytes input) {
  return SniffMetafile(input) == Format::kEmf &&
         AsChars(input).find("EMF+") != std::string_view::npos;
}

void RunReplay(Bytes input) {
  constexpr PictureRequest kPictures[] = {
      {96, 64}, {64, 64}, {48, 80, Half::kGdi}, {64, 0, Half::kEmfPlus}, {7, 5}};
  Options options{
      .limits = kSmallLimits, .max_per_rule = 1, .picture = PickBySize(kPictures, input)};
  CheckTwice(input, options);
  // Most mutations keep the size, so no size may leave the EMF+ records unplayed.
  if (options.picture->half == Half::kGdi && IsEmfPlus(input)) {
    options.picture->half = Half::kEmfPlus;
    CheckOnce(input, options);
  }
}

bool InspectOutput(std::string_view output) {
  if (HasControlCharacter(output)) AbortIfBroken("output holds a control character");
  return true;
}

void InspectEveryFormat(const std::vector<FileReport>& reports) {
  for (const report::ReportFormat& format : report::ReportFormats())
    InspectOutput(WholeReport(*format.make({.list_notes = true}), "input", reports));
}

std::vector<FileReport> ScanOnce(Bytes input, const Options& options) {
  Linter linter(Linter::Fonts::kNone);
  std::vector<FileReport> reports = Scan(linter, input, options);
  for (const FileReport& report : reports) {
    const uint64_t size = report.depth == 0 ? input.size() : UINT64_MAX;
    AbortIfBroken(BrokenInvariant(report, size, options.limits));
    if (!report.passed() && reports[0].passed())
      AbortIfBroken("a member fails and its container not");
  }
  return reports;
}

void RunContainer(Bytes input) {
  const Options options{.profile = Profile::kUpload, .replay = false, .limits = kSmallLimits};
  const std::vector<FileReport> first = ScanOnce(input, options);
  const std::vector<FileReport> second = ScanOnce(input, options);
  if (first.size() != second.size()) AbortIfBroken("the members differ between two runs");
  for (size_t i = 0; i < first.size(); ++i) AbortIfBroken(Disagreement(first[i], second[i]));
}

void RunFix(Bytes input) {
  const fix::Request request{
      .strip = input.size() % 8 < 4, .profile = Profile::kUpload, .limits = kSmallLimits};
  const absl::StatusOr<fix::Mended> once = fix::Mend(input, request);
  if (!once.ok()) return;
  if (once->changes.empty() != (AsChars(once->bytes) == AsChars(input)))
    AbortIfBroken("the list of changes disagrees with the bytes");
  const absl::StatusOr<fix::Mended> twice = fix::Mend(once->bytes, request);
  if (!twice.ok() || !twice->changes.empty()) AbortIfBroken("mending twice changes more");
}

// The input is what a worker that has been taken over might answer.
void RunAnswer(Bytes input) {
  const auto message = std::make_shared<Buffer>();
  message->Append(input);
  std::optional<std::vector<FileReport>> reports = sandbox::DecodeReports(message);
  if (!reports) return;
  SettleContainers(*reports);
  InspectEveryFormat(*reports);
}

// What `check` and `dump` do, in each of their formats.
void RunPipeline(Bytes input) {
  const bool with_picture = input.size() / 4 % 16 == 0;  // It takes ten times as long.
  InspectEveryFormat(
      ScanOnce(input, {.profile = PickBySize(kProfiles, input),
                       .limits = kSmallLimits,
                       .max_per_rule = 3,
                       .detail = with_picture ? Detail::kBytesAndPicture : Detail::kBytes}));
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
bool IsContainer(Bytes input) { return SniffContainer(input) != Format::kUnknown; }
// It starts with a count of reports, and no header of a DIB is that small.
bool IsAnswer(Bytes input) {
  return LoadOrZero<uint32_t>(input, 0) < 12 && input.size() > 4 && !IsMetafile(input);
}
bool IsDib(Bytes input) { return !IsMetafile(input) && !IsImage(input) && !IsContainer(input); }
bool IsAnyEmf(Bytes input) { return SniffMetafile(input) == Format::kEmf; }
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
    {"container", IsContainer, RunContainer},
    {"answer", IsAnswer, RunAnswer},
    {"fix", IsAnyEmf, RunFix},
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
