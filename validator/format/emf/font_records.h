// Logical fonts (MS-EMF 2.2.13 to 2.2.16, 2.3.7.8) and font identifiers.
#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_FONT_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_FONT_RECORDS_H_

#include "validator/format/emf/enums.h"
#include "validator/format/emf/record_type.h"

namespace emflint::emf {

struct LogFont {
  static constexpr About kAbout{"MS-EMF 2.2.13", "gdi.font"};
  static constexpr uint32_t kSize = 92;
  int32_t height = 0;
  int32_t width = 0;
  int32_t escapement = 0;
  int32_t orientation = 0;
  int32_t weight = 400;
  common::FontTraits traits;
  Array<char16_t> face_name;
  void Visit(auto& v) {
    v("Height", height);
    v("Width", width);
    v("Escapement", escapement);
    v("Orientation", orientation);
    v("Weight", weight, InRange(0, 1000).Named("weight"));
    v("", traits);
    v.Array("Facename", face_name, Fixed(32));
  }
};

// Each digit's enumeration (MS-EMF 2.1) is the numbers from 0 to its last member.
struct Panose {
  static constexpr About kAbout{"MS-EMF 2.2.21"};
  uint8_t family_type = 0;
  uint8_t serif_style = 0;
  uint8_t weight = 0;
  uint8_t proportion = 0;
  uint8_t contrast = 0;
  uint8_t stroke_variation = 0;
  uint8_t arm_style = 0;
  uint8_t letterform = 0;
  uint8_t midline = 0;
  uint8_t x_height = 0;
  static constexpr Constraint UpTo(int last) { return InRange(0, last).Named("panose"); }
  void Visit(auto& v) {
    v("FamilyType", family_type, UpTo(5));
    v("SerifStyle", serif_style, UpTo(15));
    v("Weight", weight, UpTo(11));
    v("Proportion", proportion, UpTo(9));
    v("Contrast", contrast, UpTo(9));
    v("StrokeVariation", stroke_variation, UpTo(8));
    v("ArmStyle", arm_style, UpTo(11));
    v("Letterform", letterform, UpTo(15));
    v("Midline", midline, UpTo(13));
    v("XHeight", x_height, UpTo(7));
  }
};

// What LogFontPanose has after its names.
struct PanoseExtension {
  static constexpr About kAbout{"MS-EMF 2.2.16"};
  uint32_t version = 0;
  uint32_t style_size = 0;
  uint32_t match = 0;
  uint32_t reserved = 0;
  uint32_t vendor_id = 0;
  uint32_t culture = 0;
  Panose panose;
  uint16_t padding = 0;
  void Visit(auto& v) {
    v("Version", version);
    v("StyleSize", style_size);
    v("Match", match);
    v("Reserved", reserved, Reserved());
    v("VendorId", vendor_id);
    v("Culture", culture, Reserved());
    v("Panose", panose);
    v("Padding", padding);
  }
};

struct DesignVector {
  static constexpr About kAbout{"MS-EMF 2.2.3"};
  static constexpr uint32_t kSignature = 0x08007664;
  static constexpr uint32_t kMaxAxes = 16;
  uint32_t signature = kSignature;
  uint32_t axis_count = 0;
  Array<int32_t> values;
  void Visit(auto& v) {
    v("Signature", signature, Equals(kSignature).Named("design-vector-signature"));
    v("NumAxes", axis_count, InRange(0, kMaxAxes).Named("design-vector-axes"));
    v.Array("Values", values, axis_count);
  }
};

struct ExtCreateFontIndirectW {
  static constexpr RecordType kType = RecordType::kExtCreateFontIndirectW;
  static constexpr uint32_t kPanoseSize = 320;
  static constexpr uint32_t kExSize = 348;
  static constexpr uint32_t kExDvSize = 356;

  // The largest font object that the record holds whole.
  enum class Kind { kLogFont, kPanose, kEx, kExDv };

  uint32_t index = 1;
  Kind kind = Kind::kExDv;
  LogFont font;
  Array<char16_t> full_name;
  Array<char16_t> style;
  PanoseExtension panose;
  Array<char16_t> script;
  DesignVector design_vector;

  static Kind KindOf(Bytes elw) {
    if (elw.size() >= kExDvSize) return Kind::kExDv;
    if (elw.size() >= kExSize) return Kind::kEx;
    return elw.size() == kPanoseSize ? Kind::kPanose : Kind::kLogFont;
  }

  void Visit(auto& v) {
    v("ihFonts", index);
    v.Decide(kind, KindOf);
    v("LogFont", font);
    if (kind == Kind::kLogFont) return;
    v.Array("FullName", full_name, Fixed(64));
    v.Array("Style", style, Fixed(32));
    if (kind == Kind::kPanose) return v("", panose);
    v.Array("Script", script, Fixed(32));
    if (kind == Kind::kExDv) v("DesignVector", design_vector);
  }
};

struct UniversalFontId {
  uint32_t checksum = 0;
  uint32_t index = 0;
  constexpr void Visit(auto& v) {
    v("Checksum", checksum);
    v("Index", index);
  }
};

struct ForceUfiMapping {
  static constexpr RecordType kType = RecordType::kForceUfiMapping;
  UniversalFontId id;
  void Visit(auto& v) { v("ufi", id); }
};

struct SetLinkedUfis {
  static constexpr RecordType kType = RecordType::kSetLinkedUfis;
  uint32_t count = 0;
  Array<UniversalFontId> ids;
  bool has_reserved = true;  // MS-EMF 2.3 lets a record drop unused fields at its end.
  Array<uint32_t> reserved;
  void Visit(auto& v) {
    v("uNumLinkedUFI", count);
    v.Array("ufis", ids, count);
    if (v.Optional(has_reserved, 8)) v.Array("Reserved", reserved, Fixed(2));
  }
};

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_FONT_RECORDS_H_
