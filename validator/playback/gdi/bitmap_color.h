// Changes to a bitmap's colours on their way to the canvas. Alpha is kept.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_GDI_BITMAP_COLOR_H_
#define EMFLINT_VALIDATOR_PLAYBACK_GDI_BITMAP_COLOR_H_

#include <span>

#include "validator/format/dib/bitmap_info.h"
#include "validator/playback/gdi/device_context.h"

namespace emflint::gdi {

// MS-EMF 2.2.2 names the adjustments but gives no formulas, so these are the customary ones; the
// illuminant is not applied. Like Windows, ignores an object with a value out of range.
void AdjustColors(const ColorAdjustment& adjustment, std::span<raster::Color> pixels,
                  Budget& budget);

// From the endpoints and gammas of a calibrated bitmap to sRGB. Changes nothing for any other
// bitmap, or when they describe no colour space; most writers leave them at zero.
void CalibrateColors(const dib::BitmapInfo& info, std::span<raster::Color> pixels, Budget& budget);

}  // namespace emflint::gdi

#endif  // EMFLINT_VALIDATOR_PLAYBACK_GDI_BITMAP_COLOR_H_
