#include "validator/lint/wmf_replay.h"

#include "rules/render/bitmap.h"
#include "rules/render/text.h"
#include "validator/playback/wmf/frame.h"

namespace emflint {
namespace {

Place PlaceOfWmfFrame(const std::optional<wmf::Frame>& source, const Context& context) {
  if (!source) return context.PlaceAt(0);
  const bool placed = source->type == wmf::RecordType::kPlaceable;
  return context.PlaceAt(source->offset, source->index, *source->info, placed ? "BoundingBox" : "",
                         placed ? wmf::Placeable::kBoxOffset : 0);
}

}  // namespace

void WmfReplay::Begin() {
  const wmf::PictureFrame frame = wmf::FrameOf(context_.data(), context_.budget());
  stage_ = Stage::Create(frame.own_size, PlaceOfWmfFrame(frame.source, context_), run_, context_);
  if (!stage_) return;
  const raster::IntRect canvas = stage_->canvas().bounds();
  player_.emplace(stage_->canvas(),
                  frame.PlacedAt(raster::Matrix::Scaling(canvas.width(), canvas.height())),
                  frame.mapping, run_.fonts);
}

void WmfReplay::Finish(bool reached_end) {
  if (!stage_) return;
  if (reached_end) stage_->Judge(context_);
  stage_->Deliver(run_, context_);
}

void WmfReplay::CheckFacts(const gdi::TextFacts& facts) {
  if (player_) render_rules::CheckText(facts, player_->dc().font(), context_);
}

void WmfReplay::CheckFacts(const gdi::TransferFacts& facts) {
  render_rules::CheckTransfer(facts, context_);
}

}  // namespace emflint
