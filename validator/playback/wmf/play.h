#ifndef EMFLINT_VALIDATOR_PLAYBACK_WMF_PLAY_H_
#define EMFLINT_VALIDATOR_PLAYBACK_WMF_PLAY_H_

#include "validator/base/bytes.h"
#include "validator/playback/gdi/device_context.h"

namespace emflint::wmf {

// Plays a whole WMF, checking nothing. `frame_to_canvas` maps the unit square, which stands for its
// bounding box or window. False when `metafile` is no WMF.
bool PlayMetafile(Bytes metafile, raster::Canvas& canvas, const raster::Matrix& frame_to_canvas,
                  const raster::Region& clip, raster::FontLibrary* fonts);

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_PLAYBACK_WMF_PLAY_H_
