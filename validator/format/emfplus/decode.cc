#include "validator/format/emfplus/records.h"
#include "validator/format/field/decoder.h"

namespace emflint::emfplus {

template <typename Record>
void Decode(Bytes bytes, Record& record, Decoded& decoded) {
  Decoder::Decode(bytes, InfoOf(Record::kType), record, decoded);
}

#define EMFLINT_X(Struct, code, name, section, topic) \
  template void Decode(Bytes, emfplus::Struct&, Decoded&);
EMFLINT_EMFPLUS_RECORDS(EMFLINT_X)
#undef EMFLINT_X

}  // namespace emflint::emfplus
