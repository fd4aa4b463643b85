// Scans untrusted bytes in confined worker processes.
#ifndef EMFLINT_VALIDATOR_SANDBOX_SANDBOX_H_
#define EMFLINT_VALIDATOR_SANDBOX_SANDBOX_H_

#include <memory>
#include <vector>

#include "absl/status/statusor.h"
#include "validator/lint/linter.h"

namespace emflint::sandbox {

class Sandbox {
 public:
  // Call before the process has threads. The error says why this system has no sandbox.
  static absl::StatusOr<std::unique_ptr<Sandbox>> Start(size_t workers);

  // As emflint::Scan, from any thread. A worker that dies or overruns fails this one input.
  std::vector<FileReport> Scan(Bytes input, const Options& options);
};

}  // namespace emflint::sandbox

#endif  // EMFLINT_VALIDATOR_SANDBOX_SANDBOX_H_
