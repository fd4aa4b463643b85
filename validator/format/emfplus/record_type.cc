#include "validator/format/emfplus/record_type.h"

#include <array>

namespace emflint::emfplus {
namespace {

constexpr auto kRecordInfos = [] {
  std::array<RecordInfo, static_cast<size_t>(RecordType::kCustomLineCapObject) + 1> infos{};
#define EMFLINT_X(Struct, code, name, section, topic) \
  infos[code] = {name, {"MS-EMFPLUS " section, "emfplus." topic}, &kFraming};
  EMFLINT_EMFPLUS_RECORDS(EMFLINT_X)
#undef EMFLINT_X
  return infos;
}();

}  // namespace

const RecordInfo& InfoOf(RecordType type) { return kRecordInfos[static_cast<uint8_t>(type)]; }

RecordType TypeOfCode(uint16_t code) {
  const bool defined = code > kFirstTypeCode && code <= CodeOf(RecordType::kSetTsClip);
  return defined ? static_cast<RecordType>(code - kFirstTypeCode) : RecordType::kUnknown;
}

}  // namespace emflint::emfplus
