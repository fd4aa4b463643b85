#ifndef EMFLINT_VALIDATOR_LINT_WMF_REPLAY_H_
#define EMFLINT_VALIDATOR_LINT_WMF_REPLAY_H_

#include <memory>
#include <optional>

#include "validator/lint/run.h"
#include "validator/lint/stage.h"
#include "validator/playback/wmf/player.h"

namespace emflint {

// Plays a WMF's records and hands what happened to the render rules. Does nothing before Begin.
class WmfReplay {
 public:
  WmfReplay(Run& run, Context& context) : run_(run), context_(context) {}

  // Looks ahead for the picture's frame and makes the canvas.
  void Begin();

  // `record` is the context's current one.
  template <typename Record>
  void Play(const Record& record, bool damaged) {
    if (!player_) return;
    if constexpr (Record::kType == wmf::RecordType::kEmfChunk) {
      if (record.remaining == 0) stage_->rules().NotReplayed("an embedded EMF", context_);
    } else if constexpr (wmf::IsEscape<Record>) {
      if (const char* payload = wmf::PayloadOf(record.function))
        stage_->rules().NotReplayed(payload, context_);
    } else {
      player_->Step(record, damaged, [&](const auto& facts) { CheckFacts(facts); });
      stage_->rules().Observe(player_->dc(), context_);
    }
  }

  // Judges the picture if the end was reached, and leaves it in the run if that was asked for.
  void Finish(bool reached_end);

 private:
  void CheckFacts(const gdi::TextFacts& facts);
  void CheckFacts(const gdi::TransferFacts& facts);

  Run& run_;
  Context& context_;
  std::unique_ptr<Stage> stage_;
  std::optional<wmf::Player> player_;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_WMF_REPLAY_H_
