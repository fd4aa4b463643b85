// What the selected pen comes to on the canvas.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_GDI_PEN_H_
#define EMFLINT_VALIDATOR_PLAYBACK_GDI_PEN_H_

#include "validator/playback/gdi/device_context.h"
#include "validator/raster/shape.h"
#include "validator/raster/stroke.h"

namespace emflint::gdi {

// The pen's width in whole pixels, at least one, along the two logical axes.
raster::Point PenPixels(const DeviceContext& dc);

// The pen as a wide one, even if it is one pixel wide.
raster::StrokeStyle WidePen(const DeviceContext& dc);

struct PenTrace {
  raster::Shape line;
  raster::Shape gaps;  // to be painted in the background colour
};

PenTrace TracePen(const DeviceContext& dc, const raster::Path& figures);

}  // namespace emflint::gdi

#endif  // EMFLINT_VALIDATOR_PLAYBACK_GDI_PEN_H_
