#include "validator/lint/metafile.h"

#include "rules/safety/input.h"
#include "validator/lint/emf_pass.h"
#include "validator/lint/spool_pass.h"
#include "validator/lint/wmf_pass.h"

namespace emflint {

void CheckMetafile(Format format, Run& run, Context& context) {
  switch (SniffMetafile(context.data()) == format ? format : Format::kUnknown) {
    case Format::kEmf:
      return CheckEmf(run, context);
    case Format::kWmf:
      return CheckWmf(run, context);
    case Format::kSpool:
      return CheckSpool(run, context);
    default:
      return safety_rules::ReportNotMetafile(format, context);
  }
}

}  // namespace emflint
