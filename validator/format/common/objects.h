// The objects that EMF and WMF share (MS-WMF 2.2.2).
#ifndef EMFLINT_VALIDATOR_FORMAT_COMMON_OBJECTS_H_
#define EMFLINT_VALIDATOR_FORMAT_COMMON_OBJECTS_H_

#include <cstdint>

#include "validator/format/common/enums.h"
#include "validator/format/field/field.h"

namespace emflint::common {

template <typename Coordinate>
struct Point {
  Coordinate x = 0;
  Coordinate y = 0;
  constexpr void Visit(auto& v) {
    v("x", x);
    v("y", y);
  }
  bool operator==(const Point&) const = default;
};
using PointL = Point<int32_t>;
using PointS = Point<int16_t>;

struct SizeL {
  int32_t cx = 0;
  int32_t cy = 0;
  constexpr void Visit(auto& v) {
    v("cx", cx);
    v("cy", cy);
  }
};

struct RectL {
  int32_t left = 0;
  int32_t top = 0;
  int32_t right = 0;
  int32_t bottom = 0;
  constexpr void Visit(auto& v) {
    v("Left", left);
    v("Top", top);
    v("Right", right);
    v("Bottom", bottom);
  }
  bool operator==(const RectL&) const = default;
};

// Its top byte is judged by CheckColor, since some records carry a colour that they do not use.
struct ColorRef {
  static constexpr About kAbout{"MS-WMF 2.2.2.8"};
  // What Win32 puts in the top byte, which the specification reserves.
  static constexpr uint8_t kPaletteIndex = 1;
  static constexpr uint8_t kPaletteRelative = 2;

  uint8_t red = 0;
  uint8_t green = 0;
  uint8_t blue = 0;
  uint8_t reserved = 0;
  constexpr void Visit(auto& v) {
    v("Red", red);
    v("Green", green);
    v("Blue", blue);
    v("Reserved", reserved);
  }
  constexpr uint16_t low_word() const { return static_cast<uint16_t>(red | green << 8); }
};

// Also EMF's LogPaletteEntry, which MS-EMF 2.2.18 draws in the opposite order to how it is stored.
struct PaletteEntry {
  uint8_t red = 0;
  uint8_t green = 0;
  uint8_t blue = 0;
  uint8_t flags = 0;
  constexpr void Visit(auto& v) {
    v("Red", red);
    v("Green", green);
    v("Blue", blue);
    v("Values", flags);
  }
};

struct PenStyle {
  static constexpr uint32_t kLineMask = 0x000000FF;
  static constexpr uint32_t kCapMask = 0x00000F00;
  static constexpr uint32_t kJoinMask = 0x0000F000;
  static constexpr uint32_t kTypeMask = 0xFFFF0000;
  static constexpr uint32_t kGeometric = 0x00010000;

  uint32_t bits = 0;

  // WMF's 16-bit style has no pen type.
  template <typename Wire = uint32_t>
  void Visit(auto& v, Wire /*stored_as*/ = {}) {
    v.template As<Wire>("", bits);
    v.Bits("Line", bits, kLineMask, OneOf(kLineStyleNames).Named("style"));
    v.Bits("EndCap", bits, kCapMask, OneOf(kEndCapNames).Named("style"));
    v.Bits("Join", bits, kJoinMask, OneOf(kLineJoinNames).Named("style"));
    if (sizeof(Wire) == 4) v.Bits("Type", bits, kTypeMask, OneOf(kPenTypeNames).Named("style"));
  }
  LineStyle line() const { return LineStyle{BitsOf(bits, kLineMask)}; }
  EndCap cap() const { return EndCap{BitsOf(bits, kCapMask)}; }
  LineJoin join() const { return LineJoin{BitsOf(bits, kJoinMask)}; }
  bool geometric() const { return (bits & kGeometric) != 0; }
};

struct TextAlignment {
  static constexpr About kAbout{"MS-WMF 2.1.2.3", "gdi.text-align"};
  static constexpr uint32_t kUpdatePosition = 0x0001;
  static constexpr uint32_t kHorizontalMask = 0x0006;
  static constexpr uint32_t kVerticalMask = 0x0018;
  static constexpr uint32_t kRightToLeft = 0x0100;

  uint32_t bits = 0;

