// The records that draw shapes and images (MS-EMFPLUS 2.3.4). ObjectIdOf(flags) is the pen of a
// Draw record unless a comment says otherwise; `brush` is a colour with kSolidColor, else a slot.
#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_DRAWING_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_DRAWING_RECORDS_H_

#include <cstdint>

#include "validator/format/emfplus/enums.h"
#include "validator/format/emfplus/geometry.h"

namespace emflint::emfplus {

void VisitBrushId(auto& v, auto& record) {
  v("BrushId", record.brush, (record.flags & kSolidColor) != 0 ? AnyValue() : ObjectId());
}

void VisitFillStart(auto& v, auto& record) {
  VisitFlags(v, record.flags);
  VisitBrushId(v, record);
}

void VisitArc(auto& v, auto& record) {
  v("StartAngle", record.start_angle);
  v("SweepAngle", record.sweep_angle);
  v("RectData", record.rect, record.flags);
}

constexpr Constraint AtLeastPoints(int count) { return AtLeast(count).Named("too-few"); }

struct Clear {
  static constexpr RecordType kType = RecordType::kClear;
  uint16_t flags = 0;
  Argb color = 0;
  void Visit(auto& v) {
    VisitUnusedFlags(v, flags);
    v("Color", color);
  }
};

struct FillRects {
  static constexpr RecordType kType = RecordType::kFillRects;
  uint16_t flags = 0;
  uint32_t brush = 0;
  Rects rects;
  void Visit(auto& v) {
    VisitFillStart(v, *this);
    v("", rects, flags);
  }
};

struct DrawRects {
  static constexpr RecordType kType = RecordType::kDrawRects;
  uint16_t flags = 0;
  Rects rects;
  void Visit(auto& v) {
    VisitFlagsWithObject(v, flags);
    v("", rects, flags);
  }
};

struct FillPolygon {
  static constexpr RecordType kType = RecordType::kFillPolygon;
  uint16_t flags = 0;
  uint32_t brush = 0;
  Points points;
  void Visit(auto& v) {
    VisitFillStart(v, *this);
    v("", points, flags, AtLeastPoints(3));
  }
};

template <RecordType Type, int FewestPoints>
struct DrawPointsRecord {
  static constexpr RecordType kType = Type;
  uint16_t flags = 0;
  Points points;
  void Visit(auto& v) {
    VisitFlagsWithObject(v, flags);
    v("", points, flags, AtLeastPoints(FewestPoints));
  }
};
using DrawLines = DrawPointsRecord<RecordType::kDrawLines, 2>;
using DrawBeziers = DrawPointsRecord<RecordType::kDrawBeziers, 4>;

struct FillEllipse {
  static constexpr RecordType kType = RecordType::kFillEllipse;
  uint16_t flags = 0;
  uint32_t brush = 0;
  RectF rect;
  void Visit(auto& v) {
    VisitFillStart(v, *this);
    v("RectData", rect, flags);
  }
};

struct DrawEllipse {
  static constexpr RecordType kType = RecordType::kDrawEllipse;
  uint16_t flags = 0;
  RectF rect;
  void Visit(auto& v) {
    VisitFlagsWithObject(v, flags);
    v("RectData", rect, flags);
  }
};

struct FillPie {
  static constexpr RecordType kType = RecordType::kFillPie;
  uint16_t flags = 0;
  uint32_t brush = 0;
  float start_angle = 0;
  float sweep_angle = 0;
  RectF rect;
  void Visit(auto& v) {
    VisitFillStart(v, *this);
    VisitArc(v, *this);
  }
};

template <RecordType Type>
struct DrawArcRecord {
  static constexpr RecordType kType = Type;
  uint16_t flags = 0;
  float start_angle = 0;
  float sweep_angle = 0;
  RectF rect;
  void Visit(auto& v) {
    VisitFlagsWithObject(v, flags);
    VisitArc(v, *this);
  }
};
using DrawPie = DrawArcRecord<RecordType::kDrawPie>;
using DrawArc = DrawArcRecord<RecordType::kDrawArc>;

// The object is the region or path.
template <RecordType Type>
struct FillObjectRecord {
  static constexpr RecordType kType = Type;
  uint16_t flags = 0;
  uint32_t brush = 0;
  void Visit(auto& v) {
    VisitFlagsWithObject(v, flags);
    VisitBrushId(v, *this);
  }
};
using FillRegion = FillObjectRecord<RecordType::kFillRegion>;
using FillPath = FillObjectRecord<RecordType::kFillPath>;

// The object is the path.
struct DrawPath {
  static constexpr RecordType kType = RecordType::kDrawPath;
  uint16_t flags = 0;
  uint32_t pen = 0;
  void Visit(auto& v) {
    VisitFlagsWithObject(v, flags);
    v("PenId", pen, ObjectId());
  }
};

struct FillClosedCurve {
  static constexpr RecordType kType = RecordType::kFillClosedCurve;
  uint16_t flags = 0;
  uint32_t brush = 0;
  float tension = 0.5;
  Points points;
  void Visit(auto& v) {
    VisitFillStart(v, *this);
    v("Tension", tension);
    v("", points, flags, AtLeastPoints(3));
  }
};

struct DrawClosedCurve {
  static constexpr RecordType kType = RecordType::kDrawClosedCurve;
  uint16_t flags = 0;
  float tension = 0.5;
  Points points;
  void Visit(auto& v) {
    VisitFlagsWithObject(v, flags);
    v("Tension", tension);
    v("", points, flags, AtLeastPoints(3));
  }
};

struct DrawCurve {
  static constexpr RecordType kType = RecordType::kDrawCurve;
  uint16_t flags = 0;
  float tension = 0.5;
  uint32_t offset = 0;
  uint32_t segments = 1;
  Points points;  // never relative
  void Visit(auto& v) {
    VisitFlagsWithObject(v, flags);
    v("Tension", tension);
    v("Offset", offset);
    v("NumSegments", segments);
    v("", points, static_cast<uint32_t>(flags & kCompressed), AtLeastPoints(2));
  }
};

// In both image records the object is the image.
void VisitImageSource(auto& v, auto& record) {
  VisitFlagsWithObject(v, record.flags);
  v("ImageAttributesID", record.attributes);
  v("SrcUnit", record.source_unit, Equals(AsNumber(UnitType::kPixel)).Named("source-unit"));
  v("SrcRect", record.source);
}

struct DrawImage {
  static constexpr RecordType kType = RecordType::kDrawImage;
  uint16_t flags = 0;
  uint32_t attributes = kNoObject;
  UnitType source_unit = UnitType::kPixel;
  RectF source;
  RectF rect;
  void Visit(auto& v) {
    VisitImageSource(v, *this);
    v("RectData", rect, flags);
  }
};

struct DrawImagePoints {
  static constexpr RecordType kType = RecordType::kDrawImagePoints;
  uint16_t flags = 0;
  uint32_t attributes = kNoObject;
  UnitType source_unit = UnitType::kPixel;
  RectF source;
  Points points;  // upper left, upper right, lower left
  void Visit(auto& v) {
    VisitImageSource(v, *this);
    v("", points, flags, Equals(3).Named("corners"));
  }
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_DRAWING_RECORDS_H_
