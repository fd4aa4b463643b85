// The figures of shapes.h that fit a box. Each is built in the square from -1 to 1.
#include <array>
#include <numbers>
#include <optional>

#include "validator/playback/gdi/pen.h"
#include "validator/playback/gdi/shapes.h"

namespace emflint::gdi {
namespace {

constexpr double kHalfTurn = std::numbers::pi;
constexpr raster::Rect kUnitBox = {-1, -1, 1, 1};

class BoxedFigure {
 public:
  BoxedFigure(DeviceContext& dc, const raster::Rect& box)
      : dc_(dc), box_(raster::Rect::Between(box.top_left(), box.bottom_right())) {
    const raster::Matrix& transform = dc.transform();
    const raster::Point first = dc.ToCanvas(box_.top_left());
    const raster::Point last = dc.ToCanvas(box_.bottom_right());
    center_ = (first + last) * 0.5;
    across_ = transform.ApplyToVector({box_.width() / 2, 0});
    down_ = transform.ApplyToVector({0, box_.height() / 2});
    if (transform.is_upright()) {
      across_ = {(last.x - first.x) / 2, 0};
      down_ = {0, (last.y - first.y) / 2};
    }
    // With y downward, counterclockwise is toward smaller angles.
    turn_ = dc.attributes().clockwise ? 1 : -1;
    if (dc.attributes().graphics_mode == GraphicsMode::kCompatible) {
      // The direction is that on the device, and the right and bottom edges are left out.
      if (transform.determinant() < 0) turn_ = -turn_;
      visible_ = box_.width() > 0 && box_.height() > 0;
      center_ = center_ - raster::Point{across_.x != 0 ? 0.5 : 0, down_.y != 0 ? 0.5 : 0};
      Shrink({0.5, 0.5});
    }
    if (dc.pen().line == Pen::Line::kInsideFrame)
      Shrink((PenPixels(dc) - raster::Point{1, 1}) * 0.5);
  }

  raster::Path& path() { return path_; }
  const raster::Rect& box() const { return box_; }
  // The sign of a sweep in the current arc direction.
  double turn() const { return turn_; }

  // The parametric angle at which the ray through a logical point meets the ellipse.
  double AngleToward(raster::Point point) const {
    const raster::Point ray = point - box_.center();
    return std::atan2(ray.y * box_.width(), ray.x * box_.height());
  }

  void Draw(bool closed) {
    if (closed) path_.Close();
    if (visible_) dc_.Draw(OnCanvas(), closed);
  }

  const raster::Path& OnCanvas() {
    path_.Transform({across_.x, across_.y, down_.x, down_.y, center_.x, center_.y});
    for (raster::Point& point : path_.mutable_points()) point = RoundToSixteenths(point);
    return path_;
  }

 private:
  void Shrink(raster::Point pixels) {
    const auto shortened = [](raster::Point axis, double by) {
      const double length = Length(axis);
      return length > by ? axis * ((length - by) / length) : raster::Point{};
    };
    across_ = shortened(across_, pixels.x);
    down_ = shortened(down_, pixels.y);
  }

  DeviceContext& dc_;
  raster::Rect box_;
  raster::Point center_;
  raster::Point across_;  // half of each side, on the canvas
  raster::Point down_;
  double turn_;
  bool visible_ = true;
  raster::Path path_;
};

// The corners in the order that GDI visits them, for a turn of 1 or -1.
std::array<raster::Point, 4> CornersOfUnitBox(double turn) {
  return {{{1, turn}, {-1, turn}, {-1, -turn}, {1, -turn}}};
}

// Draws a line from the current position to the start of an arc, and then the arc.
void DrawArcOnward(DeviceContext& dc, const raster::Path& arc, raster::Point logical_end) {
  raster::Path path;
  path.MoveTo(dc.ToCanvas(dc.attributes().position));
  path.Extend(arc);
  dc.DrawOnward(path);
  dc.attributes().position = ToPoint(Round(logical_end));
}

raster::Point OnEllipse(const raster::Rect& box, double angle) {
  return box.center() +
         raster::Point{box.width() * std::cos(angle), box.height() * std::sin(angle)} * 0.5;
}

}  // namespace

void Rectangle(DeviceContext& dc, const raster::Rect& box) {
  BoxedFigure figure(dc, box);
  figure.path().AddPolygon(CornersOfUnitBox(figure.turn()));
  figure.Draw(true);
}

void RoundRect(DeviceContext& dc, const raster::Rect& box, raster::Point corner_size) {
  if (corner_size.x == 0 || corner_size.y == 0) return Rectangle(dc, box);
  BoxedFigure figure(dc, box);
  const double x = std::min(std::abs(corner_size.x) / figure.box().width(), 1.0);
  const double y = std::min(std::abs(corner_size.y) / figure.box().height(), 1.0);
  const double sweep = figure.turn() * kHalfTurn / 2;
  double angle = 0;
  for (const raster::Point corner : CornersOfUnitBox(figure.turn())) {
    const raster::Point opposite = {corner.x * (1 - 2 * x), corner.y * (1 - 2 * y)};
    figure.path().ArcTo(raster::Rect::Between(corner, opposite), angle, sweep);
    angle += sweep;
  }
  figure.Draw(true);
}

void Ellipse(DeviceContext& dc, const raster::Rect& box) {
  BoxedFigure figure(dc, box);
  figure.path().ArcTo(kUnitBox, 0, figure.turn() * 2 * kHalfTurn);
  figure.Draw(true);
}

void Arc(DeviceContext& dc, ArcKind kind, const raster::Rect& box, raster::Point start,
         raster::Point end) {
  BoxedFigure figure(dc, box);
  const double from = figure.AngleToward(start);
  const double to = figure.AngleToward(end);
  // Equal angles make a whole ellipse.
  double sweep = (to - from) * figure.turn();
  while (sweep < 1e-12) sweep += 2 * kHalfTurn;
  figure.path().ArcTo(kUnitBox, from, sweep * figure.turn());
  if (kind == ArcKind::kArcTo)
    return DrawArcOnward(dc, figure.OnCanvas(), OnEllipse(figure.box(), to));
  if (kind == ArcKind::kPie) figure.path().LineTo({0, 0});
  figure.Draw(kind != ArcKind::kArc);
}

void AngleArc(DeviceContext& dc, raster::Point center, double radius, double start_degrees,
              double sweep_degrees) {
  if (!std::isfinite(start_degrees + sweep_degrees)) return dc.AssumeFigure();
  const raster::Rect box = raster::Rect::Between(center, center).Inflated(radius, radius);
  const double start = std::fmod(start_degrees, 360) * -kHalfTurn / 180;
  const double rest = std::fmod(sweep_degrees, 360) * -kHalfTurn / 180;
  // Beyond two whole turns only their parity can show.
  const double turns = std::floor(std::abs(sweep_degrees) / 360);
  const int whole_turns = turns == 0 ? 0 : std::fmod(turns, 2) == 1 ? 1 : 2;
  raster::Path arc;
  for (int i = 0; i < whole_turns; ++i)
    arc.ArcTo(box, start, std::copysign(2 * kHalfTurn, -sweep_degrees));
  arc.ArcTo(box, start, rest);
  for (raster::Point& point : arc.mutable_points()) point = dc.ToCanvas(point);
  DrawArcOnward(dc, arc, OnEllipse(box, start + rest));
}

}  // namespace emflint::gdi
