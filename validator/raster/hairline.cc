#include "validator/raster/hairline.h"

#include <utility>
#include <vector>

#include "validator/raster/dash_pattern.h"

namespace emflint::raster {
namespace {

constexpr uint64_t kStepsPerHairline = 24;
constexpr uint64_t kStepsPerHairlinePixel = 24;
constexpr uint64_t kStepsPerDashedPixel = 40;

// A line exactly between two pixels takes the upper or the left one.
int32_t NearestPixel(double value) { return CeilToInt(value - 0.5); }

// GDI lights a pixel when the line leaves the diamond inscribed in it. For a line that heads along
// x, this is the first column whose diamond is not yet behind `p`.
int32_t FirstColumnAhead(Point p) {
  const int32_t column = FloorToInt(p.x);
  const double distance = p.x - column + std::abs(p.y - NearestPixel(p.y));
  return p.x == column || distance < 0.5 ? column : column + 1;
}

// Lists each pixel once, so that a path that scribbles cannot fill memory.
void DropRepeatedPixels(const IntRect& window, std::vector<Span>& spans) {
  std::vector<uint8_t> lit(window.area());
  const auto row = [&](int32_t y) {
    return lit.begin() + int64_t{y - window.top} * window.width();
  };
  for (const Span& span : spans) {
    std::fill_n(row(span.y) + (span.left - window.left), span.right - span.left, 1);
  }
  spans.clear();
  for (int32_t y = window.top; y < window.bottom; ++y) {
    const auto end = row(y + 1);
    for (auto from = std::find(row(y), end, 1); from != end;) {
      const auto to = std::find(from, end, 0);
      spans.push_back({y, window.left + static_cast<int32_t>(from - row(y)),
                       window.left + static_cast<int32_t>(to - row(y))});
      from = std::find(to, end, 1);
    }
  }
}

class HairlineScanner {
 public:
  HairlineScanner(const HairlineStyle& style, const IntRect& window, Budget& budget, Shape& dashes,
                  Shape* gaps)
      : style_(style),
        pattern_(style.dashes, budget),
        window_(window),
        budget_(budget),
        dashes_(dashes),
        gaps_(gaps) {}

  void Figure(std::span<const Point> points, bool closed) {
    if (points.size() < 2) return;
    travelled_ = style_.dash_offset;
    for (size_t i = 1; i < points.size(); ++i) Line(points[i - 1], points[i]);
    if (closed) {
      Line(points.back(), points.front());
    } else if (style_.last_pixel) {
      Plot({NearestPixel(points.back().x), NearestPixel(points.back().y)}, travelled_);
    }
  }

 private:
  void Line(Point from, Point to) {
    // Works in a space where the line heads along +x.
    const bool steep = std::abs(to.y - from.y) > std::abs(to.x - from.x);
    const int32_t sign = (steep ? to.y < from.y : to.x < from.x) ? -1 : 1;
    const auto turned = [&](Point p) {
      return steep ? Point{p.y * sign, p.x} : Point{p.x * sign, p.y};
    };
    const Point start = turned(from);
    const Point delta = turned(to) - start;
    const int32_t first = FirstColumnAhead(start);
    const int32_t end = FirstColumnAhead(turned(to));
    if (first >= end) return;
    const double offset = travelled_ - first;
    travelled_ += end - first;

    const Rect area = Rect::Between(turned(ToPoint({window_.left, window_.top})),
                                    turned(ToPoint({window_.right - 1, window_.bottom - 1})));
    const int32_t low = std::max(first, RoundToInt(area.left));
    const int32_t high = std::min(end, RoundToInt(area.right) + 1);
    if (low >= high || std::max(start.y, start.y + delta.y) < area.top - 1 ||
        std::min(start.y, start.y + delta.y) > area.bottom + 1) {
      return;
    }
    const uint64_t cost = pattern_.period() > 0 ? kStepsPerDashedPixel : kStepsPerHairlinePixel;
    if (!budget_.Spend(kStepsPerHairline + (high - low) * cost)) return;
    for (int32_t column = low; column < high; ++column) {
      const int32_t minor = NearestPixel(start.y + (column - start.x) * delta.y / delta.x);
      Plot(steep ? IntPoint{minor, column * sign} : IntPoint{column * sign, minor},
           offset + column);
    }
  }

  void Plot(IntPoint pixel, double distance) {
    if (!window_.Contains(pixel)) return;
    Shape* shape = &dashes_;
    if (pattern_.period() > 0) {
      pattern_.Seek(distance);
      if (!pattern_.in_dash()) shape = gaps_;
      if (shape == nullptr) return;
    }
    std::vector<Span>& spans = shape->spans;
    if (!spans.empty() && spans.back().y == pixel.y) {
      Span& last = spans.back();
      if (last.right == pixel.x) return void(++last.right);
      if (last.left == pixel.x + 1) return void(--last.left);
    }
    if (spans.size() > window_.area() + 4096) DropRepeatedPixels(window_, spans);
    spans.emplace_back(pixel.y, pixel.x, pixel.x + 1);
  }

  const HairlineStyle& style_;
  DashPattern pattern_;
  IntRect window_;
  Budget& budget_;
  Shape& dashes_;
  Shape* gaps_;
  double travelled_ = 0;
};

}  // namespace

Shape ScanHairline(const Path& path, const HairlineStyle& style, const IntRect& window,
                   Budget& budget, Shape* gaps) {
  const Path flat = path.Flattened(budget);
  Shape shape;
  for (const Path::Figure& figure : flat.figures()) {
    if (figure.end - figure.begin < 2) continue;
    const Rect box = Rect::Around(flat.points(figure));
    shape.extent = Unite(shape.extent, {NearestPixel(box.left), NearestPixel(box.top),
                                        NearestPixel(box.right) + 1, NearestPixel(box.bottom) + 1});
  }
  if (gaps != nullptr) *gaps = shape;
  if (Intersect(shape.extent, window).empty()) return shape;
  shape.spans.reserve(std::min(shape.extent.height(), 512));
  HairlineScanner scanner(style, window, budget, shape, gaps);
  for (const Path::Figure& figure : flat.figures())
    scanner.Figure(flat.points(figure), figure.closed);
  return shape;
}

}  // namespace emflint::raster
