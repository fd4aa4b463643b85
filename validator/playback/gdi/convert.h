// From the objects that EMF and WMF share to the types of the device context.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_GDI_CONVERT_H_
#define EMFLINT_VALIDATOR_PLAYBACK_GDI_CONVERT_H_

#include <vector>

#include "validator/format/common/objects.h"
#include "validator/playback/gdi/objects.h"
#include "validator/raster/geometry.h"

namespace emflint::gdi {

constexpr ColorRef ColorOf(const common::ColorRef& color) {
  return ColorRef{color.reserved} << 24 | ColorRef{color.blue} << 16 | color.low_word();
}

template <typename Coordinate>
constexpr raster::Point PointOf(const common::Point<Coordinate>& point) {
  return raster::ToPoint({point.x, point.y});
}
constexpr raster::Point PointOf(const common::SizeL& size) {
  return raster::ToPoint({size.cx, size.cy});
}

// Keeps the order of the edges.
constexpr raster::Rect RectOf(const common::RectL& rect) {
  return {1.0 * rect.left, 1.0 * rect.top, 1.0 * rect.right, 1.0 * rect.bottom};
}

// None when the budget refuses.
template <typename Point>
std::vector<raster::Point> PointsOf(const Array<Point>& stored, Budget& budget) {
  std::vector<raster::Point> points;
  if (!budget.Allows(&Limits::path_points, stored.size())) return points;
  points.reserve(stored.size());
  for (const Point point : stored) points.push_back(PointOf(point));
  return points;
}

// No palette has more entries than 16 bits can count.
inline std::vector<raster::Color> ColorsOf(const Array<common::PaletteEntry>& entries) {
  std::vector<raster::Color> colors;
  for (const common::PaletteEntry entry : entries.Subarray(0, UINT16_MAX)) {
    colors.push_back(raster::Rgb(entry.red, entry.green, entry.blue));
  }
  return colors;
}

}  // namespace emflint::gdi

#endif  // EMFLINT_VALIDATOR_PLAYBACK_GDI_CONVERT_H_
