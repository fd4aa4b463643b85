#ifndef EMFLINT_VALIDATOR_RASTER_PATH_H_
#define EMFLINT_VALIDATOR_RASTER_PATH_H_

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "validator/base/budget.h"
#include "validator/raster/geometry.h"

namespace emflint::raster {

// Figures made of straight lines and cubic Béziers. Whoever adds points that an input counts asks
// the budget first (Limits::path_points).
class Path {
 public:
  struct Figure {
    size_t begin = 0;  // into points()
    size_t end = 0;
    bool closed = false;
  };

  void MoveTo(Point point);
  // Without an open figure these start one at their first point.
  void LineTo(Point point);
  void CubicTo(Point control1, Point control2, Point end);
  // Follows the ellipse in `box`, joined by a line to any open figure. The angles are parametric,
  // in radians, from the x axis toward the y axis; at most one full turn is drawn.
  void ArcTo(const Rect& box, double start, double sweep);
  void Close();

  void AddPolyline(std::span<const Point> points);
  void AddPolygon(std::span<const Point> points);
  void AddRect(const Rect& rect);
  void AddEllipse(const Rect& box);
  void Append(const Path& other);
  // Appends, joining the first figure of `other` to the open figure by a line.
  void Extend(const Path& other);

  void Transform(const Matrix& matrix);
  void CloseAll();
  void Clear();

  // The same figures in straight lines, within `tolerance` of the curves, with every coordinate
  // finite and within kMaxCoordinate. Empty when the budget refuses.
  Path Flattened(Budget& budget, double tolerance = 0.1) const;

  bool empty() const { return points_.empty(); }
  size_t size() const { return points_.size(); }
  bool has_open_figure() const { return !figures_.empty() && !figures_.back().closed; }
  std::span<const Figure> figures() const { return figures_; }
  std::span<const Point> points() const { return points_; }
  std::span<Point> mutable_points() { return points_; }
  std::span<const Point> points(const Figure& figure) const {
    return points().subspan(figure.begin, figure.end - figure.begin);
  }
  // Whether points()[index] is one of the two control points of a Bézier.
  bool is_control(size_t index) const { return index < controls_.size() && controls_[index] != 0; }
  // Includes control points.
  Rect bounds() const { return Rect::Around(points_); }

 private:
  std::vector<Point> points_;
  std::vector<uint8_t> controls_;  // only as long as the last curve needs
  std::vector<Figure> figures_;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_PATH_H_
