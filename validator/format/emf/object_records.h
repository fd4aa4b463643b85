// Pens and brushes, and selecting and deleting objects (MS-EMF 2.3.7, 2.3.8).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_OBJECT_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_OBJECT_RECORDS_H_

#include "validator/format/emf/bitmap_records.h"

namespace emflint::emf {

template <RecordType Type>
struct ObjectIndexRecord {
  static constexpr RecordType kType = Type;
  uint32_t index = 1;
  void Visit(auto& v) { v("ihObject", index, NamedBy(kStockObjectNames)); }
};
using SelectObject = ObjectIndexRecord<RecordType::kSelectObject>;
using DeleteObject = ObjectIndexRecord<RecordType::kDeleteObject>;

// Only a hatched brush or pen gives its hatch a meaning.
constexpr Constraint HatchOf(common::BrushStyle style) {
  return style == common::BrushStyle::kHatched ? OneOf(common::kHatchStyleNames).Named("hatch")
                                               : AnyValue();
}

struct LogPen {
  static constexpr About kAbout{"MS-EMF 2.2.19"};
  common::PenStyle style;
  PointL width{1, 0};  // y is ignored
  ColorRef color;
  void Visit(auto& v) {
    v("PenStyle", style);
    v("Width", width);
    v("ColorRef", color);
  }
};

struct CreatePen {
  static constexpr RecordType kType = RecordType::kCreatePen;
  uint32_t index = 1;
  LogPen pen;
  void Visit(auto& v) {
    v("ihPen", index);
    v("LogPen", pen);
  }
};

struct LogPenEx {
  static constexpr About kAbout{"MS-EMF 2.2.20"};
  static constexpr NamedValue kBrushStyles[] = {
      common::kBrushStyleNames[0], common::kBrushStyleNames[1], common::kBrushStyleNames[2],
      common::kBrushStyleNames[3], common::kBrushStyleNames[5], common::kBrushStyleNames[6]};

  common::PenStyle style;
  uint32_t width = 1;
  common::BrushStyle brush_style = common::BrushStyle::kSolid;
  ColorRef color;  // for a pattern, the low word is a ColorUsage
  common::HatchStyle hatch = common::HatchStyle::kHorizontal;
  uint32_t dash_count = 0;
  Array<uint32_t> dashes;
  void Visit(auto& v) {
    v("PenStyle", style);
    v("Width", width);
    v("BrushStyle", brush_style, OneOf(kBrushStyles).Named("brush-style"));
    v("ColorRef", color);
    v("BrushHatch", hatch, HatchOf(brush_style));
    v("NumStyleEntries", dash_count);
    v.Array("StyleEntry", dashes, dash_count);
  }
  bool has_pattern() const {
    return brush_style == common::BrushStyle::kPattern ||
           brush_style == common::BrushStyle::kDibPattern ||
           brush_style == common::BrushStyle::kDibPatternPt;
  }
};

struct ExtCreatePen {
  static constexpr RecordType kType = RecordType::kExtCreatePen;
  uint32_t index = 1;
  LogPenEx pen;
  Bitmap pattern;
  void Visit(auto& v) {
    v("ihPen", index);
    pattern.VisitLocation(v, kPatternNames);
    v("elp", pen);
    v.Decide(pattern.usage, [&](Bytes) {
      return pen.has_pattern() ? common::ColorUsage{pen.color.low_word()}
                               : common::ColorUsage::kRgbColors;
    });
    pattern.VisitBuffers(v, kPatternNames);
  }
};

struct LogBrushEx {
  static constexpr About kAbout{"MS-EMF 2.2.12"};
  common::BrushStyle style = common::BrushStyle::kSolid;
  ColorRef color;
  common::HatchStyle hatch = common::HatchStyle::kHorizontal;
  void Visit(auto& v) {
    v("BrushStyle", style, OneOf(std::span(common::kBrushStyleNames).first(3)).Named("style"));
    v("Color", color);
    v("BrushHatch", hatch, HatchOf(style));
  }
};

struct CreateBrushIndirect {
  static constexpr RecordType kType = RecordType::kCreateBrushIndirect;
  uint32_t index = 1;
  LogBrushEx brush;
  void Visit(auto& v) {
    v("ihBrush", index);
    v("LogBrush", brush);
  }
};

template <RecordType Type>
struct PatternBrushRecord {
  static constexpr RecordType kType = Type;
  uint32_t index = 1;
  Bitmap pattern;
  void Visit(auto& v) {
    v("ihBrush", index);
    v("Usage", pattern.usage, OneOf(common::kColorUsageNames).Named("usage"));
    pattern.VisitLocation(v, kPatternNames);
    pattern.VisitBuffers(v, kPatternNames);
  }
};
using CreateMonoBrush = PatternBrushRecord<RecordType::kCreateMonoBrush>;
using CreateDibPatternBrushPt = PatternBrushRecord<RecordType::kCreateDibPatternBrushPt>;

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_OBJECT_RECORDS_H_
