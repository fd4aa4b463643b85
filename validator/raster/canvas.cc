#include "validator/raster/canvas.h"

#include <algorithm>
#include <optional>

#include "validator/raster/kernels.h"

namespace emflint::raster {
namespace {

constexpr uint64_t kStepsPerOperation = 64;
constexpr uint64_t kStepsPerRun = 8;
constexpr uint64_t kStepsPerClipSearch = 24;

// `painted` where it covers only part of a pixel.
Color Partly(Color under, Color painted, uint8_t coverage) {
  if (Alpha(under) == Alpha(painted)) return Mix(under, painted, coverage);
  const uint32_t weight = Alpha(painted) * coverage;
  const uint32_t total = weight + Alpha(under) * (255 - coverage);
  if (total == 0) return under;
  return (Mix(under, painted, weight * 255 / total) & ~kOpaque) | Divide255(total) << 24;
}

}  // namespace

// One call's worth of clipping, painting and counting.
class Canvas::Operation {
 public:
  Operation(Canvas& canvas, const IntRect& extent, const Region& clip, const Paint& paint)
      : canvas_(canvas),
        facts_(canvas.facts_),
        clip_(clip),
        paint_(paint),
        solid_(paint.solid()),
        cost_(paint.cost()),
        allowed_(canvas.budget_.Spend(kStepsPerOperation) ? canvas.bounds() : IntRect{}) {
    ++facts_.operations;
    if (!paint.marks_white()) return;
    const IntRect whole = Intersect(extent, kEverywhere);
    const IntRect unclipped = Intersect(whole, clip.bounds());
    facts_.extent = Unite(facts_.extent, whole);
    facts_.unclipped = Unite(facts_.unclipped, unclipped);
    ink_in_view_ = !Intersect(unclipped, allowed_).empty();
  }
  Operation(const Operation&) = delete;
  Operation& operator=(const Operation&) = delete;
  ~Operation() { facts_.unseen_ink |= ink_in_view_ && !reached_; }

  // The pixels of the canvas that may be asked for.
  const IntRect& allowed() const { return allowed_; }

  void FillRect(const IntRect& rect) {
    const IntRect area = Intersect(rect, allowed_);
    const IntRect open = Intersect(area, clip_.bounds());
    reached_ |= !area.empty();
    facts_.clipped += area.area() - open.area();
    if (open.empty()) return;
    for (int32_t y = open.top; y < open.bottom; ++y) FillSpan({y, open.left, open.right});
  }

  // `mask`, unless empty, replaces the span's coverage with one for each of its pixels.
  void FillSpan(const Span& span, std::span<const uint8_t> mask = {}) {
    const IntRect line = Intersect({span.left, span.y, span.right, span.y + 1}, allowed_);
    if (line.empty()) return;
    reached_ = true;
    facts_.clipped += line.width();
    const auto fill_within = [&](const IntRect& rect) {
      const IntRect run = Intersect(line, rect);
      if (run.empty()) return;
      facts_.clipped -= run.width();
      FillRun(run, span.coverage,
              mask.empty() ? mask : mask.subspan(run.left - span.left, run.width()));
    };
    if (clip_.is_rect()) return fill_within(clip_.bounds());
    if (!canvas_.budget_.Spend(kStepsPerClipSearch)) return;
    if (span.y < clip_.bounds().top || span.y >= clip_.bounds().bottom) return;
    if (band_.empty() || span.y < band_[0].top || span.y >= band_[0].bottom)
      band_ = clip_.Row(span.y);
    auto rect = std::partition_point(band_.begin(), band_.end(),
                                     [&line](const IntRect& r) { return r.right <= line.left; });
    for (; rect != band_.end() && rect->left < line.right; ++rect) fill_within(*rect);
  }

