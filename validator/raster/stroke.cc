#include "validator/raster/stroke.h"

#include <numbers>
#include <optional>
#include <utility>

#include "validator/raster/dash_pattern.h"

namespace emflint::raster {
namespace {

constexpr uint64_t kStepsPerStrokePoint = 48;
constexpr double kRoundTolerance = 0.1;    // in pixels
constexpr double kFinestDashPeriod = 0.5;  // in pixels; anything finer is drawn solid

Point SideOf(Point direction) { return {direction.y, -direction.x}; }

double LargestScale(const Matrix& matrix) { return std::max(matrix.x_scale(), matrix.y_scale()); }

// Traces one side of a polyline and then the other. An inner corner passes through the vertex, so
// that every part of the stroke winds the same way however short its lines are.
class Outliner {
 public:
  Outliner(const StrokeStyle& style, Budget& budget, Path& out)
      : style_(style), radius_(style.width / 2), budget_(budget), out_(out) {
    const double pixels = radius_ * LargestScale(style.pen_to_canvas);
    arc_step_ = pixels > 1 ? std::max(std::sqrt(8 * kRoundTolerance / pixels), 0.02) : 0.8;
  }

  // `heading` orients the caps of a line that has no length.
  void Open(std::span<const Point> points, LineCap start, LineCap end, Point heading = {1, 0}) {
    Load(points);
    for (const LineCap cap : {end, start}) {
      const size_t last = line_.size() - 1;
      for (size_t i = 1; i < last; ++i) Join(line_[i - 1], line_[i], line_[i + 1]);
      Cap(line_[last], last > 0 ? Heading(line_[last - 1], line_[last]) : heading, cap);
      std::reverse(line_.begin(), line_.end());
      heading = heading * -1;
    }
    out_.Close();
  }

  void Closed(std::span<const Point> points) {
    Load(points);
    while (line_.size() > 1 && !Distinct(line_.front(), line_.back())) line_.pop_back();
    const size_t count = line_.size();
    if (count == 1) {
      if (style_.join == LineJoin::kRound) Open(points, LineCap::kRound, LineCap::kRound);
      return;
    }
    for (int side = 0; side < 2; ++side) {
      for (size_t i = 0; i < count; ++i) {
        Join(line_[(i + count - 1) % count], line_[i], line_[(i + 1) % count]);
      }
      out_.Close();
      std::reverse(line_.begin(), line_.end());
    }
  }

 private:
  static Point Heading(Point from, Point to) { return (to - from) * (1 / Length(to - from)); }
  bool Distinct(Point a, Point b) const { return Length(a - b) > radius_ * 1e-9; }

  void Load(std::span<const Point> points) {
    line_.clear();
    for (const Point point : points) {
      if (line_.empty() || Distinct(line_.back(), point)) line_.push_back(point);
    }
  }

  void Add(Point center, Point offset) {
    if (budget_.Spend(kStepsPerStrokePoint) &&
        budget_.Allows(&Limits::path_points, out_.size() + 1)) {
      out_.LineTo(style_.pen_to_canvas.ApplyToVector(center + offset * radius_));
    }
  }

  // The points strictly between the ends of an arc.
  void Round(Point center, Point from, double angle) {
    const int32_t steps = CeilToInt(angle / arc_step_);
    if (steps < 2 || budget_.exhausted()) return;
    const Matrix step = Matrix::Rotation(angle / steps);
    for (int32_t i = 1; i < steps; ++i) Add(center, from = step.ApplyToVector(from));
  }

  void Cap(Point end, Point heading, LineCap cap) {
    const Point side = SideOf(heading);
    Add(end, side);
    if (cap == LineCap::kRound) Round(end, side, std::numbers::pi);
    if (cap == LineCap::kTriangle) Add(end, heading);
    if (cap == LineCap::kSquare) {
      Add(end, heading + side);
      Add(end, heading - side);
    }
    Add(end, side * -1);
  }

  void Join(Point before, Point vertex, Point after) {
    const Point in = Heading(before, vertex);
    const Point out = Heading(vertex, after);
    const double sine = Cross(in, out);
    const double cosine = Dot(in, out);
    const Point miter = (SideOf(in) + SideOf(out)) * (1 / (1 + cosine));
    if (sine < 0) {
      // Where both lines are long enough, their edges simply meet.
      const double room = std::min(Length(vertex - before), Length(after - vertex)) / 2;
      if (radius_ * -sine < room * (1 + cosine)) return Add(vertex, miter);
      for (const Point offset : {SideOf(in), Point{}, SideOf(out)}) Add(vertex, offset);
      return;
    }
    // The miter is 1 / cos(turn / 2) widths long.
    const bool miter_fits = (1 + cosine) * style_.miter_limit * style_.miter_limit >= 2;
    const bool mitered = style_.join == LineJoin::kMiter || style_.join == LineJoin::kMiterCut;
    if (mitered && miter_fits) return Add(vertex, miter);
    Add(vertex, SideOf(in));
    if (style_.join == LineJoin::kRound)
      Round(vertex, SideOf(in), std::atan2(std::abs(sine), cosine));
    if (style_.join == LineJoin::kMiterCut && cosine < 0.999) {
      const double reach =
          (std::max(style_.miter_limit, 1.0) - std::sqrt(std::abs(1 + cosine) / 2)) /
          std::sqrt((1 - cosine) / 2);
      Add(vertex, SideOf(in) + in * reach);
      Add(vertex, SideOf(out) - out * reach);
    }
    Add(vertex, SideOf(out));
  }

