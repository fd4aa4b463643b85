// Checks an input that may be a container, and every metafile in it.

#ifndef EMFLINT_VALIDATOR_LINT_SCAN_H_
#define EMFLINT_VALIDATOR_LINT_SCAN_H_

#include <vector>

#include "validator/lint/linter.h"

namespace emflint {

// The first report is the input's own. A container's members follow it, each with its own members.
// A container inside another has a report only when it holds a metafile or has a fault.
std::vector<FileReport> Scan(Linter& linter, Bytes input, const Options& options);

// Makes each container fail exactly when it has a fault of its own or a member fails. Scan has done
// so; call it again after taking findings out.
void SettleContainers(std::vector<FileReport>& reports);

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_SCAN_H_
