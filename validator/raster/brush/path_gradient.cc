// A path gradient is painted once, as a fan of triangles, into an image that then serves as a
// texture. The cost of a pixel is thus the same however many points the boundary has.
#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "validator/raster/brush/gradient.h"
#include "validator/raster/fill.h"

namespace emflint::raster {
namespace {

constexpr double kLargestGradientTile = 1024;
constexpr uint64_t kStepsPerFanPixel = 24;
constexpr uint64_t kStepsPerFanTriangle = 256;

class GradientFan {
 public:
  GradientFan(const PathGradient& gradient, const Matrix& to_image, Image& image, Budget& budget)
      : gradient_(gradient), to_image_(to_image), image_(image), budget_(budget) {}

  void PaintFigure(const Path::Figure& figure) {
    const std::span<const Point> points = gradient_.boundary.points();
    for (size_t from = figure.begin; from < figure.end && !budget_.exhausted();) {
      const bool curved = gradient_.boundary.is_control(from + 1);
      const size_t next = from + (curved ? 3 : 1);
      const size_t to = next < figure.end ? next : figure.begin;
      Path side;
      side.MoveTo(points[from]);
      if (curved) {
        side.CubicTo(points[from + 1], points[from + 2], points[to]);
      } else {
        side.LineTo(points[to]);
      }
      PaintSide(std::move(side), ColorOf(from), ColorOf(to));
      from = next;
    }
  }

 private:
  struct Corner {
    Point point;
    double position;  // on the ramp
    double along;     // from one end of the side to the other
  };

  Color ColorOf(size_t point) const {
    const std::vector<Color>& colors = gradient_.boundary_colors;
    return colors.empty() ? kWhite : colors[std::min(point, colors.size() - 1)];
  }

  void PaintSide(Path side, Color first, Color last) {
    const Point center = gradient_.center;
    const Point focus = gradient_.focus;
    const Matrix shrink = to_image_.Inverse()
                              .value_or(Matrix{})
                              .Then(Matrix::Translation(-center.x, -center.y))
                              .Then({focus.x, 0, 0, focus.y, center.x, center.y})
                              .Then(to_image_);
    side.Transform(to_image_);
    const Path flat = side.Flattened(budget_);
    const auto lines = static_cast<double>(flat.size()) - 1;
    for (size_t i = 1; i < flat.size(); ++i) {
      const Corner a = {flat.points()[i - 1], 1, static_cast<double>(i - 1) / lines};
      const Corner b = {flat.points()[i], 1, static_cast<double>(i) / lines};
      const Corner inner_a = {shrink.Apply(a.point), 0, a.along};
      const Corner inner_b = {shrink.Apply(b.point), 0, b.along};
      PaintTriangle({inner_a, a, b}, first, last);
      if (focus == Point{}) continue;
      PaintTriangle({inner_a, b, inner_b}, first, last);
      PaintTriangle({Corner{to_image_.Apply(center), 0, 0}, inner_a, inner_b}, first, last);
    }
  }

  void PaintTriangle(const std::array<Corner, 3>& corners, Color first, Color last) {
    const auto& [a, b, c] = corners;
    const Point u = b.point - a.point;
    const Point v = c.point - a.point;
    const std::optional<Matrix> to_weights =
        Matrix{u.x, u.y, v.x, v.y, a.point.x, a.point.y}.Inverse();
    if (!budget_.Spend(kStepsPerFanTriangle) || !to_weights) return;
    Path triangle;
    triangle.AddPolygon(std::array{a.point, b.point, c.point});
    // Weighting `along` by position keeps it constant on each ray from the centre.
    const Matrix to_values =
        to_weights->Then({b.position - a.position, b.along * b.position - a.along * a.position,
                          c.position - a.position, c.along * c.position - a.along * a.position,
                          a.position, a.along * a.position});
    for (const Span& span :
         ScanFill(triangle, FillRule::kNonZero, image_.bounds(), budget_).spans) {
      if (!budget_.Spend((span.right - span.left) * kStepsPerFanPixel)) return;
      for (int32_t x = span.left; x < span.right; ++x) {
        const auto [position, weighted] = to_values.Apply(ToPoint({x, span.y}));
        const uint8_t along =
            first != last && position > 0 ? ToChannel(weighted / position * 255) : 0;
        image_.at(x, span.y) = gradient_.ramp.At(position, MixByAlpha(first, last, along));
      }
    }
  }

  const PathGradient& gradient_;
  Matrix to_image_;
  Image& image_;
  Budget& budget_;
};

}  // namespace

std::unique_ptr<Shader> MakePathGradientShader(const PathGradient& gradient,
                                               const Matrix& to_canvas, const IntRect& area,
                                               Budget& budget) {
  const std::optional<Matrix> from_canvas = to_canvas.Inverse();
  if (!from_canvas || !budget.Spend(gradient.boundary.size() * 8)) return nullptr;
  const Rect tile = gradient.boundary.bounds();
  // One tile is painted in canvas pixels, and only where it is wanted.
  const bool one_tile = gradient.wrap == Wrap::kClamp ||
                        (to_canvas.is_upright() &&
                         Round(to_canvas.ApplyToBounds(tile).Inflated(1, 1)).Contains(area));
  IntRect pixels = area;
  Matrix to_image = to_canvas.Then(Matrix::Translation(-area.left, -area.top));
  if (!one_tile) {
    const auto side = [](double length) {
      return std::max(RoundToInt(std::min(length, kLargestGradientTile)), 1);
    };
    pixels = {0, 0, side(tile.width() * to_canvas.x_scale()),
              side(tile.height() * to_canvas.y_scale())};
    to_image = Matrix::Mapping(tile, ToRect(pixels)).Then(Matrix::Translation(-0.5, -0.5));
  }
  std::optional<Image> image =
      Image::Create(pixels.width(), pixels.height(), kTransparent, budget, &Limits::canvas_pixels);
  if (!image || !to_image.is_finite()) return nullptr;
  GradientFan fan(gradient, to_image, *image, budget);
  for (const Path::Figure& figure : gradient.boundary.figures()) fan.PaintFigure(figure);

  auto painted = std::make_shared<const Image>(std::move(*image));
  if (one_tile) return std::make_unique<TileShader>(painted, IntPoint{area.left, area.top});
  return std::make_unique<TextureShader>(painted,
                                         from_canvas->Then(Matrix::Mapping(tile, ToRect(pixels))),
                                         Sampling{.wrap = gradient.wrap});
}

}  // namespace emflint::raster
