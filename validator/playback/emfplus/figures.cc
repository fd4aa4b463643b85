#include "validator/playback/emfplus/figures.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace emflint::gdiplus {
namespace {

using raster::Path;
using raster::Point;

// The parameter of the ellipse's point on a ray. Both lie in the same quarter of the same turn.
double ParameterOfRay(const raster::Rect& box, double degrees) {
  constexpr double kTurn = 2 * std::numbers::pi;
  const double angle = degrees / 360 * kTurn;
  const double parameter =
      std::atan2(std::abs(box.width()) * std::sin(angle), std::abs(box.height()) * std::cos(angle));
  return parameter + kTurn * std::round((angle - parameter) / kTurn);
}

void AddArc(const raster::Rect& box, double start, double sweep, Path& path) {
  start = std::fmod(start, 360);
  const double first = ParameterOfRay(box, start);
  path.ArcTo(box, first, ParameterOfRay(box, start + std::clamp(sweep, -360.0, 360.0)) - first);
}

void AddSplineSegment(Point before, Point from, Point to, Point after, double tension, Path& path) {
  path.CubicTo(from + (to - before) * (tension / 3), to - (after - from) * (tension / 3), to);
}

}  // namespace

raster::IntRect PixelsWithin(const raster::Rect& rect) {
  // An edge that is meant to lie on pixel centres may miss them by the error of a float.
  const auto edge = [](double value) { return raster::CeilToInt(value - 1.0 / 1024); };
  return {edge(rect.left), edge(rect.top), edge(rect.right), edge(rect.bottom)};
}

Path Arc(const raster::Rect& box, double start, double sweep) {
  Path path;
  AddArc(box, start, sweep, path);
  if (std::abs(sweep) >= 360) path.Close();
  return path;
}

Path Pie(const raster::Rect& box, double start, double sweep) {
  Path path;
  path.MoveTo(box.center());
  AddArc(box, start, sweep, path);
  path.Close();
  return path;
}

Path Beziers(std::span<const Point> points) {
  Path path;
  if (!points.empty()) path.MoveTo(points[0]);
  for (size_t i = 3; i < points.size(); i += 3)
    path.CubicTo(points[i - 2], points[i - 1], points[i]);
  return path;
}

Path Spline(std::span<const Point> points, double tension, uint64_t first, uint64_t segments) {
  Path path;
  if (first >= points.size()) return path;
  const size_t last = points.size() - 1;
  path.MoveTo(points[first]);
  for (size_t i = first; i < last && i - first < segments; ++i) {
    AddSplineSegment(points[i == 0 ? 0 : i - 1], points[i], points[i + 1],
                     points[std::min(i + 2, last)], tension, path);
  }
  return path;
}

Path ClosedSpline(std::span<const Point> points, double tension) {
  Path path;
  const size_t count = points.size();
  if (count > 0) path.MoveTo(points[0]);
  for (size_t i = 0; i < count; ++i) {
    AddSplineSegment(points[(i + count - 1) % count], points[i], points[(i + 1) % count],
                     points[(i + 2) % count], tension, path);
  }
  path.Close();
  return path;
}

Path TypedPath(std::span<const Point> points, std::span<const uint8_t> types) {
  constexpr uint8_t kKindBits = 0x07;
  constexpr uint8_t kStart = 0;
  constexpr uint8_t kBezier = 3;
  constexpr uint8_t kCloses = 0x80;
  Path path;
  const size_t count = std::min(points.size(), types.size());
  for (size_t i = 0; i < count; ++i) {
    const uint8_t kind = types[i] & kKindBits;
    if (kind == kStart || !path.has_open_figure()) {
      path.MoveTo(points[i]);
    } else if (kind == kBezier && i + 2 < count) {
      path.CubicTo(points[i], points[i + 1], points[i + 2]);
      i += 2;
    } else {
      path.LineTo(points[i]);
    }
    if ((types[i] & kCloses) != 0) path.Close();
  }
  return path;
}

}  // namespace emflint::gdiplus