  template <typename Wire = uint32_t>
  void Visit(auto& v, Wire /*stored_as*/ = {}) {
    v.template As<Wire>("", bits);
    v.Bits("UpdateCP", bits, kUpdatePosition);
    v.Bits("Horizontal", bits, kHorizontalMask, OneOf(kHorizontalAlignmentNames));
    v.Bits("Vertical", bits, kVerticalMask, OneOf(kVerticalAlignmentNames));
    v.Bits("RtlReading", bits, kRightToLeft);
    v.Bits("Undefined", bits, static_cast<Wire>(~0x011FU), Reserved());
  }
  HorizontalAlignment horizontal() const {
    return HorizontalAlignment{BitsOf(bits, kHorizontalMask)};
  }
  VerticalAlignment vertical() const { return VerticalAlignment{BitsOf(bits, kVerticalMask)}; }
};

// The eight one-byte fields that EMF's LogFont and WMF's Font have in common.
struct FontTraits {
  uint8_t italic = 0;
  uint8_t underline = 0;
  uint8_t strike_out = 0;
  CharacterSet char_set = CharacterSet::kAnsi;
  OutPrecision out_precision = OutPrecision::kDefault;
  uint8_t clip_precision = 0;
  FontQuality quality = FontQuality::kDefault;
  uint8_t pitch_and_family = 0;

  void Visit(auto& v) {
    v("Italic", italic, Boolean());
    v("Underline", underline, Boolean());
    v("StrikeOut", strike_out, Boolean());
    v("CharSet", char_set, OneOf(kCharacterSetNames).Named("charset"));
    v("OutPrecision", out_precision, OneOf(kOutPrecisionNames).Named("precision"));
    v("ClipPrecision", clip_precision, FlagsOf(kClipPrecisionNames).Named("precision"));
    v("Quality", quality, OneOf(kFontQualityNames).Named("quality"));
    v("PitchAndFamily", pitch_and_family);
    v.Bits("Pitch", pitch_and_family, 0x03, OneOf(kFontPitchNames).Named("pitch-family"));
    v.Bits("Reserved", pitch_and_family, 0x0C, Reserved().Named("pitch-bits"));
    v.Bits("Family", pitch_and_family, 0xF0, OneOf(kFontFamilyNames).Named("pitch-family"));
  }
  FontPitch pitch() const { return static_cast<FontPitch>(pitch_and_family & 0x03); }
  FontFamily family() const { return static_cast<FontFamily>(pitch_and_family >> 4); }
};

struct CieXyz {
  int32_t x = 0;
  int32_t y = 0;
  int32_t z = 0;
  void Visit(auto& v) {
    v("ciexyzX", x);
    v("ciexyzY", y);
    v("ciexyzZ", z);
  }
};

// The endpoints and gammas of a calibrated colour space, in LogColorSpace and BitmapV4Header.
struct Calibration {
  CieXyz red;
  CieXyz green;
  CieXyz blue;
  uint32_t gamma_red = 0;
  uint32_t gamma_green = 0;
  uint32_t gamma_blue = 0;
  void Visit(auto& v) {
    v("Endpoints.ciexyzRed", red);
    v("Endpoints.ciexyzGreen", green);
    v("Endpoints.ciexyzBlue", blue);
    v("GammaRed", gamma_red);
    v("GammaGreen", gamma_green);
    v("GammaBlue", gamma_blue);
  }
};

template <typename Char>
struct LogColorSpace {
  static constexpr About kAbout{sizeof(Char) == 1 ? "MS-WMF 2.2.2.11" : "MS-WMF 2.2.2.12"};
  static constexpr uint32_t kSignature = 0x50534F43;
  static constexpr uint32_t kFilenameLength = 260;
  static constexpr uint32_t kSizeWithoutFilename = 68;
  static constexpr uint32_t kSize = kSizeWithoutFilename + kFilenameLength * sizeof(Char);

  uint32_t signature = kSignature;
  uint32_t version = 0x400;
  uint32_t size = kSize;
  LogicalColorSpace type = LogicalColorSpace::kSrgb;
  GamutMappingIntent intent = GamutMappingIntent::kImages;
  Calibration calibration;
  bool has_filename = true;
  Array<Char> filename;

  void Visit(auto& v) {
    v("Signature", signature, Equals(kSignature));
    v("Version", version, Equals(0x400));
    v("Size", size);
    v("ColorSpaceType", type, OneOf(std::span(kLogicalColorSpaceNames).first(3)));
    v("Intent", intent);
    v("", calibration);
    if (v.Optional(has_filename, kFilenameLength * sizeof(Char))) {
      v.Array("Filename", filename, Fixed(kFilenameLength));
    }
  }
};

// Bits 16 to 23 of a ternary raster operation are its truth table; the low word only repeats it.
constexpr uint8_t Rop3Index(uint32_t operation) { return static_cast<uint8_t>(operation >> 16); }
constexpr bool Rop3UsesSource(uint8_t index) { return ((index >> 2 ^ index) & 0x33) != 0; }
inline constexpr uint32_t kSourceCopy = 0x00CC0020;

}  // namespace emflint::common

#endif  // EMFLINT_VALIDATOR_FORMAT_COMMON_OBJECTS_H_
