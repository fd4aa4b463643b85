#include "validator/format/emf/records.h"
#include "validator/format/field/decoder.h"

namespace emflint::emf {

template <typename Record>
void Decode(Bytes bytes, Record& record, Decoded& decoded) {
  Decoder::Decode(bytes, InfoOf(Record::kType), record, decoded);
}

#define EMFLINT_X(Struct, code, name, section, topic) \
  template void Decode(Bytes, emf::Struct&, Decoded&);
EMFLINT_EMF_RECORDS(EMFLINT_X)
#undef EMFLINT_X

}  // namespace emflint::emf
