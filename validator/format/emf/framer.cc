#include "validator/format/emf/framer.h"

#include "validator/format/emf/comment_records.h"

namespace emflint::emf {

std::optional<Frame> Framer::Next() {
  if (stop_ != Stop::kNotYet) return std::nullopt;
  const Bytes left = rest();
  const auto size = LoadOrZero<uint32_t>(left, kFraming.size_offset);
  if (left.size() < kRecordPrefixSize || size > left.size()) {
    stop_ = left.empty() ? Stop::kNoEof : Stop::kCut;
  } else if (size < kRecordPrefixSize) {
    stop_ = Stop::kUndersized;
  } else if (size % 4 != 0) {
    stop_ = Stop::kMisaligned;
  }
  if (stop_ != Stop::kNotYet) return std::nullopt;

  Frame frame{TypeOfCode(LoadOrZero<uint32_t>(left, 0)), index_++, offset_, left.first(size)};
  if (frame.type == RecordType::kComment) frame.type = CommentTypeOf(frame.bytes);
  if (frame.type == RecordType::kEof) stop_ = Stop::kAfterEof;
  offset_ += size;
  return frame;
}

}  // namespace emflint::emf
