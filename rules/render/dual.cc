#include "rules/render/dual.h"

#include <algorithm>

namespace emflint::render_rules {
namespace {

constexpr Rule kEmfPlusOnly{
    "render.emfplus-only", Grade::kRenderWarning, "MS-EMFPLUS 1.3.1",
    "The picture is drawn only in EMF+",
    "GDI+ and Office show it, but plain GDI and the many converters that skip EMF+ comments show "
    "nothing, or only parts. Record it as EMF+ Dual, which adds the same picture in GDI records."};

constexpr Rule kHalvesDiffer{
    "render.dual-mismatch", Grade::kRenderWarning, "MS-EMFPLUS 2.3.3.3",
    "The two halves of a dual file show different pictures",
    "Office and GDI+ play the EMF+ records, and most other programs the GDI records, so what a "
    "reader sees depends on the program. Differences of anti-aliasing, fonts, dithering and "
    "banding "
    "are not counted. Compare the halves with `emflint render --half`, and export the file again."};

constexpr Rule kOpaqueFallback{
    "render.opaque-fallback", Grade::kRenderWarning, "MS-EMFPLUS 2.3.3.3",
    "The GDI half is opaque where the EMF+ half is transparent",
    "Shadows, glows and transparent fills then turn into black or solid boxes in programs that "
    "play "
    "only the GDI records. Flatten the transparency before exporting, or remove the effect."};

constexpr Rule kDpiMismatch{
    "render.dpi-mismatch", Grade::kRenderNote, "MS-EMFPLUS 2.3.3.3",
    "The EMF and EMF+ headers disagree on the resolution",
    "The EMF header gives the device's physical size, and the EMF+ header its logical DPI; on most "
    "displays they differ. Windows places the picture by the first and converts points and "
    "millimetres by the second. A converter that takes one for the other draws the picture, or its "
    "text, too large or too small. Recording against a printer makes them agree."};

// The smallest display scaling is 125%.
constexpr double kLeastDpiMismatch = 1.2;
// A difference counts when it is this share of the ink and of the picture. A dark box is more
// striking.
constexpr double kDifferingShareOfInk = 0.05;
constexpr double kCoveredShareOfInk = 0.03;
constexpr double kDifferingShareOfPicture = 0.002;
constexpr uint64_t kFewestDifferingCells = 4;
constexpr size_t kMostTranslucentRecords = 4096;

}  // namespace

RuleList DualRules::Rules() {
  static constexpr const Rule* kRules[] = {&kEmfPlusOnly, &kHalvesDiffer, &kOpaqueFallback,
                                           &kDpiMismatch};
  return kRules;
}

DualRules::DualRules(const emfplus::Header& header, const gdi::ReferenceDevice& device,
                     const raster::IntRect& canvas, Context& context)
    : is_dual_(header.dual()), flags_(context.PlaceOf(header.flags)), likeness_(canvas) {
  if (!is_dual_) {
    context.ReportAt(kEmfPlusOnly, flags_, "the file has no GDI fallback for its EMF+ records");
  }
  const raster::Point dpi = {25.4 * device.pixels.x / device.millimeters.x,
                             25.4 * device.pixels.y / device.millimeters.y};
  const auto disagree = [](double a, double b) {
    return b > 0 && std::max(a, b) >= kLeastDpiMismatch * std::min(a, b);
  };
  const bool across = disagree(dpi.x, header.dpi_x);
  if (across || disagree(dpi.y, header.dpi_y)) {
    context.Report(kDpiMismatch, across ? header.dpi_x : header.dpi_y,
                   "the EMF+ header says %d by %d DPI; the EMF header's device has %.0f by %.0f",
                   header.dpi_x, header.dpi_y, dpi.x, dpi.y);
  }
}

void DualRules::ObserveTranslucent(const raster::IntRect& area, const Context& context) {
  if (area.empty()) return;
  // Beyond the limit, the last record that was kept takes the blame.
  if (translucent_records_.size() < kMostTranslucentRecords) {
    translucent_records_.push_back(context.PlaceOfRecord());
  }
  likeness_.MarkTranslucent(area, translucent_records_.size(), context.budget());
}

void DualRules::Judge(const Half& plus, const Half& gdi, Context& context) const {
  if (!is_dual_) return;
  // Ink that is only assumed proves nothing against a blank half.
  const std::span<const raster::Color> other = (plus.is_blank ? gdi : plus).image.pixels();
  if (plus.is_blank != gdi.is_blank &&
      std::any_of(other.begin(), other.end(),
                  [](raster::Color color) { return color != raster::kWhite; })) {
    context.ReportAt(kHalvesDiffer, flags_, "the %s half is blank, and the %s half is not",
                     gdi.is_blank ? "GDI" : "EMF+", gdi.is_blank ? "EMF+" : "GDI");
    return;
  }
  const Likeness::Difference difference =
      likeness_.Compare(plus.image, gdi.image, context.budget());
  const auto share = [](uint64_t part, uint64_t whole) {
    return static_cast<double>(part) / static_cast<double>(std::max<uint64_t>(whole, 1));
  };
  const auto counts = [&](uint64_t cells, double share_of_ink) {
    return cells >= kFewestDifferingCells && share(cells, difference.inked) >= share_of_ink &&
           share(cells, difference.cells) >= kDifferingShareOfPicture;
  };
  uint64_t unexplained = difference.differing;
  if (counts(difference.covered, kCoveredShareOfInk)) {
    context.ReportAt(
        kOpaqueFallback, translucent_records_[difference.covered_by - 1],
        "this record draws with transparency, but the GDI half is solid over %.0f%% of the drawing",
        100 * share(difference.covered, difference.inked));
    unexplained -= difference.covered;
  }
  if (counts(unexplained, kDifferingShareOfInk)) {
    const raster::Rect box =
        raster::Matrix::Mapping(ToRect(plus.image.bounds()), {0, 0, 100, 100})
            .ApplyToBounds(ToRect(Intersect(difference.box, plus.image.bounds())));
    context.ReportAt(
        kHalvesDiffer, flags_,
        "the halves differ over %.0f%% of the drawing, from %.0f%% to %.0f%% across and "
        "%.0f%% to %.0f%% down",
        100 * share(unexplained, difference.inked), box.left, box.right, box.top, box.bottom);
  }
}

}  // namespace emflint::render_rules
