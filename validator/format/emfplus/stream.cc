#include "validator/format/emfplus/stream.h"

namespace emflint::emfplus {

std::optional<Frame> Stream::Next() {
  interrupted_ = false;
  joined_.reset();
  if (piece_) [[unlikely]] {
    joined_ = assembler_.Add(*piece_, budget_);
    piece_.reset();
    if (joined_) return joined_->frame;
  }
  std::optional<Frame> frame = framer_.Next();
  if (!frame) return frame;
  if (assembler_.pending()) [[unlikely]] {
    interrupted_ = !assembler_.Continues(*frame);
    if (interrupted_) {
      assembler_.Drop();
    } else {
      frame->type = RecordType::kObjectPiece;
    }
  }
  // A first piece without room for TotalObjectSize starts nothing.
  const bool has_total = Contains(frame->bytes, kRecordPrefixSize, sizeof(uint32_t));
  if (frame->type == RecordType::kObjectPiece && (has_total || assembler_.pending()))
    piece_ = frame;
  return frame;
}

}  // namespace emflint::emfplus
