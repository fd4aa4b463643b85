#include "validator/format/field/outliner.h"
#include "validator/format/wmf/records.h"

namespace emflint::wmf {

template <typename Record>
Outline Describe(const Record& record, uint64_t size) {
  if constexpr (IsEscape<Record>) {
    if (const EscapeKind* kind = FindEscape(record.function)) {
      return Outliner::Describe(record, kind->info, size);
    }
  }
  return Outliner::Describe(record, InfoOf(Record::kType), size);
}

template <typename Record>
std::vector<uint8_t> Encode(const Record& record) {
  std::vector<uint8_t> bytes = Outliner::Encode(record, InfoOf(Record::kType), kWordSize);
  if (IsHeader(Record::kType)) return bytes;
  Store(bytes, kFraming.size_offset, static_cast<uint32_t>(bytes.size() / kWordSize));
  if (!HasTwoForms(Record::kType)) Store(bytes, kFunctionOffset, FunctionOf(Record::kType));
  return bytes;
}

#define EMFLINT_X(Struct, function, name, section, topic)  \
  template Outline Describe(const wmf::Struct&, uint64_t); \
  template std::vector<uint8_t> Encode(const wmf::Struct&);
EMFLINT_WMF_RECORDS(EMFLINT_X)
#undef EMFLINT_X

OutlinedRecord OutlineOf(const Frame& frame, Decoded& decoded) {
  OutlinedRecord outlined{frame.info, frame.index, frame.offset, frame.bytes};
  DecodeAndHandle(frame, decoded, [&](const auto& record) {
    outlined.fields = Describe(record, frame.bytes.size());
  });
  outlined.damaged = decoded.damaged;
  return outlined;
}

}  // namespace emflint::wmf