  const StrokeStyle& style_;
  double radius_;
  double arc_step_;
  Budget& budget_;
  Path& out_;
  std::vector<Point> line_;
};

// The shares of the way from `a` to `b` at which the line enters and leaves the box; both are 1
// when it misses.
std::pair<double, double> PartInside(Point a, Point b, const Rect& box) {
  double enter = 0;
  double leave = 1;
  const auto narrow = [&](double from, double to, double low, double high) {
    if (from == to) {
      if (from < low || from > high) leave = 0;
      return;
    }
    const double one = (low - from) / (to - from);
    const double other = (high - from) / (to - from);
    enter = std::max(enter, std::min(one, other));
    leave = std::min(leave, std::max(one, other));
  };
  narrow(a.x, b.x, box.left, box.right);
  narrow(a.y, b.y, box.top, box.bottom);
  return enter < leave ? std::pair(enter, leave) : std::pair(1.0, 1.0);
}

// Cuts polylines, in pen space, into dashes and hands them to the outliner.
class Dasher {
 public:
  Dasher(const StrokeStyle& style, const IntRect& window, Budget& budget, Outliner& outliner)
      : style_(style), pattern_(style.dashes, budget), budget_(budget), outliner_(outliner) {
    const double reach =
        style.width / 2 * LargestScale(style.pen_to_canvas) *
        (style.join == LineJoin::kRound ? 2 : std::clamp(style.miter_limit, 2.0, 16.0));
    near_ = ToRect(window).Inflated(reach + 2, reach + 2);
  }

  bool cuts() const {
    return pattern_.period() * LargestScale(style_.pen_to_canvas) >= kFinestDashPeriod;
  }

  void Figure(std::span<const Point> points, bool closed) {
    pattern_.Seek(style_.dash_offset);
    position_ = points.front();
    start_cap_ = closed ? style_.dash_cap : style_.start_cap;
    for (const Point point : points.subspan(1)) Line(point);
    if (closed) Line(points.front());
    EndDash(closed ? style_.dash_cap : style_.end_cap);
  }

 private:
  void Line(Point to) {
    const Point from = position_;
    const double length = Length(to - from);
    if (!std::isnormal(length)) return;
    heading_ = (to - from) * (1 / length);
    const Matrix& onto = style_.pen_to_canvas;
    const auto [enter, leave] = PartInside(onto.ApplyToVector(from), onto.ApplyToVector(to), near_);
    const Point exit = leave < 1 ? from + heading_ * (leave * length) : to;
    if (enter > 0) {
      pattern_.Skip(enter * length);
      Advance(from + heading_ * (enter * length), true);
    }
    double left = (leave - enter) * length;
    while (pattern_.remaining() < left && budget_.Spend(kStepsPerStrokePoint)) {
      left -= pattern_.remaining();
      Advance(exit - heading_ * left, pattern_.in_dash());
      pattern_.Next();
    }
    if (left > 0) Advance(exit, pattern_.in_dash());
    if (leave < 1) Advance(to, true);
    pattern_.Skip(left + (1 - leave) * length);
    position_ = to;
  }

  void Advance(Point to, bool inked) {
    if (inked) {
      if (dash_.empty()) dash_.push_back(position_);
      dash_.push_back(to);
    } else {
      EndDash(style_.dash_cap);
    }
    position_ = to;
  }

  void EndDash(LineCap cap) {
    if (!dash_.empty()) outliner_.Open(dash_, start_cap_, cap, heading_);
    dash_.clear();
    start_cap_ = style_.dash_cap;
  }

  const StrokeStyle& style_;
  DashPattern pattern_;
  Budget& budget_;
  Outliner& outliner_;
  Rect near_;
  Point position_;
  Point heading_;
  LineCap start_cap_ = LineCap::kFlat;
  std::vector<Point> dash_;
};

}  // namespace

Path Widen(const Path& path, const StrokeStyle& style, const IntRect& window, Budget& budget) {
  const Matrix& pen = style.pen_to_canvas;
  const std::optional<Matrix> to_pen = Matrix{pen.m11, pen.m12, pen.m21, pen.m22, 0, 0}.Inverse();
  if (!to_pen || !std::isfinite(style.width) || style.width <= 0) return {};
  Path flat = path.Flattened(budget);
  flat.Transform(*to_pen);

  Path outline;
  Outliner outliner(style, budget, outline);
  Dasher dasher(style, window, budget, outliner);
  for (const Path::Figure& figure : flat.figures()) {
    const std::span<const Point> points = flat.points(figure);
    if (points.size() < 2) continue;
    if (!budget.Spend(points.size() * kStepsPerStrokePoint)) break;
    if (dasher.cuts()) {
      dasher.Figure(points, figure.closed);
    } else if (figure.closed) {
      outliner.Closed(points);
    } else {
      outliner.Open(points, style.start_cap, style.end_cap);
    }
  }
  if (budget.exhausted()) outline.Clear();
  return outline;
}

}  // namespace emflint::raster
