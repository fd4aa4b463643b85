#include "rules/render/dual_likeness.h"

#include <algorithm>
#include <cstdlib>

namespace emflint::render_rules {
namespace {

constexpr int32_t kCellsAlongLongerSide = 96;
constexpr int32_t kSmallestCellSide = 4;
// Of 255.
constexpr int32_t kPalestInk = 16;
constexpr int32_t kNoticeableChange = 56;  // more than rounding a line's width up makes
constexpr int32_t kAgainstPaper = 256;

}  // namespace

Likeness::Likeness(const raster::IntRect& canvas)
    : canvas_(canvas),
      side_(std::max(std::max(canvas.right, canvas.bottom) / kCellsAlongLongerSide,
                     kSmallestCellSide)),
      columns_((canvas.right + side_ - 1) / side_),
      rows_((canvas.bottom + side_ - 1) / side_),
      cells_(static_cast<size_t>(columns_) * rows_) {}

template <typename Change>
void Likeness::ChangeCells(const raster::IntRect& pixels, Budget& budget, const Change& change) {
  const raster::IntRect area = Intersect(pixels, canvas_);
  if (area.empty()) return;
  const raster::IntRect range = {area.left / side_, area.top / side_, (area.right - 1) / side_ + 1,
                                 (area.bottom - 1) / side_ + 1};
  if (!budget.Spend(range.area())) return;
  for (int32_t row = range.top; row < range.bottom; ++row) {
    for (int32_t column = range.left; column < range.right; ++column)
      change(cells_[row * columns_ + column]);
  }
}

void Likeness::Observe(Source source, const raster::DrawFacts& drawn, bool is_text,
                       Budget& budget) {
  all_unknown_ |= drawn.unknown_ink;
  if (is_text) {
    (source == Source::kGdi ? gdi_has_text_ : plus_has_text_) = true;
    ChangeCells(drawn.unclipped, budget, [](Cell& cell) { cell.has_text = true; });
  } else if (drawn.unseen_ink && drawn.touched == 0) {
    // A record that drew something, as a nested metafile does, has lost only slivers.
    ChangeCells(drawn.unclipped, budget, [](Cell& cell) { cell.unknown = true; });
  }
}

void Likeness::MarkTranslucent(const raster::IntRect& area, uint32_t mark, Budget& budget) {
  ChangeCells(area, budget, [mark](Cell& cell) { cell.translucent = mark; });
}

std::vector<Likeness::Mean> Likeness::Means(const raster::Image& image) const {
  std::vector<Mean> means;
  means.reserve(cells_.size());
  for (int32_t top = 0; top < canvas_.bottom; top += side_) {
    for (int32_t left = 0; left < canvas_.right; left += side_) {
      const raster::IntRect cell = Intersect({left, top, left + side_, top + side_}, canvas_);
      std::array<uint64_t, 3> sum = {};
      for (int32_t y = cell.top; y < cell.bottom; ++y) {
        for (const raster::Color color : image.row(y).subspan(left, cell.width())) {
          sum = {sum[0] + raster::Red(color), sum[1] + raster::Green(color),
                 sum[2] + raster::Blue(color)};
        }
      }
      const auto mean = [&](size_t channel) {
        return static_cast<int32_t>(sum[channel] / cell.area());
      };
      means.push_back({mean(0), mean(1), mean(2)});
    }
  }
  return means;
}

int32_t Likeness::Excess(const std::vector<Mean>& one, const std::vector<Mean>& other,
                         int32_t column, int32_t row) const {
  const raster::IntRect near = {column - 1, row - 1, column + 2, row + 2};
  int32_t excess = 0;
  for (size_t channel = 0; channel < 3; ++channel) {
    int32_t low = 255;
    int32_t high = 0;
    for (int32_t y = near.top; y < near.bottom; ++y) {
      for (int32_t x = near.left; x < near.right; ++x) {
        low = std::min(low, other[y * columns_ + x][channel]);
        high = std::max(high, other[y * columns_ + x][channel]);
      }
    }
    const int32_t own = one[row * columns_ + column][channel];
    const int32_t beyond = std::clamp(own, low, high) - own;
    if (std::abs(beyond) > std::abs(excess)) excess = beyond;
    // Paper all round: even the pale mean of a thin line is then a difference.
    if (low == 255 && beyond > kPalestInk) excess = kAgainstPaper;
  }
  return excess;
}

Likeness::Difference Likeness::Compare(const raster::Image& plus, const raster::Image& gdi,
                                       Budget& budget) const {
  Difference difference = {.cells = cells_.size()};
  if (all_unknown_ || plus == gdi || !budget.Spend(2 * canvas_.area() + 128 * cells_.size()))
    return difference;
  const std::vector<Mean> plus_means = Means(plus);
  const std::vector<Mean> gdi_means = Means(gdi);
  // Text differs only from bare paper. Where both halves have text, not even then: they measure it
  // with different fonts.
  const int32_t allowed_in_text =
      gdi_has_text_ && plus_has_text_ ? kAgainstPaper : kAgainstPaper - 1;
  const auto is_inked = [](const Mean& mean) {
    return 255 - std::min({mean[0], mean[1], mean[2]}) > kPalestInk;
  };
  // The outermost cells are left out: their match may lie just off the canvas.
  for (int32_t row = 1; row + 1 < rows_; ++row) {
    for (int32_t column = 1; column + 1 < columns_; ++column) {
      const size_t index = static_cast<size_t>(row) * columns_ + column;
      const Cell& cell = cells_[index];
      if (!is_inked(plus_means[index]) && !is_inked(gdi_means[index])) continue;
      ++difference.inked;
      const int32_t plus_excess = Excess(plus_means, gdi_means, column, row);
      const int32_t gdi_excess = Excess(gdi_means, plus_means, column, row);
      const int32_t allowed = cell.has_text ? allowed_in_text : kNoticeableChange;
      if (cell.unknown || std::max(std::abs(plus_excess), std::abs(gdi_excess)) <= allowed)
        continue;
      ++difference.differing;
      difference.box = Unite(
          difference.box, {column * side_, row * side_, (column + 1) * side_, (row + 1) * side_});
      if (cell.translucent != 0 && gdi_excess > allowed && difference.covered++ == 0) {
        difference.covered_by = cell.translucent;
      }
    }
  }
  return difference;
}

}  // namespace emflint::render_rules
