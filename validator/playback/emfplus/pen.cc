#include "validator/playback/emfplus/pen.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "validator/raster/hairline.h"

namespace emflint::gdiplus {
namespace {

using raster::Matrix;
using raster::Path;
using raster::Point;
using Polyline = std::vector<Point>;

constexpr uint64_t kStepsPerPenPoint = 32;
constexpr uint64_t kStepsPerPenPiece = 512;
// GDI+ sizes the ornaments of thinner lines as if they were this many pixels wide.
constexpr double kNarrowestOrnament = 2;

// The linear part of a map, with each axis stretched to at least `least`.
Matrix AtLeast(const Matrix& pen, double width, double least) {
  const auto factor = [&](double scale) { return std::max(width, least / scale); };
  const double x = factor(pen.x_scale());
  const double y = factor(pen.y_scale());
  const Matrix widened = {pen.m11 * x, pen.m12 * x, pen.m21 * y, pen.m22 * y, 0, 0};
  return widened.Inverse() ? widened : Matrix::Scaling(least, least);
}

// Positive when the points run clockwise.
double TwiceTheArea(std::span<const Point> points) {
  double sum = 0;
  for (size_t i = 1; i + 1 < points.size(); ++i) {
    sum += Cross(points[i] - points[0], points[i + 1] - points[0]);
  }
  return sum;
}

// The line `distance` to the right of one whose neighbouring points differ.
Polyline Beside(const Polyline& line, bool closed, double distance) {
  if (distance == 0 || line.size() < 2) return line;
  const size_t count = line.size();
  const auto right_of = [&](size_t from) {
    const Point step = line[(from + 1) % count] - line[from];
    return Point{-step.y, step.x} * (1 / Length(step));
  };
  Polyline moved;
  for (size_t i = 0; i < count; ++i) {
    const Point in = right_of(i > 0 || closed ? (i + count - 1) % count : 0);
    const Point out = i + 1 < count || closed ? right_of(i) : in;
    // The tip of a sharp corner would lie far off.
    if (Dot(in, out) > -0.9) {
      moved.push_back(line[i] + (in + out) * (distance / (1 + Dot(in, out))));
    } else {
      moved.push_back(line[i] + in * distance);
      moved.push_back(line[i] + out * distance);
    }
  }
  return moved;
}

// Takes `length` off the end, and leaves at least one point.
void Shorten(Polyline& line, double length) {
  while (line.size() > 1 && length > 0) {
    const Point back = line[line.size() - 2] - line.back();
    if (Length(back) > length) {
      line.back() = line.back() + back * (length / Length(back));
      return;
    }
    length -= Length(back);
    line.pop_back();
  }
}

// In pen space, whose unit is the pen's width.
raster::StrokeStyle StyleOf(const Pen& pen, const Matrix& pen_to_canvas) {
  raster::StrokeStyle style = {.start_cap = pen.start.cap,
                               .end_cap = pen.end.cap,
                               .dash_cap = pen.dash_cap,
                               .join = pen.join,
                               .miter_limit = pen.miter_limit,
                               .dashes = pen.dashes,
                               .dash_offset = pen.dash_offset,
                               .pen_to_canvas = pen_to_canvas};
  if (pen.dash_cap == raster::LineCap::kFlat || pen.dashes.size() % 2 != 0) return style;
  // The stroker adds caps beyond a dash, and GDI+ carves them out of it.
  for (size_t i = 0; i < style.dashes.size(); i += 2) {
    const double carved = std::min(style.dashes[i], 1.0);
    style.dashes[i] -= carved;
    style.dashes[i + 1] += carved;
  }
  style.dash_offset -= 0.5;
  return style;
}

// The outline of a pen with ornaments, stripes or an alignment. All its parts wind the same way, so
// that a translucent pen covers no pixel twice.
class PenOutline {
 public:
  PenOutline(const Pen& pen, const raster::StrokeStyle& style, double ornament_scale,
             const raster::IntRect& window, Budget& budget)
      : pen_(pen),
        style_(style),
        ornament_scale_(ornament_scale),
        window_(window),
        budget_(budget) {}

  Path Trace(const Path& path) && {
    Path flat = path.Flattened(budget_);
    flat.Transform(style_.pen_to_canvas.Inverse().value_or(Matrix{}));
    for (const Path::Figure& figure : flat.figures()) {
      if (!budget_.Spend(kStepsPerPenPiece)) break;
      Polyline line(flat.points(figure).begin(), flat.points(figure).end());
      line.erase(std::unique(line.begin(), line.end()), line.end());
      if (figure.closed && line.size() > 1 && line.front() == line.back()) line.pop_back();
      if (!figure.closed) {
        for (const LineEnd* end : {&pen_.end, &pen_.start}) {
          if (end->ornament) AddOrnament(*end->ornament, line);
          std::reverse(line.begin(), line.end());
        }
      }
      AddStripes(line, figure.closed);
    }
    return std::move(outline_);
  }

 private:
  void Add(const Path& part) {
    if (budget_.Allows(&Limits::path_points, outline_.size() + part.size())) outline_.Append(part);
  }

