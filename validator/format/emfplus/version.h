#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_VERSION_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_VERSION_H_

#include <cstdint>

#include "validator/format/emfplus/enums.h"
#include "validator/format/field/field.h"

namespace emflint::emfplus {

// The header and every graphics object start with one.
struct Version {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.19", "emfplus.version"};
  static constexpr uint32_t kSignature = 0xDBC01;
  static constexpr uint32_t kSignatureMask = 0xFFFFF000;
  uint32_t bits = 0xDBC01002;
  void Visit(auto& v) {
    v("", bits);
    v.Bits("MetafileSignature", bits, kSignatureMask, Equals(kSignature).Named("signature"));
    v.Bits("GraphicsVersion", bits, ~kSignatureMask, OneOf(kGraphicsVersionNames).Named("unknown"));
  }
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_VERSION_H_
