// The records that define objects and change the state.
#include "validator/playback/emfplus/player.h"

#include <cmath>
#include <numbers>
#include <utility>
#include <vector>

#include "validator/playback/gdi/convert.h"

namespace emflint::emfplus {
namespace {

constexpr uint64_t kStepsPerObject = 256;

// The points that an object keeps in memory; a byte of input can make one.
struct PointCounter {
  uint64_t operator()(const gdiplus::Figure& figure) const { return figure.path.size(); }
  uint64_t operator()(const gdiplus::RegionTree& tree) const {
    uint64_t points = 0;
    for (const auto& node : tree.nodes) points += 4 + std::visit(*this, node);
    return points;
  }
  uint64_t operator()(const gdiplus::Brush& brush) const {
    const auto* gradient = std::get_if<gdiplus::PathBrush>(&brush.pattern);
    return gradient != nullptr ? (*gradient)->boundary.size() : 0;
  }
  uint64_t operator()(const gdiplus::LineEnd& end) const {
    return end.ornament ? end.ornament->fill.size() + end.ornament->outline.size() : 0;
  }
  uint64_t operator()(const gdiplus::Pen& pen) const {
    return (*this)(pen.brush) + (*this)(pen.start) + (*this)(pen.end);
  }
  uint64_t operator()(const auto& /*other*/) const { return 0; }
};

bool SmoothsText(TextRenderingHint hint) {
  return hint != TextRenderingHint::kSingleBitPerPixel &&
         hint != TextRenderingHint::kSingleBitPerPixelGridFit;
}

bool IsHalfOffset(PixelOffsetMode mode) {
  return mode == PixelOffsetMode::kHalf || mode == PixelOffsetMode::kHighQuality;
}

bool IsGammaCorrected(CompositingQuality quality) {
  return quality == CompositingQuality::kHighQuality ||
         quality == CompositingQuality::kGammaCorrected;
}

}  // namespace

Player::Player(raster::Canvas& canvas, const gdi::Placement& placement,
               const gdiplus::Resources& resources)
    : graphics_(canvas, placement, resources),
      gdi_(canvas, placement, resources.fonts),
      device_(placement.device) {}

void Player::Define(uint16_t flags, Object object) {
  Budget& budget = graphics_.budget();
  if (ObjectIdOf(flags) >= slots_.size() || !budget.Spend(kStepsPerObject)) return;
  Slot& slot = slots_[ObjectIdOf(flags)];
  held_points_ -= slot.points;
  slot.points = std::visit(PointCounter{}, object);
  held_points_ += slot.points;
  if (!budget.Allows(&Limits::path_points, held_points_)) return;
  slot.object = std::make_unique<Object>(std::move(object));
}

// Only the first header counts; later ones come from metafiles that were played into this one.
void Player::Play(const Header& record) {
  if (std::exchange(has_header_, true)) return;
  if (record.dpi_x == 0 || record.dpi_y == 0) {
    return graphics_.SetResolution({.dpi = {25.4 * device_.pixels.x / device_.millimeters.x,
                                            25.4 * device_.pixels.y / device_.millimeters.y}});
  }
  graphics_.SetResolution({.dpi = {1.0 * record.dpi_x, 1.0 * record.dpi_y},
                           .is_display = (record.emfplus_flags & Header::kVideoDisplay) != 0});
}

void Player::Play(const SerializableObject& record) {
  effect_ = Convert(record, graphics_.budget());
}

void Player::Play(const SetRenderingOrigin& record) {
  graphics_.modes().rendering_origin = raster::ToPoint({record.x, record.y});
}

void Player::Play(const SetAntiAliasMode& record) {
  graphics_.modes().smooth = record.anti_alias();
}

void Player::Play(const SetTextRenderingHint& record) {
  graphics_.modes().smooth_text = SmoothsText(record.mode());
}

void Player::Play(const SetInterpolationMode& record) {
  using enum InterpolationMode;
  const InterpolationMode mode = record.mode();
  gdiplus::Modes& modes = graphics_.modes();
  modes.prefilters =
      mode == kHighQuality || mode == kHighQualityBilinear || mode == kHighQualityBicubic;
  modes.filter = raster::TextureFilter::kBilinear;
  if (mode == kLowQuality || mode == kNearestNeighbor)
    modes.filter = raster::TextureFilter::kNearest;
  if (mode == kHighQuality || mode == kBicubic || mode == kHighQualityBicubic) {
    modes.filter = raster::TextureFilter::kBicubic;
  }
}

void Player::Play(const SetPixelOffsetMode& record) {
  graphics_.SetHalfPixelOffset(IsHalfOffset(record.mode()));
}

void Player::Play(const SetCompositingMode& record) {
  graphics_.modes().source_copy = record.mode() == CompositingMode::kSourceCopy;
}

void Player::Play(const SetCompositingQuality& record) {
  graphics_.modes().gamma_corrected = IsGammaCorrected(record.mode());
}

void Player::Play(const BeginContainer& record) {
  const raster::Matrix to_device = graphics_.UnitToDevice(record.unit());
  graphics_.BeginContainer(
      record.index,
      to_device.Inverse()
          .value_or(raster::Matrix{})
          .Then(raster::Matrix::Mapping(RectOf(record.source), RectOf(record.destination))));
}

void Player::Multiply(const raster::Matrix& matrix, uint16_t flags) {
  const raster::Matrix& world = graphics_.world();
  graphics_.SetWorld((flags & kPostMultiply) != 0 ? world.Then(matrix) : matrix.Then(world));
}

void Player::Play(const MultiplyWorldTransform& record) {
  Multiply(MatrixOf(record.matrix), record.flags);
}

void Player::Play(const TranslateWorldTransform& record) {
  Multiply(raster::Matrix::Translation(record.dx, record.dy), record.flags);
}

void Player::Play(const ScaleWorldTransform& record) {
  Multiply(raster::Matrix::Scaling(record.sx, record.sy), record.flags);
}

void Player::Play(const RotateWorldTransform& record) {
  raster::Matrix rotation = raster::Matrix::Rotation(record.angle * std::numbers::pi / 180);
  // A right angle has to keep edges exactly on their pixels.
  if (std::fmod(record.angle, 90) == 0) {
    for (double* entry : {&rotation.m11, &rotation.m12, &rotation.m21, &rotation.m22}) {
      *entry = std::round(*entry);
    }
  }
  Multiply(rotation, record.flags);
}

void Player::Play(const SetClipRect& record) {
  graphics_.CombineClip(CombineModeOf(record.flags), graphics_.RegionOf(RectOf(record.rect)));
}

void Player::Play(const SetClipPath& record) {
  if (const auto* figure = Need<gdiplus::Figure>(ObjectIdOf(record.flags))) {
    graphics_.CombineClip(CombineModeOf(record.flags), graphics_.RegionOf(*figure));
  }
}

void Player::Play(const SetClipRegion& record) {
  if (const auto* tree = Need<gdiplus::RegionTree>(ObjectIdOf(record.flags))) {
    graphics_.CombineClip(CombineModeOf(record.flags), graphics_.RegionOf(*tree));
  }
}

void Player::Play(const SetTsGraphics& record) {
  const bool nearest = record.filter == FilterType::kNone || record.filter == FilterType::kPoint;
  graphics_.modes() = {
      .smooth = record.smoothing == SmoothingMode::kHighQuality ||
                record.smoothing >= SmoothingMode::kAntiAlias8x4,
      .smooth_text = SmoothsText(record.text_hint),
      .source_copy = record.compositing == CompositingMode::kSourceCopy,
      .gamma_corrected = IsGammaCorrected(record.quality),
      .filter = nearest ? raster::TextureFilter::kNearest : raster::TextureFilter::kBilinear,
      .prefilters = record.filter > FilterType::kLinear,
      .rendering_origin = raster::ToPoint({record.origin_x, record.origin_y})};
  graphics_.SetHalfPixelOffset(IsHalfOffset(record.pixel_offset));
  graphics_.SetPage(UnitType::kPixel, 1);
  graphics_.SetWorld(MatrixOf(record.world_to_device));
}

void Player::Play(const SetTsClip& record) {
  std::vector<raster::IntRect> rects;
  for (const common::RectL& rect : record.Unpack()) {
    rects.push_back(Round(graphics_.device_to_canvas().ApplyToBounds(gdi::RectOf(rect))));
  }
  graphics_.CombineClip(CombineMode::kReplace,
                        raster::Region::FromRects(rects, graphics_.budget()));
}

}  // namespace emflint::emfplus
