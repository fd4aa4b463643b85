#ifndef EMFLINT_VALIDATOR_FORMAT_SPOOL_FRAMER_H_
#define EMFLINT_VALIDATOR_FORMAT_SPOOL_FRAMER_H_

#include <cstdint>
#include <optional>

#include "validator/base/bytes.h"
#include "validator/format/spool/record_type.h"

namespace emflint::spool {

// One whole record, not yet decoded.
struct Frame {
  RecordType type;
  uint64_t index;
  uint64_t offset;
  Bytes bytes;
};

// Splits data into records, up to its end or the first record whose size cannot be trusted.
class Framer {
 public:
  // A spool file starts with a header; the records in an EMF comment do not.
  enum class Start { kHeader, kDataRecord };
  enum class Stop {
    kNotYet,
    kEnd,
    kPadding,     // only zeros are left
    kCut,         // the data ends inside a record
    kUndersized,  // a header too small for its fields
    kMisaligned,
  };

  explicit Framer(Bytes data, Start start = Start::kHeader) : data_(data), start_(start) {}

  std::optional<Frame> Next();

  Stop stop() const { return stop_; }
  bool reached_end() const { return stop_ == Stop::kEnd || stop_ == Stop::kPadding; }
  // Of the record that Next would yield, or could not.
  uint64_t index() const { return index_; }
  uint64_t offset() const { return offset_; }
  RecordType type() const;
  Bytes rest() const { return SliceUpTo(data_, offset_); }

 private:
  bool OnlyZerosAreLeft();

  Bytes data_;
  Start start_;
  uint64_t index_ = 0;
  uint64_t offset_ = 0;
  uint64_t next_nonzero_ = 0;  // so that a run of zeros is searched once
  Stop stop_ = Stop::kNotYet;
};

}  // namespace emflint::spool

#endif  // EMFLINT_VALIDATOR_FORMAT_SPOOL_FRAMER_H_
