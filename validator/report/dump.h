// Every record and field of a metafile, with offsets from the start of the file.
#ifndef EMFLINT_VALIDATOR_REPORT_DUMP_H_
#define EMFLINT_VALIDATOR_REPORT_DUMP_H_

#include <functional>
#include <string_view>

#include "absl/status/status.h"
#include "validator/base/budget.h"
#include "validator/base/bytes.h"

namespace emflint::report {

// Takes output piece by piece. Returns false to stop it.
using Sink = std::function<bool(std::string_view)>;

// Both write the records that can be reached, and then fail if that is not all of them. The JSON
// is well formed either way. Output spends from the budget, since fields can share their bytes.
absl::Status DumpAsText(Bytes data, Budget& budget, const Sink& sink);
absl::Status DumpAsJson(std::string_view path, Bytes data, Budget& budget, const Sink& sink);

}  // namespace emflint::report

#endif  // EMFLINT_VALIDATOR_REPORT_DUMP_H_
