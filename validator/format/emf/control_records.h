// EMR_HEADER and EMR_EOF (MS-EMF 2.3.4), and the OpenGL records, which share the pixel format.
#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_CONTROL_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_CONTROL_RECORDS_H_

#include "validator/format/emf/enums.h"
#include "validator/format/emf/record_type.h"

namespace emflint::emf {

struct PixelFormatDescriptor {
  static constexpr About kAbout{"MS-EMF 2.2.22", "emf.pixel-format"};
  static constexpr uint16_t kSize = 40;

  uint16_t size = kSize;
  uint16_t version = 1;
  uint32_t flags = 0;
  PixelType pixel_type = PixelType::kRgba;
  uint8_t color_bits = 0;
  uint8_t red_bits = 0;
  uint8_t red_shift = 0;
  uint8_t green_bits = 0;
  uint8_t green_shift = 0;
  uint8_t blue_bits = 0;
  uint8_t blue_shift = 0;
  uint8_t alpha_bits = 0;
  uint8_t alpha_shift = 0;
  uint8_t accum_bits = 0;
  uint8_t accum_red_bits = 0;
  uint8_t accum_green_bits = 0;
  uint8_t accum_blue_bits = 0;
  uint8_t accum_alpha_bits = 0;
  uint8_t depth_bits = 0;
  uint8_t stencil_bits = 0;
  uint8_t aux_buffers = 0;
  uint8_t layer_type = 0;
  uint8_t extra_planes = 0;
  uint32_t layer_mask = 0;
  uint32_t visible_mask = 0;
  uint32_t damage_mask = 0;

  void Visit(auto& v) {
    v("nSize", size, Equals(kSize));
    v("nVersion", version, Equals(1));
    v("dwFlags", flags, FlagsOf(kPixelFormatFlagNames));
    v("iPixelType", pixel_type);
    v("cColorBits", color_bits);
    v("cRedBits", red_bits);
    v("cRedShift", red_shift);
    v("cGreenBits", green_bits);
    v("cGreenShift", green_shift);
    v("cBlueBits", blue_bits);
    v("cBlueShift", blue_shift);
    v("cAlphaBits", alpha_bits);
    v("cAlphaShift", alpha_shift);
    v("cAccumBits", accum_bits);
    v("cAccumRedBits", accum_red_bits);
    v("cAccumGreenBits", accum_green_bits);
    v("cAccumBlueBits", accum_blue_bits);
    v("cAccumAlphaBits", accum_alpha_bits);
    v("cDepthBits", depth_bits);
    v("cStencilBits", stencil_bits);
    v("cAuxBuffers", aux_buffers);
    v("iLayerType", layer_type);
    v("bReserved", extra_planes);
    v("dwLayerMask", layer_mask);
    v("dwVisibleMask", visible_mask);
    v("dwDamageMask", damage_mask);
  }
};

struct Header {
  static constexpr RecordType kType = RecordType::kHeader;
  static constexpr uint32_t kSignature = static_cast<uint32_t>(FormatSignature::kEmf);
  static constexpr uint32_t kSignatureOffset = 40;
  static constexpr uint32_t kVersion = 0x00010000;

  // Each kind's value is the size of its fixed part.
  enum class Kind : uint32_t { kOriginal = 88, kExtension1 = 100, kExtension2 = 108 };

  RectL bounds;  // inclusive, in device units
  RectL frame;   // inclusive, in 0.01 mm
  uint32_t signature = kSignature;
  uint32_t version = kVersion;
  uint32_t bytes = 0;
  uint32_t records = 0;
  uint16_t handles = 1;
  uint16_t reserved = 0;
  uint32_t description_length = 0;
  uint32_t description_offset = 0;
  uint32_t palette_entries = 0;
  SizeL device;
  SizeL millimeters;
  Kind kind = Kind::kExtension2;
  uint32_t pixel_format_size = 0;
  uint32_t pixel_format_offset = 0;
  uint32_t open_gl = 0;
  uint32_t micrometers_x = 0;
  uint32_t micrometers_y = 0;
  Array<char16_t> description;
  bool has_pixel_format = false;
  PixelFormatDescriptor pixel_format;

  // The algorithm of MS-EMF 2.3.4.2, given the bytes after the original header's fields.
  Kind KindOf(Bytes rest) const;

  void Visit(auto& v) {
    v("Bounds", bounds);
    v("Frame", frame);
    v("RecordSignature", signature, Equals(kSignature).Named("signature"));
    v("Version", version, Equals(kVersion).Named("version"));
    v("Bytes", bytes);
    v("Records", records);
    v("Handles", handles);
    v("Reserved", reserved, Reserved());
    v("nDescription", description_length);
    v("offDescription", description_offset);
    v("nPalEntries", palette_entries);
    v("Device", device);
    v("Millimeters", millimeters);
    v.Decide(kind, [&](Bytes rest) { return KindOf(rest); });
    if (kind >= Kind::kExtension1) {
      v("cbPixelFormat", pixel_format_size);
      v("offPixelFormat", pixel_format_offset);
      v("bOpenGL", open_gl, Boolean());
    }
    if (kind >= Kind::kExtension2) {
      v("MicrometersX", micrometers_x);
      v("MicrometersY", micrometers_y);
    }
    if (description_offset != 0 || !description.empty()) {
      v.ArrayAt("EmfDescription", description, description_offset, description_length);
    }
    v.Decide(has_pixel_format,
             [&](Bytes) { return pixel_format_size != 0 && pixel_format_offset != 0; });
    if (has_pixel_format) {
      v.At(pixel_format_offset,
           [&] { v.Within(pixel_format_size, [&] { v("EmfPixelFormat", pixel_format); }); });
    }
  }
};

struct Eof {
  static constexpr RecordType kType = RecordType::kEof;
  uint32_t palette_length = 0;
  uint32_t palette_offset = 16;
  Array<common::PaletteEntry> palette;
  uint32_t size_last = 20;
  void Visit(auto& v) {
    v("nPalEntries", palette_length);
    v("offPalEntries", palette_offset);
    v.Last("SizeLast", size_last);
    v.ArrayAt("PaletteEntries", palette, palette_offset, palette_length);
  }
};

struct PixelFormat {
  static constexpr RecordType kType = RecordType::kPixelFormat;
  PixelFormatDescriptor descriptor;
  void Visit(auto& v) { v("pfd", descriptor); }
};

template <RecordType Type>
struct OpenGlRecord {
  static constexpr RecordType kType = Type;
  RectL bounds;
  uint32_t size = 0;
  Array<uint8_t> data;
  void Visit(auto& v) {
    if (Type == RecordType::kGlsBoundedRecord) v("Bounds", bounds);
    v("cbData", size);
    v.Array("Data", data, size);
  }
};
using GlsRecord = OpenGlRecord<RecordType::kGlsRecord>;
using GlsBoundedRecord = OpenGlRecord<RecordType::kGlsBoundedRecord>;

// A record whose type the specification does not define.
struct Unknown {
  static constexpr RecordType kType = RecordType::kUnknown;
  Array<uint8_t> data;
  void Visit(auto& v) { v.Array("Data", data, Rest{}); }
};

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_CONTROL_RECORDS_H_
