// Every WMF record, and the three things that its field listing serves.
#ifndef EMFLINT_VALIDATOR_FORMAT_WMF_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_WMF_RECORDS_H_

#include <cstdint>
#include <utility>
#include <vector>

#include "validator/format/field/decoded.h"
#include "validator/format/field/outline.h"
#include "validator/format/wmf/bitmap_records.h"
#include "validator/format/wmf/control_records.h"
#include "validator/format/wmf/drawing_records.h"
#include "validator/format/wmf/escape_records.h"
#include "validator/format/wmf/framer.h"
#include "validator/format/wmf/object_records.h"
#include "validator/format/wmf/state_records.h"

namespace emflint::wmf {

// Fills a default-constructed record. Its arrays point into the frame's bytes.
template <typename Record>
void Decode(const Frame& frame, Record& record, Decoded& decoded);

template <typename Record>
Outline Describe(const Record& record, uint64_t size);

// The whole record, with its counts and sizes worked out from its arrays.
template <typename Record>
std::vector<uint8_t> Encode(const Record& record);

// Decodes `frame` as the struct for its type and calls `handle(record)`.
template <typename Handler>
void DecodeAndHandle(const Frame& frame, Decoded& decoded, Handler&& handle) {
  switch (frame.type) {
#define EMFLINT_X(Struct, function, name, section, topic) \
  case RecordType::k##Struct: {                           \
    wmf::Struct record;                                   \
    Decode(frame, record, decoded);                       \
    return handle(std::as_const(record));                 \
  }
    EMFLINT_WMF_RECORDS(EMFLINT_X)
#undef EMFLINT_X
  }
}

OutlinedRecord OutlineOf(const Frame& frame, Decoded& decoded);

template <typename Record>
concept IsEscape = FunctionOf(Record::kType)
== FunctionOf(RecordType::kEscape);

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_FORMAT_WMF_RECORDS_H_
