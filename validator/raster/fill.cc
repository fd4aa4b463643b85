#include "validator/raster/fill.h"

#include <algorithm>
#include <vector>

namespace emflint::raster {
namespace {

constexpr uint64_t kStepsPerEdge = 64;
constexpr uint64_t kStepsPerCrossing = 20;
// Samples in a pixel when anti-aliasing.
constexpr int32_t kSamplesAcross = 16;
constexpr int32_t kSamplesDown = 4;

// Finds, row by row, the runs of whole-numbered points that lie inside a flattened path.
class EdgeScanner {
 public:
  EdgeScanner(FillRule rule, const IntRect& window)
      : inside_mask_(rule == FillRule::kEvenOdd ? 1 : -1), window_(window) {}

  // Calls emit(y, left, right) from the top down and from left to right.
  template <typename Emit>
  void Scan(const Path& flat, Budget& budget, const Emit& emit) {
    if (!budget.Spend(flat.size() * kStepsPerEdge)) return;
    if (!budget.Spend(CollectEdges(flat) * kStepsPerCrossing)) return;
    std::sort(edges_.begin(), edges_.end(),
              [](const Edge& a, const Edge& b) { return a.first_row < b.first_row; });
    // The active edges are those from `oldest` up to `next`.
    auto oldest = edges_.begin();
    auto next = edges_.begin();
    for (int32_t y = 0; oldest != edges_.end(); ++y) {
      if (oldest == next) y = next->first_row;
      while (next != edges_.end() && next->first_row == y) ++next;
      crossings_.resize(next - oldest);
      auto crossing = crossings_.begin();
      for (auto edge = oldest; edge != next; ++edge, ++crossing) {
        // Multiplying first keeps a crossing exact when it falls on a pixel centre.
        const double x = edge->top.x + (y - edge->top.y) * edge->delta.x / edge->delta.y;
        crossing->x = std::clamp(CeilToInt(x), window_.left, window_.right);
        crossing->turn = edge->turn;
        if (edge->end_row == y + 1) *edge = *oldest++;
      }
      SortCrossings();
      EmitRuns(y, emit);
    }
  }

 private:
  struct Edge {
    Point top;
    Point delta;
    int32_t first_row;
    int32_t end_row;
    int32_t turn;
  };
  struct Crossing {
    int32_t x;
    int32_t turn;
  };

  // Returns how many times they cross a row of the window.
  uint64_t CollectEdges(const Path& flat) {
    uint64_t crossings = 0;
    edges_.reserve(std::min<size_t>(flat.size(), 256));
    for (const Path::Figure& figure : flat.figures()) {
      const std::span<const Point> points = flat.points(figure);
      Point from = points.back();
      for (const Point to : points) {
        const bool down = from.y < to.y;
        const Point top = down ? from : to;
        const Point bottom = down ? to : from;
        from = to;
        const int32_t first_row = std::max(CeilToInt(top.y), window_.top);
        const int32_t end_row = std::min(CeilToInt(bottom.y), window_.bottom);
        if (first_row >= end_row) continue;
        edges_.push_back({top, bottom - top, first_row, end_row, down ? 1 : -1});
        crossings += end_row - first_row;
      }
    }
    return crossings;
  }

  // A crowded row is counted into columns, so that the cost of a crossing stays bounded.
  void SortCrossings() {
    if (crossings_.size() == 2) {
      if (crossings_[0].x > crossings_[1].x) std::swap(crossings_[0], crossings_[1]);
    } else if (crossings_.size() * 16 <= static_cast<size_t>(window_.width())) {
      std::sort(crossings_.begin(), crossings_.end(),
                [](Crossing a, Crossing b) { return a.x < b.x; });
    } else {
      columns_.assign(window_.width() + 1, 0);
      for (const Crossing crossing : crossings_)
        columns_[crossing.x - window_.left] += crossing.turn;
      crossings_.clear();
      int32_t x = window_.left;
      for (const int32_t turn : columns_) {
        if (turn != 0) crossings_.push_back({x, turn});
        ++x;
      }
    }
  }

