#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_FRAMER_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_FRAMER_H_

#include <cstdint>
#include <optional>

#include "validator/base/bytes.h"
#include "validator/format/emf/comment_records.h"
#include "validator/format/emf/record_type.h"

namespace emflint::emf {

// One whole record, not yet decoded.
struct Frame {
  RecordType type;
  uint64_t index;
  uint64_t offset;
  Bytes bytes;
};

// Splits a metafile into records, up to EMR_EOF or the first record whose size cannot be trusted.
class Framer {
 public:
  enum class Stop {
    kNotYet,
    kAfterEof,
    kNoEof,       // the data ends between two records
    kCut,         // the data ends inside a record
    kUndersized,  // a size below that of Type and Size
    kMisaligned,
  };

  explicit Framer(Bytes metafile) : metafile_(metafile) {}

  [[gnu::always_inline]] std::optional<Frame> Next() {
    if (stop_ != Stop::kNotYet) return std::nullopt;
    const Bytes left = rest();
    const auto size = LoadOrZero<uint32_t>(left, kFraming.size_offset);
    if (size > left.size() || size < kRecordPrefixSize || size % 4 != 0) [[unlikely]] {
      stop_ = StopAt(left, size);
      return std::nullopt;
    }
    // Each size leads to the next, so without this every new cache line is waited for.
    constexpr uint64_t kLookAhead = 1024;
    __builtin_prefetch(SliceUpTo(left, size + kLookAhead).data());
    const Bytes bytes(left.data(), size);
    RecordType type = TypeOfCode(LoadOrZero<uint32_t>(bytes, 0));
    if (type == RecordType::kComment) type = CommentTypeOf(bytes);
    if (type == RecordType::kEof) stop_ = Stop::kAfterEof;
    offset_ += size;
    return Frame{type, index_++, offset_ - size, bytes};
  }

  Stop stop() const { return stop_; }
  // Of the record that Next would yield, or could not.
  uint64_t index() const { return index_; }
  uint64_t offset() const { return offset_; }
  [[gnu::always_inline]] Bytes rest() const { return SliceUpTo(metafile_, offset_); }

 private:
  static Stop StopAt(Bytes left, uint32_t size) {
    if (left.empty()) return Stop::kNoEof;
    if (left.size() < kRecordPrefixSize || size > left.size()) return Stop::kCut;
    return size < kRecordPrefixSize ? Stop::kUndersized : Stop::kMisaligned;
  }

  Bytes metafile_;
  uint64_t index_ = 0;
  uint64_t offset_ = 0;
  Stop stop_ = Stop::kNotYet;
};

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_FRAMER_H_
