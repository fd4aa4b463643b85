// Plays the records that clip, and those that paint a region.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMF_REGION_RECORDS_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMF_REGION_RECORDS_H_

#include "validator/format/emf/region_records.h"
#include "validator/format/emf/state_records.h"
#include "validator/playback/gdi/device_context.h"
#include "validator/playback/gdi/object_table.h"

namespace emflint::emf {

void Play(gdi::DeviceContext& dc, const IntersectClipRect& record);
void Play(gdi::DeviceContext& dc, const ExcludeClipRect& record);
void Play(gdi::DeviceContext& dc, const OffsetClipRgn& record);
void Play(gdi::DeviceContext& dc, const SetMetaRgn& record);
void Play(gdi::DeviceContext& dc, const SelectClipPath& record);
void Play(gdi::DeviceContext& dc, const ExtSelectClipRgn& record);
void Play(gdi::DeviceContext& dc, const PaintRgn& record);
void Play(gdi::DeviceContext& dc, const InvertRgn& record);
void Play(gdi::DeviceContext& dc, const gdi::ObjectTable& objects, const FillRgn& record);
void Play(gdi::DeviceContext& dc, const gdi::ObjectTable& objects, const FrameRgn& record);

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMF_REGION_RECORDS_H_
