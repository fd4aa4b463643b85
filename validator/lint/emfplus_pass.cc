#include "validator/lint/emfplus_pass.h"

#include "rules/emfplus/rules.h"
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

  void CheckComment(Bytes records, uint64_t emf_index) {
    stream_.StartComment(records);
    while (const std::optional<emfplus::Frame> frame = stream_.Next()) {
      if (!run_.Admit(context_)) break;
      ObjectRules::CheckPieces(*frame, stream_, context_);
      if (const emfplus::JoinedObject* joined = stream_.joined()) {
        Context context(context_, frame->bytes, joined->Map());
        CheckRecord(*frame, context);
      } else {
        FramingRules::CheckSizes(*frame, context_);
        order_.Check(*frame, emf_index, context_);
        CheckRecord(*frame, context_);
      }
    }
    if (context_.budget().exhausted()) return run_.NoteStop(context_);
    FramingRules::CheckStop(stream_.framer(), context_);
    if (stream_.framer().rest().size() >= emfplus::kRecordPrefixSize) replay_.AssumeInk();
  }

  void Finish(uint64_t emf_index) {
    if (stream_.assembler().pending()) ObjectRules::ReportUnfinished(stream_.assembler(), context_);
    order_.Finish(emf_index, context_);
    rules_.Finish(context_);
  }

 private:
  using FramingRules = emfplus_rules::FramingRules;
  using ObjectRules = emfplus_rules::ObjectRules;

  void CheckRecord(const emfplus::Frame& frame, Context& context) {
    DecodeAndHandle(frame, decoded_, [&](const auto& record) {
      context.Enter(record, InfoOf(frame.type), frame.index, frame.bytes);
      rules_.Check(record, decoded_, context);
      if (!decoded_.damaged && RoundUp(decoded_.end, 4) < frame.bytes.size()) {
        FramingRules::CheckSurplus(emfplus_rules::HasExactSize(record), decoded_.end, context);
      }
      if (run_.options.replay) replay_.Play(record, decoded_.damaged, context);
      context.Leave();
    });
  }

  Run& run_;
  Context context_;
  EmfPlusReplay& replay_;
  emfplus::Stream stream_;
  Decoded decoded_;
  emfplus_rules::StreamOrder order_;
  emfplus_rules::Rules rules_;
};

EmfPlusPass::EmfPlusPass(Run& run, Context& emf, EmfPlusReplay& replay)
    : run_(run), emf_(emf), replay_(replay) {}

EmfPlusPass::~EmfPlusPass() = default;

void EmfPlusPass::Feed(const emf::CommentEmfPlus& comment, bool damaged) {
  if (damaged) replay_.AssumeInk();
  if (!checker_) checker_ = std::make_unique<Checker>(run_, emf_, replay_);
  checker_->CheckComment(comment.records.bytes(), emf_.record_index());
}

void EmfPlusPass::Finish() {
  if (checker_) checker_->Finish(emf_.record_index());
}

}  // namespace emflint
