// Fonts, string formats and the records that draw text (MS-EMFPLUS 2.2.1.3, 2.2.1.9, 2.3.4).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_TEXT_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_TEXT_H_

#include <cstdint>

#include "validator/format/emfplus/drawing_records.h"
#include "validator/format/emfplus/version.h"

namespace emflint::emfplus {

struct Font {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.1.3", "emfplus.font"};
  Version version;
  float em_size = 12;
  UnitType unit = UnitType::kPixel;
  uint32_t style = 0;
  uint32_t reserved = 0;
  uint32_t length = 0;
  Array<char16_t> family;
  void Visit(auto& v) {
    v("Version", version);
    v("EmSize", em_size);
    v("SizeUnit", unit, OneOf(kUnitTypeNames).Named("unit"));
    v("FontStyleFlags", style, FlagsOf(kFontStyleNames));
    v("Reserved", reserved);
    v("Length", length);
    v.Array("FamilyName", family, length);
  }
};

struct CharacterRange {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.8"};
  int32_t first = 0;
  int32_t length = 0;
  constexpr void Visit(auto& v) {
    v("First", first);
    v("Length", length);
  }
};

struct StringFormat {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.1.9", "emfplus.string-format"};
  Version version;
  uint32_t flags = 0;
  uint32_t language = 0;  // in the low 16 bits
  StringAlignment alignment = StringAlignment::kNear;
  StringAlignment line_alignment = StringAlignment::kNear;
  StringDigitSubstitution digit_substitution = StringDigitSubstitution::kUser;
  uint32_t digit_language = 0;
  float first_tab_offset = 0;
  HotkeyPrefix hotkey_prefix = HotkeyPrefix::kNone;
  float leading_margin = 0;
  float trailing_margin = 0;
  float tracking = 1;
  StringTrimming trimming = StringTrimming::kNone;
  int32_t tab_count = 0;
  int32_t range_count = 0;
  Array<float> tab_stops;
  Array<CharacterRange> ranges;
  void Visit(auto& v) {
    v("Version", version);
    v("StringFormatFlags", flags, FlagsOf(kStringFormatNames));
    v("Language", language);
    v("StringAlignment", alignment);
    v("LineAlign", line_alignment);
    v("DigitSubstitution", digit_substitution);
    v("DigitLanguage", digit_language);
    v("FirstTabOffset", first_tab_offset);
    v("HotkeyPrefix", hotkey_prefix);
    v("LeadingMargin", leading_margin);
    v("TrailingMargin", trailing_margin);
    v("Tracking", tracking);
    v("Trimming", trimming);
    v("TabStopCount", tab_count);
    v("RangeCount", range_count);
    v.Array("TabStops", tab_stops, tab_count);
    v.Array("CharRange", ranges, range_count);
  }
};

// In both records the object in `flags` is the font.
struct DrawString {
  static constexpr RecordType kType = RecordType::kDrawString;
  uint16_t flags = 0;
  uint32_t brush = 0;
  uint32_t format = kNoObject;
  uint32_t length = 0;
  RectF layout;
  Array<char16_t> text;
  void Visit(auto& v) {
    VisitFlagsWithObject(v, flags);
    VisitBrushId(v, *this);
    v("FormatID", format);
    v("Length", length, AtLeast(1).Named("empty"));
    v("LayoutRect", layout);
    v.Array("StringData", text, length);
  }
};

struct DrawDriverString {
  static constexpr RecordType kType = RecordType::kDrawDriverString;
  uint16_t flags = 0;
  uint32_t brush = 0;
  uint32_t options = kDriverCmapLookup;
  uint32_t has_matrix = 0;
  uint32_t count = 0;
  Array<char16_t> glyphs;   // characters with kDriverCmapLookup, else glyph indexes
  Array<PointF> positions;  // with kDriverRealizedAdvance there may be only the first
  Matrix transform;
  void Visit(auto& v) {
    VisitFlagsWithObject(v, flags);
    VisitBrushId(v, *this);
    v("DriverStringOptionsFlags", options, FlagsOf(kDriverStringOptionsNames));
    v("MatrixPresent", has_matrix, Boolean());
    v("GlyphCount", count);
    v.Array("Glyphs", glyphs, count);
    uint64_t position_count = 0;
    v.Decide(position_count, [&](Bytes left) { return PositionsIn(left.size()); });
    v.Array("GlyphPos", positions, Derived(position_count, count));
    if (has_matrix != 0) v("TransformMatrix", transform);
  }

  uint64_t PositionsIn(uint64_t size) const {
    const uint64_t for_all = count * uint64_t{sizeof(PointF)} + (has_matrix ? sizeof(Matrix) : 0);
    return (options & kDriverRealizedAdvance) != 0 && size < for_all && count > 0 ? 1 : count;
  }
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_TEXT_H_
