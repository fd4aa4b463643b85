#ifndef EMFLINT_RULES_EMF_FRAMING_H_
#define EMFLINT_RULES_EMF_FRAMING_H_

#include "rules/context.h"
#include "validator/format/emf/records.h"

namespace emflint::emf_rules {

// Whether the type's Size is given as a number, or it is said to have no parameters.
bool HasExactSize(emf::RecordType type);

// For a size that the decoder has no need to follow, but other readers do.
extern const Rule kRecordCount;

// The sequence of records, and each record's size.
class FramingRules {
 public:
  static RuleList Rules();

  void Check(const emf::Unknown& record, Context& context);
  void Check(const emf::ColorCorrectPalette& record, Context& context);

  // For a whole record whose fields end at `fields_end`, short of its padding.
  static void CheckSurplus(emf::RecordType type, uint64_t fields_end, Context& context);

  // For a framer that has stopped.
  static void CheckStop(const emf::Framer& framer, Context& context);
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_FRAMING_H_
