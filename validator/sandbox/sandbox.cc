#include "validator/sandbox/sandbox.h"

namespace emflint::sandbox {

absl::StatusOr<std::unique_ptr<Sandbox>> Sandbox::Start(size_t /*workers*/) {
  return absl::UnimplementedError("this build has none");
}

std::vector<FileReport> Sandbox::Scan(Bytes /*input*/, const Options& /*options*/) { return {}; }

}  // namespace emflint::sandbox
