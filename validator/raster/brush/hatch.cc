#include "validator/raster/brush/hatch.h"

#include <array>
#include <bit>

namespace emflint::raster {
namespace {

// A byte a row from the top, the highest bit leftmost.
constexpr std::array<uint64_t, kHatchStyleCount> kHatchBits = {
    0xFF00000000000000,  // horizontal
    0x8080808080808080,  // vertical
    0x8040201008040201,  // forward diagonal
    0x0102040810204080,  // backward diagonal
    0xFF80808080808080,  // large grid
    0x8142241818244281,  // diagonal cross
    0x8000000008000000,  // 5 percent
    0x8000080080000800,  // 10 percent
    0x8800220088002200,  // 20 percent
    0x8822882288228822,  // 25 percent
    0xAA44AA11AA44AA11,  // 30 percent
    0xAA55AA51AA55AA15,  // 40 percent
    0xAA55AA55AA55AA55,  // 50 percent
    0xEE55BB55EE55BB55,  // 60 percent
    0x77DD77DD77DD77DD,  // 70 percent
    0x77FFDDFF77FFDDFF,  // 75 percent
    0xEFFFFEFFEFFFFEFF,  // 80 percent
    0xFFFFFFF7FFFFFF7F,  // 90 percent
    0x8844221188442211,  // light downward diagonal
    0x1122448811224488,  // light upward diagonal
    0xCC663399CC663399,  // dark downward diagonal
    0x3366CC993366CC99,  // dark upward diagonal
    0xC1E070381C0E0783,  // wide downward diagonal
    0x83070E1C3870E0C1,  // wide upward diagonal
    0x8888888888888888,  // light vertical
    0xFF000000FF000000,  // light horizontal
    0x5555555555555555,  // narrow vertical
    0xFF00FF00FF00FF00,  // narrow horizontal
    0xCCCCCCCCCCCCCCCC,  // dark vertical
    0xFFFF0000FFFF0000,  // dark horizontal
    0x0000884422110000,  // dashed downward diagonal
    0x0000112244880000,  // dashed upward diagonal
    0xF00000000F000000,  // dashed horizontal
    0x8080808008080808,  // dashed vertical
    0x8008400210012004,  // small confetti
    0xB130031BD8C00C8D,  // large confetti
    0x8142241881422418,  // zigzag
    0x001825C0001825C0,  // wave
    0x0102040818244281,  // diagonal brick
    0xFF808080FF080808,  // horizontal brick
    0x8854224588142251,  // weave
    0xAA55AA55F0F0F0F0,  // plaid
    0x0010081000800180,  // divot
    0xAA00800080008000,  // dotted grid
    0x8000220008002200,  // dotted diamond
    0x038448300C020101,  // shingle
    0xFF66FF99FF66FF99,  // trellis
    0x77898F8F7798F8F8,  // sphere
    0xFF888888FF888888,  // small grid
    0x9966669999666699,  // small checkerboard
    0xF0F0F0F00F0F0F0F,  // large checkerboard
    0x8244281028448201,  // outlined diamond
    0x10387CFE7C381000,  // solid diamond
};

// The plain diagonals are the only anti-aliased hatches: their lines spill into both neighbours.
constexpr bool IsSoftHatch(uint32_t style) { return style == 2 || style == 3 || style == 5; }
constexpr uint8_t kHatchSpill = 53;

}  // namespace

Image HatchTile(uint32_t style, Color foreground, Color background) {
  Image tile(8, 8, foreground);
  if (style >= kHatchStyleCount) return tile;
  const Color spill = IsSoftHatch(style) ? Mix(background, foreground, kHatchSpill) : background;
  for (int32_t y = 0; y < 8; ++y) {
    const auto row = static_cast<uint8_t>(kHatchBits[style] >> (56 - 8 * y));
    const uint32_t beside = std::rotl(row, 1) | std::rotr(row, 1);
    for (int32_t x = 0; x < 8; ++x) {
      const uint32_t bit = 0x80u >> x;
      if ((row & bit) == 0) tile.at(x, y) = (beside & bit) != 0 ? spill : background;
    }
  }
  return tile;
}

}  // namespace emflint::raster
