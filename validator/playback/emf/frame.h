// Where an EMF's picture lies, by its header.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMF_FRAME_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMF_FRAME_H_

#include "validator/format/emf/control_records.h"
#include "validator/playback/gdi/device_context.h"

namespace emflint::emf {

// Device and Millimeters, or 96 DPI when they make no sense.
gdi::ReferenceDevice DeviceOf(const Header& header);

inline bool HasFrame(const Header& header) {
  return header.frame.left != header.frame.right && header.frame.top != header.frame.bottom;
}

// The Frame in device units, or the Bounds in place of a Frame that has no area. Never of zero
// width or height, but its edges may be the wrong way round.
raster::Rect FrameOf(const Header& header);

// Stretches the frame over `area` of a canvas.
gdi::Placement PlacementOf(const Header& header, const raster::Rect& area);

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMF_FRAME_H_
