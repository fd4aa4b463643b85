#include "rules/render/emf_frame.h"

#include <algorithm>
#include <cmath>

#include "validator/playback/emf/frame.h"
#include "validator/playback/gdi/convert.h"

namespace emflint::render_rules {
namespace {

constexpr Rule kEmptyFrame{
    "render.empty-frame", Grade::kRenderWarning, "MS-EMF 2.2.9", "The frame has no area",
    "Players scale the picture by its Frame. With no width or height they show nothing, or divide "
    "by zero. emflint replays the Bounds instead. Set Frame to the size of the picture in "
    "hundredths of a millimetre."};

constexpr Rule kFrameScale{
    "render.frame-scale", Grade::kRenderWarning, "MS-EMF 2.2.9",
    "The frame and the drawing are at different scales",
    "The drawing has the frame's shape and corner but not its size, so it fills only part of the "
    "picture or is cut off. Programs do this on a display with scaling, when Device holds physical "
    "pixels and they draw in scaled ones, or the reverse. Record against a printer, or make the "
    "program DPI aware."};

constexpr Rule kBoundsMismatch{
    "render.bounds-mismatch", Grade::kRenderNote, "MS-EMF 2.2.9",
    "The header's Bounds do not enclose the ink",
    "Windows goes by the Frame, but many converters size or crop their output by Bounds, which "
    "should be the smallest box, in device units, around all that is drawn."};

constexpr Rule kNegativeOrigin{
    "render.negative-origin", Grade::kAdvice, "",
    "The picture lies at negative coordinates, with no record to move it",
    "Only the header says where the picture starts. Converters that take the origin from the "
    "mapping records assume (0, 0), and shift or crop it. Draw from the origin, or set the window "
    "origin."};

constexpr Rule kUnequalDpi{
    "render.unequal-dpi", Grade::kAdvice, "MS-EMF 2.2.9",
    "The reference device's pixels are not square",
    "Device and Millimeters give different resolutions across and down, as remote desktops and "
    "generic display drivers report. Programs that size the picture by its Frame and those that go "
    "by its pixels then disagree on its shape, and one of them squashes it."};

constexpr Rule kHugeRaster{
    "render.huge-raster", Grade::kAdvice, "", "The picture is enormous at its own resolution",
    "Converters that allocate a pixel for each device unit run out of memory on it; a page at 1200 "
    "DPI takes over half a gigabyte. Give the converter a size, or record against a coarser "
    "device."};

constexpr double kMostDpiRatio = 1.05;
constexpr double kMostMegapixels = 100;
// The smallest display scaling, 125%, cuts off a drawing that it enlarges. One that it shrinks only
// gets a wider margin, which Word's previews of embedded pages have too.
constexpr double kLeastEnlargement = 1.2;
constexpr double kLeastShrinking = 1.4;

double Ratio(double a, double b) { return std::max(a, b) / std::min(a, b); }

// The factor by which `box` is the frame scaled about its corner, or 1 if it is no such thing.
double ScaleAgainst(const raster::Rect& box, const raster::Rect& frame) {
  const double across = (box.right - frame.left) / frame.width();
  const double down = (box.bottom - frame.top) / frame.height();
  const bool same_corner = std::abs(box.left - frame.left) < 0.05 * box.width() &&
                           std::abs(box.top - frame.top) < 0.05 * box.height();
  return same_corner && Ratio(across, down) < 1.04 ? std::max(across, down) : 1;
}

}  // namespace

RuleList EmfFrameRules::Rules() {
  static constexpr const Rule* kRules[] = {&kEmptyFrame,     &kFrameScale, &kBoundsMismatch,
                                           &kNegativeOrigin, &kUnequalDpi, &kHugeRaster};
  return kRules;
}

EmfFrameRules::EmfFrameRules(const emf::Header& header, Context& context)
    : frame_(emf::FrameOf(header)),
      bounds_(gdi::RectOf(header.bounds)),
      frame_place_(context.PlaceOf(header.frame)),
      bounds_place_(context.PlaceOf(header.bounds)) {
  if (!emf::HasFrame(header)) {
    const raster::Rect stored = gdi::RectOf(header.frame);
    context.ReportAt(kEmptyFrame, frame_place_,
                     "the frame measures %.2f by %.2f mm; expected a positive size",
                     stored.width() / 100, stored.height() / 100);
  }
  const auto [pixels, millimeters] = emf::DeviceOf(header);
  const raster::Point dpi = {25.4 * pixels.x / millimeters.x, 25.4 * pixels.y / millimeters.y};
  if (Ratio(dpi.x, dpi.y) > kMostDpiRatio) {
    context.Report(kUnequalDpi, header.millimeters,
                   "the device has %.0f DPI across and %.0f DPI down", dpi.x, dpi.y);
  }
  const double megapixels = std::abs(frame_.width() * frame_.height()) / 1e6;
  if (megapixels > kMostMegapixels) {
    context.ReportAt(kHugeRaster, frame_place_,
                     "at its own %.0f DPI the picture has %.0f megapixels", dpi.x, megapixels);
  }
}

void EmfFrameRules::Judge(const raster::IntRect& ink, const raster::IntRect& canvas, bool maps,
                          Context& context) const {
  if (ink.empty()) return;
  const raster::Matrix to_device = raster::Matrix::Mapping(ToRect(canvas), frame_);
  const double scale = ScaleAgainst(to_device.ApplyToBounds(ToRect(ink)), frame_);
  if (Ratio(scale, 1) >= (scale > 1 ? kLeastEnlargement : kLeastShrinking) &&
      Ratio(scale, ScaleAgainst(bounds_, frame_)) < 1.1) {
    context.ReportAt(kFrameScale, frame_place_,
                     "the drawing and its Bounds are %.2f times the size of the frame", scale);
  }

  const raster::IntRect shown = Intersect(ink, canvas);
  if (shown.empty()) return;
  const raster::Rect seen = to_device.ApplyToBounds(ToRect(shown));
  // Text is measured with other fonts than the writer had.
  const raster::Rect roomy = bounds_.Inflated(3 * to_device.x_scale() + 0.05 * seen.width() + 1,
                                              3 * to_device.y_scale() + 0.05 * seen.height() + 1);
  if (seen.left < roomy.left || seen.top < roomy.top || seen.right > roomy.right ||
      seen.bottom > roomy.bottom) {
    context.ReportAt(
        kBoundsMismatch, bounds_place_,
        "Bounds is (%.0f, %.0f) to (%.0f, %.0f) but the ink runs from (%.0f, %.0f) to (%.0f, %.0f)",
        bounds_.left, bounds_.top, bounds_.right, bounds_.bottom, seen.left, seen.top,
        seen.right - 1, seen.bottom - 1);
  }
  if (!maps && (seen.left < -0.05 * seen.width() - 1 || seen.top < -0.05 * seen.height() - 1)) {
    context.ReportAt(kNegativeOrigin, bounds_place_,
                     "the ink starts at (%.0f, %.0f) and no record sets an origin", seen.left,
                     seen.top);
  }
}

}  // namespace emflint::render_rules
