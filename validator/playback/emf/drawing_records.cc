#include "validator/playback/emf/drawing_records.h"

namespace emflint::emf {

void Play(gdi::DeviceContext& dc, const MoveToEx& record) { dc.MoveTo(gdi::PointOf(record.point)); }

void Play(gdi::DeviceContext& dc, const LineTo& record) {
  gdi::LineTo(dc, gdi::PointOf(record.point));
}

void Play(gdi::DeviceContext& dc, const SetPixelV& record) {
  gdi::SetPixel(dc, gdi::PointOf(record.point), gdi::ColorOf(record.color));
}

void Play(gdi::DeviceContext& dc, const Rectangle& record) {
  gdi::Rectangle(dc, gdi::RectOf(record.box));
}

void Play(gdi::DeviceContext& dc, const Ellipse& record) {
  gdi::Ellipse(dc, gdi::RectOf(record.box));
}

void Play(gdi::DeviceContext& dc, const RoundRect& record) {
  gdi::RoundRect(dc, gdi::RectOf(record.box), gdi::PointOf(record.corner));
}

void Play(gdi::DeviceContext& dc, const AngleArc& record) {
  gdi::AngleArc(dc, gdi::PointOf(record.center), record.radius, record.start_angle,
                record.sweep_angle);
}

void Play(gdi::DeviceContext& dc, const ExtFloodFill& record) {
  gdi::FloodFill(dc, gdi::PointOf(record.start), gdi::ColorOf(record.color),
                 record.mode == common::FloodFillMode::kSurface);
}

void Play(gdi::DeviceContext& dc, const FillPath& /*record*/) { dc.PaintPath(true, false); }
void Play(gdi::DeviceContext& dc, const StrokePath& /*record*/) { dc.PaintPath(false, true); }
void Play(gdi::DeviceContext& dc, const StrokeAndFillPath& /*record*/) { dc.PaintPath(true, true); }

void Play(gdi::DeviceContext& dc, const GradientFill& record) {
  if (record.mode > GradientMode::kTriangle) return dc.AssumeFigure();
  const auto can_draw = [&](uint32_t highest_index) {
    if (highest_index >= record.vertices.size()) dc.AssumeFigure();
    return highest_index < record.vertices.size() && !dc.budget().exhausted();
  };
  const auto vertex = [&](uint32_t index) {
    const TriVertex v = record.vertices[index];
    return gdi::Vertex{raster::ToPoint({v.x, v.y}),
                       raster::Rgb(v.red >> 8, v.green >> 8, v.blue >> 8)};
  };
  for (const auto [a, b] : record.rectangles) {
    if (!can_draw(std::max(a, b))) return;
    gdi::GradientRectangle(dc, vertex(a), vertex(b), record.mode == GradientMode::kRectVertical);
  }
  for (const auto [a, b, c] : record.triangles) {
    if (!can_draw(std::max({a, b, c}))) return;
    gdi::GradientTriangle(dc, vertex(a), vertex(b), vertex(c));
  }
}

}  // namespace emflint::emf
