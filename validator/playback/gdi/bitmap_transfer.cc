#include "validator/playback/gdi/bitmap_transfer.h"

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "validator/playback/gdi/bitmap_color.h"
#include "validator/raster/blend.h"
#include "validator/raster/blit.h"
#include "validator/raster/rop3.h"

namespace emflint::gdi {
namespace {

using raster::Color;
using raster::Corners;
using raster::IntRect;
using raster::Layer;
using raster::Point;
using raster::Shrink;

raster::Rect RectOfArea(const Area& area) {
  return raster::Rect::Between({area.x, area.y}, {area.x + area.cx, area.y + area.cy});
}

// Nothing when the transform is collapsed or the corners enclose nothing.
std::optional<Corners> CornersOnCanvas(DeviceContext& dc, Corners logical) {
  const Point across = logical.upper_right - logical.upper_left;
  if (Cross(across, logical.lower_left - logical.upper_left) == 0 || !dc.CanDraw()) {
    return std::nullopt;
  }
  if (dc.right_to_left() && dc.preserves_bitmap_orientation()) {
    logical = {logical.upper_right, logical.upper_left, logical.lower_left + across};
  }
  const auto map = [&dc](Point corner) {
    // A mirrored layout maps pixels to pixels, so the edge before one goes to the edge after.
    return dc.ToCanvas(corner) + Point{dc.right_to_left() ? 1.0 : 0.0, 0};
  };
  return Corners{map(logical.upper_left), map(logical.upper_right), map(logical.lower_left)};
}

std::optional<Corners> CornersOnCanvas(DeviceContext& dc, const Area& dest) {
  return CornersOnCanvas(
      dc, Corners{{dest.x, dest.y}, {dest.x + dest.cx, dest.y}, {dest.x, dest.y + dest.cy}});
}

// For the source area put in order.
Corners CornersFor(const Area& source, Corners corners) {
  const Point across = corners.upper_right - corners.upper_left;
  if (source.cx < 0) {
    corners = {corners.upper_right, corners.upper_left, corners.lower_left + across};
  }
  if (source.cy < 0) {
    const Point down = corners.lower_left - corners.upper_left;
    corners = {corners.lower_left, corners.upper_right + down, corners.upper_left};
  }
  return corners;
}

Shrink ShrinkOf(const DeviceContext& dc) {
  switch (dc.attributes().stretch_mode) {
    case StretchMode::kAndScans:
      return Shrink::kAnd;
    case StretchMode::kOrScans:
      return Shrink::kOr;
    case StretchMode::kHalftone:
      return Shrink::kAverage;
    case StretchMode::kDeleteScans:
      break;
  }
  return Shrink::kDrop;
}

// How many pixels of `area` pass a test. It stops at the row in which it has found `enough`.
template <typename Test>
uint64_t CountPixels(const raster::Shader& pixels, const IntRect& area, uint64_t enough,
                     Budget& budget, const Test& test) {
  if (!budget.Allows(&Limits::bitmap_pixels, area.width())) return 0;
  std::vector<Color> row(area.width());
  uint64_t count = 0;
  for (int32_t y = area.top; y < area.bottom && count < enough; ++y) {
    if (!budget.Spend(8 + row.size() * (pixels.cost() + 1))) break;
    pixels.Shade(area.left, y, row);
    count += std::count_if(row.begin(), row.end(), test);
  }
  return count;
}

// A bitmap on its way to the canvas.
class BitmapTransfer {
 public:
  BitmapTransfer(DeviceContext& dc, const Corners& corners, const Source& source)
      : dc_(dc),
        bitmap_(source.bitmap),
        facts_{Round(RectOfArea(source.area)), bitmap_ ? bitmap_->bounds() : IntRect{}},
        blit_(dc.canvas(), dc.clip(), facts_.wanted, readable() ? facts_.bitmap : facts_.wanted,
              CornersFor(source.area, corners)) {}

  const raster::Blit& blit() const { return blit_; }
  TransferFacts facts() const { return readable() ? facts_ : TransferFacts{}; }