 private:
  [[gnu::always_inline]] void FillRun(const IntRect& run, uint8_t coverage,
                                      std::span<const uint8_t> mask) {
    const bool whole = coverage == 255 && mask.empty();
    const uint64_t width = run.width();
    const uint64_t steps = whole && solid_ ? width / 4 : width * (cost_ + (whole ? 0 : 2));
    if (!canvas_.budget_.Spend(kStepsPerRun + steps)) {
      allowed_ = {};
      return;
    }
    const std::span<Color> pixels = canvas_.image_.row(run.top).subspan(run.left, width);
    uint32_t changed = 0;
    if (whole && solid_) {
      const Color color = *solid_;
      facts_.covered += width;
      changed = width == 1 ? std::exchange(pixels[0], color) != color : FillAndCount(pixels, color);
    } else {
      changed = CopyAndCount(Painted(run, pixels, coverage, mask), pixels);
    }
    facts_.touched += width;
    facts_.changed += changed;
    if (changed > 0) facts_.changed_box = Unite(facts_.changed_box, run);
  }

  // What the pixels of a run are to become.
  std::span<const Color> Painted(const IntRect& run, std::span<const Color> pixels,
                                 uint8_t coverage, std::span<const uint8_t> mask) {
    std::vector<Color>& painted = canvas_.scratch_;
    if (solid_) {
      painted.assign(pixels.size(), *solid_);
    } else {
      painted.assign(pixels.begin(), pixels.end());
      paint_.Apply(run.left, run.top, painted);
    }
    if (coverage == 255 && mask.empty()) return painted;
    for (size_t i = 0; i < pixels.size(); ++i) {
      const uint8_t share = mask.empty() ? coverage : mask[i];
      if (share != 255) painted[i] = share == 0 ? pixels[i] : Partly(pixels[i], painted[i], share);
    }
    return painted;
  }

  Canvas& canvas_;
  DrawFacts& facts_;
  const Region& clip_;
  std::span<const IntRect> band_;  // of the clip, for the row that was last painted
  const Paint& paint_;
  std::optional<Color> solid_;
  uint32_t cost_;
  IntRect allowed_;
  bool ink_in_view_ = false;
  bool reached_ = false;
};

void Canvas::Fill(const Shape& shape, const Region& clip, const Paint& paint) {
  Operation operation(*this, shape.extent, clip, paint);
  for (const Span& span : shape.spans) operation.FillSpan(span);
}

void Canvas::Fill(const IntRect& rect, const Region& clip, const Paint& paint) {
  // A sliver that rounding has left without pixels still has a place.
  const bool is_sliver = rect != IntRect{} && (rect.left == rect.right || rect.top == rect.bottom);
  const IntRect extent = is_sliver ? Round(ToRect(rect).Inflated(1, 1)) : rect;
  Operation(*this, extent, clip, paint).FillRect(rect);
}

void Canvas::Fill(const Region& region, const Region& clip, const Paint& paint) {
  Operation operation(*this, region.bounds(), clip, paint);
  if (!budget_.Spend(region.rects().size() * kStepsPerRun)) return;
  for (const IntRect& rect : region.rects()) operation.FillRect(rect);
}

void Canvas::FillMask(const IntRect& area, std::span<const uint8_t> coverage, const Region& clip,
                      const Paint& paint) {
  Operation operation(*this, area, clip, paint);
  const IntRect rows = Intersect(area, operation.allowed());
  if (!budget_.Spend(uint64_t{kStepsPerRun} * rows.height())) return;
  for (int32_t y = rows.top; y < rows.bottom; ++y) {
    const size_t width = area.width();
    operation.FillSpan({y, area.left, area.right}, coverage.subspan((y - area.top) * width, width));
  }
}

void Canvas::AssumeInk(const IntRect& extent, const Region& clip) {
  const SolidShader black(kBlack);
  Fill(Shape{.extent = extent}, clip, Rop2Paint(black));
}

void Canvas::AssumeInk() {
  ++facts_.operations;
  facts_.unknown_ink = true;
}

}  // namespace emflint::raster
