// Where a WMF's picture lies. The format leaves that to the program that plays it, which sets up a
// window and a viewport first.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_WMF_FRAME_H_
#define EMFLINT_VALIDATOR_PLAYBACK_WMF_FRAME_H_

#include <optional>

#include "validator/format/wmf/framer.h"
#include "validator/playback/gdi/device_context.h"

namespace emflint::wmf {

struct PictureFrame {
  gdi::Mapping mapping{gdi::ReferenceDevice{}};  // to start with
  raster::Rect device;     // the part of device space that is the picture; never empty
  raster::Point own_size;  // in pixels
  // The placeable header or the META_SETWINDOWEXT that it comes from. With neither, it is the box
  // around the drawing.
  std::optional<Frame> source;

  // `frame_to_canvas` maps the unit square, which stands for the picture.
  gdi::Placement PlacedAt(const raster::Matrix& frame_to_canvas) const {
    return {.device_to_canvas =
                raster::Matrix::Mapping(device, {0, 0, 1, 1}).Then(frame_to_canvas)};
  }
};

PictureFrame FrameOf(Bytes metafile, Budget& budget);

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_PLAYBACK_WMF_FRAME_H_
