#include "validator/playback/gdi/pen.h"

#include <vector>

#include "validator/raster/fill.h"
#include "validator/raster/hairline.h"

namespace emflint::gdi {
namespace {

// In the compatible mode a pen stays round, and takes its width from the x axis.
raster::Matrix PenTransform(const DeviceContext& dc) {
  if (dc.attributes().graphics_mode == GraphicsMode::kAdvanced) return dc.transform();
  return raster::Matrix::Scaling(dc.transform().x_scale(), dc.transform().x_scale());
}

std::vector<double> OwnDashes(const DeviceContext& dc, double scale) {
  if (!dc.budget().Spend(dc.pen().dashes.size() * 4)) return {};
  std::vector<double> dashes = dc.pen().dashes;
  for (double& length : dashes) length *= scale;
  return dashes;
}

// In pixels.
std::vector<double> CosmeticDashes(Pen::Line line) {
  if (line == Pen::Line::kDash) return {18, 6};
  if (line == Pen::Line::kDot) return {3, 3};
  if (line == Pen::Line::kDashDot) return {9, 6, 3, 6};
  if (line == Pen::Line::kDashDotDot) return {9, 3, 3, 3, 3, 3};
  if (line == Pen::Line::kAlternate) return {1, 1};
  return {};
}

// In pen widths, caps included.
std::vector<double> GeometricDashes(Pen::Line line) {
  if (line == Pen::Line::kDash) return {3, 1};
  if (line == Pen::Line::kDot) return {1, 1};
  if (line == Pen::Line::kDashDot) return {3, 1, 1, 1};
  if (line == Pen::Line::kDashDotDot) return {3, 1, 1, 1, 1, 1};
  return {};
}

std::vector<double> HairlineDashes(const DeviceContext& dc) {
  const Pen& pen = dc.pen();
  const bool geometric = pen.width > 0 && !pen.old_style;
  if (pen.line == Pen::Line::kUser) return OwnDashes(dc, geometric ? dc.transform().x_scale() : 1);
  return geometric ? GeometricDashes(pen.line) : CosmeticDashes(pen.line);
}

}  // namespace

raster::Point PenPixels(const DeviceContext& dc) {
  const raster::Matrix transform = PenTransform(dc);
  const auto pixels = [&dc](double scale) {
    return std::max(raster::RoundToInt(dc.pen().width * scale), 1);
  };
  return raster::ToPoint({pixels(transform.x_scale()), pixels(transform.y_scale())});
}

raster::StrokeStyle WidePen(const DeviceContext& dc) {
  const Pen& pen = dc.pen();
  const raster::Matrix transform = PenTransform(dc);
  const raster::Point pixels = PenPixels(dc);
  // The unit of pen space is the pen's width.
  raster::StrokeStyle style = {
      .start_cap = pen.cap,
      .end_cap = pen.cap,
      .dash_cap = pen.cap,
      .join = pen.join,
      .miter_limit = dc.attributes().miter_limit,
      .pen_to_canvas =
          raster::Matrix::Scaling(pixels.x / transform.x_scale(), pixels.y / transform.y_scale())
              .Then(transform)};
  if (pen.old_style) return style;
  if (pen.line == Pen::Line::kUser) {
    style.dashes = OwnDashes(dc, transform.x_scale() / pixels.x);
    return style;
  }
  style.dashes = GeometricDashes(pen.line);
  if (pen.cap != raster::LineCap::kFlat) {
    for (size_t i = 0; i < style.dashes.size(); ++i) style.dashes[i] += i % 2 == 0 ? -1 : 1;
  }
  return style;
}

PenTrace TracePen(const DeviceContext& dc, const raster::Path& figures) {
  const raster::IntRect window = dc.canvas().bounds();
  PenTrace trace;
  if (PenPixels(dc) != raster::Point{1, 1}) {
    const raster::Path outline = Widen(figures, WidePen(dc), window, dc.budget());
    trace.line = ScanFill(outline, raster::FillRule::kNonZero, window, dc.budget());
    return trace;
  }
  const std::vector<double> dashes = HairlineDashes(dc);
  const bool fills_gaps =
      !dashes.empty() && dc.pen().old_style && dc.attributes().opaque_background;
  trace.line = ScanHairline(figures, {.dashes = dashes}, window, dc.budget(),
                            fills_gaps ? &trace.gaps : nullptr);
  return trace;
}

}  // namespace emflint::gdi
