// The header and colour table of a device-independent bitmap (MS-WMF 2.2.2.2 to 2.2.2.5, 2.2.2.9).
#ifndef EMFLINT_VALIDATOR_FORMAT_DIB_BITMAP_INFO_H_
#define EMFLINT_VALIDATOR_FORMAT_DIB_BITMAP_INFO_H_

#include <algorithm>
#include <cstdint>

#include "validator/format/common/objects.h"

namespace emflint::dib {

// clang-format off
EMFLINT_ENUM(Compression, uint32_t,
  (kRgb, 0, "BI_RGB")
  (kRle8, 1, "BI_RLE8")
  (kRle4, 2, "BI_RLE4")
  (kBitFields, 3, "BI_BITFIELDS")
  (kJpeg, 4, "BI_JPEG")
  (kPng, 5, "BI_PNG")
  (kCmyk, 11, "BI_CMYK")
  (kCmykRle8, 12, "BI_CMYKRLE8")
  (kCmykRle4, 13, "BI_CMYKRLE4"))
// clang-format on

inline constexpr NamedValue kBitCountNames[] = {
    {0, "BI_BITCOUNT_0"},  {1, "BI_BITCOUNT_1"},  {4, "BI_BITCOUNT_2"}, {8, "BI_BITCOUNT_3"},
    {16, "BI_BITCOUNT_4"}, {24, "BI_BITCOUNT_5"}, {32, "BI_BITCOUNT_6"}};

struct RgbTriple {
  uint8_t blue = 0;
  uint8_t green = 0;
  uint8_t red = 0;
  constexpr void Visit(auto& v) {
    v("Blue", blue);
    v("Green", green);
    v("Red", red);
  }
};

struct RgbQuad {
  static constexpr About kAbout{"MS-WMF 2.2.2.20", "dib.color-table"};
  uint8_t blue = 0;
  uint8_t green = 0;
  uint8_t red = 0;
  uint8_t reserved = 0;
  constexpr void Visit(auto& v) {
    v("Blue", blue);
    v("Green", green);
    v("Red", red);
    v("Reserved", reserved, Reserved());
  }
};

// Holds one of three kinds of entry, or none.
struct ColorTable {
  static constexpr About kAbout{"MS-WMF 2.2.2.9", "dib.color-table"};
  Array<RgbQuad> quads;
  Array<RgbTriple> triples;  // after a core header
  Array<uint16_t> palette_indexes;

  size_t size() const { return quads.size() + triples.size() + palette_indexes.size(); }
  size_t size_in_bytes() const {
    return quads.bytes().size() + triples.bytes().size() + palette_indexes.bytes().size();
  }

  void Visit(auto& v, common::ColorUsage usage, bool core, const Derived& length) {
    if (usage == common::ColorUsage::kPaletteIndices) return;
    if (usage == common::ColorUsage::kPaletteColors) {
      v.Array("Colors", palette_indexes, length);
    } else if (core) {
      v.Array("Colors", triples, length);
    } else {
      v.Array("Colors", quads, length);
    }
  }
};

// All four kinds of header; `header_size` says which fields are in the file.
struct BitmapInfo {
  static constexpr About kAbout{"MS-WMF 2.2.2.3", "dib.header"};
  static constexpr uint32_t kCoreSize = 12;
  static constexpr uint32_t kInfoSize = 40;
  static constexpr uint32_t kV4Size = 108;
  static constexpr uint32_t kV5Size = 124;

  uint32_t header_size = kInfoSize;
  int32_t width = 0;
  int32_t height = 0;  // negative for a top-down bitmap
  uint16_t planes = 1;
  uint16_t bit_count = 0;
  Compression compression = Compression::kRgb;
  uint32_t image_size = 0;
  int32_t x_pixels_per_meter = 0;
  int32_t y_pixels_per_meter = 0;
  uint32_t colors_used = 0;
  uint32_t colors_important = 0;
  uint32_t red_mask = 0;
  uint32_t green_mask = 0;
  uint32_t blue_mask = 0;
  uint32_t alpha_mask = 0;
  common::LogicalColorSpace color_space = common::LogicalColorSpace::kSrgb;
  common::Calibration calibration;
  common::GamutMappingIntent intent = common::GamutMappingIntent::kImages;
  uint32_t profile_data = 0;
  uint32_t profile_size = 0;
  uint32_t reserved = 0;
  ColorTable colors;
  Bytes from_header;  // all that the record has from HeaderSize on; ProfileData counts from there

