// The records that draw figures and text (MS-WMF 2.3.3).
#ifndef EMFLINT_VALIDATOR_FORMAT_WMF_DRAWING_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_WMF_DRAWING_RECORDS_H_

#include "validator/format/wmf/geometry.h"
#include "validator/format/wmf/record_type.h"

namespace emflint::wmf {

// clang-format off
EMFLINT_FLAGS(TextOption,
  (kTextOpaque, 0x0002, "ETO_OPAQUE")
  (kTextClipped, 0x0004, "ETO_CLIPPED")
  (kTextGlyphIndex, 0x0010, "ETO_GLYPH_INDEX")
  (kTextRightToLeft, 0x0080, "ETO_RTLREADING")
  (kTextLocalDigits, 0x0400, "ETO_NUMERICSLOCAL")
  (kTextLatinDigits, 0x0800, "ETO_NUMERICSLATIN")
  (kTextPdy, 0x2000, "ETO_PDY"))
// clang-format on

template <RecordType Type>
struct PointRecord {
  static constexpr RecordType kType = Type;
  PointS point;
  void Visit(auto& v) { VisitReversed(v, point); }
};
using LineTo = PointRecord<RecordType::kLineTo>;

template <RecordType Type>
struct BoxRecord {
  static constexpr RecordType kType = Type;
  Rect box;
  void Visit(auto& v) { VisitReversed(v, box); }
};
using Ellipse = BoxRecord<RecordType::kEllipse>;
using Rectangle = BoxRecord<RecordType::kRectangle>;

struct RoundRect {
  static constexpr RecordType kType = RecordType::kRoundRect;
  Rect box;
  PointS corner;
  void Visit(auto& v) {
    VisitReversed(v, corner, "Width", "Height");
    VisitReversed(v, box);
  }
};

template <RecordType Type>
struct ArcRecord {
  static constexpr RecordType kType = Type;
  Rect box;
  PointS start;
  PointS end;
  void Visit(auto& v) {
    constexpr bool kArc = Type == RecordType::kArc;
    VisitReversed(v, end, kArc ? "XEndArc" : "XRadial2", kArc ? "YEndArc" : "YRadial2");
    VisitReversed(v, start, kArc ? "XStartArc" : "XRadial1", kArc ? "YStartArc" : "YRadial1");
    VisitReversed(v, box);
  }
};
using Arc = ArcRecord<RecordType::kArc>;
using Chord = ArcRecord<RecordType::kChord>;
using Pie = ArcRecord<RecordType::kPie>;

template <RecordType Type>
struct PolyRecord {
  static constexpr RecordType kType = Type;
  int16_t count = 0;
  Array<PointS> points;
  void Visit(auto& v) {
    v("NumberOfPoints", count,
      Type == RecordType::kPolygon ? AtLeast(2).Named("too-few-points") : AnyValue());
    v.Array("aPoints", points, count);
  }
};
using Polygon = PolyRecord<RecordType::kPolygon>;
using Polyline = PolyRecord<RecordType::kPolyline>;

struct PolyPolygon {
  static constexpr RecordType kType = RecordType::kPolyPolygon;
  uint16_t polygons = 0;
  Array<uint16_t> counts;
  Array<PointS> points;
  void Visit(auto& v) {
    v("NumberOfPolygons", polygons);
    v.Array("aPointsPerPolygon", counts, polygons);
    uint64_t total = 0;
    for (const uint16_t count : counts) total += count;
    v.Array("aPoints", points, Derived(total, counts));
  }
};

// One that sets a pixel, or floods from it.
template <RecordType Type>
struct PixelRecord {
  static constexpr RecordType kType = Type;
  PointS point;
  ColorRef color;
  common::FloodFillMode mode = common::FloodFillMode::kBorder;
  void Visit(auto& v) {
    constexpr bool kStart = Type == RecordType::kFloodFill;
    if (Type == RecordType::kExtFloodFill) {
      v.template As<uint16_t>("Mode", mode, OneOf(common::kFloodFillModeNames).Named("flood-mode"));
    }
    v("ColorRef", color);
    VisitReversed(v, point, kStart ? "XStart" : "X", kStart ? "YStart" : "Y");
  }
};
using ExtFloodFill = PixelRecord<RecordType::kExtFloodFill>;
using FloodFill = PixelRecord<RecordType::kFloodFill>;
using SetPixel = PixelRecord<RecordType::kSetPixel>;

template <RecordType Type>
struct RegionRecord {
  static constexpr RecordType kType = Type;
  static constexpr bool kHasBrush =
      Type == RecordType::kFillRegion || Type == RecordType::kFrameRegion;
  uint16_t region = 0;
  uint16_t brush = 0;
  PointS thickness;
  void Visit(auto& v) {
    v("Region", region);
    if (kHasBrush) v("Brush", brush);
    if (Type == RecordType::kFrameRegion) VisitReversed(v, thickness, "Width", "Height");
  }
};
using FillRegion = RegionRecord<RecordType::kFillRegion>;
using FrameRegion = RegionRecord<RecordType::kFrameRegion>;
using InvertRegion = RegionRecord<RecordType::kInvertRegion>;
using PaintRegion = RegionRecord<RecordType::kPaintRegion>;

struct TextOut {
  static constexpr RecordType kType = RecordType::kTextOut;
  PointS point;
  int16_t length = 0;
  Array<char> string;
  void Visit(auto& v) {
    v("StringLength", length);
    v.Array("String", string, length);
    v.Align(kWordSize);
    VisitReversed(v, point, "XStart", "YStart");
  }
};

struct ExtTextOut {
  static constexpr RecordType kType = RecordType::kExtTextOut;
  PointS point;
  int16_t length = 0;
  uint16_t options = 0;
  Rect rectangle;
  Array<char> string;
  Array<int16_t> advances;  // none, one for each byte of the string, or two with ETO_PDY

  bool has_rectangle() const { return (options & (kTextOpaque | kTextClipped)) != 0; }

  void Visit(auto& v) {
    VisitReversed(v, point);
    v("StringLength", length);
    v("fwOpts", options, FlagsOf(kTextOptionNames).Named("options"));
    if (has_rectangle()) v("Rectangle", rectangle);
    v.Array("String", string, length);
    v.Align(kWordSize);
    v.Array("Dx", advances, Rest{});
  }
};

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_FORMAT_WMF_DRAWING_RECORDS_H_