  // An empty layer when no pixel can show. Nothing, with ink assumed, for an unreadable bitmap.
  std::optional<Layer> Resample(Shrink shrink) {
    if (readable() && !blit_.visible()) return Layer{};
    std::optional<Layer> layer = Open() ? blit_.Resample(*pixels_, shrink) : std::nullopt;
    if (layer) {
      CalibrateColors(bitmap_->info(), layer->image.pixels(), dc_.budget());
    } else {
      blit_.AssumeInk();
    }
    return layer;
  }

  // Shrinking can lose detail that a larger canvas would show, which then still counts as ink.
  void Fill(const raster::Paint& paint) {
    const uint64_t changed = dc_.canvas().facts().changed;
    blit_.Fill(paint);
    if (!pixels_ || !blit_.shrinks() || !paint.marks_white() ||
        dc_.canvas().facts().changed != changed) {
      return;
    }
    Color first = 0;
    pixels_->Shade(used().left, used().top, {&first, 1});
    if (CountPixels(*pixels_, used(), 1, dc_.budget(), [first](Color c) { return c != first; })) {
      blit_.AssumeInk();
    }
  }

  uint64_t CountUnpremultiplied() {
    if (used().empty() || bitmap_->info().bit_count != 32 || !Open()) return 0;
    return CountPixels(*pixels_, used(), UINT64_MAX, dc_.budget(), [](Color c) {
      return std::max({raster::Red(c), raster::Green(c), raster::Blue(c)}) > raster::Alpha(c);
    });
  }

 private:
  bool readable() const { return !facts_.bitmap.empty(); }
  IntRect used() const { return Intersect(facts_.wanted, facts_.bitmap); }

  bool Open() {
    if (pixels_ || !readable()) return pixels_ != nullptr;
    std::optional<Bitmap::TwoColors> colors;
    if (bitmap_->takes_device_colors(dc_)) {
      colors = {dc_.Resolve(dc_.attributes().text_color),
                dc_.Resolve(dc_.attributes().background_color)};
    }
    pixels_ = bitmap_->Open(dc_.palette(), dc_.budget(), colors);
    return pixels_ != nullptr;
  }

  DeviceContext& dc_;
  const Bitmap* bitmap_;
  TransferFacts facts_;
  raster::Blit blit_;
  std::unique_ptr<raster::Shader> pixels_;
};

// The raster operations of one transfer, and what they need besides a source.
class Combination {
 public:
  Combination(DeviceContext& dc, uint8_t foreground, uint8_t background, const Mask& mask = {})
      : dc_(dc),
        mask_(mask),
        foreground_(foreground),
        background_(mask.bitmap ? background : foreground) {
    if (!raster::Rop3UsesPattern(foreground_) && !raster::Rop3UsesPattern(background_)) return;
    pattern_ = dc.MakeShader(dc.brush());
    // The null brush is transparent everywhere.
    if (!pattern_) pattern_ = std::make_unique<raster::SolidShader>(raster::kTransparent);
  }

  TransferFacts Draw(const Corners& corners, const Source& source, bool adjust_colors = false) {
    if (!common::Rop3UsesSource(foreground_) && !common::Rop3UsesSource(background_)) {
      DrawWithoutSource(corners, source.area);
      return {};
    }
    BitmapTransfer transfer(dc_, corners, source);
    std::optional<Layer> layer = transfer.Resample(ShrinkOf(dc_));
    if (layer && Prepare(transfer.blit(), source.area)) {
      if (adjust_colors && dc_.attributes().stretch_mode == StretchMode::kHalftone) {
        AdjustColors(dc_.attributes().color_adjustment, layer->image.pixels(), dc_.budget());
      }
      transfer.Fill(PaintFor(&*layer));
    }
    return transfer.facts();
  }

  // Lays the mask over the canvas. False, with ink assumed, when it or the brush is damaged.
  bool Prepare(const raster::Blit& blit, const Area& source) {
    const bool ready = !(pattern_ && dc_.brush().style == Brush::Style::kUnknown) &&
                       (!mask_.bitmap || !blit.visible() || ResampleMask(blit, source));
    if (!ready) blit.AssumeInk();
    return ready;
  }

