#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_FRAMER_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_FRAMER_H_

#include <cstdint>
#include <optional>

#include "validator/base/bytes.h"
#include "validator/format/emfplus/record_type.h"

namespace emflint::emfplus {

// One whole record, not yet decoded.
struct Frame {
  RecordType type;
  uint64_t index;   // among the metafile's EMF+ records
  uint64_t offset;  // in the metafile
  Bytes bytes;
};

// Splits the EMF+ comments of a metafile into records. No record spans two comments, so a size that
// cannot be trusted loses only the rest of its comment.
class Framer {
 public:
  enum class Stop {
    kAtEnd,
    kLeftOver,    // too few bytes for another record
    kCut,         // the comment ends inside a record
    kUndersized,  // a size below that of the record's first four fields
  };

  explicit Framer(Bytes metafile) : metafile_(metafile) {}

  // `records` is a slice of the metafile.
  void StartComment(Bytes records) { rest_ = records; }
  std::optional<Frame> Next();

  // Why Next yielded nothing.
  Stop stop() const;
  // Of the record that Next would yield, or could not.
  uint64_t index() const { return index_; }
  uint64_t offset() const { return OffsetWithin(metafile_, rest_); }
  Bytes rest() const { return rest_; }

 private:
  Bytes metafile_;
  Bytes rest_;
  uint64_t index_ = 0;
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_FRAMER_H_
