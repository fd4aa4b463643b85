#include "validator/raster/blit.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "validator/raster/fill.h"
#include "validator/raster/path.h"

namespace emflint::raster {
namespace {

using BlitRange = Blit::Axis::Range;

constexpr uint64_t kStepsPerBlit = 400;
constexpr uint64_t kStepsPerBlitColumn = 16;
constexpr uint64_t kStepsPerSourceRow = 32;
constexpr uint64_t kStepsPerLonePixel = 12;  // one fetched by itself rather than with its row
constexpr uint64_t kStepsPerTurnedPixel = 6;

constexpr int64_t LengthOf(BlitRange range) { return int64_t{range.end} - range.first; }

// Of `pixels` equal parts of a line, the first whose centre is at or past `edge` / `edges` of it.
constexpr int32_t FirstCentreFrom(int64_t edge, int64_t edges, int64_t pixels) {
  return static_cast<int32_t>((2 * edge * pixels + edges - 1) / (2 * edges));
}

Blit::Axis AxisBetween(BlitRange source, BlitRange available, double from, double to) {
  const int32_t start = RoundToInt(from);
  const int32_t end = RoundToInt(to);
  return {source, available, {std::min(start, end), std::max(start, end)}, end < start};
}

IntRect RectOfRanges(BlitRange x, BlitRange y) { return {x.first, y.first, x.end, y.end}; }

// Makes the rows of a stretched image, one at a time.
class RowStretcher {
 public:
  RowStretcher(const Shader& pixels, std::vector<BlitRange> columns, Shrink shrink)
      : pixels_(pixels),
        columns_(std::move(columns)),
        shrink_(shrink),
        span_{std::min(columns_.front().first, columns_.back().first),
              std::max(columns_.front().end, columns_.back().end)},
        merges_columns_(shrink != Shrink::kDrop && LengthOf(span_) > std::ssize(columns_)),
        sparse_(!merges_columns_ && LengthOf(span_) > 16 * std::ssize(columns_)) {}

  // False when the budget refuses.
  bool Make(BlitRange rows, std::span<Color> out, Budget& budget) {
    const uint64_t read = sparse_ ? out.size() : LengthOf(span_);
    const uint64_t rate = pixels_.cost() + (sparse_                       ? kStepsPerLonePixel
                                            : shrink_ == Shrink::kAverage ? 2
                                                                          : 1);
    if (!budget.Allows(&Limits::bitmap_pixels, read) ||
        !budget.Spend(LengthOf(rows) * (kStepsPerSourceRow + read * rate + out.size()))) {
      return false;
    }
    line_.resize(read);
    if (LengthOf(rows) == 1 && !merges_columns_) {
      Pick(rows.first, out);
    } else if (shrink_ == Shrink::kAverage) {
      if (!budget.Spend(out.size() * 4 * LengthOf(rows) + out.size() * 16)) return false;
      Average(rows, out);
    } else {
      MergeBits(rows, out);
    }
    return true;
  }

 private:
  std::span<const Color> Under(const std::vector<Color>& line, size_t column) const {
    return std::span(line).subspan(columns_[column].first - span_.first,
                                   LengthOf(columns_[column]));
  }

  void Pick(int32_t y, std::span<Color> out) {
    if (sparse_) {
      for (size_t i = 0; i < out.size(); ++i) {
        pixels_.Shade(columns_[i].first, y, out.subspan(i, 1));
      }
      return;
    }
    if (line_.size() == out.size() && columns_.front().first == span_.first) {
      return pixels_.Shade(span_.first, y, out);
    }
    pixels_.Shade(span_.first, y, line_);
    std::transform(columns_.begin(), columns_.end(), out.begin(),
                   [this](BlitRange column) { return line_[column.first - span_.first]; });
  }

  // An OR is an AND of the inverses, inverted.
  void MergeBits(BlitRange rows, std::span<Color> out) {
    const Color invert = shrink_ == Shrink::kOr ? ~Color{0} : 0;
    merged_.assign(line_.size(), ~Color{0});
    for (int32_t y = rows.first; y < rows.end; ++y) {
      pixels_.Shade(span_.first, y, line_);
      std::transform(line_.begin(), line_.end(), merged_.begin(), merged_.begin(),
                     [invert](Color pixel, Color merged) { return merged & (pixel ^ invert); });
    }
    for (size_t i = 0; i < out.size(); ++i) {
      Color merged = ~Color{0};
      for (const Color pixel : Under(merged_, i)) merged &= pixel;
      out[i] = merged ^ invert;
    }
  }

