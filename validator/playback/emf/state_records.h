// Plays the records that set modes, colours, transforms and the path bracket.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMF_STATE_RECORDS_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMF_STATE_RECORDS_H_

#include "validator/format/emf/color_records.h"
#include "validator/format/emf/state_records.h"
#include "validator/playback/gdi/device_context.h"

namespace emflint::emf {

raster::Matrix MatrixOf(const XForm& m);

void Play(gdi::DeviceContext& dc, const SaveDc& record);
void Play(gdi::DeviceContext& dc, const RestoreDc& record);
void Play(gdi::DeviceContext& dc, const SetWorldTransform& record);
void Play(gdi::DeviceContext& dc, const ModifyWorldTransform& record);
void Play(gdi::DeviceContext& dc, const SetMapMode& record);
void Play(gdi::DeviceContext& dc, const SetWindowOrgEx& record);
void Play(gdi::DeviceContext& dc, const SetViewportOrgEx& record);
void Play(gdi::DeviceContext& dc, const SetWindowExtEx& record);
void Play(gdi::DeviceContext& dc, const SetViewportExtEx& record);
void Play(gdi::DeviceContext& dc, const ScaleWindowExtEx& record);
void Play(gdi::DeviceContext& dc, const ScaleViewportExtEx& record);
void Play(gdi::DeviceContext& dc, const SetLayout& record);
void Play(gdi::DeviceContext& dc, const SetBrushOrgEx& record);
void Play(gdi::DeviceContext& dc, const SetBkMode& record);
void Play(gdi::DeviceContext& dc, const SetPolyFillMode& record);
void Play(gdi::DeviceContext& dc, const SetRop2& record);
void Play(gdi::DeviceContext& dc, const SetStretchBltMode& record);
void Play(gdi::DeviceContext& dc, const SetArcDirection& record);
void Play(gdi::DeviceContext& dc, const SetMiterLimit& record);
void Play(gdi::DeviceContext& dc, const SetTextColor& record);
void Play(gdi::DeviceContext& dc, const SetBkColor& record);
void Play(gdi::DeviceContext& dc, const SetTextAlign& record);
void Play(gdi::DeviceContext& dc, const SetTextJustification& record);
void Play(gdi::DeviceContext& dc, const SetColorAdjustment& record);
void Play(gdi::DeviceContext& dc, const BeginPath& record);
void Play(gdi::DeviceContext& dc, const EndPath& record);
void Play(gdi::DeviceContext& dc, const AbortPath& record);
void Play(gdi::DeviceContext& dc, const CloseFigure& record);
void Play(gdi::DeviceContext& dc, const FlattenPath& record);
void Play(gdi::DeviceContext& dc, const WidenPath& record);

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMF_STATE_RECORDS_H_
