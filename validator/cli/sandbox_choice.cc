#include "validator/cli/sandbox_choice.h"

#include "validator/cli/output.h"

namespace emflint::cli {

void SandboxChoice::AddOptions(Parser& parser) {
  constexpr uint64_t kSecondsInDay = 86'400;
  parser.AddFlag("--sandbox", wanted_, "Check in confined worker processes, or not at all");
  parser.AddFlag("--no-sandbox", refused_, "Check in this process");
  parser.AddNumber("--sandbox-timeout", seconds_, 1, kSecondsInDay,
                   "Seconds that a worker may spend on one file (default: 60)");
}

absl::StatusOr<std::unique_ptr<sandbox::Sandbox>> SandboxChoice::Start(
    bool by_default, sandbox::Settings settings) const {
  if (wanted_ && refused_) throw UsageError("--sandbox and --no-sandbox exclude each other");
  if (refused_ || !(wanted_ || by_default)) return nullptr;
  if (seconds_ > 0) settings.time = std::chrono::seconds(seconds_);
  absl::StatusOr<std::unique_ptr<sandbox::Sandbox>> started = sandbox::Sandbox::Start(settings);
  if (started.ok()) return started;
  const std::string excuse =
      absl::StrFormat("the sandbox is not available here (%s)", started.status().message());
  if (wanted_) return absl::UnavailableError(excuse);
  Complain(excuse + "; files are checked without it");
  return nullptr;
}

}  // namespace emflint::cli
