#include "validator/raster/path.h"

#include <numbers>

namespace emflint::raster {
namespace {

constexpr double kFullTurn = 2 * std::numbers::pi;
constexpr uint64_t kStepsPerFlattenedPoint = 16;
constexpr uint64_t kStepsPerCurvePoint = 80;
// Enough for a curve thirty times the size of the largest canvas that is checked.
constexpr int32_t kMostLinesPerCurve = 512;

Point Bounded(Point p) { return {ClampCoordinate(p.x), ClampCoordinate(p.y)}; }

// Adds all but the first point. The count of lines is Wang's bound for the tolerance.
void FlattenCubic(Point a, Point b, Point c, Point d, double tolerance, Path& out) {
  const double bend = std::max(Length(a - b * 2 + c), Length(b - c * 2 + d));
  const int32_t lines =
      std::clamp(CeilToInt(std::sqrt(0.75 * bend / tolerance)), 1, kMostLinesPerCurve);
  for (int32_t i = 1; i < lines; ++i) {
    const double t = static_cast<double>(i) / lines;
    const double s = 1 - t;
    out.LineTo(a * (s * s * s) + b * (3 * s * s * t) + c * (3 * s * t * t) + d * (t * t * t));
  }
  out.LineTo(d);
}

// Exact at the quarter turns, so that an ellipse touches its box on whole pixels.
Point OnUnitCircle(double angle) {
  const auto exact = [](double value) { return std::abs(value) < 1e-12 ? 0 : value; };
  return {exact(std::cos(angle)), exact(std::sin(angle))};
}

}  // namespace

void Path::MoveTo(Point point) {
  figures_.push_back({.begin = points_.size(), .end = points_.size() + 1});
  points_.push_back(point);
}

void Path::LineTo(Point point) {
  if (!has_open_figure()) return MoveTo(point);
  points_.push_back(point);
  ++figures_.back().end;
}

void Path::CubicTo(Point control1, Point control2, Point end) {
  if (!has_open_figure()) MoveTo(control1);
  controls_.resize(points_.size());
  controls_.resize(points_.size() + 2, 1);
  for (const Point point : {control1, control2, end}) LineTo(point);
}

void Path::ArcTo(const Rect& box, double start, double sweep) {
  if (!std::isfinite(start) || std::isnan(sweep)) return;
  sweep = std::clamp(sweep, -kFullTurn, kFullTurn);
  const Matrix onto = {box.width() / 2, 0, 0, box.height() / 2, box.center().x, box.center().y};
  const int32_t curves = CeilToInt(std::abs(sweep) / (kFullTurn / 4) - 1e-9);
  Point from = OnUnitCircle(start);
  LineTo(onto.Apply(from));
  for (int32_t i = 1; i <= curves; ++i) {
    const double handle = 4.0 / 3 * std::tan(sweep / curves / 4);
    const Point to = OnUnitCircle(start + sweep * i / curves);
    CubicTo(onto.Apply(from + Point{-from.y, from.x} * handle),
            onto.Apply(to - Point{-to.y, to.x} * handle), onto.Apply(to));
    from = to;
  }
}

void Path::Close() {
  if (!figures_.empty()) figures_.back().closed = true;
}

void Path::AddPolyline(std::span<const Point> points) {
  if (points.empty()) return;
  figures_.push_back({.begin = points_.size(), .end = points_.size() + points.size()});
  points_.insert(points_.end(), points.begin(), points.end());
}

void Path::AddPolygon(std::span<const Point> points) {
  AddPolyline(points);
  if (!points.empty()) Close();
}

void Path::AddRect(const Rect& rect) {
  const Point corners[] = {
      rect.top_left(), {rect.right, rect.top}, rect.bottom_right(), {rect.left, rect.bottom}};
  AddPolygon(corners);
}

void Path::AddEllipse(const Rect& box) {
  Path ellipse;
  ellipse.ArcTo(box, 0, kFullTurn);
  ellipse.Close();
  Append(ellipse);
}

void Path::Append(const Path& other) {
  const size_t base = points_.size();
  if (!other.controls_.empty()) {
    controls_.resize(base);
    controls_.insert(controls_.end(), other.controls_.begin(), other.controls_.end());
  }
  points_.insert(points_.end(), other.points_.begin(), other.points_.end());
  for (const Figure& figure : other.figures_) {
    figures_.push_back({base + figure.begin, base + figure.end, figure.closed});
  }
}

void Path::Extend(const Path& other) {
  const bool joins = has_open_figure() && !other.empty();
  const size_t seam = figures_.size();
  Append(other);
  if (!joins) return;
  figures_[seam].begin = figures_[seam - 1].begin;
  figures_.erase(figures_.begin() + static_cast<ptrdiff_t>(seam) - 1);
}

void Path::Transform(const Matrix& matrix) {
  for (Point& point : points_) point = matrix.Apply(point);
}

void Path::CloseAll() {
  for (Figure& figure : figures_) figure.closed = true;
}

void Path::Clear() {
  points_.clear();
  controls_.clear();
  figures_.clear();
}

Path Path::Flattened(Budget& budget, double tolerance) const {
  if (!budget.Allows(&Limits::path_points, size()) ||
      !budget.Spend(size() * kStepsPerFlattenedPoint)) {
    return {};
  }
  Path flat;
  flat.points_.reserve(size());
  flat.figures_.reserve(figures_.size());
  for (const Figure& figure : figures_) {
    flat.MoveTo(Bounded(points_[figure.begin]));
    for (size_t i = figure.begin + 1; i < figure.end; ++i) {
      if (!is_control(i)) {
        flat.LineTo(Bounded(points_[i]));
        continue;
      }
      const size_t before = flat.size();
      FlattenCubic(flat.points_.back(), Bounded(points_[i]), Bounded(points_[i + 1]),
                   Bounded(points_[i + 2]), tolerance, flat);
      i += 2;
      if (!budget.Allows(&Limits::path_points, flat.size()) ||
          !budget.Spend((flat.size() - before) * kStepsPerCurvePoint)) {
        return {};
      }
    }
    if (figure.closed) flat.Close();
  }
  return flat;
}

}  // namespace emflint::raster
