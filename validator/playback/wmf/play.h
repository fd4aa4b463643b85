// Drawing a whole WMF without checking it.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_WMF_PLAY_H_
#define EMFLINT_VALIDATOR_PLAYBACK_WMF_PLAY_H_

#include "validator/base/bytes.h"
#include "validator/playback/gdi/device_context.h"

namespace emflint::wmf {

// Stretches the picture, with or without a placeable header, over the device units from (0, 0) to
// `size`. `dc` is a fresh context, whose Placement leads from those units to the canvas. Spends
// from its budget; what cannot be drawn is assumed to be ink.
void PlayMetafile(Bytes data, raster::Point size, gdi::DeviceContext& dc);

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_PLAYBACK_WMF_PLAY_H_
