#include "validator/raster/geometry.h"

#include <array>

namespace emflint::raster {

Rect Rect::Around(std::span<const Point> points) {
  if (points.empty()) return {};
  Rect box = Between(points[0], points[0]);
  for (const Point& p : points) {
    box = {std::min(box.left, p.x), std::min(box.top, p.y), std::max(box.right, p.x),
           std::max(box.bottom, p.y)};
  }
  return box;
}

Matrix Matrix::Rotation(double radians) {
  const double cosine = std::cos(radians);
  const double sine = std::sin(radians);
  return {cosine, sine, -sine, cosine, 0, 0};
}

Matrix Matrix::Mapping(const Rect& from, const Rect& to) {
  const double x = to.width() / from.width();
  const double y = to.height() / from.height();
  return {x, 0, 0, y, to.left - from.left * x, to.top - from.top * y};
}

Rect Matrix::ApplyToBounds(const Rect& rect) const {
  const std::array corners = {Apply(rect.top_left()), Apply({rect.right, rect.top}),
                              Apply(rect.bottom_right()), Apply({rect.left, rect.bottom})};
  return Rect::Around(corners);
}

Matrix Matrix::Then(const Matrix& next) const {
  const Point x = next.ApplyToVector({m11, m12});
  const Point y = next.ApplyToVector({m21, m22});
  const Point origin = next.Apply({dx, dy});
  return {x.x, x.y, y.x, y.y, origin.x, origin.y};
}

std::optional<Matrix> Matrix::Inverse() const {
  const double det = determinant();
  if (det == 0 || !std::isfinite(det)) return std::nullopt;
  Matrix inverse = {m22 / det, -m12 / det, -m21 / det, m11 / det, 0, 0};
  const Point origin = inverse.ApplyToVector({-dx, -dy});
  inverse.dx = origin.x;
  inverse.dy = origin.y;
  if (!inverse.is_finite()) return std::nullopt;
  return inverse;
}

bool Matrix::is_finite() const { return std::isfinite(m11 + m12 + m21 + m22 + dx + dy); }

}  // namespace emflint::raster
