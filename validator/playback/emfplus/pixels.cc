// The pixel formats of MS-EMFPLUS 2.1.1.24.
#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "validator/playback/emfplus/picture.h"
#include "validator/raster/brush/color_sum.h"

namespace emflint::gdiplus {
namespace {

using raster::Color;

// Gives the colour of pixel `x` of a row.
using PixelReader = Color (*)(Bytes row, uint64_t x, std::span<const Color> palette);

template <uint32_t kBits>
Color ReadIndexed(Bytes row, uint64_t x, std::span<const Color> palette) {
  const uint32_t byte = LoadOrZero<uint8_t>(row, x * kBits / 8);
  const uint32_t index = (byte >> (8 - kBits - x * kBits % 8)) & ((1u << kBits) - 1);
  return index < palette.size() ? palette[index] : raster::kBlack;
}

Color ReadGray16(Bytes row, uint64_t x, std::span<const Color> /*palette*/) {
  const uint8_t gray = LoadOrZero<uint16_t>(row, 2 * x) >> 8;
  return raster::Rgb(gray, gray, gray);
}

template <uint32_t kGreenBits, bool kHasAlpha>
Color ReadPacked16(Bytes row, uint64_t x, std::span<const Color> /*palette*/) {
  const uint32_t bits = LoadOrZero<uint16_t>(row, 2 * x);
  const auto channel = [bits](uint32_t shift, uint32_t width) {
    const uint32_t most = (1u << width) - 1;
    return static_cast<uint8_t>((((bits >> shift) & most) * 255 + most / 2) / most);
  };
  return raster::Argb(kHasAlpha ? channel(15, 1) : 255, channel(5 + kGreenBits, 5),
                      channel(5, kGreenBits), channel(0, 5));
}

Color ReadRgb24(Bytes row, uint64_t x, std::span<const Color> /*palette*/) {
  return raster::kOpaque | LoadOrZero<uint16_t>(row, 3 * x) |
         Color{LoadOrZero<uint8_t>(row, 3 * x + 2)} << 16;
}

template <Color kForced>
Color ReadArgb32(Bytes row, uint64_t x, std::span<const Color> /*palette*/) {
  return LoadOrZero<uint32_t>(row, 4 * x) | kForced;
}

Color ReadPremultiplied32(Bytes row, uint64_t x, std::span<const Color> /*palette*/) {
  const Color color = LoadOrZero<uint32_t>(row, 4 * x);
  const uint32_t alpha = raster::Alpha(color);
  if (alpha == 0 || alpha == 255) return color;
  const auto straight = [alpha](uint32_t value) {
    return static_cast<uint8_t>(std::min((value * 255 + alpha / 2) / alpha, 255u));
  };
  return raster::Argb(alpha, straight(raster::Red(color)), straight(raster::Green(color)),
                      straight(raster::Blue(color)));
}

// GDI+ keeps 16-bit channels as amounts of light, with 8192 for the whole.
template <uint64_t kChannels, bool kPremultiplied>
Color ReadExtended(Bytes row, uint64_t x, std::span<const Color> /*palette*/) {
  const auto share = [&](uint64_t channel) {
    return LoadOrZero<uint16_t>(row, 2 * (kChannels * x + channel)) / 8192.0;
  };
  const double alpha = kChannels == 4 ? std::min(share(3), 1.0) : 1;
  if (alpha == 0) return raster::kTransparent;
  const auto value = [&](uint64_t channel) {
    return raster::ToChannel(255 *
                             std::pow(share(channel) / (kPremultiplied ? alpha : 1), 1 / 2.2));
  };
  return raster::Argb(raster::ToChannel(255 * alpha), value(2), value(1), value(0));
}

struct PixelDecoder {
  uint32_t index_and_depth;  // the low word of the format; the rest only describes it
  PixelReader read;
  uint64_t steps;
};

constexpr PixelDecoder kPixelDecoders[] = {
    {0x0101, ReadIndexed<1>, 3},
    {0x0402, ReadIndexed<4>, 3},
    {0x0803, ReadIndexed<8>, 3},
    {0x1004, ReadGray16, 3},
    {0x1005, ReadPacked16<5, false>, 5},
    {0x1006, ReadPacked16<6, false>, 5},
    {0x1007, ReadPacked16<5, true>, 5},
    {0x1808, ReadRgb24, 3},
    {0x2009, ReadArgb32<raster::kOpaque>, 2},
    {0x200A, ReadArgb32<0>, 2},
    {0x200B, ReadPremultiplied32, 8},
    {0x300C, ReadExtended<3, false>, 64},
    {0x400D, ReadExtended<4, false>, 64},
    {0x400E, ReadExtended<4, true>, 64},
};

}  // namespace

std::optional<raster::Image> DecodePixels(const PixelLayout& layout, Bytes rows, Budget& budget) {
  const PixelDecoder* decoder = std::find_if(
      std::begin(kPixelDecoders), std::end(kPixelDecoders),
      [&](const PixelDecoder& each) { return each.index_and_depth == (layout.format & 0xFFFF); });
  if (decoder == std::end(kPixelDecoders) || layout.width <= 0 || layout.height <= 0) return {};
  const uint64_t row_size = (uint64_t{decoder->index_and_depth >> 8} * layout.width + 7) / 8;
  const uint64_t stride = std::abs(int64_t{layout.stride});
  if (stride < row_size || !Contains(rows, stride * (layout.height - 1), row_size)) return {};

  std::optional<raster::Image> image =
      raster::Image::Create(layout.width, layout.height, raster::kTransparent, budget);
  if (!image || !budget.Spend(image->pixels().size() * decoder->steps)) return std::nullopt;
  for (int32_t y = 0; y < layout.height; ++y) {
    const Bytes row = SliceUpTo(rows, stride * (layout.stride < 0 ? layout.height - 1 - y : y));
    uint64_t x = 0;
    for (Color& pixel : image->row(y)) pixel = decoder->read(row, x++, layout.palette);
  }
  return image;
}

}  // namespace emflint::gdiplus
