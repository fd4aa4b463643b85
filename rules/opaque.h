#ifndef EMFLINT_RULES_OPAQUE_H_
#define EMFLINT_RULES_OPAQUE_H_

#include <string_view>

#include "rules/context.h"

namespace emflint {

// Lists data that cannot be checked, with its size and what it looks like; `kind` is the fallback.
void ReportOpaque(const Rule& rule, const Array<uint8_t>& payload, std::string_view kind,
                  Context& context);

// For `rest`, the end of the context's data, which follows the `closing` record. Zeros are not
// opaque.
void ReportTrailingData(const Rule& not_last, const Rule& opaque, Bytes rest,
                        std::string_view closing, Context& context);

}  // namespace emflint

#endif  // EMFLINT_RULES_OPAQUE_H_
