// Turns a brush into colours.
#include <memory>
#include <utility>

#include "validator/playback/gdi/device_context.h"

namespace emflint::gdi {
namespace {

enum HatchNumber : uint32_t {
  kHatchHorizontal,
  kHatchVertical,
  kHatchFalling,
  kHatchRising,
  kHatchCross,
  kHatchDiagonalCross,
  kHatchTextColor = 8,         // and its dithered twin
  kHatchBackgroundColor = 10,  // likewise
};

// Black lines on white.
raster::Image HatchTile(uint32_t hatch) {
  raster::Image tile(8, 8, raster::kWhite);
  for (int32_t i = 0; i < 8; ++i) {
    if (hatch == kHatchHorizontal || hatch == kHatchCross) tile.at(i, 3) = raster::kBlack;
    if (hatch == kHatchVertical || hatch == kHatchCross) tile.at(4, i) = raster::kBlack;
    if (hatch == kHatchFalling || hatch == kHatchDiagonalCross) tile.at(i, i) = raster::kBlack;
    if (hatch == kHatchRising || hatch == kHatchDiagonalCross) tile.at(7 - i, i) = raster::kBlack;
  }
  return tile;
}

// A tile whose black pixels take one colour and whose others take another.
class TwoColorShader final : public raster::Shader {
 public:
  TwoColorShader(raster::TileShader tile, raster::Color ink, raster::Color paper)
      : tile_(std::move(tile)), ink_(ink), paper_(paper) {}

  void Shade(int32_t x, int32_t y, std::span<raster::Color> out) const override {
    tile_.Shade(x, y, out);
    for (raster::Color& color : out) color = color == raster::kBlack ? ink_ : paper_;
  }

 private:
  raster::TileShader tile_;
  raster::Color ink_;
  raster::Color paper_;
};

}  // namespace

std::unique_ptr<raster::Shader> DeviceContext::MakeShader(const Brush& brush) const {
  const Attributes& now = attributes();
  const auto solid = [this](ColorRef color) {
    return std::make_unique<raster::SolidShader>(Resolve(color));
  };
  // Patterns are not scaled: they repeat pixel for pixel on whatever the picture is played on.
  const auto tiled = [&](std::shared_ptr<const raster::Image> tile) {
    return raster::TileShader(std::move(tile),
                              Round(device_to_canvas().ApplyToVector(now.brush_origin)));
  };
  switch (brush.style) {
    case Brush::Style::kSolid:
      return solid(brush.color);
    case Brush::Style::kHatched:
      if ((brush.hatch & ~1u) == kHatchTextColor) return solid(now.text_color);
      if ((brush.hatch & ~1u) == kHatchBackgroundColor) return solid(now.background_color);
      if (brush.hatch > kHatchDiagonalCross) return solid(brush.color);
      return std::make_unique<TwoColorShader>(
          tiled(std::make_shared<raster::Image>(HatchTile(brush.hatch))), Resolve(brush.color),
          now.opaque_background ? Resolve(now.background_color) : raster::kTransparent);
    case Brush::Style::kPattern:
      return std::make_unique<raster::TileShader>(tiled(brush.pattern));
    case Brush::Style::kMonoPattern:
      return std::make_unique<TwoColorShader>(tiled(brush.pattern), Resolve(now.text_color),
                                              Resolve(now.background_color));
    case Brush::Style::kNull:
    case Brush::Style::kUnknown:
      break;
  }
  return nullptr;
}

}  // namespace emflint::gdi
