// From the objects of an EMF+ stream to those of Graphics. The results own their data; they are
// empty or unknown where the budget refuses.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_CONVERT_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_CONVERT_H_

#include <optional>
#include <vector>

#include "validator/format/emfplus/effects.h"
#include "validator/format/emfplus/object_records.h"
#include "validator/playback/emfplus/objects.h"
#include "validator/raster/brush/effects.h"

namespace emflint::emfplus {

constexpr raster::Point PointOf(const PointF& point) { return {point.x, point.y}; }
// Keeps a negative width or height.
constexpr raster::Rect RectOf(const RectF& rect) {
  return {rect.x, rect.y, double{rect.x} + rect.width, double{rect.y} + rect.height};
}
constexpr raster::Matrix MatrixOf(const Matrix& m) {
  return {m.m11, m.m12, m.m21, m.m22, m.dx, m.dy};
}
std::vector<raster::Point> PointsOf(const Points& points, Budget& budget);

gdiplus::Figure Convert(const Path& path, Budget& budget);
gdiplus::RegionTree Convert(const Region& region, Budget& budget);
gdiplus::Picture Convert(const Image& image, Budget& budget);
gdiplus::ImageAttributes Convert(const ImageAttributes& attributes, Budget& budget);
gdiplus::Brush Convert(const Brush& brush, Budget& budget);
gdiplus::Pen Convert(const Pen& pen, Budget& budget);
gdiplus::LineEnd Convert(const CustomLineCap& cap, Budget& budget);
gdiplus::Font Convert(const Font& font, Budget& budget);
gdiplus::TextFormat Convert(const StringFormat& format, Budget& budget);
// Nothing for an unknown effect.
std::optional<raster::Effect> Convert(const SerializableObject& effect, Budget& budget);

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_CONVERT_H_
