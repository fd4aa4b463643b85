#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_PEN_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_PEN_H_

#include "validator/playback/emfplus/objects.h"
#include "validator/raster/shape.h"

namespace emflint::gdiplus {

struct PenScale {
  raster::Matrix unit_to_canvas;
  double device_pixel = 1;  // its size on the canvas
};

// The pixels that a pen leaves along a path on the canvas. No line is thinner than a pixel.
raster::Shape TracePen(const raster::Path& path, const Pen& pen, const PenScale& scale, bool smooth,
                       const raster::IntRect& window, Budget& budget);

}  // namespace emflint::gdiplus

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_PEN_H_
