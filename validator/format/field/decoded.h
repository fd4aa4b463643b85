// What the decoder found out about one record, besides its values.
#ifndef EMFLINT_VALIDATOR_FORMAT_FIELD_DECODED_H_
#define EMFLINT_VALIDATOR_FORMAT_FIELD_DECODED_H_

#include <cstdint>
#include <vector>

#include "validator/base/budget.h"
#include "validator/format/field/field.h"

namespace emflint {

struct FieldFault {
  enum class Kind : uint8_t {
    kValue,      // `value` breaks `constraint`
    kTruncated,  // the fields need more bytes than the record, or the size in `field`, gives them
    kCount,      // what `field` counts runs past the end
    kOffset,     // `field` points past the end
    kOverlap,    // `field` points into the record's fixed part
    kShared,     // `field` points into another buffer
  };

  Kind kind;
  About about;
  FieldRef field;  // null: the record's own size
  double value = 0;
  Constraint constraint;
  const char* subject = "";  // the array or field that does not fit
  uint64_t count = 0;        // of its elements
  uint64_t needed = 0;       // bytes, from the start of whatever `available` measures
  uint64_t available = 0;
  FieldRef bound;  // the size field behind `available`; null for the record's own
};

// Reused from record to record, so that decoding allocates nothing.
struct Decoded {
  struct Buffer {
    uint64_t start;
    uint64_t end;
    FieldRef offset;
    About about;
  };

  explicit Decoded(Budget& shared_budget) : budget(shared_budget) {}

  Budget& budget;
  std::vector<FieldFault> faults;
  std::vector<Buffer> buffers;  // the parts reached through offsets
  // Some field is missing or misplaced: it reads as zero or empty, and so may all after it.
  bool damaged = false;
  uint64_t end = 0;  // of the last byte that any field accounts for
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_FORMAT_FIELD_DECODED_H_
