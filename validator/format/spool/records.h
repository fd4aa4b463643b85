// Every EMFSPOOL record, and the three things that its field listing serves.
#ifndef EMFLINT_VALIDATOR_FORMAT_SPOOL_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_SPOOL_RECORDS_H_

#include <cstdint>
#include <utility>
#include <vector>

#include "validator/format/field/decoded.h"
#include "validator/format/field/outline.h"
#include "validator/format/spool/font_records.h"
#include "validator/format/spool/framer.h"
#include "validator/format/spool/job_records.h"

namespace emflint::spool {

// Fills a default-constructed record. Its arrays point into `bytes`.
template <typename Record>
void Decode(Bytes bytes, Record& record, Decoded& decoded);

template <typename Record>
Outline Describe(const Record& record, uint64_t size);

// The whole record, with its counts, sizes and offsets worked out from its arrays.
template <typename Record>
std::vector<uint8_t> Encode(const Record& record);

// Decodes `frame` as the struct for its type and calls `handle(record)`.
template <typename Handler>
void DecodeAndHandle(const Frame& frame, Decoded& decoded, Handler&& handle) {
  switch (frame.type) {
#define EMFLINT_X(Struct, code, name, section, topic) \
  case RecordType::k##Struct: {                       \
    spool::Struct record;                             \
    Decode(frame.bytes, record, decoded);             \
    return handle(std::as_const(record));             \
  }
    EMFLINT_SPOOL_RECORDS(EMFLINT_X)
#undef EMFLINT_X
  }
}

OutlinedRecord OutlineOf(const Frame& frame, Decoded& decoded);

}  // namespace emflint::spool

#endif  // EMFLINT_VALIDATOR_FORMAT_SPOOL_RECORDS_H_
