#include "validator/playback/wmf/player.h"

namespace emflint::wmf {

Player::Player(raster::Canvas& canvas, const gdi::Placement& placement, const gdi::Mapping& mapping,
               raster::FontLibrary* fonts)
    : dc_(canvas, placement, fonts), objects_(canvas.budget()) {
  dc_.ChangeMapping([&](gdi::Mapping& initial) { initial = mapping; });
}

void Player::PlayAll(Bytes metafile) {
  constexpr uint64_t kStepsPerRecord = 64;
  Decoded decoded(dc_.budget());
  Framer framer(metafile);
  while (const std::optional<Frame> frame = framer.Next()) {
    // The same metafile may be drawn many times, so its length has to count each time.
    if (!dc_.budget().Spend(kStepsPerRecord + frame->bytes.size())) break;
    DecodeAndHandle(*frame, decoded, [&](const auto& record) {
      Step(record, decoded.damaged, [](const auto& /*facts*/) {});
    });
  }
  if (framer.stop() != Framer::Stop::kAfterEof) dc_.canvas().AssumeInk();
}

const char* PayloadOf(common::Escape function) {
  switch (function) {
    case common::Escape::kEncapsulatedPostscript:
    case common::Escape::kPostscriptData:
    case common::Escape::kPostscriptPassthrough:
      return "embedded PostScript";
    case common::Escape::kDrawPatternRect:
    case common::Escape::kPassthrough:
    case common::Escape::kSpclPassthrough2:
      return "a printer escape";
    default:
      return nullptr;
  }
}

}  // namespace emflint::wmf
