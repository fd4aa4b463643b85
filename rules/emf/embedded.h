#ifndef EMFLINT_RULES_EMF_EMBEDDED_H_
#define EMFLINT_RULES_EMF_EMBEDDED_H_

#include <optional>

#include "rules/context.h"
#include "validator/format/emf/records.h"

namespace emflint::emf_rules {

// The comments that carry a WMF or spool records.
class EmbeddedRules {
 public:
  static RuleList Rules();

  void Check(const emf::CommentWindowsMetafile& record, Context& context);
  static void Check(const emf::CommentEmfSpool& record, Context& context);

 private:
  std::optional<uint32_t> file_sum_;  // worked out once, however many comments there are
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_EMBEDDED_H_
