// Canvas coordinates are those of GDI and GDI+: y grows downward and pixel centres lie on whole
// numbers, so pixel (x, y) is the square from (x - 0.5, y - 0.5) to (x + 0.5, y + 0.5).
#ifndef EMFLINT_VALIDATOR_RASTER_GEOMETRY_H_
#define EMFLINT_VALIDATOR_RASTER_GEOMETRY_H_

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <span>

namespace emflint::raster {

// Whole coordinates stay within this, so that a sum of three of them fits 32 bits.
inline constexpr int32_t kMaxCoordinate = 1 << 29;

// Limits a value to +-kMaxCoordinate; NaN becomes 0.
constexpr double ClampCoordinate(double value) {
  if (value >= -kMaxCoordinate) return value <= kMaxCoordinate ? value : kMaxCoordinate;
  return value < 0 ? -kMaxCoordinate : 0;
}
constexpr int32_t FloorToInt(double value) {
  value = ClampCoordinate(value);
  const auto whole = static_cast<int32_t>(value);
  return whole - (whole > value ? 1 : 0);
}
constexpr int32_t CeilToInt(double value) { return -FloorToInt(-value); }
constexpr int32_t RoundToInt(double value) { return FloorToInt(value + 0.5); }

// The remainder in [0, divisor), for a positive divisor.
constexpr int32_t FloorMod(int64_t value, int32_t divisor) {
  const auto rest = static_cast<int32_t>(value % divisor);
  return rest < 0 ? rest + divisor : rest;
}

struct IntPoint {
  int32_t x = 0;
  int32_t y = 0;
  bool operator==(const IntPoint&) const = default;
};

struct Point {
  double x = 0;
  double y = 0;
  bool operator==(const Point&) const = default;
};

constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
constexpr Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
constexpr double Dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
constexpr double Cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
inline double Length(Point a) { return std::sqrt(Dot(a, a)); }
constexpr IntPoint Round(Point a) { return {RoundToInt(a.x), RoundToInt(a.y)}; }
constexpr Point ToPoint(IntPoint a) { return {static_cast<double>(a.x), static_cast<double>(a.y)}; }
// To the 28.4 fixed point in which GDI keeps device coordinates.
inline Point RoundToSixteenths(Point a) {
  return {std::floor(ClampCoordinate(a.x) * 16 + 0.5) / 16,
          std::floor(ClampCoordinate(a.y) * 16 + 0.5) / 16};
}

// Pixels, without the right column and the bottom row.
struct IntRect {
  int32_t left = 0;
  int32_t top = 0;
  int32_t right = 0;
  int32_t bottom = 0;

  constexpr bool empty() const { return left >= right || top >= bottom; }
  constexpr int32_t width() const { return right - left; }
  constexpr int32_t height() const { return bottom - top; }
  constexpr uint64_t area() const { return empty() ? 0 : int64_t{width()} * height(); }
  constexpr bool Contains(IntPoint p) const {
    return p.x >= left && p.x < right && p.y >= top && p.y < bottom;
  }
  constexpr bool Contains(const IntRect& r) const {
    return r.empty() || (r.left >= left && r.right <= right && r.top >= top && r.bottom <= bottom);
  }
  bool operator==(const IntRect&) const = default;
};

inline constexpr IntRect kEverywhere = {-kMaxCoordinate, -kMaxCoordinate, kMaxCoordinate,
                                        kMaxCoordinate};

constexpr IntRect Intersect(const IntRect& a, const IntRect& b) {
  const IntRect both = {std::max(a.left, b.left), std::max(a.top, b.top),
                        std::min(a.right, b.right), std::min(a.bottom, b.bottom)};
  return both.empty() ? IntRect{} : both;
}
// The smallest rectangle that holds both.
constexpr IntRect Unite(const IntRect& a, const IntRect& b) {
  if (a.empty()) return b.empty() ? IntRect{} : b;
  if (b.empty()) return a;
  return {std::min(a.left, b.left), std::min(a.top, b.top), std::max(a.right, b.right),
          std::max(a.bottom, b.bottom)};
}

struct Rect {
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;

  // The rectangle with these opposite corners, in either order.
  static constexpr Rect Between(Point a, Point b) {
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
  }
  static Rect Around(std::span<const Point> points);

  constexpr double width() const { return right - left; }
  constexpr double height() const { return bottom - top; }
  constexpr Point top_left() const { return {left, top}; }
  constexpr Point bottom_right() const { return {right, bottom}; }
  constexpr Point center() const { return {(left + right) / 2, (top + bottom) / 2}; }
  constexpr Rect Inflated(double x, double y) const {
    return {left - x, top - y, right + x, bottom + y};
  }
  bool operator==(const Rect&) const = default;
};

constexpr Rect ToRect(const IntRect& r) {
  return Rect::Between(ToPoint({r.left, r.top}), ToPoint({r.right, r.bottom}));
}
// Rounds each edge, as GDI does with a rectangle.
constexpr IntRect Round(const Rect& r) {
  return {RoundToInt(r.left), RoundToInt(r.top), RoundToInt(r.right), RoundToInt(r.bottom)};
}

// `pixels`, which were worked out from `box`. Where they have no width or height they get the
// column or row that the box starts in, so that a figure too fine for the canvas keeps a place.
constexpr IntRect AtLeastOnePixel(IntRect pixels, const Rect& box) {
  if (pixels.left >= pixels.right) pixels.right = (pixels.left = FloorToInt(box.left)) + 1;
  if (pixels.top >= pixels.bottom) pixels.bottom = (pixels.top = FloorToInt(box.top)) + 1;
  return pixels;
}

// An affine map in the layout of XFORM: x' = x m11 + y m21 + dx, y' = x m12 + y m22 + dy.
struct Matrix {
  double m11 = 1;
  double m12 = 0;
  double m21 = 0;
  double m22 = 1;
  double dx = 0;
  double dy = 0;

  static constexpr Matrix Translation(double x, double y) { return {1, 0, 0, 1, x, y}; }
  static constexpr Matrix Scaling(double x, double y) { return {x, 0, 0, y, 0, 0}; }
  // Turns the x axis toward the y axis.
  static Matrix Rotation(double radians);
  // Lays `from` over `to`. Not finite when `from` has no width or height.
  static Matrix Mapping(const Rect& from, const Rect& to);

  constexpr Point ApplyToVector(Point v) const {
    return {v.x * m11 + v.y * m21, v.x * m12 + v.y * m22};
  }
  constexpr Point Apply(Point p) const { return ApplyToVector(p) + Point{dx, dy}; }
  // The upright box around the image of `rect`.
  Rect ApplyToBounds(const Rect& rect) const;
  // This map, and then `next`.
  Matrix Then(const Matrix& next) const;
  // Nothing when the map is singular or not finite.
  std::optional<Matrix> Inverse() const;

  constexpr double determinant() const { return m11 * m22 - m12 * m21; }
  // Only scales, mirrors and translates.
  constexpr bool is_upright() const { return m12 == 0 && m21 == 0; }
  bool is_finite() const;
  // The lengths of the images of the unit vectors.
  double x_scale() const { return Length({m11, m12}); }
  double y_scale() const { return Length({m21, m22}); }
  bool operator==(const Matrix&) const = default;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_GEOMETRY_H_
