#include "validator/raster/paint.h"

#include <algorithm>
#include <array>

namespace emflint::raster {
namespace {

constexpr uint32_t Rop2Table(Rop2 rop) { return static_cast<uint32_t>(rop) - 1; }

constexpr Color ApplyRop2(Rop2 rop, Color pen, Color under) {
  if (Alpha(pen) == 0) return under;
  const auto where = [rop](int bit) { return 0 - ((Rop2Table(rop) >> bit) & 1); };
  return kOpaque | (where(0) & ~pen & ~under) | (where(1) & ~pen & under) |
         (where(2) & pen & ~under) | (where(3) & pen & under);
}

// Sets each pixel to combine(its shade, itself).
template <typename Combine>
void ShadeAndCombine(const Shader& shader, int32_t x, int32_t y, std::span<Color> pixels,
                     const Combine& combine) {
  std::array<Color, 256> shades;
  while (!pixels.empty()) {
    const std::span<Color> part = pixels.first(std::min(pixels.size(), shades.size()));
    shader.Shade(x, y, std::span(shades).first(part.size()));
    std::transform(part.begin(), part.end(), shades.begin(), part.begin(),
                   [&combine](Color under, Color shade) { return combine(shade, under); });
    x += static_cast<int32_t>(part.size());
    pixels = pixels.subspan(part.size());
  }
}

}  // namespace

void SolidShader::Shade(int32_t, int32_t, std::span<Color> out) const {
  std::fill(out.begin(), out.end(), color_);
}

void TileShader::Shade(int32_t x, int32_t y, std::span<Color> out) const {
  const std::span<const Color> row = tile_->row(FloorMod(int64_t{y} - origin_.y, tile_->height()));
  auto source = row.begin() + FloorMod(int64_t{x} - origin_.x, tile_->width());
  for (Color& color : out) {
    color = *source;
    if (++source == row.end()) source = row.begin();
  }
}

void Rop2Paint::Apply(int32_t x, int32_t y, std::span<Color> pixels) const {
  ShadeAndCombine(shader_, x, y, pixels,
                  [rop = rop_](Color pen, Color under) { return ApplyRop2(rop, pen, under); });
}

std::optional<Color> Rop2Paint::solid() const {
  const std::optional<Color> pen = shader_.solid();
  if (!pen || ApplyRop2(rop_, *pen, kBlack) != ApplyRop2(rop_, *pen, kWhite)) return std::nullopt;
  return ApplyRop2(rop_, *pen, kBlack);
}

bool Rop2Paint::marks_white() const {
  const std::optional<Color> pen = shader_.solid();
  return ApplyRop2(rop_, pen.value_or(kBlack), kWhite) != kWhite ||
         ApplyRop2(rop_, pen.value_or(kWhite), kWhite) != kWhite;
}

void OverPaint::Apply(int32_t x, int32_t y, std::span<Color> pixels) const {
  ShadeAndCombine(shader_, x, y, pixels,
                  [](Color shade, Color under) { return Over(shade, under); });
}

std::optional<Color> OverPaint::solid() const {
  const std::optional<Color> color = shader_.solid();
  return color && Alpha(*color) == 255 ? color : std::nullopt;
}

bool OverPaint::marks_white() const {
  return Over(shader_.solid().value_or(kBlack), kWhite) != kWhite;
}

}  // namespace emflint::raster
