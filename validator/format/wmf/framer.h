#ifndef EMFLINT_VALIDATOR_FORMAT_WMF_FRAMER_H_
#define EMFLINT_VALIDATOR_FORMAT_WMF_FRAMER_H_

#include <cstdint>
#include <optional>

#include "validator/base/bytes.h"
#include "validator/format/wmf/record_type.h"

namespace emflint::wmf {

// One whole record, not yet decoded. The headers count as records.
struct Frame {
  RecordType type;
  const RecordInfo* info;  // an escape's own, where it has one
  uint64_t index;
  uint64_t offset;
  Bytes bytes;
};

// Whether a META_HEADER with valid Type, HeaderSize and Version lies at `offset`.
bool HasHeaderAt(Bytes data, uint64_t offset);

// Where META_HEADER starts: 0, or after a placeable header.
uint64_t HeaderOffset(Bytes metafile);

// Splits a metafile into records, up to META_EOF or the first record whose size cannot be trusted.
class Framer {
 public:
  enum class Stop {
    kNotYet,
    kAfterEof,
    kNoEof,       // the data ends between two records
    kCut,         // the data ends inside a record
    kUndersized,  // a size below that of RecordSize and RecordFunction
  };

  explicit Framer(Bytes metafile) : metafile_(metafile), header_offset_(HeaderOffset(metafile)) {}

  std::optional<Frame> Next();

  Stop stop() const { return stop_; }
  // Of the record that Next would yield, or could not.
  uint64_t index() const { return index_; }
  uint64_t offset() const { return offset_; }
  RecordType type() const;
  Bytes rest() const { return SliceUpTo(metafile_, offset_); }

 private:
  Bytes metafile_;
  uint64_t header_offset_;
  uint64_t index_ = 0;
  uint64_t offset_ = 0;
  Stop stop_ = Stop::kNotYet;
};

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_FORMAT_WMF_FRAMER_H_
