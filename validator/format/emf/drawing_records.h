// Lines, curves, shapes, path painting and gradients (MS-EMF 2.3.5).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_DRAWING_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_DRAWING_RECORDS_H_

#include "validator/format/emf/enums.h"
#include "validator/format/emf/record_type.h"

namespace emflint::emf {

template <RecordType Type, typename Point>
struct PolyRecord {
  static constexpr RecordType kType = Type;
  RectL bounds;
  uint32_t count = 0;
  Array<Point> points;
  void Visit(auto& v) {
    v("Bounds", bounds);
    v("Count", count);
    v.Array("aPoints", points, count);
  }
};
using PolyBezier = PolyRecord<RecordType::kPolyBezier, PointL>;
using PolyBezier16 = PolyRecord<RecordType::kPolyBezier16, PointS>;
using PolyBezierTo = PolyRecord<RecordType::kPolyBezierTo, PointL>;
using PolyBezierTo16 = PolyRecord<RecordType::kPolyBezierTo16, PointS>;
using Polygon = PolyRecord<RecordType::kPolygon, PointL>;
using Polygon16 = PolyRecord<RecordType::kPolygon16, PointS>;
using Polyline = PolyRecord<RecordType::kPolyline, PointL>;
using Polyline16 = PolyRecord<RecordType::kPolyline16, PointS>;
using PolylineTo = PolyRecord<RecordType::kPolylineTo, PointL>;
using PolylineTo16 = PolyRecord<RecordType::kPolylineTo16, PointS>;

// `counts` need not add up to the number of points; a rule says so.
template <RecordType Type, typename Point>
struct PolyPolyRecord {
  static constexpr RecordType kType = Type;
  static constexpr bool kClosed =
      Type == RecordType::kPolyPolygon || Type == RecordType::kPolyPolygon16;
  RectL bounds;
  uint32_t figure_count = 0;
  uint32_t count = 0;
  Array<uint32_t> counts;
  Array<Point> points;
  void Visit(auto& v) {
    v("Bounds", bounds);
    v(kClosed ? "NumberOfPolygons" : "NumberOfPolylines", figure_count);
    v("Count", count);
    v.Array(kClosed ? "PolygonPointCount" : "PolylinePointCount", counts, figure_count);
    v.Array("aPoints", points, count);
  }
};
using PolyPolygon = PolyPolyRecord<RecordType::kPolyPolygon, PointL>;
using PolyPolygon16 = PolyPolyRecord<RecordType::kPolyPolygon16, PointS>;
using PolyPolyline = PolyPolyRecord<RecordType::kPolyPolyline, PointL>;
using PolyPolyline16 = PolyPolyRecord<RecordType::kPolyPolyline16, PointS>;

template <RecordType Type, typename Point>
struct PolyDrawRecord {
  static constexpr RecordType kType = Type;
  RectL bounds;
  uint32_t count = 0;
  Array<Point> points;
  Array<PointType> types;
  void Visit(auto& v) {
    v("Bounds", bounds);
    v("Count", count);
    v.Array("aPoints", points, count);
    v.Array("abTypes", types, count);
  }
};
using PolyDraw = PolyDrawRecord<RecordType::kPolyDraw, PointL>;
using PolyDraw16 = PolyDrawRecord<RecordType::kPolyDraw16, PointS>;

struct MoveToEx {
  static constexpr RecordType kType = RecordType::kMoveToEx;
  PointL point;
  void Visit(auto& v) { v("Offset", point); }
};

struct LineTo {
  static constexpr RecordType kType = RecordType::kLineTo;
  PointL point;
  void Visit(auto& v) { v("Point", point); }
};

struct SetPixelV {
  static constexpr RecordType kType = RecordType::kSetPixelV;
  PointL point;
  ColorRef color;
  void Visit(auto& v) {
    v("Pixel", point);
    v("Color", color);
  }
};

template <RecordType Type>
struct BoxRecord {
  static constexpr RecordType kType = Type;
  RectL box;
  void Visit(auto& v) { v("Box", box); }
};
using Ellipse = BoxRecord<RecordType::kEllipse>;
using Rectangle = BoxRecord<RecordType::kRectangle>;

struct RoundRect {
  static constexpr RecordType kType = RecordType::kRoundRect;
  RectL box;
  SizeL corner;
  void Visit(auto& v) {
    v("Box", box);
    v("Corner", corner);
  }
};

template <RecordType Type>
struct ArcRecord {
  static constexpr RecordType kType = Type;
  RectL box;
  PointL start;
  PointL end;
  void Visit(auto& v) {
    v("Box", box);
    v("Start", start);
    v("End", end);
  }
};
using Arc = ArcRecord<RecordType::kArc>;
using ArcTo = ArcRecord<RecordType::kArcTo>;
using Chord = ArcRecord<RecordType::kChord>;
using Pie = ArcRecord<RecordType::kPie>;

struct AngleArc {
  static constexpr RecordType kType = RecordType::kAngleArc;
  PointL center;
  uint32_t radius = 0;
  float start_angle = 0;
  float sweep_angle = 0;
  void Visit(auto& v) {
    v("Center", center);
    v("Radius", radius);
    v("StartAngle", start_angle);
    v("SweepAngle", sweep_angle);
  }
};

struct ExtFloodFill {
  static constexpr RecordType kType = RecordType::kExtFloodFill;
  PointL start;
  ColorRef color;
  common::FloodFillMode mode = common::FloodFillMode::kBorder;
  void Visit(auto& v) {
    v("Start", start);
    v("Color", color);
    v("FloodFillMode", mode);
  }
};

template <RecordType Type>
struct PaintPathRecord {
  static constexpr RecordType kType = Type;
  RectL bounds;
  void Visit(auto& v) { v("Bounds", bounds); }
};
using FillPath = PaintPathRecord<RecordType::kFillPath>;
using StrokePath = PaintPathRecord<RecordType::kStrokePath>;
using StrokeAndFillPath = PaintPathRecord<RecordType::kStrokeAndFillPath>;

struct TriVertex {
  int32_t x = 0;
  int32_t y = 0;
  uint16_t red = 0;
  uint16_t green = 0;
  uint16_t blue = 0;
  uint16_t alpha = 0;
  constexpr void Visit(auto& v) {
    v("x", x);
    v("y", y);
    v("Red", red);
    v("Green", green);
    v("Blue", blue);
    v("Alpha", alpha);
  }
};

struct GradientRectangle {
  uint32_t upper_left = 0;
  uint32_t lower_right = 0;
  constexpr void Visit(auto& v) {
    v("UpperLeft", upper_left);
    v("LowerRight", lower_right);
  }
};

struct GradientTriangle {
  uint32_t vertex1 = 0;
  uint32_t vertex2 = 0;
  uint32_t vertex3 = 0;
  constexpr void Visit(auto& v) {
    v("Vertex1", vertex1);
    v("Vertex2", vertex2);
    v("Vertex3", vertex3);
  }
};

struct GradientFill {
  static constexpr RecordType kType = RecordType::kGradientFill;
  RectL bounds;
  uint32_t vertex_count = 0;
  uint32_t shape_count = 0;
  GradientMode mode = GradientMode::kRectHorizontal;
  Array<TriVertex> vertices;
  Array<GradientRectangle> rectangles;
  Array<GradientTriangle> triangles;
  bool has_padding = true;
  Array<uint8_t> padding;
  void Visit(auto& v) {
    v("Bounds", bounds);
    v("nVer", vertex_count);
    v("nTri", shape_count);
    v("ulMode", mode);
    v.Array("VertexObjects", vertices, vertex_count);
    if (mode == GradientMode::kTriangle) return v.Array("VertexIndexes", triangles, shape_count);
    v.Array("VertexIndexes", rectangles, shape_count);
    const uint64_t padding_size = 4 * uint64_t{rectangles.size()};
    if (v.Optional(has_padding, padding_size))
      v.Array("VertexPadding", padding, Fixed(padding_size));
  }
};

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_DRAWING_RECORDS_H_
