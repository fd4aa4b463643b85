#include "validator/format/spool/records.h"

#include "validator/format/field/decoder.h"
#include "validator/format/field/outliner.h"

namespace emflint::spool {

template <typename Record>
void Decode(Bytes bytes, Record& record, Decoded& decoded) {
  Decoder::Decode(bytes, InfoOf(Record::kType), record, decoded);
}

template <typename Record>
Outline Describe(const Record& record, uint64_t size) {
  return Outliner::Describe(record, InfoOf(Record::kType), size);
}

template <typename Record>
std::vector<uint8_t> Encode(const Record& record) {
  std::vector<uint8_t> bytes = Outliner::Encode(record, InfoOf(Record::kType), 4);
  auto size = static_cast<uint32_t>(bytes.size());
  if (Record::kType != RecordType::kHeader) {
    Store(bytes, 0, static_cast<uint32_t>(Record::kType));
    size -= kRecordPrefixSize;
  }
  Store(bytes, kFraming.size_offset, size);
  return bytes;
}

#define EMFLINT_X(Struct, code, name, section, topic)        \
  template void Decode(Bytes, spool::Struct&, Decoded&);     \
  template Outline Describe(const spool::Struct&, uint64_t); \
  template std::vector<uint8_t> Encode(const spool::Struct&);
EMFLINT_SPOOL_RECORDS(EMFLINT_X)
#undef EMFLINT_X

OutlinedRecord OutlineOf(const Frame& frame, Decoded& decoded) {
  OutlinedRecord outlined{&InfoOf(frame.type), frame.index, frame.offset, frame.bytes};
  DecodeAndHandle(frame, decoded, [&](const auto& record) {
    outlined.fields = Describe(record, frame.bytes.size());
  });
  outlined.damaged = decoded.damaged;
  return outlined;
}

}  // namespace emflint::spool
