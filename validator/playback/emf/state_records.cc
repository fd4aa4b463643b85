#include "validator/playback/emf/state_records.h"

#include "validator/playback/gdi/convert.h"

namespace emflint::emf {

raster::Matrix MatrixOf(const XForm& m) { return {m.m11, m.m12, m.m21, m.m22, m.dx, m.dy}; }

void Play(gdi::DeviceContext& dc, const SaveDc& /*record*/) { dc.Save(); }

void Play(gdi::DeviceContext& dc, const RestoreDc& record) {
  // An absolute level would count from the states of whoever plays the metafile.
  if (record.saved < 0) dc.Restore(record.saved);
}

void Play(gdi::DeviceContext& dc, const SetWorldTransform& record) {
  Play(dc, ModifyWorldTransform{record.transform, TransformMode::kSet});
}

void Play(gdi::DeviceContext& dc, const ModifyWorldTransform& record) {
  const raster::Matrix given = MatrixOf(record.transform);
  dc.ChangeMapping([&](gdi::Mapping& m) {
    if (record.mode == TransformMode::kIdentity) m.SetWorld({});
    if (record.mode == TransformMode::kLeftMultiply) m.SetWorld(given.Then(m.world()));
    if (record.mode == TransformMode::kRightMultiply) m.SetWorld(m.world().Then(given));
    if (record.mode == TransformMode::kSet) m.SetWorld(given);
  });
}

void Play(gdi::DeviceContext& dc, const SetMapMode& record) {
  dc.ChangeMapping([&](gdi::Mapping& m) { m.SetMode(static_cast<gdi::MapMode>(record.mode)); });
}

void Play(gdi::DeviceContext& dc, const SetWindowOrgEx& record) {
  dc.ChangeMapping([&](gdi::Mapping& m) { m.SetWindowOrigin(gdi::PointOf(record.origin)); });
}

void Play(gdi::DeviceContext& dc, const SetViewportOrgEx& record) {
  dc.ChangeMapping([&](gdi::Mapping& m) { m.SetViewportOrigin(gdi::PointOf(record.origin)); });
}

void Play(gdi::DeviceContext& dc, const SetWindowExtEx& record) {
  dc.ChangeMapping([&](gdi::Mapping& m) { return m.SetWindowExtent(gdi::PointOf(record.extent)); });
}

void Play(gdi::DeviceContext& dc, const SetViewportExtEx& record) {
  dc.ChangeMapping(
      [&](gdi::Mapping& m) { return m.SetViewportExtent(gdi::PointOf(record.extent)); });
}

void Play(gdi::DeviceContext& dc, const ScaleWindowExtEx& record) {
  dc.ChangeMapping([&](gdi::Mapping& m) {
    return m.ScaleWindowExtent(raster::ToPoint({record.x_numerator, record.y_numerator}),
                               raster::ToPoint({record.x_denominator, record.y_denominator}));
  });
}

void Play(gdi::DeviceContext& dc, const ScaleViewportExtEx& record) {
  dc.ChangeMapping([&](gdi::Mapping& m) {
    return m.ScaleViewportExtent(raster::ToPoint({record.x_numerator, record.y_numerator}),
                                 raster::ToPoint({record.x_denominator, record.y_denominator}));
  });
}

void Play(gdi::DeviceContext& dc, const SetLayout& record) { dc.SetLayout(record.layout); }

void Play(gdi::DeviceContext& dc, const SetBrushOrgEx& record) {
  dc.attributes().brush_origin = gdi::PointOf(record.origin);
}

void Play(gdi::DeviceContext& dc, const SetBkMode& record) {
  dc.attributes().SetBackgroundMode(static_cast<uint32_t>(record.mode));
}

void Play(gdi::DeviceContext& dc, const SetPolyFillMode& record) {
  dc.attributes().SetFillMode(static_cast<uint32_t>(record.mode));
}

void Play(gdi::DeviceContext& dc, const SetRop2& record) {
  dc.attributes().SetRop2(static_cast<uint32_t>(record.mode));
}

void Play(gdi::DeviceContext& dc, const SetStretchBltMode& record) {
  dc.attributes().SetStretchMode(static_cast<uint32_t>(record.mode));
}

void Play(gdi::DeviceContext& dc, const SetArcDirection& record) {
  dc.attributes().SetArcDirection(static_cast<uint32_t>(record.direction));
}

void Play(gdi::DeviceContext& dc, const SetMiterLimit& record) {
  if (record.limit() >= 1) dc.attributes().miter_limit = record.limit();
}

void Play(gdi::DeviceContext& dc, const SetTextColor& record) {
  dc.attributes().text_color = gdi::ColorOf(record.color);
}

void Play(gdi::DeviceContext& dc, const SetBkColor& record) {
  dc.attributes().background_color = gdi::ColorOf(record.color);
}

void Play(gdi::DeviceContext& dc, const SetTextAlign& record) {
  dc.attributes().text_align = record.alignment.bits;
}

void Play(gdi::DeviceContext& dc, const SetTextJustification& record) {
  dc.attributes().break_extra = record.break_extra;
  dc.attributes().break_count = record.break_count;
}

void Play(gdi::DeviceContext& dc, const SetColorAdjustment& record) {
  const ColorAdjustment& given = record.adjustment;
  dc.attributes().color_adjustment = {
      .flags = given.flags,
      .illuminant = static_cast<uint16_t>(given.illuminant),
      .gamma = {given.red_gamma, given.green_gamma, given.blue_gamma},
      .reference_black = given.reference_black,
      .reference_white = given.reference_white,
      .contrast = given.contrast,
      .brightness = given.brightness,
      .colorfulness = given.colorfulness,
      .red_green_tint = given.red_green_tint};
}

void Play(gdi::DeviceContext& dc, const BeginPath& /*record*/) { dc.BeginPath(); }
void Play(gdi::DeviceContext& dc, const EndPath& /*record*/) { dc.EndPath(); }
void Play(gdi::DeviceContext& dc, const AbortPath& /*record*/) { dc.AbortPath(); }
void Play(gdi::DeviceContext& dc, const CloseFigure& /*record*/) { dc.CloseFigure(); }
void Play(gdi::DeviceContext& dc, const FlattenPath& /*record*/) { dc.FlattenPath(); }
void Play(gdi::DeviceContext& dc, const WidenPath& /*record*/) { dc.WidenPath(); }

}  // namespace emflint::emf
