#include "validator/cli/commands.h"
#include "validator/cli/in_order.h"
#include "validator/cli/output.h"
#include "validator/cli/sandbox_choice.h"
#include "validator/serve/server.h"

namespace emflint::cli {

Exit RunServe(Parser& parser) {
  constexpr uint64_t kLongestQueue = 65'536;
  constexpr uint64_t kSecondsInHour = 3'600;
  serve::ServiceSettings settings{.jobs = 0};
  Options& options = settings.options;
  std::string address = "127.0.0.1:8080";
  uint32_t patience = 30;
  SandboxChoice choice;
  parser.AddText("--listen", "HOST:PORT", address, "Where to listen (default: " + address + ")");
  parser.AddProfile(options.profile, "The profile of a request that names none");
  parser.AddJobs(settings.jobs);
  parser.AddNumber(
      "--queue", settings.queue, 0, kLongestQueue,
      absl::StrFormat("Uploads that may wait their turn (default: %d)", settings.queue));
  parser.AddNumber("--max-body", settings.max_body, 1, uint64_t{1} << 40,
                   absl::StrFormat("Bytes in the largest upload (default: %d)", settings.max_body));
  parser.AddNumber("--client-timeout", patience, 1, kSecondsInHour,
                   absl::StrFormat("Seconds for a client to send a body (default: %d)", patience));
  parser.AddMaxPerRule(options.max_per_rule);
  parser.AddLimits(options.limits);
  choice.AddOptions(parser);
  parser.Parse("", 0, 0);
  if (settings.jobs == 0) settings.jobs = CountProcessors();

  sandbox::Settings confinement = sandbox::Settings::For(options.limits);
  confinement.reuse_workers = false;
  const auto sandbox = choice.Start(/*by_default=*/true, confinement);
  if (!sandbox.ok()) return Trouble(std::string{sandbox.status().message()});
  serve::Service service(settings, sandbox->get());
  const absl::Status status =
      serve::Serve(address, std::chrono::seconds(patience), service, [&](const std::string& at) {
        Complain(absl::StrFormat("listening on http://%s, %s the sandbox", at,
                                 *sandbox != nullptr ? "with" : "without"));
      });
  return status.ok() ? Exit::kPassed : Trouble(std::string{status.message()});
}

}  // namespace emflint::cli
