#include "validator/format/emfplus/records.h"
#include "validator/format/field/outliner.h"

namespace emflint::emfplus {

template <typename Record>
Outline Describe(const Record& record, uint64_t size) {
  return Outliner::Describe(record, InfoOf(Record::kType), size);
}

template <typename Record>
std::vector<uint8_t> Encode(const Record& record) {
  std::vector<uint8_t> bytes = Outliner::Encode(record, InfoOf(Record::kType), 4);
  Store(bytes, 0, CodeOf(Record::kType));
  Store(bytes, kFraming.size_offset, static_cast<uint32_t>(bytes.size()));
  Store(bytes, kDataSizeOffset, static_cast<uint32_t>(bytes.size() - kRecordPrefixSize));
  return bytes;
}

#define EMFLINT_X(Struct, code, name, section, topic)          \
  template Outline Describe(const emfplus::Struct&, uint64_t); \
  template std::vector<uint8_t> Encode(const emfplus::Struct&);
EMFLINT_EMFPLUS_RECORDS(EMFLINT_X)
#undef EMFLINT_X

OutlinedRecord OutlineOf(const Frame& frame, Decoded& decoded) {
  OutlinedRecord outlined{&InfoOf(frame.type), frame.index, frame.offset, frame.bytes};
  DecodeAndHandle(frame, decoded, [&](const auto& record) {
    outlined.fields = Describe(record, frame.bytes.size());
  });
  outlined.damaged = decoded.damaged;
  return outlined;
}

}  // namespace emflint::emfplus
