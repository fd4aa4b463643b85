#include "validator/lint/emf_replay.h"

#include "validator/playback/emf/frame.h"

namespace emflint {

void EmfReplay::Begin(const emf::Header& header) {
  if (context_.record_index() != 0) return;
  const raster::Rect frame = emf::FrameOf(header);
  own_size_ = {frame.width(), frame.height()};
  frame_rules_.emplace(header, context_);
  stage_ = MakeStage();
  if (!stage_) return;
  placement_ = emf::PlacementOf(header, ToRect(stage_->canvas().bounds()));
  player_.emplace(stage_->canvas(), placement_, run_.fonts);
}

std::unique_ptr<Stage> EmfReplay::MakeStage() const {
  if (!frame_rules_) return nullptr;
  return Stage::Create(own_size_, frame_rules_->frame_place(), run_, context_);
}

void EmfReplay::Observe(emf::RecordType type) {
  if (!stage_ || !player_) return;
  gdi::DeviceContext& dc = player_->dc();
  maps_ = maps_ || dc.transform() != dc.device_to_canvas();
  if (likeness_ != nullptr) {
    using enum emf::RecordType;
    const bool is_text = type == kExtTextOutA || type == kExtTextOutW || type == kPolyTextOutA ||
                         type == kPolyTextOutW || type == kSmallTextOut;
    likeness_->Observe(render_rules::Likeness::Source::kGdi, dc.canvas().facts(), is_text,
                       dc.budget());
  }
  stage_->rules().Observe(dc, context_);
}

void EmfReplay::LocateByBounds(const emf::RectL& bounds) {
  const auto asked = run_.areas->find(context_.PlaceOfRecord().offset);
  if (asked == run_.areas->end() || !asked->second.empty() || !player_ || context_.depth() > 0)
    return;
  const raster::Rect box = {1.0 * bounds.left, 1.0 * bounds.top, bounds.right + 1.0,
                            bounds.bottom + 1.0};
  asked->second = Round(player_->dc().device_to_canvas().ApplyToBounds(box));
}

void EmfReplay::Finish(bool reached_end, Stage* picture) {
  if (picture == nullptr || !frame_rules_) return;
  if (reached_end && context_.depth() == 0) {
    picture->Judge(context_);
    frame_rules_->Judge(picture->rules().ink(), picture->canvas().bounds(),
                        maps_ || picture != stage(), context_);
  }
  picture->Deliver(run_, context_);
}

}  // namespace emflint
