// Every EMF+ record, and the three things that its field listing serves.
#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_RECORDS_H_

#include <cstdint>
#include <utility>
#include <vector>

#include "validator/format/emfplus/control_records.h"
#include "validator/format/emfplus/drawing_records.h"
#include "validator/format/emfplus/effects.h"
#include "validator/format/emfplus/framer.h"
#include "validator/format/emfplus/object_records.h"
#include "validator/format/emfplus/state_records.h"
#include "validator/format/field/decoded.h"
#include "validator/format/field/outline.h"

namespace emflint::emfplus {

// Fills a default-constructed record. Its arrays point into `bytes`.
template <typename Record>
void Decode(Bytes bytes, Record& record, Decoded& decoded);

template <typename Record>
Outline Describe(const Record& record, uint64_t size);

// The whole record, with its counts and sizes worked out from its arrays.
template <typename Record>
std::vector<uint8_t> Encode(const Record& record);

// Decodes `frame` as the struct for its type and calls `handle(record)`.
template <typename Handler>
void DecodeAndHandle(const Frame& frame, Decoded& decoded, Handler&& handle) {
  switch (frame.type) {
#define EMFLINT_X(Struct, code, name, section, topic) \
  case RecordType::k##Struct: {                       \
    emfplus::Struct record;                           \
    emfplus::Decode(frame.bytes, record, decoded);    \
    return handle(std::as_const(record));             \
  }
    EMFLINT_EMFPLUS_RECORDS(EMFLINT_X)
#undef EMFLINT_X
  }
}

OutlinedRecord OutlineOf(const Frame& frame, Decoded& decoded);

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_RECORDS_H_
