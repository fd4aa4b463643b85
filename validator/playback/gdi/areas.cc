// The calls of shapes.h that paint an area without a pen, and take no part in a path.
#include <array>
#include <memory>

#include "validator/playback/gdi/shapes.h"
#include "validator/raster/flood.h"
#include "validator/raster/gouraud.h"

namespace emflint::gdi {
namespace {

void PaintCanvasRegion(DeviceContext& dc, const raster::Region& region, const Brush& brush) {
  if (!dc.CanDraw()) return;
  if (brush.style == Brush::Style::kUnknown)
    return dc.canvas().AssumeInk(region.bounds(), dc.clip());
  if (const std::unique_ptr<raster::Shader> shader = dc.MakeShader(brush)) {
    dc.canvas().Fill(region, dc.clip(), raster::Rop2Paint(*shader, dc.attributes().rop2));
  }
}

// A region that is too fine for the canvas is still ink.
raster::Region RegionOnCanvas(DeviceContext& dc, const raster::Region& logical) {
  raster::Region region = dc.MapRegion(logical, dc.transform());
  if (region.empty() && !logical.empty() && !dc.is_collapsed()) dc.canvas().AssumeInk();
  return region;
}

raster::Point WholePixel(DeviceContext& dc, raster::Point logical) {
  return ToPoint(Round(dc.ToCanvas(logical)));
}

// Gradients ignore the mix mode.
void ShadePolygon(DeviceContext& dc, Points corners, const raster::Shader& shader) {
  raster::Path outline;
  outline.AddPolygon(corners);
  dc.canvas().Fill(ScanFill(outline, raster::FillRule::kNonZero, dc.canvas().bounds(), dc.budget()),
                   dc.clip(), raster::Rop2Paint(shader));
}

}  // namespace

void SetPixel(DeviceContext& dc, raster::Point point, ColorRef color) {
  const auto [x, y] = Round(dc.ToCanvas(point));
  if (dc.CanDraw())
    dc.Paint({{{y, x, x + 1}}, {x, y, x + 1, y + 1}}, Brush::Solid(color), dc.clip());
}

void FloodFill(DeviceContext& dc, raster::Point start, ColorRef color, bool surface) {
  if (!dc.CanDraw()) return;
  dc.Paint(ScanFlood(dc.canvas().image(), Round(dc.ToCanvas(start)), dc.Resolve(color), surface,
                     dc.clip(), dc.budget()),
           dc.brush(), dc.clip());
}

void FillRegion(DeviceContext& dc, const raster::Region& region, const Brush& brush) {
  PaintCanvasRegion(dc, RegionOnCanvas(dc, region), brush);
}

void FrameRegion(DeviceContext& dc, const raster::Region& region, const Brush& brush,
                 raster::Point thickness) {
  if (thickness.x == 0 || thickness.y == 0) return;
  const raster::Rect stroke = dc.transform().ApplyToBounds({0, 0, thickness.x, thickness.y});
  const int32_t x = std::max(raster::RoundToInt(stroke.width()), 1);
  const int32_t y = std::max(raster::RoundToInt(stroke.height()), 1);
  Budget& budget = dc.budget();
  const raster::Region whole = RegionOnCanvas(dc, region);
  raster::Region inner = whole;
  for (const raster::IntPoint shift : {raster::IntPoint{x, 0}, {-x, 0}, {0, y}, {0, -y}}) {
    inner = inner.Combine(raster::RegionOp::kIntersect, inner.Translated(shift, budget), budget);
  }
  PaintCanvasRegion(dc, whole.Combine(raster::RegionOp::kSubtract, inner, budget), brush);
}

void InvertRegion(DeviceContext& dc, const raster::Region& region) {
  if (!dc.CanDraw()) return;
  const raster::SolidShader any(raster::kBlack);
  dc.canvas().Fill(RegionOnCanvas(dc, region), dc.clip(),
                   raster::Rop2Paint(any, raster::Rop2::kNot));
}

void GradientRectangle(DeviceContext& dc, const Vertex& a, const Vertex& b, bool vertical) {
  if (!dc.CanDraw()) return;
  // The corner that shares the colour of `a`, and the one that shares that of `b`.
  raster::Point beside_a = {a.point.x, b.point.y};
  raster::Point beside_b = {b.point.x, a.point.y};
  if (vertical) std::swap(beside_a, beside_b);
  const std::array corners = {WholePixel(dc, a.point), WholePixel(dc, beside_a),
                              WholePixel(dc, b.point), WholePixel(dc, beside_b)};
  const raster::GouraudShader shader({corners[0], corners[1], corners[2]},
                                     {a.color, a.color, b.color});
  ShadePolygon(dc, corners, shader);
}

void GradientTriangle(DeviceContext& dc, const Vertex& a, const Vertex& b, const Vertex& c) {
  if (!dc.CanDraw()) return;
  const std::array corners = {dc.ToCanvas(a.point), dc.ToCanvas(b.point), dc.ToCanvas(c.point)};
  const raster::GouraudShader shader(corners, {a.color, b.color, c.color});
  ShadePolygon(dc, corners, shader);
}

}  // namespace emflint::gdi