  template <typename Emit>
  void EmitRuns(int32_t y, const Emit& emit) const {
    int32_t winding = 0;
    int32_t left = 0;
    for (const Crossing crossing : crossings_) {
      const bool was_inside = (winding & inside_mask_) != 0;
      winding += crossing.turn;
      if (!was_inside) {
        left = crossing.x;
      } else if ((winding & inside_mask_) == 0 && left < crossing.x) {
        emit(y, left, crossing.x);
      }
    }
  }

  int32_t inside_mask_;
  IntRect window_;
  std::vector<Edge> edges_;
  std::vector<Crossing> crossings_;
  std::vector<int32_t> columns_;
};

// Sums the runs of samples in one row of pixels, as the places where coverage changes.
class CoverageRow {
 public:
  CoverageRow(const IntRect& area, std::vector<Span>& spans) : area_(area), spans_(spans) {}

  // Sample coordinates count from the corner of the area.
  void Add(int32_t sample_y, int32_t left, int32_t right) {
    if (sample_y / kSamplesDown != row_) Flush();
    row_ = sample_y / kSamplesDown;
    AddStep(left, 1);
    AddStep(right, -1);
  }

  void Flush() {
    std::sort(changes_.begin(), changes_.end(), [](Change a, Change b) { return a.x < b.x; });
    int32_t samples = 0;
    int32_t left = 0;
    for (const Change change : changes_) {
      if (samples > 0 && change.x > left) {
        constexpr int32_t kAll = kSamplesAcross * kSamplesDown;
        spans_.push_back({area_.top + row_, area_.left + left, area_.left + change.x,
                          static_cast<uint8_t>((samples * 255 + kAll / 2) / kAll)});
      }
      samples += change.samples;
      left = change.x;
    }
    changes_.clear();
  }

 private:
  struct Change {
    int32_t x;
    int32_t samples;
  };

  void AddStep(int32_t sample_x, int32_t sign) {
    const int32_t x = sample_x / kSamplesAcross;
    const int32_t part = sample_x % kSamplesAcross;
    changes_.push_back({x, sign * (kSamplesAcross - part)});
    if (part != 0) changes_.push_back({x + 1, sign * part});
  }

  IntRect area_;
  std::vector<Span>& spans_;
  std::vector<Change> changes_;
  int32_t row_ = 0;
};

IntRect ExtentOfFill(const Path& flat, double reach) {
  IntRect extent;
  for (const Path::Figure& figure : flat.figures()) {
    if (figure.end - figure.begin < 3) continue;
    const Rect box = Rect::Around(flat.points(figure)).Inflated(reach, reach);
    const IntRect centers = {CeilToInt(box.left), CeilToInt(box.top), CeilToInt(box.right),
                             CeilToInt(box.bottom)};
    extent = Unite(extent, AtLeastOnePixel(centers, box));
  }
  return extent;
}

}  // namespace

Shape ScanFill(const Path& path, FillRule rule, const IntRect& window, Budget& budget) {
  const Path flat = path.Flattened(budget);
  Shape shape = {.extent = ExtentOfFill(flat, 0)};
  const IntRect area = Intersect(shape.extent, window);
  if (area.empty()) return shape;
  shape.spans.reserve(std::min(area.height(), 1024));
  EdgeScanner(rule, area).Scan(flat, budget, [&shape](int32_t y, int32_t left, int32_t right) {
    shape.spans.emplace_back(y, left, right);
  });
  return shape;
}

Shape ScanFillSmooth(const Path& path, FillRule rule, const IntRect& window, Budget& budget) {
  Path flat = path.Flattened(budget);
  Shape shape = {.extent = ExtentOfFill(flat, 0.499)};
  const IntRect area = Intersect(shape.extent, window);
  if (area.empty()) return shape;
  // Puts the samples of the area on the whole numbers from zero.
  flat.Transform(Matrix::Translation(0.5 - area.left, 0.5 - area.top)
                     .Then({kSamplesAcross, 0, 0, kSamplesDown, -0.5, -0.5}));
  const IntRect samples =
      Round(Rect{0, 0, 1.0 * area.width() * kSamplesAcross, 1.0 * area.height() * kSamplesDown});
  CoverageRow row(area, shape.spans);
  EdgeScanner(rule, samples).Scan(flat, budget, [&](int32_t y, int32_t left, int32_t right) {
    if (budget.Spend(4 * kStepsPerCrossing)) row.Add(y, left, right);
  });
  row.Flush();
  return shape;
}

}  // namespace emflint::raster
