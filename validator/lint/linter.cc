#include "validator/lint/linter.h"

#include <algorithm>

#include "rules/safety/input.h"
#include "validator/lint/metafile.h"
#include "validator/raster/codec/codec.h"

namespace emflint {
namespace {

// Whole rows of sixteen bytes, as a hex dump shows them.
void AddBytesAround(Bytes input, Finding& finding) {
  constexpr uint64_t kRow = 16;
  const Place& place = finding.place;
  if (place.offset == 0 && !place.record) return;
  const uint64_t start =
      (place.offset - std::min(place.offset, Evidence::kReach - kRow)) / kRow * kRow;
  finding.evidence.offset = start;
  finding.evidence.bytes =
      AsChars(SliceUpTo(input, start, (place.offset + Evidence::kReach) / kRow * kRow - start));
}

}  // namespace

FileReport Linter::Check(Bytes input, const Options& options) {
  Allowance allowance(options.limits);
  return Check(input, options, allowance);
}

FileReport Linter::Check(Bytes input, const Options& options, Allowance& allowance) {
  Run run{options};
  FileReport report = RunPasses(input, run, allowance.checking, allowance.findings);
  allowance.findings -= std::min<uint64_t>(allowance.findings, report.findings.size());
  if (options.detail != Detail::kNone) {
    for (Finding& finding : report.findings) AddBytesAround(input, finding);
  }
  if (options.detail == Detail::kBytesAndPicture && options.replay &&
      !allowance.checking.exhausted()) {
    AddPreview(input, allowance.previews, report);
  }
  return report;
}

FileReport Linter::RunPasses(Bytes input, Run& run, Budget& budget, uint64_t max_listed) {
  Findings findings(PolicyOf(run.options, max_listed));
  // Fonts are only for a picture that is kept, so that a verdict cannot depend on them.
  if (run.options.picture && uses_fonts_) {
    if (!fonts_) fonts_ = std::make_unique<raster::FontLibrary>();
    fonts_->StartInput();
    run.fonts = fonts_.get();
  }
  const Context::MetafileChecker check = [&](Context& context, Format format) {
    CheckMetafile(format, run, context);
  };
  Context context(input, findings, budget, check);
  const uint64_t spent_before = budget.spent();
  const Format format = SniffMetafile(input);
  if (budget.Allows(&Limits::input_bytes, input.size())) check(context, format);
  safety_rules::CheckBudget(run.stopped_at.value_or(Place{}), context);

  FileReport report = FileReport::Of(format, findings, run.options);
  report.work = budget.spent() - spent_before;
  report.picture = std::move(run.picture);
  return report;
}

// A second replay, now that it is known which records matter.
void Linter::AddPreview(Bytes input, Budget& budget, FileReport& report) {
  constexpr uint32_t kLongestPreviewSide = 400;
  constexpr uint64_t kStepsPerEncodedPixel = 16;
  render_rules::RecordAreas areas;
  for (const Finding& finding : report.findings) {
    if (finding.place.record) areas.try_emplace(finding.place.record->offset);
  }
  const Options options{.limits = budget.limits(),
                        .list_from = Severity::kError,
                        .picture = PictureRequest{.longest_side = kLongestPreviewSide}};
  Run run{.options = options, .areas = &areas};
  const std::optional<raster::Image> picture = RunPasses(input, run, budget, 0).picture;
  if (!picture || !budget.Spend(picture->pixels().size() * kStepsPerEncodedPixel)) return;

  const raster::IntRect bounds = picture->bounds();
  report.preview =
      Preview{std::string(AsChars(raster::EncodePng(*picture))),
              static_cast<uint32_t>(bounds.right), static_cast<uint32_t>(bounds.bottom)};
  for (Finding& finding : report.findings) {
    if (!finding.place.record) continue;
    const raster::IntRect& area = areas[finding.place.record->offset];
    if (!area.empty())
      finding.evidence.area = PreviewArea{area.left, area.top, area.right, area.bottom};
  }
}

}  // namespace emflint
