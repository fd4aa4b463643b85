// Whole bitmaps: device-independent (MS-WMF 2.2.2.9) and device-dependent (MS-WMF 2.2.2.1).
#ifndef EMFLINT_VALIDATOR_FORMAT_DIB_DIB_H_
#define EMFLINT_VALIDATOR_FORMAT_DIB_DIB_H_

#include <cstdint>

#include "validator/format/dib/bitmap_info.h"

namespace emflint::dib {

// The parts of a DIB, wherever its record keeps them.
struct Dib {
  const BitmapInfo& info;
  const Array<uint8_t>& bits;  // may be fewer than `info` needs
  common::ColorUsage usage;

  // The bytes that the header accounts for: ImageSize limits a compressed bitmap, unless it is 0.
  Bytes payload() const {
    const bool sized = info.is_compressed() && info.image_size != 0;
    return SliceUpTo(bits.bytes(), 0, sized ? info.image_size : UINT64_MAX);
  }
};

// A DIB that takes up the rest of its record, with the pixels straight after the colour table.
struct PackedDib {
  static constexpr About kAbout{"MS-WMF 2.2.2.9"};
  BitmapInfo info;
  Array<uint8_t> bits;

  Dib view(common::ColorUsage usage = common::ColorUsage::kRgbColors) const {
    return {info, bits, usage};
  }

  void Visit(auto& v, common::ColorUsage usage = common::ColorUsage::kRgbColors) {
    info.VisitStart(v);
    v("DIBHeaderInfo", info, usage);
    v.Array("aData", bits, Rest{});
  }
};

// Rows run from the top down. Only a monochrome one means the same on every device.
struct Bitmap16 {
  static constexpr About kAbout{"MS-WMF 2.2.2.1", "dib.header"};
  int16_t type = 0;
  int16_t width = 8;
  int16_t height = 8;
  int16_t width_bytes = 2;
  uint8_t planes = 1;
  uint8_t bit_count = 1;
  Array<uint8_t> bits;

  uint64_t stride() const {
    return RoundUp(uint64_t{bit_count} * std::max<int16_t>(width, 0), 16) / 8;
  }

  // META_CREATEPATTERNBRUSH has `unused` bytes between the header and the bits.
  void Visit(auto& v, uint32_t unused = 0) {
    v("Type", type);
    v("Width", width, AtLeast(1).Named("dimensions"));
    v("Height", height, AtLeast(1).Named("dimensions"));
    v("WidthBytes", width_bytes);
    v("Planes", planes, Equals(1).Named("planes"));
    v("BitsPixel", bit_count, OneOf(std::span(kBitCountNames).subspan(1)).Named("bit-count"));
    if (unused != 0) v.Array("Reserved", reserved, Fixed(unused));
    v.Array("Bits", bits, Rest{});
  }

  Array<uint8_t> reserved;
};

// Pixel `x` of a row of 1, 4 or 8 bits a pixel; 0 past its end.
inline uint8_t IndexAt(Bytes row, uint64_t x, uint32_t bit_count) {
  const uint64_t bit = x * bit_count;
  return (LoadOrZero<uint8_t>(row, bit / 8) >> (8 - bit_count - bit % 8)) & ((1U << bit_count) - 1);
}

}  // namespace emflint::dib

#endif  // EMFLINT_VALIDATOR_FORMAT_DIB_DIB_H_
