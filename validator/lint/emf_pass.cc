#include "validator/lint/emf_pass.h"

#include "rules/emf/rules.h"
#include "validator/format/emf/records.h"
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
        replays_(run.options.replay),
        decoded_(context.budget()),
        replay_(run, context),
        plus_replay_(run, context, replay_),
        plus_(run, context, plus_replay_) {}

  void Check() {
    const emf::Framer framer = HandleRecords();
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
  // Nothing here takes the address of the framer or a frame, so both stay in registers.
  emf::Framer HandleRecords() {
    emf::Framer framer(context_.data());
    while (const std::optional<emf::Frame> frame = framer.Next()) {
      if (!run_.Admit(context_)) break;
      switch (frame->type) {
#define EMFLINT_X(Struct, ...)                       \
  case emf::RecordType::k##Struct:                   \
    Handle<emf::Struct>(frame->bytes, frame->index); \
    break;
        EMFLINT_EMF_RECORDS(EMFLINT_X)
#undef EMFLINT_X
      }
    }
    return emf::Framer(framer);
  }

  // For a common record, decoding and every inline rule make one function.
  template <typename Record>
  requires(emf::IsDecodedQuickly(Record::kType))
      [[gnu::flatten, gnu::noinline]] void Handle(Bytes bytes, uint64_t index) {
    DecodeAndCheck<Record>(bytes, index);
  }

  template <typename Record>
  [[gnu::noinline]] void Handle(Bytes bytes, uint64_t index) {
    DecodeAndCheck<Record>(bytes, index);
  }

  template <typename Record>
  void DecodeAndCheck(Bytes bytes, uint64_t index) {
    Record record;
    emf::DecodeQuicklyIfPossible(bytes, record, decoded_);
    context_.Enter(record, InfoOf(Record::kType), index, bytes);
    rules_.Check(std::as_const(record), decoded_, context_);
    const bool damaged = decoded_.damaged;
    if (!damaged && decoded_.end + 4 <= bytes.size()) [[unlikely]] {
      emf_rules::FramingRules::CheckSurplus(Record::kType, decoded_.end, context_);
    }
    if (replays_) Play(record, damaged);
    if constexpr (Record::kType == emf::RecordType::kCommentEmfPlus) plus_.Feed(record, damaged);
    context_.Leave();
  }

  template <typename Record>
  [[gnu::noinline]] void Play(const Record& record, bool damaged) {
    replay_.Play(record, damaged);
    plus_replay_.PlayGdi(record, damaged);
  }

  Run& run_;
  Context& context_;
  const bool replays_;
  Decoded decoded_;
  emf_rules::Rules rules_;
  EmfReplay replay_;
  EmfPlusReplay plus_replay_;
  EmfPlusPass plus_;
};

}  // namespace

void CheckEmf(Run& run, Context& context) { EmfPass(run, context).Check(); }

}  // namespace emflint
