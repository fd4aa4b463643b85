#include "validator/playback/wmf/play.h"

#include "validator/format/sniff.h"
#include "validator/playback/wmf/frame.h"
#include "validator/playback/wmf/player.h"

namespace emflint::wmf {

bool PlayMetafile(Bytes metafile, raster::Canvas& canvas, const raster::Matrix& frame_to_canvas,
                  const raster::Region& clip, raster::FontLibrary* fonts) {
  if (SniffMetafile(metafile) != Format::kWmf) return false;
  const PictureFrame frame = FrameOf(metafile, canvas.budget());
  gdi::Placement placement = frame.PlacedAt(frame_to_canvas);
  placement.clip = clip;
  Player(canvas, placement, frame.mapping, fonts).PlayAll(metafile);
  return true;
}

}  // namespace emflint::wmf
