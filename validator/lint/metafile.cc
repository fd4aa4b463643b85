#include "validator/lint/metafile.h"

#include "rules/safety/input.h"
#include "validator/lint/emf_pass.h"

namespace emflint {

void CheckMetafile(Format format, Run& run, Context& context) {
  if (format != Format::kEmf || SniffMetafile(context.data()) != format) {
    return safety_rules::ReportNotMetafile(format, context);
  }
  CheckEmf(run, context);
}

}  // namespace emflint
