#include "validator/format/emfplus/framer.h"

#include "validator/format/emfplus/object_records.h"

namespace emflint::emfplus {

std::optional<Frame> Framer::Next() {
  const auto size = LoadOrZero<uint32_t>(rest_, kFraming.size_offset);
  if (size < kRecordPrefixSize || size > rest_.size()) return std::nullopt;
  Frame frame{TypeOfCode(LoadOrZero<uint16_t>(rest_, 0)), index_++, offset(), rest_.first(size)};
  if (frame.type == RecordType::kUnknownObject) {
    const auto flags = LoadOrZero<uint16_t>(rest_, kFlagsOffset);
    frame.type = flags & kContinued ? RecordType::kObjectPiece : RecordTypeFor(ObjectTypeOf(flags));
  }
  rest_ = SliceUpTo(rest_, size);
  return frame;
}

Framer::Stop Framer::stop() const {
  if (rest_.empty()) return Stop::kAtEnd;
  if (rest_.size() < kRecordPrefixSize) return Stop::kLeftOver;
  const auto size = LoadOrZero<uint32_t>(rest_, kFraming.size_offset);
  return size < kRecordPrefixSize ? Stop::kUndersized : Stop::kCut;
}

}  // namespace emflint::emfplus
