// Drawing a metafile that an EMF+ image holds, without checking it.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_METAFILE_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_METAFILE_H_

#include <optional>

#include "validator/playback/emfplus/picture.h"
#include "validator/raster/canvas.h"

namespace emflint::gdiplus {

// The whole picture in the metafile's own pixels, if its header says.
std::optional<raster::Rect> MetafileBounds(Bytes data, Budget& budget);

// `to_canvas` leads from the metafile's own pixels; `bounds` stands in if it has none. False when
// the data is no metafile.
bool PlayNested(Bytes data, const raster::Rect& bounds, const raster::Matrix& to_canvas,
                const raster::Region& clip, raster::Canvas& canvas, const Resources& outer);

}  // namespace emflint::gdiplus

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_METAFILE_H_
