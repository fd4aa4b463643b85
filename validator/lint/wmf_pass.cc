#include "validator/lint/wmf_pass.h"

#include "rules/wmf/rules.h"
#include "validator/lint/wmf_replay.h"

namespace emflint {
namespace {

class WmfPass {
 public:
  WmfPass(Run& run, Context& context)
      : run_(run), context_(context), decoded_(context.budget()), replay_(run, context) {}

  void Check() {
    if (run_.options.replay) replay_.Begin();
    wmf::Framer framer(context_.data());
    while (const std::optional<wmf::Frame> frame = framer.Next()) {
      if (!run_.Admit(context_)) break;
      DecodeAndHandle(*frame, decoded_, [&](const auto& record) { Handle(record, *frame); });
    }
    const bool exhausted = context_.budget().exhausted();
    if (exhausted) {
      run_.NoteStop(context_);
    } else {
      wmf_rules::FramingRules::CheckStop(framer, context_);
    }
    const bool reached_end = !exhausted && framer.stop() == wmf::Framer::Stop::kAfterEof;
    if (reached_end) rules_.Finish(context_);
    replay_.Finish(reached_end);
  }

 private:
  template <typename Record>
  void Handle(const Record& record, const wmf::Frame& frame) {
    context_.Enter(record, *frame.info, frame.index, frame.bytes);
    rules_.Check(record, decoded_, context_);
    wmf_rules::FramingRules::CheckFrame(frame, decoded_, context_);
    replay_.Play(record, decoded_.damaged);
    context_.Leave();
  }

  Run& run_;
  Context& context_;
  Decoded decoded_;
  wmf_rules::Rules rules_;
  WmfReplay replay_;
};

}  // namespace

void CheckWmf(Run& run, Context& context) { WmfPass(run, context).Check(); }

}  // namespace emflint
