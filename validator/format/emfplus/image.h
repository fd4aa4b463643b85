// Images and their attributes (MS-EMFPLUS 2.2.1.4, 2.2.1.5).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_IMAGE_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_IMAGE_H_

#include <cstdint>

#include "validator/format/emfplus/geometry.h"
#include "validator/format/emfplus/version.h"

namespace emflint::emfplus {

struct Palette {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.28", "emfplus.palette"};
  uint32_t flags = 0;
  uint32_t count = 0;
  Array<Argb> entries;
  void Visit(auto& v) {
    v("PaletteStyleFlags", flags, FlagsOf(kPaletteStyleNames));
    v("PaletteCount", count);
    v.Array("PaletteEntries", entries, count);
  }
};

struct Bitmap {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.2", "emfplus.bitmap"};
  static constexpr uint32_t kFormatMask = 0x003FFFFF;  // the other bits are to be ignored
  static constexpr uint32_t kIndexed = 0x00010000;

  // These four mean nothing for compressed data, so the rules judge them and not the listing.
  int32_t width = 0;
  int32_t height = 0;
  int32_t stride = 0;
  PixelFormat stored_format = PixelFormat::k32bppArgb;
  BitmapDataType type = BitmapDataType::kPixel;
  Palette palette;
  Array<uint8_t> data;  // all that follows: rows from the top, or an image file

  void Visit(auto& v) {
    v("Width", width);
    v("Height", height);
    v("Stride", stride);
    v("PixelFormat", stored_format, NamedBy(kPixelFormatNames));
    v("Type", type, OneOf(kBitmapDataTypeNames).Named("type"));
    if (has_palette()) v("Colors", palette);
    v.Array(type == BitmapDataType::kPixel ? "PixelData" : "CompressedImageData", data, Rest{});
  }

  PixelFormat format() const {
    return PixelFormat{static_cast<uint32_t>(stored_format) & kFormatMask};
  }
  uint32_t bits_per_pixel() const { return BitsOf(static_cast<uint32_t>(stored_format), 0xFF00); }
  bool has_palette() const {
    return type == BitmapDataType::kPixel && (static_cast<uint32_t>(stored_format) & kIndexed) != 0;
  }
};

// The size of the placeable header at the start of `bytes` if MetafileDataSize leaves it out, as
// GDI+ does; otherwise 0.
uint32_t UncountedHeaderSize(Bytes bytes, uint32_t data_size);

struct Metafile {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.27", "emfplus.metafile"};
  static constexpr uint32_t kPlaceableKey = 0x9AC6CDD7;
  static constexpr uint32_t kPlaceableHeaderSize = 22;
  MetafileDataType type = MetafileDataType::kEmf;
  uint32_t size = 0;
  Array<uint8_t> placeable_header;  // GDI+ pads it to 24 bytes
  Array<uint8_t> data;
  void Visit(auto& v) {
    v("Type", type);
    v("MetafileDataSize", size);
    uint64_t header_size = placeable_header.size();
    v.Decide(header_size, [&](Bytes left) { return UncountedHeaderSize(left, size); });
    if (header_size > 0) v.Array("PlaceableHeader", placeable_header, Fixed(header_size));
    v.Array("MetafileData", data, size);
  }
};

struct Image {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.1.4", "emfplus.image"};
  Version version;
  ImageDataType type = ImageDataType::kBitmap;
  Bitmap bitmap;
  Metafile metafile;
  void Visit(auto& v) {
    v("Version", version);
    v("Type", type, OneOf(kImageDataTypeNames).Named("type"));
    if (type == ImageDataType::kBitmap) v("Bitmap", bitmap);
    if (type == ImageDataType::kMetafile) v("Metafile", metafile);
  }
};

struct ImageAttributes {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.1.5", "emfplus.attributes"};
  Version version;
  uint32_t reserved1 = 0;
  WrapMode wrap = WrapMode::kTile;
  Argb clamp_color = 0;
  int32_t object_clamp = 0;
  uint32_t reserved2 = 0;
  void Visit(auto& v) {
    v("Version", version);
    v("Reserved1", reserved1);
    v("WrapMode", wrap);
    v("ClampColor", clamp_color);
    v("ObjectClamp", object_clamp, Boolean().Named("clamp"));
    v("Reserved2", reserved2, Reserved());
  }
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_IMAGE_H_
