#include "validator/format/wmf/record_type.h"

#include <array>

namespace emflint::wmf {
namespace {

constexpr Framing kHeaderFraming{kFraming.topic, 0, "HeaderSize", kWordSize};
constexpr Framing kTransferFraming{kFraming.topic, kFunctionOffset, kFraming.size_name, 0};

constexpr const Framing* FramingOf(RecordType type) {
  if (IsHeader(type)) return &kHeaderFraming;
  return HasTwoForms(type) ? &kTransferFraming : &kFraming;
}

constexpr RecordInfo kRecordInfos[] = {
#define EMFLINT_X(Struct, function, name, section, topic) \
  {name, {"MS-WMF " section, "wmf." topic}, FramingOf(RecordType::k##Struct)},
    EMFLINT_WMF_RECORDS(EMFLINT_X)
#undef EMFLINT_X
};

constexpr auto kTypeByLowByte = [] {
  std::array<RecordType, 256> types{};
  types.fill(RecordType::kUnknown);
#define EMFLINT_X(Struct, function, name, section, topic) \
  types[(function)&0xFF] = RecordType::k##Struct;
  EMFLINT_WMF_FUNCTIONS(EMFLINT_X)
#undef EMFLINT_X
  return types;
}();

}  // namespace

const RecordInfo& InfoOf(RecordType type) { return kRecordInfos[static_cast<uint8_t>(type)]; }

RecordType TypeOfFunction(uint16_t function) {
  const RecordType type = kTypeByLowByte[function & 0xFF];
  return type == RecordType::kEof && function != 0 ? RecordType::kUnknown : type;
}

}  // namespace emflint::wmf
