#ifndef EMFLINT_RULES_SPOOL_JOB_H_
#define EMFLINT_RULES_SPOOL_JOB_H_

#include "rules/context.h"
#include "validator/format/spool/records.h"

namespace emflint::spool_rules {

// The header, the pages, the printer's settings and the job's PostScript.
class JobRules {
 public:
  static RuleList Rules();

  static void Check(const spool::Header& header, Context& context);
  static void Check(const spool::DevMode& record, Context& context);
  static void Check(const spool::PsJobData& record, Context& context);

  template <spool::RecordType Type>
  void Check(const spool::PageRecord<Type>& page, Context& context) {
    has_page_ = true;
    context.CheckNested(page.metafile.bytes(), Format::kEmf);
  }

  void Finish(Context& context) const;

 private:
  bool has_page_ = false;
};

}  // namespace emflint::spool_rules

#endif  // EMFLINT_RULES_SPOOL_JOB_H_
