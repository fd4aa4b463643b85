// GDI's block transfers. What cannot be drawn (a damaged or missing bitmap) is assumed to be ink.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_GDI_BITMAP_TRANSFER_H_
#define EMFLINT_VALIDATOR_PLAYBACK_GDI_BITMAP_TRANSFER_H_

#include <array>
#include <cstdint>

#include "validator/playback/gdi/bitmap.h"

namespace emflint::gdi {

// A corner and a size. Where the signs of a source's and a destination's size differ, the picture
// is mirrored.
struct Area {
  double x = 0;
  double y = 0;
  double cx = 0;
  double cy = 0;
};

struct Source {
  const Bitmap* bitmap = nullptr;  // may be null
  Area area;                       // in pixels from the bitmap's upper left corner
};

// Repeats as far as it is needed. `origin` is the pixel that goes with the source area's corner.
struct Mask {
  const Bitmap* bitmap = nullptr;  // null counts as all ones
  raster::Point origin;
};

// What a transfer found out about its source, on a canvas of any size.
struct TransferFacts {
  raster::IntRect wanted;        // the source area; empty when none was used
  raster::IntRect bitmap;        // the pixels that there are
  uint64_t unpremultiplied = 0;  // blended pixels with a channel above their alpha
};

// Destinations are in logical units. `rop` is the index of a ternary raster operation; the source
// is ignored when that does not use it.
TransferFacts BitBlt(DeviceContext& dc, const Area& dest, const Source& source, uint8_t rop);
// Also applies the colour adjustment, in halftone mode.
TransferFacts StretchBlt(DeviceContext& dc, const Area& dest, const Source& source, uint8_t rop);
// The same, but the source area of a bottom-up bitmap is measured from its lower left corner.
TransferFacts StretchDiBits(DeviceContext& dc, const Area& dest, const Source& source, uint8_t rop);
// With the picture drawn so far as the source, in logical units.
void StretchWithin(DeviceContext& dc, const Area& dest, const Area& source, uint8_t rop);

// A pixel for each device unit. The bits hold `scans` rows from `first_scan` up, and the source
// area is measured from the lower left corner of the whole bitmap.
TransferFacts SetDiBitsToDevice(DeviceContext& dc, raster::Point dest, const Source& source,
                                uint32_t first_scan, uint32_t scans);

// `foreground` applies where the mask is 1.
TransferFacts MaskBlt(DeviceContext& dc, const Area& dest, const Source& source, const Mask& mask,
                      uint8_t foreground, uint8_t background);
// `corners` take the source's upper left, upper right and lower left corners.
TransferFacts PlgBlt(DeviceContext& dc, const std::array<raster::Point, 3>& corners,
                     const Source& source, const Mask& mask);

TransferFacts AlphaBlend(DeviceContext& dc, const Area& dest, const Source& source,
                         uint8_t constant_alpha, bool per_pixel_alpha);
TransferFacts TransparentBlt(DeviceContext& dc, const Area& dest, const Source& source,
                             ColorRef transparent);

}  // namespace emflint::gdi

#endif  // EMFLINT_VALIDATOR_PLAYBACK_GDI_BITMAP_TRANSFER_H_