  bool is_core() const { return header_size == kCoreSize; }
  bool is_indexed() const { return bit_count >= 1 && bit_count <= 8; }
  bool is_rle4() const {
    return compression == Compression::kRle4 || compression == Compression::kCmykRle4;
  }
  bool is_rle() const {
    return is_rle4() || compression == Compression::kRle8 || compression == Compression::kCmykRle8;
  }
  // The bits are a whole JPEG or PNG file.
  bool is_image_file() const {
    return compression == Compression::kJpeg || compression == Compression::kPng;
  }
  bool is_compressed() const { return is_rle() || is_image_file(); }
  bool is_cmyk() const { return compression >= Compression::kCmyk; }
  bool has_profile() const {
    return header_size >= kV5Size && (color_space == common::LogicalColorSpace::kProfileLinked ||
                                      color_space == common::LogicalColorSpace::kProfileEmbedded);
  }

  uint64_t rows() const { return height < 0 ? -int64_t{height} : height; }
  // The bytes in an uncompressed row.
  uint64_t stride() const { return RoundUp(uint64_t{bit_count} * std::max(width, 0), 32) / 8; }
  // Dimensions, depth and compression are each valid.
  bool has_valid_fields() const;
  bool depth_fits_compression() const;

  // How many entries the colour table has. ColorUsed cannot make it longer than pixels can reach.
  uint64_t TableLength() const {
    if (!is_indexed()) return bit_count == 0 ? 0 : colors_used;
    return std::min(colors_used == 0 ? UINT32_MAX : colors_used, 1U << bit_count);
  }

  // Where a packed bitmap's pixels start.
  uint64_t SizeWithTable() const {
    return uint64_t{header_size} + (masks_follow(header_size) ? 12 : 0) + colors.size_in_bytes();
  }

  // Call where the header starts, before any Within that ends with the colour table.
  void VisitStart(auto& v) {
    v.Decide(from_header, [](Bytes rest) { return rest; });
  }

  void Visit(auto& v, common::ColorUsage usage) {
    v("HeaderSize", header_size);
    const uint32_t declared_size = header_size;
    v.Within(
        header_size, [&] { VisitHeader(v, declared_size); }, sizeof(header_size));
    if (masks_follow(declared_size)) VisitMasks(v);
    v("", colors, usage, is_core(),
      Derived(TableLength(), colors_used != 0 ? FieldRef(colors_used) : FieldRef(bit_count)));
  }

 private:
  bool masks_follow(uint32_t size) const {
    return size < kInfoSize + 12 && compression == Compression::kBitFields;
  }

  void VisitHeader(auto& v, uint32_t size) {
    if (size == kCoreSize) {
      v.template As<uint16_t>("Width", width, AtLeast(1).Named("dimensions"));
      v.template As<uint16_t>("Height", height, NonZero().Named("dimensions"));
    } else {
      v("Width", width, AtLeast(1).Named("dimensions"));
      v("Height", height, NonZero().Named("dimensions"));
    }
    v("Planes", planes, Equals(1).Named("planes"));
    v("BitCount", bit_count, OneOf(kBitCountNames).Named("bit-count"));
    if (size == kCoreSize) return;
    v("Compression", compression, OneOf(kCompressionNames).Named("compression"));
    v("ImageSize", image_size);
    v("XPelsPerMeter", x_pixels_per_meter);
    v("YPelsPerMeter", y_pixels_per_meter);
    v("ColorUsed", colors_used);
    v("ColorImportant", colors_important);
    if (size >= kInfoSize + 12) VisitMasks(v);
    if (size >= kInfoSize + 16) v("AlphaMask", alpha_mask);
    if (size < kV4Size) return;
    v("ColorSpaceType", color_space,
      OneOf(std::span(common::kLogicalColorSpaceNames).first(size < kV5Size ? 3 : 5))
          .Named("color-space"));
    v("", calibration);
    if (size < kV5Size) return;
    v("Intent", intent, OneOf(common::kGamutMappingIntentNames).Named("color-space"));
    v("ProfileData", profile_data);
    v("ProfileSize", profile_size);
    v("Reserved", reserved);
  }

  void VisitMasks(auto& v) {
    v("RedMask", red_mask);
    v("GreenMask", green_mask);
    v("BlueMask", blue_mask);
  }
};

}  // namespace emflint::dib

#endif  // EMFLINT_VALIDATOR_FORMAT_DIB_BITMAP_INFO_H_
