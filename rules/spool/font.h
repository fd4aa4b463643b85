#ifndef EMFLINT_RULES_SPOOL_FONT_H_
#define EMFLINT_RULES_SPOOL_FONT_H_

#include "rules/context.h"
#include "validator/format/spool/records.h"

namespace emflint::spool_rules {

// The font definitions, in a spool file or in an EMF's comment.
class FontRules {
 public:
  static RuleList Rules();

  static void Check(const spool::EngineFont& record, Context& context);
  static void Check(const spool::Type1Font& record, Context& context);
  static void Check(const spool::SubsetFont& record, Context& context);
  static void Check(const spool::DeltaFont& record, Context& context);

  // The current record is a font definition among the spool file's own records.
  static void ReportOutsideComment(Context& context);
  // The current record is a font comment with no record in it.
  static void ReportEmptyComment(Context& context);
  // A font comment holds `frame`, which is no font definition.
  static void ReportNoDefinition(const spool::Frame& frame, Context& context);
};

}  // namespace emflint::spool_rules

#endif  // EMFLINT_RULES_SPOOL_FONT_H_
