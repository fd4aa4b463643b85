// The figures of GDI+ that are not in raster::Path. Angles are in degrees.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_FIGURES_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_FIGURES_H_

#include <cstdint>
#include <span>

#include "validator/raster/path.h"

namespace emflint::gdiplus {

// The pixels whose centres a rectangle on the canvas covers.
raster::IntRect PixelsWithin(const raster::Rect& rect);

// The angles are those of rays from the centre, clockwise from the x axis.
raster::Path Arc(const raster::Rect& box, double start, double sweep);
raster::Path Pie(const raster::Rect& box, double start, double sweep);

raster::Path Beziers(std::span<const raster::Point> points);

// Some of the segments of the cardinal spline through `points`.
raster::Path Spline(std::span<const raster::Point> points, double tension, uint64_t first,
                    uint64_t segments);
raster::Path ClosedSpline(std::span<const raster::Point> points, double tension);

// `types` are PathPointType bytes, one for each point.
raster::Path TypedPath(std::span<const raster::Point> points, std::span<const uint8_t> types);

}  // namespace emflint::gdiplus

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_FIGURES_H_
