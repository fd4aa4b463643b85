#include "validator/lint/emfplus_pass.h"

#include "validator/format/emfplus/records.h"
#include "validator/format/emfplus/stream.h"
#include "validator/lint/emfplus_replay.h"

namespace emflint {

class EmfPlusPass::Checker {
 public:
  Checker(Run& run, const Context& emf, EmfPlusReplay& replay)
      : run_(run),
        context_(emf, emf.data(), SourceMap()),
        replay_(replay),
        stream_(emf.data(), emf.budget()),
        decoded_(emf.budget()) {}

  void CheckComment(Bytes records) {
    stream_.StartComment(records);
    while (const std::optional<emfplus::Frame> frame = stream_.Next()) {
      if (!run_.Admit(context_)) break;
      if (const emfplus::JoinedObject* joined = stream_.joined()) {
        Context context(context_, frame->bytes, joined->Map());
        CheckRecord(*frame, context);
      } else {
        CheckRecord(*frame, context_);
      }
    }
    if (context_.budget().exhausted()) run_.NoteStop(context_);
  }

 private:
  void CheckRecord(const emfplus::Frame& frame, Context& context) {
    DecodeAndHandle(frame, decoded_, [&](const auto& record) {
      context.Enter(record, InfoOf(frame.type), frame.index, frame.bytes);
      if (run_.options.replay) replay_.Play(record, decoded_.damaged, context);
      context.Leave();
    });
  }

  Run& run_;
  Context context_;
  EmfPlusReplay& replay_;
  emfplus::Stream stream_;
  Decoded decoded_;
};

EmfPlusPass::EmfPlusPass(Run& run, Context& emf, EmfPlusReplay& replay)
    : run_(run), emf_(emf), replay_(replay) {}

EmfPlusPass::~EmfPlusPass() = default;

void EmfPlusPass::Feed(const emf::CommentEmfPlus& comment, bool /*damaged*/) {
  if (!checker_) checker_ = std::make_unique<Checker>(run_, emf_, replay_);
  checker_->CheckComment(comment.records.bytes());
}

void EmfPlusPass::Finish() {}

}  // namespace emflint
