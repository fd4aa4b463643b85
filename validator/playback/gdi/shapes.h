// GDI's drawing calls, text and bitmaps aside. Coordinates are logical; the corners of a box may be
// in either order.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_GDI_SHAPES_H_
#define EMFLINT_VALIDATOR_PLAYBACK_GDI_SHAPES_H_

#include <cstdint>
#include <span>

#include "validator/playback/gdi/device_context.h"
#include "validator/raster/geometry.h"
#include "validator/raster/region.h"

namespace emflint::gdi {

using Points = std::span<const raster::Point>;

void LineTo(DeviceContext& dc, raster::Point end);
void PolylineTo(DeviceContext& dc, Points points);
void PolyBezierTo(DeviceContext& dc, Points points);
void Polyline(DeviceContext& dc, Points points);
void PolyBezier(DeviceContext& dc, Points points);
void Polygon(DeviceContext& dc, Points points);
// `counts` divides the points into figures.
void PolyPolyline(DeviceContext& dc, Points points, std::span<const uint32_t> counts);
void PolyPolygon(DeviceContext& dc, Points points, std::span<const uint32_t> counts);
// `types` has a value of MS-EMF 2.1.26 for each point.
void PolyDraw(DeviceContext& dc, Points points, std::span<const uint8_t> types);

// A box includes its right and bottom edges only in GraphicsMode::kAdvanced.
void Rectangle(DeviceContext& dc, const raster::Rect& box);
void RoundRect(DeviceContext& dc, const raster::Rect& box, raster::Point corner_size);
void Ellipse(DeviceContext& dc, const raster::Rect& box);

enum class ArcKind { kArc, kArcTo, kChord, kPie };
// Runs between the rays from the centre of the box through `start` and `end`.
void Arc(DeviceContext& dc, ArcKind kind, const raster::Rect& box, raster::Point start,
         raster::Point end);
void AngleArc(DeviceContext& dc, raster::Point center, double radius, double start_degrees,
              double sweep_degrees);

void SetPixel(DeviceContext& dc, raster::Point point, ColorRef color);
// Spreads over `color` if `surface`, and otherwise up to it.
void FloodFill(DeviceContext& dc, raster::Point start, ColorRef color, bool surface);

void FillRegion(DeviceContext& dc, const raster::Region& region, const Brush& brush);
void FrameRegion(DeviceContext& dc, const raster::Region& region, const Brush& brush,
                 raster::Point thickness);
void InvertRegion(DeviceContext& dc, const raster::Region& region);

struct Vertex {
  raster::Point point;
  raster::Color color = raster::kBlack;
};
void GradientRectangle(DeviceContext& dc, const Vertex& a, const Vertex& b, bool vertical);
void GradientTriangle(DeviceContext& dc, const Vertex& a, const Vertex& b, const Vertex& c);

}  // namespace emflint::gdi

#endif  // EMFLINT_VALIDATOR_PLAYBACK_GDI_SHAPES_H_
