#ifndef EMFLINT_RULES_WMF_FRAMING_H_
#define EMFLINT_RULES_WMF_FRAMING_H_

#include "rules/context.h"
#include "validator/format/wmf/records.h"

namespace emflint::wmf_rules {

// Whether just one word of zeros follows META_EOF, and the header's Size counts it.
bool EndsWithCountedZero(Bytes metafile, uint64_t eof_end);

// The sequence of records, and each record's size and function.
class FramingRules {
 public:
  static RuleList Rules();

  static void Check(const wmf::Unknown& record, Context& context);

  // For the current record, whatever its type.
  static void CheckFrame(const wmf::Frame& frame, const Decoded& decoded, Context& context);

  // For a framer that has stopped.
  static void CheckStop(const wmf::Framer& framer, Context& context);
};

}  // namespace emflint::wmf_rules

#endif  // EMFLINT_RULES_WMF_FRAMING_H_
