// The records that draw text (MS-EMF 2.3.5).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_TEXT_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_TEXT_RECORDS_H_

#include <vector>

#include "validator/format/emf/enums.h"
#include "validator/format/emf/record_type.h"

namespace emflint::emf {

template <typename Char>
struct EmrText {
  static constexpr About kAbout{"MS-EMF 2.2.5"};
  static constexpr uint32_t kMinSize = 24;
  PointL reference;
  uint32_t length = 0;
  uint32_t string_offset = 0;
  uint32_t options = 0;
  RectL rectangle;
  uint32_t advances_offset = 0;
  Array<Char> string;
  Array<int32_t> advances;  // none, one per character, or two with ETO_PDY; writers store negatives
  void Visit(auto& v) {
    v("Reference", reference);
    v("Chars", length);
    v("offString", string_offset);
    v("Options", options, FlagsOf(kTextOptionNames));
    if ((options & kTextNoRect) == 0) v("Rectangle", rectangle);
    v("offDx", advances_offset);
    v.ArrayAt("OutputString", string, string_offset, length);
    if (advances_offset != 0 || !advances.empty()) {
      const uint64_t per_character = (options & kTextPdy) != 0 ? 2 : 1;
      v.ArrayAt("OutputDx", advances, advances_offset,
                Derived(string.size() * per_character, advances_offset));
    }
  }
};

// The graphics mode that text was recorded in, and for GM_COMPATIBLE the page's scale to 0.01 mm.
struct TextScale {
  GraphicsMode mode = GraphicsMode::kCompatible;
  float x = 0;
  float y = 0;
  void Visit(auto& v) {
    v("iGraphicsMode", mode, OneOf(kGraphicsModeNames).Named("graphics-mode"));
    const Constraint scale = mode == GraphicsMode::kAdvanced ? AnyValue() : Finite();
    v("exScale", x, scale);
    v("eyScale", y, scale);
  }
};

template <RecordType Type, typename Char>
struct TextRecord {
  static constexpr RecordType kType = Type;
  RectL bounds;
  TextScale scale;
  EmrText<Char> text;
  void Visit(auto& v) {
    v("Bounds", bounds);
    v("", scale);
    v(sizeof(Char) == 1 ? "aEmrText" : "wEmrText", text);
  }
};
using ExtTextOutA = TextRecord<RecordType::kExtTextOutA, char>;
using ExtTextOutW = TextRecord<RecordType::kExtTextOutW, char16_t>;

template <RecordType Type, typename Char>
struct PolyTextRecord {
  static constexpr RecordType kType = Type;
  RectL bounds;
  TextScale scale;
  uint32_t count = 0;
  std::vector<EmrText<Char>> texts;
  void Visit(auto& v) {
    v("Bounds", bounds);
    v("", scale);
    v("cStrings", count);
    v.List(sizeof(Char) == 1 ? "aEmrText" : "wEmrText", texts, count, EmrText<Char>::kMinSize);
  }
};
using PolyTextOutA = PolyTextRecord<RecordType::kPolyTextOutA, char>;
using PolyTextOutW = PolyTextRecord<RecordType::kPolyTextOutW, char16_t>;

struct SmallTextOut {
  static constexpr RecordType kType = RecordType::kSmallTextOut;
  PointL reference;
  uint32_t length = 0;
  uint32_t options = 0;
  TextScale scale;
  RectL rectangle;
  Array<char> narrow;  // with ETO_SMALL_CHARS: the low bytes of UTF-16 units
  Array<char16_t> wide;
  void Visit(auto& v) {
    v("", reference);
    v("cChars", length);
    v("fuOptions", options, FlagsOf(kTextOptionNames));
    v("", scale);
    if ((options & kTextNoRect) == 0) v("Bounds", rectangle);
    if ((options & kTextSmallChars) != 0) return v.Array("TextString", narrow, length);
    v.Array("TextString", wide, length);
  }
};

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_TEXT_RECORDS_H_