  raster::Rop3Paint PaintFor(const Layer* source) const {
    return {
        {source, pattern_.get(), mask_layer_ ? &*mask_layer_ : nullptr}, foreground_, background_};
  }

 private:
  void DrawWithoutSource(const Corners& corners, const Area& source) {
    const Area area = mask_.bitmap ? source : Area{0, 0, 1, 1};
    const raster::Blit blit(dc_.canvas(), dc_.clip(), Round(RectOfArea(area)), raster::kEverywhere,
                            CornersFor(area, corners));
    if (!Prepare(blit, area)) return;
    if (mask_.bitmap) return blit.Fill(PaintFor(nullptr));
    const raster::SolidShader black(raster::kBlack);
    const raster::Shader* pattern = pattern_ ? pattern_.get() : &black;
    blit.Fill(raster::Rop2Paint(*pattern, raster::Rop2Of(foreground_)));
  }

  bool ResampleMask(const raster::Blit& blit, const Area& source) {
    if (!mask_.bitmap->is_monochrome()) return false;
    std::optional<raster::Image> bits =
        mask_.bitmap->Decode(dc_.palette(), dc_.budget(), Bitmap::kBlackAndWhite);
    if (!bits) return false;
    const raster::TileShader tiles(std::make_shared<raster::Image>(std::move(*bits)),
                                   Round(RectOfArea(source).top_left() - mask_.origin));
    mask_layer_ = blit.Resample(tiles, Shrink::kDrop);
    return mask_layer_.has_value();
  }

  DeviceContext& dc_;
  Mask mask_;
  uint8_t foreground_;
  uint8_t background_;
  std::unique_ptr<raster::Shader> pattern_;
  std::optional<Layer> mask_layer_;
};

TransferFacts TransferByRop(DeviceContext& dc, const Area& dest, const Source& source, uint8_t rop,
                            bool adjust_colors) {
  // GDI+ writes these for no other reason than to extend the picture's bounds.
  if (rop == raster::kRop3KeepDestination) return {};
  const std::optional<Corners> corners = CornersOnCanvas(dc, dest);
  return corners ? Combination(dc, rop, rop).Draw(*corners, source, adjust_colors)
                 : TransferFacts{};
}

class CanvasPixels final : public raster::Shader {
 public:
  explicit CanvasPixels(const raster::Image& image) : image_(image) {}
  void Shade(int32_t x, int32_t y, std::span<Color> out) const override {
    std::copy_n(image_.row(y).subspan(x, out.size()).begin(), out.size(), out.begin());
  }

