// The figures of shapes.h that are lists of points.
#include "validator/playback/gdi/shapes.h"

namespace emflint::gdi {
namespace {

constexpr uint8_t kCloseFigureType = 1;
constexpr uint8_t kLineToType = 2;
constexpr uint8_t kBezierToType = 4;
constexpr uint8_t kMoveToType = 6;

bool AllowsPoints(DeviceContext& dc, Points points) {
  return dc.budget().Allows(&Limits::path_points, points.size()) &&
         dc.budget().Spend(points.size() * 8);
}

void MapToCanvas(DeviceContext& dc, raster::Path& path) {
  for (raster::Point& point : path.mutable_points()) point = dc.ToCanvas(point);
}

// The first point, then whole curves; points left over are ignored.
raster::Path CurvesFrom(raster::Point start, Points points) {
  raster::Path path;
  path.MoveTo(start);
  for (size_t i = 0; i + 2 < points.size(); i += 3)
    path.CubicTo(points[i], points[i + 1], points[i + 2]);
  return path;
}

void DrawOnwardTo(DeviceContext& dc, raster::Path& path, raster::Point end) {
  MapToCanvas(dc, path);
  dc.DrawOnward(path);
  dc.attributes().position = end;
}

void DrawFigures(DeviceContext& dc, Points points, std::span<const uint32_t> counts, bool closed) {
  if (!AllowsPoints(dc, points)) return;
  raster::Path path;
  for (const uint32_t count : counts) {
    const Points figure = points.first(std::min<size_t>(count, points.size()));
    if (figure.size() >= 2) path.AddPolyline(figure);
    points = points.subspan(figure.size());
  }
  if (closed) path.CloseAll();
  MapToCanvas(dc, path);
  dc.Draw(path, closed);
}

constexpr uint32_t kAllPoints[] = {UINT32_MAX};

}  // namespace

void LineTo(DeviceContext& dc, raster::Point end) { PolylineTo(dc, {&end, 1}); }

void PolylineTo(DeviceContext& dc, Points points) {
  if (points.empty() || !AllowsPoints(dc, points)) return;
  raster::Path path;
  path.MoveTo(dc.attributes().position);
  for (const raster::Point point : points) path.LineTo(point);
  DrawOnwardTo(dc, path, points.back());
}

void PolyBezierTo(DeviceContext& dc, Points points) {
  if (points.size() < 3 || !AllowsPoints(dc, points)) return;
  raster::Path path = CurvesFrom(dc.attributes().position, points);
  DrawOnwardTo(dc, path, path.points().back());
}

void Polyline(DeviceContext& dc, Points points) { DrawFigures(dc, points, kAllPoints, false); }

void PolyBezier(DeviceContext& dc, Points points) {
  if (points.size() < 4 || !AllowsPoints(dc, points)) return;
  raster::Path path = CurvesFrom(points.front(), points.subspan(1));
  MapToCanvas(dc, path);
  dc.Draw(path, false);
}

void Polygon(DeviceContext& dc, Points points) { DrawFigures(dc, points, kAllPoints, true); }

void PolyPolyline(DeviceContext& dc, Points points, std::span<const uint32_t> counts) {
  DrawFigures(dc, points, counts, false);
}

void PolyPolygon(DeviceContext& dc, Points points, std::span<const uint32_t> counts) {
  DrawFigures(dc, points, counts, true);
}

void PolyDraw(DeviceContext& dc, Points points, std::span<const uint8_t> types) {
  points = points.first(std::min(points.size(), types.size()));
  if (points.empty() || !AllowsPoints(dc, points)) return;
  raster::Path path;
  raster::Point figure_start = dc.attributes().position;
  raster::Point position = figure_start;
  path.MoveTo(position);
  for (size_t i = 0; i < points.size(); ++i) {
    const auto is = [&](size_t at, uint8_t type) {
      return at < points.size() && (types[at] & ~kCloseFigureType) == type;
    };
    if (types[i] == kMoveToType) {
      path.MoveTo(position = figure_start = points[i]);
      continue;
    }
    if (!path.has_open_figure()) path.MoveTo(position);
    if (is(i, kLineToType)) {
      path.LineTo(points[i]);
    } else if (is(i, kBezierToType) && is(i + 1, kBezierToType) && is(i + 2, kBezierToType)) {
      path.CubicTo(points[i], points[i + 1], points[i + 2]);
      i += 2;
    } else {
      return dc.AssumeFigure();  // GDI refuses the whole call
    }
    position = points[i];
    if ((types[i] & kCloseFigureType) != 0) {
      path.Close();
      position = figure_start;
    }
  }
  DrawOnwardTo(dc, path, position);
}

}  // namespace emflint::gdi
