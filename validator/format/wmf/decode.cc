#include "validator/format/field/decoder.h"
#include "validator/format/wmf/records.h"

namespace emflint::wmf {

template <typename Record>
void Decode(const Frame& frame, Record& record, Decoded& decoded) {
  Decoder::Decode(frame.bytes, *frame.info, record, decoded);
}

#define EMFLINT_X(Struct, function, name, section, topic) \
  template void Decode(const Frame&, wmf::Struct&, Decoded&);
EMFLINT_WMF_RECORDS(EMFLINT_X)
#undef EMFLINT_X

}  // namespace emflint::wmf
