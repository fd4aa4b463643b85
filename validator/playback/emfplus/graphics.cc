// State, coordinates and clipping. Drawing is in drawing.cc.
#include "validator/playback/emfplus/graphics.h"

#include <algorithm>

#include "validator/playback/emfplus/figures.h"

namespace emflint::gdiplus {
namespace {

using raster::Matrix;
using raster::Region;
using raster::RegionOp;

constexpr uint64_t kStepsPerStateChange = 48;
// Saved clips, and the operands of a region tree, may together be this many times the largest
// region.
constexpr uint64_t kRegionsHeld = 16;

Region Combined(const Region& first, Combine mode, const Region& second, Budget& budget) {
  switch (mode) {
    case Combine::kReplace:
      return second;
    case Combine::kIntersect:
      return first.Combine(RegionOp::kIntersect, second, budget);
    case Combine::kUnion:
      return first.Combine(RegionOp::kUnion, second, budget);
    case Combine::kXor:
      return first.Combine(RegionOp::kXor, second, budget);
    case Combine::kExclude:
      return first.Combine(RegionOp::kSubtract, second, budget);
    case Combine::kComplement:
      return second.Combine(RegionOp::kSubtract, first, budget);
  }
  return first;
}

}  // namespace

Graphics::Graphics(raster::Canvas& canvas, const gdi::Placement& placement,
                   const Resources& resources)
    : canvas_(canvas), outermost_to_canvas_(placement.device_to_canvas), resources_(resources) {
  state_.device_to_canvas = placement.device_to_canvas;
  state_.container_clip = state_.clip = placement.clip;
  UpdateTransform();
}

void Graphics::Push(uint32_t number, bool is_container) {
  uint64_t held = saved_.empty() ? 0 : saved_.back().held_rects;
  for (const auto member : {&State::own_clip, &State::clip}) {
    const std::span<const raster::IntRect> rects = (state_.*member).rects();
    const bool shared =
        !saved_.empty() && (saved_.back().state.*member).rects().data() == rects.data();
    if (!shared) held += rects.size();
  }
  if (budget().Allows(&Limits::saved_states, saved_.size() + 1) &&
      budget().Allows(&Limits::region_rects, held / kRegionsHeld) &&
      budget().Spend(kStepsPerStateChange)) {
    saved_.push_back({number, is_container, held, state_});
  }
}

void Graphics::Pop(uint32_t number, bool is_container) {
  const auto found = std::find_if(saved_.rbegin(), saved_.rend(), [&](const Saved& saved) {
    return saved.number == number && saved.is_container == is_container;
  });
  if (!budget().Spend(kStepsPerStateChange + 2 * (found - saved_.rbegin()))) return;
  if (found == saved_.rend()) return;
  state_ = std::move(found->state);
  saved_.erase(found.base() - 1, saved_.end());
}

void Graphics::BeginContainer(uint32_t number, const Matrix& to_world) {
  Push(number, true);
  state_ = {.modes = {.rendering_origin = state_.modes.rendering_origin},
            .device_to_canvas =
                to_world.Then(state_.world).Then(PageToDevice()).Then(state_.device_to_canvas),
            .container_clip = state_.clip,
            .clip = state_.clip};
  UpdateTransform();
}

void Graphics::SetResolution(const Resolution& resolution) {
  resolution_ = resolution;
  UpdateTransform();
}

void Graphics::SetWorld(const Matrix& world) {
  state_.world = world;
  UpdateTransform();
}

void Graphics::SetPage(Unit unit, double scale) {
  state_.page_unit = unit;
  state_.page_scale = scale;
  UpdateTransform();
}

void Graphics::SetHalfPixelOffset(bool half) {
  state_.half_pixel_offset = half;
  UpdateTransform();
}

Matrix Graphics::UnitToDevice(Unit unit) const {
  const auto per_inch = [this](double units) {
    return Matrix::Scaling(resolution_.dpi.x / units, resolution_.dpi.y / units);
  };
  if (unit == Unit::kDisplay && !resolution_.is_display) return per_inch(100);
  if (unit == Unit::kPoint) return per_inch(72);
  if (unit == Unit::kInch) return per_inch(1);
  if (unit == Unit::kDocument) return per_inch(300);
  if (unit == Unit::kMillimeter) return per_inch(25.4);
  return {};
}

Matrix Graphics::PageToDevice() const {
  // The page scale has no effect on display units.
  const double scale = state_.page_unit == Unit::kDisplay ? 1 : state_.page_scale;
  return Matrix::Scaling(scale, scale).Then(UnitToDevice(state_.page_unit));
}

void Graphics::UpdateTransform() {
  if (!budget().Spend(kStepsPerStateChange)) return;
  const double offset = state_.half_pixel_offset ? -0.5 : 0;
  state_.transform = state_.world.Then(PageToDevice())
                         .Then(state_.device_to_canvas)
                         .Then(Matrix::Translation(offset, offset));
  state_.collapsed = !state_.transform.Inverse();
}

bool Graphics::CanDraw() {
  incidents_.collapsed |= state_.collapsed;
  return !state_.collapsed && !budget().exhausted();
}

raster::Path Graphics::ToCanvas(const raster::Path& path) const {
  if (!budget().Spend(kStepsPerStateChange + path.size() * 4)) return {};
  raster::Path on_canvas = path;
  on_canvas.Transform(state_.transform);
  return on_canvas;
}

void Graphics::CombineClip(Combine mode, const Region& region) {
  state_.own_clip = Combined(state_.own_clip, mode, region, budget());
  state_.clip = state_.container_clip.Combine(RegionOp::kIntersect, state_.own_clip, budget());
}

void Graphics::OffsetClip(raster::Point offset) {
  const raster::IntPoint pixels = Round(state_.transform.ApplyToVector(offset));
  CombineClip(Combine::kReplace, state_.own_clip.Translated(pixels, budget()));
}

Region Graphics::RegionOf(const raster::Rect& rect) const {
  if (state_.transform.is_upright())
    return Region(PixelsWithin(state_.transform.ApplyToBounds(rect)));
  Figure figure;
  figure.path.AddRect(rect);
  return RegionOf(figure);
}

Region Graphics::RegionOf(const Figure& figure) const {
  const raster::IntRect window = canvas_.bounds();
  return Region::FromShape(ScanFill(ToCanvas(figure.path), figure.rule, window, budget()), window,
                           budget());
}

Region Graphics::RegionOf(const RegionTree& tree) const {
  std::vector<Region> operands;
  uint64_t held = 0;
  const auto take = [&] {
    Region region;
    if (operands.empty()) return region;
    region = std::move(operands.back());
    operands.pop_back();
    held -= region.rects().size();
    return region;
  };
  for (auto node = tree.nodes.rbegin(); node != tree.nodes.rend(); ++node) {
    if (!budget().Spend(kStepsPerStateChange) ||
        !budget().Allows(&Limits::region_rects, held / kRegionsHeld)) {
      return {};
    }
    Region region = Region::Everything();
    if (const auto* mode = std::get_if<Combine>(&*node)) {
      const Region left = take();
      region = Combined(left, *mode, take(), budget());
    } else if (const auto* rect = std::get_if<raster::Rect>(&*node)) {
      region = RegionOf(*rect);
    } else if (const auto* figure = std::get_if<Figure>(&*node)) {
      region = RegionOf(*figure);
    }
    held += region.rects().size();
    operands.push_back(std::move(region));
  }
  return take();
}

}  // namespace emflint::gdiplus
