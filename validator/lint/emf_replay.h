#ifndef EMFLINT_VALIDATOR_LINT_EMF_REPLAY_H_
#define EMFLINT_VALIDATOR_LINT_EMF_REPLAY_H_

#include <memory>
#include <optional>

#include "rules/render/bitmap.h"
#include "rules/render/dual_likeness.h"
#include "rules/render/emf_frame.h"
#include "rules/render/text.h"
#include "validator/format/emf/records.h"
#include "validator/lint/run.h"
#include "validator/lint/stage.h"
#include "validator/playback/emf/payload.h"
#include "validator/playback/emf/player.h"

namespace emflint {

// Plays an EMF's GDI records and hands what happened to the render rules.
class EmfReplay {
 public:
  EmfReplay(Run& run, Context& context) : run_(run), context_(context) {}

  // `record` is the context's current one.
  template <typename Record>
  void Play(const Record& record, bool damaged) {
    if constexpr (Record::kType == emf::RecordType::kHeader) Begin(record);
    if (!player_) return;
    if constexpr (constexpr bool kSkipped = emf::IsSkipped(Record::kType); kSkipped) {
      if (const char* payload = emf::PayloadOf(record))
        stage_->rules().NotReplayed(payload, context_);
    } else {
      player_->Step(record, damaged, [&](const auto& facts) { CheckFacts(record, facts); });
      Observe(Record::kType);
      if constexpr (requires { record.bounds; }) {
        if (damaged && run_.areas != nullptr) LocateByBounds(record.bounds);
      }
    }
  }

  // Judges the picture if the end was reached, and leaves it in the run if that was asked for.
  void Finish(bool reached_end) { Finish(reached_end, stage()); }
  // The same when another replay's stage holds the picture, as that of the EMF+ half may.
  void Finish(bool reached_end, Stage* picture);

  // Null until the header has been played, and when there is no room for a canvas.
  Stage* stage() { return stage_.get(); }
  // A fresh stage like it, for the EMF+ half. Only while stage() is not null.
  std::unique_ptr<Stage> MakeStage() const;
  // Only while stage() is not null.
  const gdi::Placement& placement() const { return placement_; }
  // From now on tells `likeness` what each record draws.
  void CompareThrough(render_rules::Likeness& likeness) { likeness_ = &likeness; }

 private:
  void Begin(const emf::Header& header);
  void Observe(emf::RecordType type);
  // A damaged record draws nothing, but may still say where it would have.
  void LocateByBounds(const emf::RectL& bounds);
  // The rules on what playing one bitmap or text record found.
  template <typename Record>
  void CheckFacts(const Record& /*record*/, const gdi::TransferFacts& facts) {
    render_rules::CheckTransfer(facts, context_);
  }
  template <typename Record, typename Facts>
  void CheckFacts(const Record& /*record*/, const Facts& /*facts*/) {}
  template <typename Record>
  void CheckFacts(const Record& /*record*/, const gdi::TextFacts& facts) {
    if (player_) render_rules::CheckText(facts, player_->dc().font(), context_);
  }

  Run& run_;
  Context& context_;
  raster::Point own_size_;
  gdi::Placement placement_;
  std::optional<render_rules::EmfFrameRules> frame_rules_;
  std::unique_ptr<Stage> stage_;
  std::optional<emf::Player> player_;
  render_rules::Likeness* likeness_ = nullptr;
  bool maps_ = false;  // some record has moved or scaled the coordinates
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_EMF_REPLAY_H_
