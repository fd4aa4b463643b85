#include "validator/playback/emf/player.h"

#include <optional>

#include "validator/playback/emf/frame.h"

namespace emflint::emf {

Player::Player(raster::Canvas& canvas, const gdi::Placement& placement, raster::FontLibrary* fonts)
    : dc_(canvas, placement, fonts), objects_(canvas.budget()) {
  // Windows plays every EMF in this mode, having made the boxes inclusive while recording.
  dc_.attributes().graphics_mode = gdi::GraphicsMode::kAdvanced;
}

bool PlayMetafile(Bytes metafile, raster::Canvas& canvas, const raster::Matrix& frame_to_canvas,
                  const raster::Region& clip, raster::FontLibrary* fonts) {
  constexpr uint64_t kStepsPerRecord = 64;
  Framer framer(metafile);
  Decoded decoded(canvas.budget());
  std::optional<Frame> frame = framer.Next();
  if (!frame || frame->type != RecordType::kHeader) return false;
  Header header;
  Decode(frame->bytes, header, decoded);

  gdi::Placement placement = PlacementOf(header, {0, 0, 1, 1});
  placement.device_to_canvas = placement.device_to_canvas.Then(frame_to_canvas);
  placement.clip = clip;
  Player player(canvas, placement, fonts);
  // The same metafile may be drawn many times, so its length has to count each time.
  while ((frame = framer.Next()) && canvas.budget().Spend(kStepsPerRecord + frame->bytes.size())) {
    DecodeAndHandle(*frame, decoded,
                    [&](const auto& record) { player.Step(record, decoded.damaged); });
  }
  if (framer.stop() != Framer::Stop::kAfterEof) canvas.AssumeInk();
  return true;
}

}  // namespace emflint::emf