  // To the right of the line.
  double MiddleOfPen(const Polyline& line, bool closed) const {
    if (pen_.alignment == Pen::Alignment::kLeft) return -0.5;
    if (pen_.alignment == Pen::Alignment::kRight) return 0.5;
    const double inward = !closed ? 0 : TwiceTheArea(line) > 0 ? 0.5 : -0.5;
    if (pen_.alignment == Pen::Alignment::kInset) return inward;
    return pen_.alignment == Pen::Alignment::kOutset ? -inward : 0;
  }

  void AddStripes(const Polyline& line, bool closed) {
    const double middle = MiddleOfPen(line, closed);
    if (pen_.stripes.size() < 2) return AddStripe(line, closed, middle, 1);
    for (size_t i = 1; i < pen_.stripes.size() && !budget_.exhausted(); i += 2) {
      const double from = pen_.stripes[i - 1];
      const double to = pen_.stripes[i];
      AddStripe(line, closed, middle + (from + to - 1) / 2, to - from);
    }
  }

  void AddStripe(const Polyline& line, bool closed, double distance, double width) {
    if (!budget_.Spend(kStepsPerPenPiece + line.size() * kStepsPerPenPoint)) return;
    Path stripe;
    stripe.AddPolyline(Beside(line, closed, distance));
    if (closed) stripe.Close();
    stripe.Transform(style_.pen_to_canvas);
    style_.width = width;
    Add(Widen(stripe, style_, window_, budget_));
  }

  // At the last point of the line, which it shortens.
  void AddOrnament(const Ornament& ornament, Polyline& line) {
    const uint64_t points = line.size() + ornament.fill.size() + ornament.outline.size();
    if (line.size() < 2 || !budget_.Spend(kStepsPerPenPiece + points * kStepsPerPenPoint)) return;
    const Point tip = line.back();
    Point heading = tip - line[line.size() - 2];
    Shorten(line, ornament.inset * ornament_scale_);
    if (line.back() != tip) heading = tip - line.back();
    heading = heading * (ornament_scale_ / Length(heading));
    const Matrix to_canvas = Matrix{heading.y, -heading.x, heading.x, heading.y, tip.x, tip.y}.Then(
        style_.pen_to_canvas);

    Path fill = ornament.fill;
    fill.Transform(to_canvas);
    fill = fill.Flattened(budget_);
    double area = 0;
    for (const Path::Figure& figure : fill.figures()) area += TwiceTheArea(fill.points(figure));
    if (area * to_canvas.determinant() < 0) {
      for (const Path::Figure& figure : fill.figures()) {
        const std::span<Point> part =
            fill.mutable_points().subspan(figure.begin, figure.end - figure.begin);
        std::reverse(part.begin(), part.end());
      }
    }
    Add(fill);

    Path outline = ornament.outline;
    outline.Transform(to_canvas);
    raster::StrokeStyle style = ornament.outline_style;
    style.pen_to_canvas = style_.pen_to_canvas;
    Add(Widen(outline, style, window_, budget_));
  }

  const Pen& pen_;
  raster::StrokeStyle style_;
  double ornament_scale_;
  raster::IntRect window_;
  Budget& budget_;
  Path outline_;
};

}  // namespace

raster::Shape TracePen(const Path& path, const Pen& pen, const PenScale& scale, bool smooth,
                       const raster::IntRect& window, Budget& budget) {
  if (!budget.Spend(kStepsPerPenPiece + 8 * pen.dashes.size())) return {};
  const double width = std::isfinite(pen.width) ? std::abs(pen.width) : 0;
  const Matrix to_canvas = pen.transform.Then(scale.unit_to_canvas);
  const Matrix pen_to_canvas = AtLeast(to_canvas, width, 1);
  const double pixels = std::max(pen_to_canvas.x_scale(), pen_to_canvas.y_scale());
  const bool ornate = pen.start.ornament || pen.end.ornament;
  const bool thin = pixels < 1.5;
  if (thin && !smooth && !ornate) {
    std::vector<double> dashes = pen.dashes;
    for (double& length : dashes) length *= pixels;
    return ScanHairline(
        path, {.dashes = dashes, .dash_offset = pen.dash_offset * pixels, .last_pixel = true},
        window, budget);
  }
  const raster::StrokeStyle style = StyleOf(pen, pen_to_canvas);
  const bool plain =
      !ornate && (thin || (pen.stripes.empty() && pen.alignment == Pen::Alignment::kCenter));
  // Ornaments keep their proportions on a small canvas, although the line does not.
  const double ornament_pixels =
      std::max(width * std::max(to_canvas.x_scale(), to_canvas.y_scale()),
               kNarrowestOrnament * std::min(scale.device_pixel, 1.0));
  const Path outline =
      plain ? Widen(path, style, window, budget)
            : PenOutline(pen, style, ornament_pixels / pixels, window, budget).Trace(path);
  return (smooth ? raster::ScanFillSmooth : raster::ScanFill)(outline, raster::FillRule::kNonZero,
                                                              window, budget);
}

}  // namespace emflint::gdiplus
