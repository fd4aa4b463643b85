#include "validator/format/emf/record_type.h"

#include <array>

namespace emflint::emf {
namespace {

constexpr auto kRecordInfos = [] {
  std::array<RecordInfo, 256> infos{};
#define EMFLINT_X(Struct, code, name, section, topic) \
  infos[code] = {name, {"MS-EMF " section, "emf." topic}, &kFraming};
  EMFLINT_EMF_RECORDS(EMFLINT_X)
#undef EMFLINT_X
  return infos;
}();

}  // namespace

const RecordInfo& InfoOf(RecordType type) { return kRecordInfos[static_cast<uint8_t>(type)]; }

RecordType TypeOfCode(uint32_t code) {
  const bool defined = code < kFirstCommentKind && kRecordInfos[code].name != nullptr;
  return defined ? static_cast<RecordType>(code) : RecordType::kUnknown;
}

}  // namespace emflint::emf
