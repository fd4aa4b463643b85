#include "validator/lint/emf_pass.h"

#include "rules/emf/rules.h"
#include "validator/lint/emf_replay.h"
#include "validator/lint/emfplus_pass.h"
#include "validator/lint/emfplus_replay.h"

namespace emflint {
namespace {

class EmfPass {
 public:
  EmfPass(Run& run, Context& context)
      : run_(run),
        context_(context),
        decoded_(context.budget()),
        replay_(run, context),
        plus_replay_(run, context, replay_),
        plus_(run, context, plus_replay_) {}

  void Check() {
    emf::Framer framer(context_.data());
    while (const std::optional<emf::Frame> frame = framer.Next()) {
      if (!run_.Admit(context_)) break;
      DecodeAndHandle(*frame, decoded_, [&](const auto& record) { Handle(record, *frame); });
    }
    if (context_.budget().exhausted()) {
      run_.NoteStop(context_);
    } else {
      emf_rules::FramingRules::CheckStop(framer, context_);
    }
    const bool reached_end =
        !context_.budget().exhausted() && framer.stop() == emf::Framer::Stop::kAfterEof;
    if (reached_end) {
      rules_.Finish(context_);
      plus_.Finish();
    }
    plus_replay_.Finish(reached_end);
  }

 private:
  template <typename Record>
  void Handle(const Record& record, const emf::Frame& frame) {
    context_.Enter(record, InfoOf(Record::kType), frame.index, frame.bytes);
    rules_.Check(record, decoded_, context_);
    const bool damaged = decoded_.damaged;
    if (!damaged && decoded_.end + 4 <= frame.bytes.size()) {
      emf_rules::FramingRules::CheckSurplus(Record::kType, decoded_.end, context_);
    }
    if (run_.options.replay) {
      replay_.Play(record, damaged);
      plus_replay_.PlayGdi(record, damaged);
    }
    if constexpr (Record::kType == emf::RecordType::kCommentEmfPlus) plus_.Feed(record, damaged);
    context_.Leave();
  }

  Run& run_;
  Context& context_;
  Decoded decoded_;
  emf_rules::Rules rules_;
  EmfReplay replay_;
  EmfPlusReplay plus_replay_;
  EmfPlusPass plus_;
};

}  // namespace

void CheckEmf(Run& run, Context& context) { EmfPass(run, context).Check(); }

}  // namespace emflint
