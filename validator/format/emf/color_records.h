// Palettes, colour adjustment, colour spaces and profiles.
#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_COLOR_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_COLOR_RECORDS_H_

#include "validator/format/emf/enums.h"
#include "validator/format/emf/record_type.h"

namespace emflint::emf {

struct LogPalette {
  static constexpr About kAbout{"MS-EMF 2.2.17"};
  uint16_t version = 0x0300;
  uint16_t length = 0;
  Array<common::PaletteEntry> entries;
  void Visit(auto& v) {
    v("Version", version, Equals(0x0300).Named("version"));
    v("NumberOfEntries", length, NonZero().Named("empty"));
    v.Array("PaletteEntries", entries, length);
  }
};

struct CreatePalette {
  static constexpr RecordType kType = RecordType::kCreatePalette;
  uint32_t index = 1;
  LogPalette palette;
  void Visit(auto& v) {
    v("ihPal", index);
    v("LogPalette", palette);
  }
};

struct SelectPalette {
  static constexpr RecordType kType = RecordType::kSelectPalette;
  uint32_t index = kDefaultPalette;
  void Visit(auto& v) { v("ihPal", index, NamedBy(kStockObjectNames)); }
};

struct SetPaletteEntries {
  static constexpr RecordType kType = RecordType::kSetPaletteEntries;
  uint32_t index = 1;
  uint32_t start = 0;
  uint32_t length = 0;
  Array<common::PaletteEntry> entries;
  void Visit(auto& v) {
    v("ihPal", index);
    v("Start", start);
    v("NumberofEntries", length);
    v.Array("aPalEntries", entries, length);
  }
};

struct ResizePalette {
  static constexpr RecordType kType = RecordType::kResizePalette;
  static constexpr uint32_t kMaxLength = 0x400;
  uint32_t index = 1;
  uint32_t length = 1;
  void Visit(auto& v) {
    v("ihPal", index);
    v("NumberOfEntries", length, InRange(1, kMaxLength).Named("resize"));
  }
};

struct ColorCorrectPalette {
  static constexpr RecordType kType = RecordType::kColorCorrectPalette;
  uint32_t index = 1;
  uint32_t start = 0;
  uint32_t length = 0;
  bool has_reserved = true;  // MS-EMF 2.3 lets a record drop unused fields at its end.
  uint32_t reserved = 0;
  void Visit(auto& v) {
    v("ihPalette", index);
    v("nFirstEntry", start);
    v("nPalEntries", length);
    if (v.Optional(has_reserved, sizeof(reserved))) v("nReserved", reserved);
  }
};

struct ColorAdjustment {
  static constexpr About kAbout{"MS-EMF 2.2.2"};
  uint16_t size = 24;
  uint16_t flags = 0;
  Illuminant illuminant = Illuminant::kDeviceDefault;
  uint16_t red_gamma = 10'000;
  uint16_t green_gamma = 10'000;
  uint16_t blue_gamma = 10'000;
  uint16_t reference_black = 0;
  uint16_t reference_white = 10'000;
  int16_t contrast = 0;
  int16_t brightness = 0;
  int16_t colorfulness = 0;
  int16_t red_green_tint = 0;
  void Visit(auto& v) {
    v("Size", size, Equals(24).Named("size"));
    v("Values", flags, FlagsOf(kColorAdjustmentNames));
    v("IlluminantIndex", illuminant);
    v("RedGamma", red_gamma, InRange(2'500, 65'000));
    v("GreenGamma", green_gamma, InRange(2'500, 65'000));
    v("BlueGamma", blue_gamma, InRange(2'500, 65'000));
    v("ReferenceBlack", reference_black, InRange(0, 4'000));
    v("ReferenceWhite", reference_white, InRange(6'000, 10'000));
    v("Contrast", contrast, InRange(-100, 100));
    v("Brightness", brightness, InRange(-100, 100));
    v("Colorfulness", colorfulness, InRange(-100, 100));
    v("RedGreenTint", red_green_tint, InRange(-100, 100));
  }
};

struct SetColorAdjustment {
  static constexpr RecordType kType = RecordType::kSetColorAdjustment;
  ColorAdjustment adjustment;
  void Visit(auto& v) { v("ColorAdjustment", adjustment); }
};

struct CreateColorSpace {
  static constexpr RecordType kType = RecordType::kCreateColorSpace;
  uint32_t index = 1;
  common::LogColorSpace<char> space;
  void Visit(auto& v) {
    v("ihCS", index);
    v("lcs", space);
  }
};

struct CreateColorSpaceW {
  static constexpr RecordType kType = RecordType::kCreateColorSpaceW;
  uint32_t index = 1;
  common::LogColorSpace<char16_t> space;
  uint32_t has_profile = 0;
  uint32_t profile_size = 0;
  Array<uint8_t> profile;
  void Visit(auto& v) {
    v("ihCS", index);
    v("lcs", space);
    v("dwFlags", has_profile, Boolean().Named("flags"));
    v("cbData", profile_size);
    v.Array("Data", profile, profile_size);
  }
};

template <RecordType Type>
struct ColorSpaceIndexRecord {
  static constexpr RecordType kType = Type;
  uint32_t index = 1;
  void Visit(auto& v) { v("ihCS", index); }
};
using SetColorSpace = ColorSpaceIndexRecord<RecordType::kSetColorSpace>;
using DeleteColorSpace = ColorSpaceIndexRecord<RecordType::kDeleteColorSpace>;

// A profile's file name and, if it is embedded, its data.
template <typename Char>
struct NamedProfile {
  uint32_t name_size = 0;
  uint32_t data_size = 0;
  Array<Char> name;
  Array<uint8_t> data;
  void Visit(auto& v) {
    v("cbName", name_size);
    v("cbData", data_size);
    v.Array("Name", name, InBytes(name_size));
    v.Array("Data", data, data_size);
  }
};

template <RecordType Type, typename Char>
struct IcmProfileRecord {
  static constexpr RecordType kType = Type;
  uint32_t flags = 0;
  NamedProfile<Char> profile;
  void Visit(auto& v) {
    v("dwFlags", flags);
    v("", profile);
  }
};
using SetIcmProfileA = IcmProfileRecord<RecordType::kSetIcmProfileA, char>;
using SetIcmProfileW = IcmProfileRecord<RecordType::kSetIcmProfileW, char16_t>;

struct ColorMatchToTargetW {
  static constexpr RecordType kType = RecordType::kColorMatchToTargetW;
  ColorMatchAction action = ColorMatchAction::kDisable;
  ColorMatchProfile embedded = ColorMatchProfile::kNotEmbedded;
  NamedProfile<char16_t> profile;
  void Visit(auto& v) {
    v("dwAction", action);
    v("dwFlags", embedded);
    v("", profile);
  }
};

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_COLOR_RECORDS_H_
