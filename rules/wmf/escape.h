#ifndef EMFLINT_RULES_WMF_ESCAPE_H_
#define EMFLINT_RULES_WMF_ESCAPE_H_

#include "rules/context.h"
#include "validator/format/wmf/records.h"

namespace emflint::wmf_rules {

// The escapes, except for the chunks of an EMF.
class EscapeRules {
 public:
  static RuleList Rules();

  void Check(const wmf::Escape& record, Context& context);
  static void CheckDamaged(const wmf::Escape& record, Context& context);
  static void Check(const wmf::ValueEscape& record, Context& context);
  static void Check(const wmf::DrawPatternRect& record, Context& context);
  static void Check(const wmf::EncapsulatedPostscript& record, Context& context);
  static void Check(const wmf::GetColorTable& record, Context& context);
  void Check(const wmf::PostscriptInjection& record, Context& context) const;
  static void Check(const wmf::SpecialPassthrough& record, Context& context);
  void Check(const wmf::StartDoc& record, Context& context);

  // For an escape whose fields take `expected` bytes.
  static void CheckByteCount(const uint16_t& size, uint64_t expected, Context& context);

 private:
  void CheckBeforeDocument(const common::Escape& function, Context& context) const;

  bool in_document_ = false;
  bool channel_open_ = false;
};

}  // namespace emflint::wmf_rules

#endif  // EMFLINT_RULES_WMF_ESCAPE_H_
