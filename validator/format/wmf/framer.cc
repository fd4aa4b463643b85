#include "validator/format/wmf/framer.h"

#include "validator/format/wmf/control_records.h"
#include "validator/format/wmf/escape_records.h"

namespace emflint::wmf {
namespace {

void IdentifyEscape(Frame& frame) {
  const common::Escape function{LoadOrZero<uint16_t>(frame.bytes, kRecordPrefixSize)};
  const Bytes data = SliceUpTo(frame.bytes, kEscapeDataOffset);
  if (function == common::Escape::kEnhancedMetafile) {
    if (LoadOrZero<uint32_t>(data, 0) != EmfChunk::kIdentifier) return;
    frame.type = RecordType::kEmfChunk;
    frame.info = &InfoOf(frame.type);
  } else if (const EscapeKind* kind = FindEscape(function)) {
    frame.type = kind->type;
    frame.info = &kind->info;
  }
}

}  // namespace

bool HasHeaderAt(Bytes data, uint64_t offset) {
  const Array<uint16_t> words(SliceUpTo(data, offset));
  return OneOf(kMetafileTypeNames).Allows(words[0]) && words[1] == Header::kSize / kWordSize &&
         OneOf(common::kWmfVersionNames).Allows(words[2]);
}

uint64_t HeaderOffset(Bytes metafile) {
  if (HasHeaderAt(metafile, 0)) return 0;
  if (HasHeaderAt(metafile, Placeable::kSize)) return Placeable::kSize;
  if (LoadOrZero<uint32_t>(metafile, 0) != Placeable::kKey) return 0;
  return HasHeaderAt(metafile, Placeable::kPaddedSize) ? Placeable::kPaddedSize : Placeable::kSize;
}

RecordType Framer::type() const {
  if (offset_ < header_offset_) return RecordType::kPlaceable;
  if (offset_ == header_offset_) return RecordType::kHeader;
  if (rest().size() < kRecordPrefixSize) return RecordType::kUnknown;
  return TypeOfFunction(LoadOrZero<uint16_t>(rest(), kFunctionOffset));
}

std::optional<Frame> Framer::Next() {
  if (stop_ != Stop::kNotYet) return std::nullopt;
  const Bytes left = rest();
  const RecordType next = type();
  uint64_t size = uint64_t{LoadOrZero<uint32_t>(left, 0)} * kWordSize;
  if (IsHeader(next)) size = next == RecordType::kHeader ? Header::kSize : header_offset_;
  if (left.size() < kRecordPrefixSize || size > left.size()) {
    stop_ = left.empty() && !IsHeader(next) ? Stop::kNoEof : Stop::kCut;
  } else if (size < kRecordPrefixSize) {
    stop_ = Stop::kUndersized;
  }
  if (stop_ != Stop::kNotYet) return std::nullopt;

  Frame frame{next, &InfoOf(next), index_++, offset_, left.first(size)};
  if (next == RecordType::kEscape) IdentifyEscape(frame);
  if (next == RecordType::kEof) stop_ = Stop::kAfterEof;
  offset_ += size;
  return frame;
}

}  // namespace emflint::wmf
