// State, objects, coordinates and clipping. Paths and painting are in drawing.cc.
#include "validator/playback/gdi/device_context.h"

#include <cmath>

namespace emflint::gdi {
namespace {

constexpr double kDeviceRange = 1 << 27;  // GDI keeps device coordinates in 28.4 fixed point
constexpr uint64_t kStepsPerSavedState = 128;

template <typename T>
const std::shared_ptr<T>& StockAs(Stock stock) {
  return std::get<std::shared_ptr<T>>(StockObject(stock));
}

template <typename T>
void SelectInto(const Object& object, std::shared_ptr<T>& slot) {
  if (const auto* held = std::get_if<std::shared_ptr<T>>(&object)) slot = *held;
}

template <typename T>
void DeselectFrom(const Object& object, std::shared_ptr<T>& slot, Stock fallback) {
  if (ObjectAs<T>(object) == slot.get()) slot = StockAs<T>(fallback);
}

// A clip that is finer than a pixel keeps one, so that a small canvas does not make it empty.
raster::Region SliverOf(const raster::Rect& box) {
  return raster::Region(AtLeastOnePixel(Round(box), box));
}

}  // namespace

void Attributes::SetBackgroundMode(uint32_t mode) {
  if (mode == 1 || mode == 2) opaque_background = mode == 2;
}

void Attributes::SetFillMode(uint32_t mode) {
  if (mode == 1) fill_rule = raster::FillRule::kEvenOdd;
  if (mode == 2) fill_rule = raster::FillRule::kNonZero;
}

void Attributes::SetRop2(uint32_t mode) {
  if (mode >= 1 && mode <= 16) rop2 = static_cast<raster::Rop2>(mode);
}

void Attributes::SetStretchMode(uint32_t mode) {
  if (mode >= 1 && mode <= 4) stretch_mode = static_cast<StretchMode>(mode);
}

void Attributes::SetArcDirection(uint32_t direction) {
  if (direction == 1 || direction == 2) clockwise = direction == 2;
}

DeviceContext::DeviceContext(raster::Canvas& canvas, const Placement& placement,
                             raster::FontLibrary* fonts)
    : canvas_(canvas),
      placement_(placement),
      fonts_(fonts),
      device_range_(placement.device_to_canvas.ApplyToBounds(
          raster::Rect{}.Inflated(kDeviceRange, kDeviceRange))) {
  state_.mapping = Mapping(placement.device);
  state_.clip = state_.meta_region = placement.clip;
  for (const Stock stock :
       {Stock::kBlackPen, Stock::kWhiteBrush, Stock::kSystemFont, Stock::kDefaultPalette}) {
    Select(StockObject(stock));
  }
  UpdateTransform();
}

void DeviceContext::Save() {
  const State* below = saved_.empty() ? nullptr : &saved_.back();
  const size_t points = state_.path.figures.size();
  state_.held_points = points + (below ? below->held_points : 0);
  state_.held_pixels = below ? below->held_pixels : 0;
  if (!below || below->brush != state_.brush) state_.held_pixels += brush().pattern_pixels();
  if (!below || below->pen != state_.pen) state_.held_pixels += pen().brush.pattern_pixels();
  if (budget().Allows(&Limits::saved_states, saved_.size() + 1) &&
      budget().Allows(&Limits::path_points, state_.held_points) &&
      budget().Allows(&Limits::bitmap_pixels, state_.held_pixels) &&
      budget().Spend(kStepsPerSavedState + points * 8)) {
    saved_.push_back(state_);
  }
}

void DeviceContext::Restore(int32_t level) {
  const int64_t index = level < 0 ? std::ssize(saved_) + level : int64_t{level} - 1;
  if (index < 0 || index >= std::ssize(saved_)) return;
  state_ = std::move(saved_[index]);
  saved_.resize(index);
  incidents_.restored = true;
}

void DeviceContext::Select(const Object& object) {
  SelectInto(object, state_.pen);
  SelectInto(object, state_.brush);
  SelectInto(object, state_.font);
  SelectInto(object, state_.palette);
}

void DeviceContext::Deselect(const Object& object) {
  DeselectFrom(object, state_.pen, Stock::kBlackPen);
  DeselectFrom(object, state_.brush, Stock::kWhiteBrush);
  DeselectFrom(object, state_.font, Stock::kSystemFont);
  DeselectFrom(object, state_.palette, Stock::kDefaultPalette);
}

Palette* DeviceContext::mutable_palette() {
  return state_.palette == StockAs<Palette>(Stock::kDefaultPalette) ? nullptr
                                                                    : state_.palette.get();
}

raster::Color DeviceContext::Resolve(ColorRef color) const {
  // GDI tests this one bit, so a stray alpha of 0xFF makes a palette index too.
  if ((color & 0x01000000) != 0) return palette().At(color & 0xFFFF);
  return raster::Rgb(color & 0xFF, (color >> 8) & 0xFF, (color >> 16) & 0xFF);
}

void DeviceContext::SetLayout(uint32_t flags) {
  state_.layout = flags;
  if (right_to_left()) state_.mapping.MakeScalable();
  UpdateTransform();
}

void DeviceContext::UpdateTransform() {
  raster::Matrix& transform = state_.transform;
  transform = mapping().LogicalToDevice().Then(device_to_canvas());
  if (right_to_left()) transform = transform.Then({-1, 0, 0, 1, canvas_.bounds().right - 1.0, 0});
  state_.collapsed = !mapping().world().Inverse() || !transform.Inverse();
}

raster::Point DeviceContext::ToCanvas(raster::Point logical) {
  const raster::Point p = transform().Apply(logical);
  incidents_.out_of_range |=
      !is_collapsed() && (p.x < device_range_.left || p.x > device_range_.right ||
                          p.y < device_range_.top || p.y > device_range_.bottom);
  if (attributes().graphics_mode == GraphicsMode::kCompatible) return ToPoint(Round(p));
  return RoundToSixteenths(p);
}

raster::IntRect DeviceContext::ToCanvas(const raster::Rect& logical) {
  ToCanvas(logical.top_left());  // for the incident
  ToCanvas(logical.bottom_right());
  return Round(transform().ApplyToBounds(logical));
}

const raster::Region& DeviceContext::clip() const {
  return is_collapsed() ? nowhere_ : state_.clip;
}

void DeviceContext::SetClip(raster::RegionOp op, const raster::Region& region) {
  state_.own_clip = state_.own_clip.Combine(op, region, budget());
  state_.has_clip = true;
  state_.clip = state_.own_clip.Combine(raster::RegionOp::kIntersect, state_.meta_region, budget());
}

void DeviceContext::IntersectClip(const raster::Rect& logical) {
  raster::Region region = MapRect(logical);
  if (region.empty() && logical.width() != 0 && logical.height() != 0 && !is_collapsed()) {
    region = SliverOf(transform().ApplyToBounds(logical));
  }
  SetClip(raster::RegionOp::kIntersect, region);
}

void DeviceContext::ExcludeClip(const raster::Rect& logical) {
  SetClip(raster::RegionOp::kSubtract, MapRect(logical));
}

void DeviceContext::OffsetClip(raster::Point logical) {
  if (!state_.has_clip) return;
  const raster::IntPoint offset = Round(transform().ApplyToVector(logical));
  SetClip(raster::RegionOp::kReplace, state_.own_clip.Translated(offset, budget()));
}

void DeviceContext::CombineClip(raster::RegionOp op, const raster::Region& in_device_units) {
  raster::Region region = MapRegion(in_device_units, device_to_canvas());
  if (region.empty() && !in_device_units.empty() && op != raster::RegionOp::kSubtract) {
    region = SliverOf(device_to_canvas().ApplyToBounds(ToRect(in_device_units.rects().front())));
  }
  SetClip(op, region);
}

void DeviceContext::ResetClip() {
  state_.own_clip = raster::Region::Everything();
  state_.has_clip = false;
  state_.clip = state_.meta_region;
}

void DeviceContext::SetMetaRegion() {
  state_.meta_region = state_.clip;
  ResetClip();
}

raster::Region DeviceContext::MapRegion(const raster::Region& region,
                                        const raster::Matrix& to_canvas) const {
  if (to_canvas.is_upright()) {
    std::vector<raster::IntRect> rects;
    for (const raster::IntRect& rect : region.rects()) {
      rects.push_back(Round(to_canvas.ApplyToBounds(ToRect(rect))));
    }
    std::erase_if(rects, [](const raster::IntRect& rect) { return rect.empty(); });
    return raster::Region::FromRects(rects, budget());
  }
  raster::Path outline;
  for (const raster::IntRect& rect : region.rects()) outline.AddRect(ToRect(rect));
  outline.Transform(to_canvas);
  for (raster::Point& point : outline.mutable_points()) point = RoundToSixteenths(point);
  return RegionOf(outline, raster::FillRule::kNonZero);
}

raster::Region DeviceContext::MapRect(const raster::Rect& logical) const {
  if (transform().is_upright()) return raster::Region(Round(transform().ApplyToBounds(logical)));
  const raster::Rect ordered = raster::Rect::Between(logical.top_left(), logical.bottom_right());
  return MapRegion(raster::Region(Round(ordered)), transform());
}

raster::Region DeviceContext::RegionOf(const raster::Path& path, raster::FillRule rule) const {
  const raster::IntRect window = canvas_.bounds();
  const raster::Shape shape = ScanFill(path, rule, window, budget());
  const raster::Rect box = path.bounds();
  const bool is_sliver = shape.spans.empty() && std::min(box.width(), box.height()) > 0 &&
                         std::min(shape.extent.width(), shape.extent.height()) == 1;
  return is_sliver ? raster::Region(shape.extent)
                   : raster::Region::FromShape(shape, window, budget());
}

}  // namespace emflint::gdi
