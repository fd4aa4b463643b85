#include "validator/format/spool/framer.h"

#include "validator/format/spool/records.h"

namespace emflint::spool {
namespace {

constexpr Framing kHeaderFraming{kFraming.topic, 0, kFraming.size_name, kFraming.size_offset};

constexpr RecordInfo kRecordInfos[] = {
#define EMFLINT_X(Struct, code, name, section, topic) \
  {name, {"MS-EMFSPOOL " section, "spool." topic}, (code) == 0 ? &kHeaderFraming : &kFraming},
    EMFLINT_SPOOL_RECORDS(EMFLINT_X)
#undef EMFLINT_X
};

}  // namespace

const RecordInfo& InfoOf(RecordType type) { return kRecordInfos[static_cast<uint8_t>(type)]; }

RecordType Framer::type() const {
  if (index_ == 0 && start_ == Start::kHeader) return RecordType::kHeader;
  return TypeOfCode(LoadOrZero<uint32_t>(rest(), 0));
}

bool Framer::OnlyZerosAreLeft() {
  next_nonzero_ = AsChars(data_).find_first_not_of('\0', std::max(offset_, next_nonzero_));
  return next_nonzero_ == std::string_view::npos;
}

std::optional<Frame> Framer::Next() {
  if (stop_ != Stop::kNotYet) return std::nullopt;
  const Bytes left = rest();
  const RecordType next = type();
  const bool is_header = next == RecordType::kHeader;
  const uint64_t size = uint64_t{LoadOrZero<uint32_t>(left, kFraming.size_offset)} +
                        (is_header ? 0 : kRecordPrefixSize);
  if (!is_header && OnlyZerosAreLeft()) {
    stop_ = left.empty() ? Stop::kEnd : Stop::kPadding;
  } else if (left.size() < kRecordPrefixSize || size > left.size()) {
    stop_ = Stop::kCut;
  } else if (is_header && size < Header::kFixedSize) {
    stop_ = Stop::kUndersized;
  } else if (size % 4 != 0) {
    stop_ = Stop::kMisaligned;
  }
  if (stop_ != Stop::kNotYet) return std::nullopt;

  const Frame frame{next, index_++, offset_, left.first(size)};
  offset_ += size;
  return frame;
}

}  // namespace emflint::spool