  void Average(BlitRange rows, std::span<Color> out) {
    sums_.assign(out.size(), {});
    for (int32_t y = rows.first; y < rows.end; ++y) {
      pixels_.Shade(span_.first, y, line_);
      for (size_t i = 0; i < out.size(); ++i) {
        std::array<uint64_t, 3>& sum = sums_[i];
        for (const Color pixel : Under(line_, i)) {
          sum = {sum[0] + Red(pixel), sum[1] + Green(pixel), sum[2] + Blue(pixel)};
        }
      }
    }
    for (size_t i = 0; i < out.size(); ++i) {
      const uint64_t count = LengthOf(rows) * LengthOf(columns_[i]);
      const auto mean = [&](size_t channel) { return (sums_[i][channel] + count / 2) / count; };
      out[i] = Rgb(mean(0), mean(1), mean(2));
    }
  }

  const Shader& pixels_;
  std::vector<BlitRange> columns_;
  Shrink shrink_;
  BlitRange span_;  // of all the columns
  bool merges_columns_;
  bool sparse_;
  std::vector<Color> line_;
  std::vector<Color> merged_;
  std::vector<std::array<uint64_t, 3>> sums_;
};

std::optional<Layer> StretchLayer(const Shader& pixels, const Blit::Axis& columns,
                                  const Blit::Axis& rows, const IntRect& window, Shrink shrink,
                                  Budget& budget) {
  std::optional<Image> image = Image::Create(window.width(), window.height(), kBlack, budget);
  if (!image || !budget.Spend(kStepsPerBlitColumn * (window.width() + window.height()))) {
    return std::nullopt;
  }
  const bool all = shrink != Shrink::kDrop;
  std::vector<BlitRange> ranges;
  ranges.reserve(window.width());
  for (int32_t x = window.left; x < window.right; ++x) ranges.push_back(columns.SourceOf(x, all));
  RowStretcher stretcher(pixels, std::move(ranges), shrink);
  BlitRange last = {0, 0};
  for (int32_t y = 0; y < image->height(); ++y) {
    const BlitRange source = rows.SourceOf(window.top + y, all);
    if (std::exchange(last, source) == source) {
      std::copy_n(image->row(y - 1).begin(), image->width(), image->row(y).begin());
    } else if (!stretcher.Make(source, image->row(y), budget)) {
      return std::nullopt;
    }
  }
  return Layer{std::move(*image), {window.left, window.top}};
}

}  // namespace

BlitRange Blit::Axis::Covered() const {
  const auto edge = [this](int32_t at) {
    const int32_t offset =
        FirstCentreFrom(int64_t{at} - source.first, LengthOf(source), LengthOf(dest));
    return mirrored ? dest.end - offset : dest.first + offset;
  };
  const int32_t a = edge(available.first);
  const int32_t b = edge(available.end);
  return {std::min(a, b), std::max(a, b)};
}

BlitRange Blit::Axis::SourceOf(int32_t pixel, bool all) const {
  const int64_t index = mirrored ? int64_t{dest.end} - 1 - pixel : int64_t{pixel} - dest.first;
  if (all && shrinks()) {
    const auto edge = [this](int64_t at) {
      return source.first + FirstCentreFrom(at, LengthOf(dest), LengthOf(source));
    };
    const int32_t first = std::clamp(edge(index), available.first, available.end - 1);
    return {first, std::clamp(edge(index + 1), first + 1, available.end)};
  }
  const auto under = static_cast<int32_t>(source.first + (2 * index + 1) * LengthOf(source) /
                                                             (2 * LengthOf(dest)));
  return {under, under + 1};
}

Blit::Blit(Canvas& canvas, const Region& clip, const IntRect& source, const IntRect& available,
           const Corners& corners)
    : canvas_(canvas), clip_(clip), columns_{}, rows_{} {
  const IntRect whole = Intersect(source, kEverywhere);
  const IntRect part = Intersect(whole, available);
  if (part.empty() || !canvas.budget().Spend(kStepsPerBlit)) return;
  const Point origin = corners.upper_left;
  const Point across = corners.upper_right - origin;
  const Point down = corners.lower_left - origin;
  const bool upright = across.y == 0 && down.x == 0;
  const auto axis = [upright](BlitRange side, BlitRange there, double from, double to, Point edge) {
    if (upright) return AxisBetween(side, there, from, to);
    const double length = std::clamp<double>(RoundToInt(Length(edge)), 1, 1.0 * LengthOf(side));
    return AxisBetween(side, there, 0, length);
  };
  columns_ = axis({whole.left, whole.right}, {part.left, part.right}, origin.x,
                  corners.upper_right.x, across);
  rows_ = axis({whole.top, whole.bottom}, {part.top, part.bottom}, origin.y, corners.lower_left.y,
               down);
  const IntRect covered = RectOfRanges(columns_.Covered(), rows_.Covered());
  const IntRect open = Intersect(canvas.bounds(), clip.bounds());
  if (upright) {
    window_ = Intersect(covered, open);
    // A sliver that rounding has left without pixels still has a place.
    extent_ = {covered.left, covered.top, std::max(covered.right, covered.left + 1),
               std::max(covered.bottom, covered.top + 1)};
    return;
  }
  const Point x = across * (1.0 / columns_.dest.end);
  const Point y = down * (1.0 / rows_.dest.end);
  const Matrix to_canvas = {x.x, x.y, y.x, y.y, origin.x - 0.5, origin.y - 0.5};
  to_upright_ = to_canvas.Inverse();
  if (!to_upright_) {
    extent_ = Round(to_canvas.ApplyToBounds(ToRect(covered)).Inflated(0.5, 0.5));
    return;
  }
  Path outline;
  outline.AddRect(ToRect(covered));
  outline.Transform(to_canvas);
  turned_shape_ = ScanFill(outline, FillRule::kNonZero, canvas.bounds(), canvas.budget());
  extent_ = turned_shape_.extent;
  for (const Span& span : turned_shape_.spans) {
    window_ = Unite(window_, Intersect({span.left, span.y, span.right, span.y + 1}, open));
  }
}

std::optional<Layer> Blit::Resample(const Shader& pixels, Shrink shrink) const {
  const IntRect area = to_upright_ ? RectOfRanges(columns_.Covered(), rows_.Covered()) : window_;
  std::optional<Layer> layer =
      StretchLayer(pixels, columns_, rows_, area, shrink, canvas_.budget());
  if (layer && to_upright_) return Turn(*layer, *to_upright_);
  return layer;
}

std::optional<Layer> Blit::Turn(const Layer& upright, const Matrix& to_upright) const {
  Budget& budget = canvas_.budget();
  if (!budget.Spend(window_.area() * kStepsPerTurnedPixel)) return std::nullopt;
  std::optional<Image> image = Image::Create(window_.width(), window_.height(), kBlack, budget);
  if (!image) return std::nullopt;
  const Image& from = upright.image;
  for (int32_t y = window_.top; y < window_.bottom; ++y) {
    int32_t x = window_.left;
    for (Color& pixel : image->row(y - window_.top)) {
      const Point at = to_upright.Apply(ToPoint({x++, y}));
      pixel = from.at(std::clamp(FloorToInt(at.x) - upright.origin.x, 0, from.width() - 1),
                      std::clamp(FloorToInt(at.y) - upright.origin.y, 0, from.height() - 1));
    }
  }
  return Layer{std::move(*image), {window_.left, window_.top}};
}

void Blit::Fill(const Paint& paint) const {
  if (to_upright_) {
    canvas_.Fill(turned_shape_, clip_, paint);
  } else if (visible()) {
    canvas_.Fill(extent_, clip_, paint);
  } else {
    canvas_.Fill(Shape{.extent = extent_}, clip_, paint);
  }
}

void Blit::AssumeInk() const { canvas_.AssumeInk(extent_, clip_); }

}  // namespace emflint::raster