 private:
  const raster::Image& image_;
};

}  // namespace

TransferFacts BitBlt(DeviceContext& dc, const Area& dest, const Source& source, uint8_t rop) {
  return TransferByRop(dc, dest, source, rop, false);
}

TransferFacts StretchBlt(DeviceContext& dc, const Area& dest, const Source& source, uint8_t rop) {
  return TransferByRop(dc, dest, source, rop, true);
}

TransferFacts StretchDiBits(DeviceContext& dc, const Area& dest, const Source& source,
                            uint8_t rop) {
  Source from_top = source;
  if (source.bitmap && source.bitmap->info().height > 0) {
    from_top.area.y = source.bitmap->info().height - source.area.y - source.area.cy;
  }
  return StretchBlt(dc, dest, from_top, rop);
}

void StretchWithin(DeviceContext& dc, const Area& dest, const Area& source, uint8_t rop) {
  if (!common::Rop3UsesSource(rop)) {
    BitBlt(dc, dest, {}, rop);
    return;
  }
  const std::optional<Corners> to = CornersOnCanvas(dc, dest);
  const std::optional<Corners> from = CornersOnCanvas(dc, source);
  if (!to || !from) return;
  const Point corner = from->upper_left;
  const Area area = {corner.x, corner.y, from->upper_right.x - corner.x,
                     from->lower_left.y - corner.y};
  const raster::Blit blit(dc.canvas(), dc.clip(), Round(RectOfArea(area)), dc.canvas().bounds(),
                          CornersFor(area, *to));
  const std::optional<Layer> layer = blit.Resample(CanvasPixels(dc.canvas().image()), ShrinkOf(dc));
  Combination combination(dc, rop, rop);
  if (layer && combination.Prepare(blit, area)) blit.Fill(combination.PaintFor(&*layer));
}

TransferFacts SetDiBitsToDevice(DeviceContext& dc, Point dest, const Source& source,
                                uint32_t first_scan, uint32_t scans) {
  const Area& area = source.area;
  if (area.cx <= 0 || area.cy <= 0 || scans == 0 || !dc.CanDraw()) return {};
  const raster::Matrix& scale = dc.device_to_canvas();
  const Point across = scale.ApplyToVector({area.cx, 0});
  Point corner = dc.ToCanvas(dest);
  if (dc.right_to_left()) corner = corner + Point{1, 0} - across;
  std::optional<Bitmap> band;
  Area in_band = area;
  if (source.bitmap) {
    band = source.bitmap->Band(scans);
    const double below = band->info().is_compressed() ? 0 : first_scan;
    in_band.y = below + static_cast<double>(band->info().rows()) - area.y - area.cy;
  }
  TransferFacts facts =
      Combination(dc, raster::kRop3CopySource, raster::kRop3CopySource)
          .Draw({corner, corner + across, corner + scale.ApplyToVector({0, area.cy})},
                {band ? &*band : nullptr, in_band});
  // Each band names the whole picture's source area, so only the whole bitmap can fall short of it.
  if (!facts.bitmap.empty() && source.bitmap) {
    const auto rows = static_cast<double>(source.bitmap->info().rows());
    facts.wanted = Round(RectOfArea({area.x, rows - area.y - area.cy, area.cx, area.cy}));
    facts.bitmap.bottom = raster::RoundToInt(rows);
  }
  return facts;
}

TransferFacts MaskBlt(DeviceContext& dc, const Area& dest, const Source& source, const Mask& mask,
                      uint8_t foreground, uint8_t background) {
  const std::optional<Corners> corners = CornersOnCanvas(dc, dest);
  return corners ? Combination(dc, foreground, background, mask).Draw(*corners, source)
                 : TransferFacts{};
}

TransferFacts PlgBlt(DeviceContext& dc, const std::array<Point, 3>& corners, const Source& source,
                     const Mask& mask) {
  const std::optional<Corners> on_canvas =
      CornersOnCanvas(dc, Corners{corners[0], corners[1], corners[2]});
  if (!on_canvas) return {};
  return Combination(dc, raster::kRop3CopySource, raster::kRop3KeepDestination, mask)
      .Draw(*on_canvas, source);
}

// GDI stretches for these two by dropping pixels, whatever the stretch mode.

TransferFacts AlphaBlend(DeviceContext& dc, const Area& dest, const Source& source,
                         uint8_t constant_alpha, bool per_pixel_alpha) {
  const std::optional<Corners> corners = CornersOnCanvas(dc, dest);
  if (!corners) return {};
  BitmapTransfer transfer(dc, *corners, source);
  if (const std::optional<Layer> layer = transfer.Resample(Shrink::kDrop)) {
    transfer.Fill(raster::BlendPaint(*layer, constant_alpha, per_pixel_alpha));
  }
  TransferFacts facts = transfer.facts();
  if (per_pixel_alpha) facts.unpremultiplied = transfer.CountUnpremultiplied();
  return facts;
}

TransferFacts TransparentBlt(DeviceContext& dc, const Area& dest, const Source& source,
                             ColorRef transparent) {
  const std::optional<Corners> corners = CornersOnCanvas(dc, dest);
  if (!corners) return {};
  BitmapTransfer transfer(dc, *corners, source);
  if (const std::optional<Layer> layer = transfer.Resample(Shrink::kDrop)) {
    transfer.Fill(raster::ColorKeyPaint(*layer, dc.Resolve(transparent)));
  }
  return transfer.facts();
}

}  // namespace emflint::gdi
