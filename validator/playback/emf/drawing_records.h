// Plays lines, curves, shapes, path painting and gradients.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMF_DRAWING_RECORDS_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMF_DRAWING_RECORDS_H_

#include <vector>

#include "validator/format/emf/drawing_records.h"
#include "validator/playback/gdi/convert.h"
#include "validator/playback/gdi/shapes.h"

namespace emflint::emf {

void Play(gdi::DeviceContext& dc, const MoveToEx& record);
void Play(gdi::DeviceContext& dc, const LineTo& record);
void Play(gdi::DeviceContext& dc, const SetPixelV& record);
void Play(gdi::DeviceContext& dc, const Rectangle& record);
void Play(gdi::DeviceContext& dc, const Ellipse& record);
void Play(gdi::DeviceContext& dc, const RoundRect& record);
void Play(gdi::DeviceContext& dc, const AngleArc& record);
void Play(gdi::DeviceContext& dc, const ExtFloodFill& record);
void Play(gdi::DeviceContext& dc, const FillPath& record);
void Play(gdi::DeviceContext& dc, const StrokePath& record);
void Play(gdi::DeviceContext& dc, const StrokeAndFillPath& record);
void Play(gdi::DeviceContext& dc, const GradientFill& record);

template <RecordType Type>
void Play(gdi::DeviceContext& dc, const ArcRecord<Type>& record) {
  constexpr gdi::ArcKind kKind = Type == RecordType::kArc     ? gdi::ArcKind::kArc
                                 : Type == RecordType::kArcTo ? gdi::ArcKind::kArcTo
                                 : Type == RecordType::kChord ? gdi::ArcKind::kChord
                                                              : gdi::ArcKind::kPie;
  gdi::Arc(dc, kKind, gdi::RectOf(record.box), gdi::PointOf(record.start),
           gdi::PointOf(record.end));
}

template <RecordType Type, typename Point>
void Play(gdi::DeviceContext& dc, const PolyRecord<Type, Point>& record) {
  const std::vector<raster::Point> points = gdi::PointsOf(record.points, dc.budget());
  using enum RecordType;
  if (Type == kPolyBezier || Type == kPolyBezier16) gdi::PolyBezier(dc, points);
  if (Type == kPolyBezierTo || Type == kPolyBezierTo16) gdi::PolyBezierTo(dc, points);
  if (Type == kPolygon || Type == kPolygon16) gdi::Polygon(dc, points);
  if (Type == kPolyline || Type == kPolyline16) gdi::Polyline(dc, points);
  if (Type == kPolylineTo || Type == kPolylineTo16) gdi::PolylineTo(dc, points);
}

template <RecordType Type, typename Point>
void Play(gdi::DeviceContext& dc, const PolyPolyRecord<Type, Point>& record) {
  const std::vector<uint32_t> counts(record.counts.begin(), record.counts.end());
  const auto draw = PolyPolyRecord<Type, Point>::kClosed ? gdi::PolyPolygon : gdi::PolyPolyline;
  draw(dc, gdi::PointsOf(record.points, dc.budget()), counts);
}

template <RecordType Type, typename Point>
void Play(gdi::DeviceContext& dc, const PolyDrawRecord<Type, Point>& record) {
  gdi::PolyDraw(dc, gdi::PointsOf(record.points, dc.budget()), record.types.bytes());
}

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMF_DRAWING_RECORDS_H_
