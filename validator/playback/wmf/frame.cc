#include "validator/playback/wmf/frame.h"

#include <algorithm>
#include <cmath>

#include "validator/playback/gdi/convert.h"
#include "validator/playback/wmf/player.h"

namespace emflint::wmf {
namespace {

constexpr double kPixelsPerInch = 96;
// A window's units have no size. They count as pixels, but are often far finer.
constexpr double kLongestWindowSide = 2048;

raster::Point Magnitude(raster::Point size) { return {std::abs(size.x), std::abs(size.y)}; }
bool HasArea(raster::Point size) { return size.x != 0 && size.y != 0; }
raster::Point AsPixels(raster::Point size) {
  return size * std::min(1.0, kLongestWindowSide / std::max(size.x, size.y));
}

// What the records say about the picture before they draw it.
class Preamble {
 public:
  Preamble(Bytes metafile, Budget& budget) : decoded_(budget) {
    constexpr uint64_t kStepsPerRecord = 16;
    Framer framer(metafile);
    while (const std::optional<Frame> frame = framer.Next()) {
      if ((drawn_ && source) || !budget.Spend(kStepsPerRecord)) break;
      Read(*frame);
    }
  }

  std::optional<Frame> source;
  raster::Point origin;
  raster::Point extent;
  double units_per_inch = 0;  // 0 when unknown
  gdi::MapMode mode = gdi::MapMode::kAnisotropic;
  raster::Point viewport;

 private:
  template <typename Record>
  Record As(const Frame& frame) {
    Record record;
    Decode(frame, record, decoded_);
    return record;
  }

  void Read(const Frame& frame) {
    const bool placed = source && source->type == RecordType::kPlaceable;
    const bool lasts = !drawn_ && saves_ == 0;
    switch (frame.type) {
      case RecordType::kPlaceable:
        return ReadPlaceable(frame);
      case RecordType::kSetWindowOrg:
        if (!placed) origin = gdi::PointOf(As<SetWindowOrg>(frame).point);
        return;
      case RecordType::kSetWindowExt:
        if (!placed && (lasts || !source))
          SetExtent(gdi::PointOf(As<SetWindowExt>(frame).point), frame);
        return;
      case RecordType::kSetViewportExt:
        if (lasts) viewport = gdi::PointOf(As<SetViewportExt>(frame).point);
        return;
      case RecordType::kSetMapMode:
        if (lasts) mode = static_cast<gdi::MapMode>(As<SetMapMode>(frame).mode);
        return;
      case RecordType::kSaveDc:
      case RecordType::kRestoreDc:
        saves_ += frame.type == RecordType::kSaveDc ? 1 : -1;
        return;
      default:
        drawn_ |= Draws(frame.type);
    }
  }

  void ReadPlaceable(const Frame& frame) {
    const auto placeable = As<Placeable>(frame);
    const raster::Rect box = RectOf(placeable.box);
    if (!SetExtent({box.width(), box.height()}, frame)) return;
    origin = box.top_left();
    units_per_inch = placeable.units_per_inch;
  }

  bool SetExtent(raster::Point size, const Frame& frame) {
    if (!HasArea(size)) return false;
    extent = size;
    source = frame;
    return true;
  }

  Decoded decoded_;
  bool drawn_ = false;
  int64_t saves_ = 0;
};

// Plays the records on a canvas of one pixel, to see how far they reach.
PictureFrame FrameAroundDrawing(Bytes metafile, Budget& budget) {
  PictureFrame frame{.device = {0, 0, 1, 1}, .own_size = {1, 1}};
  std::optional<raster::Image> image =
      raster::Image::Create(1, 1, raster::kWhite, budget, &Limits::canvas_pixels);
  if (!image) return frame;
  raster::Canvas canvas(*std::move(image), budget);
  Player(canvas, {}, frame.mapping, nullptr).PlayAll(metafile);
  if (canvas.facts().unclipped.empty()) return frame;
  frame.device = ToRect(canvas.facts().unclipped);
  frame.own_size = AsPixels({frame.device.width(), frame.device.height()});
  return frame;
}

}  // namespace

PictureFrame FrameOf(Bytes metafile, Budget& budget) {
  const Preamble preamble(metafile, budget);
  if (!preamble.source) return FrameAroundDrawing(metafile, budget);

  const raster::Point units = Magnitude(preamble.extent);
  PictureFrame frame{.own_size = preamble.units_per_inch > 0
                                     ? units * (kPixelsPerInch / preamble.units_per_inch)
                                     : AsPixels(units),
                     .source = preamble.source};
  // The device is as large as the records take it to be.
  raster::Point size = HasArea(preamble.viewport) ? Magnitude(preamble.viewport) : frame.own_size;
  if (preamble.mode >= gdi::MapMode::kText && preamble.mode < gdi::MapMode::kIsotropic) {
    gdi::Mapping fixed;
    fixed.SetMode(preamble.mode);
    size = Magnitude(fixed.PageToDevice().ApplyToVector(units));
  }
  frame.device = {0, 0, size.x, size.y};
  // Selecting MM_ISOTROPIC discards the viewport, unless that is the mode already.
  const bool isotropic = preamble.mode == gdi::MapMode::kIsotropic;
  frame.mapping.SetMode(isotropic ? gdi::MapMode::kIsotropic : gdi::MapMode::kAnisotropic);
  frame.mapping.SetWindowOrigin(preamble.origin);
  frame.mapping.SetWindowExtent(preamble.extent);
  frame.mapping.SetViewportExtent(size);
  return frame;
}

}  // namespace emflint::wmf
