#include "validator/format/reduce.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"
#include "rules/catalog.h"
#include "validator/cli/command_runner.h"
#include "validator/cli/commands.h"
#include "validator/cli/contents.h"
#include "validator/cli/output.h"
#include "validator/lint/linter.h"

namespace emflint::cli {
namespace {

struct ReduceRequest {
  std::string path;
  std::string output;  // empty means beside the input
  // One of the two says what has to remain.
  std::string rule_id;
  std::vector<std::string> command;
  uint32_t timeout_seconds = 10;
  Limits limits;
};

ReduceRequest ParseReduce(Parser& parser) {
  constexpr uint64_t kMostSeconds = 86'400;
  ReduceRequest request;
  parser.AddText("--rule", "ID", request.rule_id, "Keep a finding of this rule");
  parser.AddOutput(request.output, "The file to write (default: NAME.reduced.EXT beside FILE)");
  parser.AddNumber("--timeout", request.timeout_seconds, 1, kMostSeconds,
                   absl::StrFormat("Seconds after which COMMAND counts as hung (default: %d)",
                                   request.timeout_seconds));
  parser.AddLimits(request.limits);
  request.command = parser.TakeCommand();
  request.path = parser.Parse("a file", 1, 1).front();
  if (request.rule_id.empty() == request.command.empty())
    throw UsageError("give either --rule ID or -- COMMAND...");
  if (request.path == kStandardStream && request.output.empty()) request.output = kStandardStream;
  return request;
}

// With its dot. Only a plain one counts, since it ends up in a path that a user's command sees.
std::string ExtensionOf(const std::string& path) {
  const size_t dot = path.rfind('.');
  if (dot == std::string::npos) return "";
  const std::string extension = path.substr(dot);
  return std::all_of(extension.begin() + 1, extension.end(), absl::ascii_isalnum) ? extension : "";
}

Exit NothingToKeep(std::string_view message) {
  Complain(message);
  return Exit::kFailed;
}

Exit ReduceByRule(const ReduceRequest& request, Bytes original, std::vector<uint8_t>& reduced) {
  const Rule* rule = FindRule(request.rule_id);
  Linter linter;
  Options options{.profile = Profile::kStrict,
                  .replay = false,
                  .limits = request.limits,
                  .list_from = Severity::kError,
                  .max_per_rule = 1};
  const auto has_finding = [&](Bytes file) {
    const std::vector<Tally> tallies = linter.Check(file, options).tallies;
    return std::any_of(tallies.begin(), tallies.end(),
                       [&](const Tally& tally) { return tally.rule == rule; });
  };
  options.replay = !has_finding(original);  // Most rules need none, and it is the slow part.
  if (!has_finding(original))
    return NothingToKeep(absl::StrFormat("%s has no finding of %s", request.path, request.rule_id));
  reduced = ReduceRecords(original, has_finding);
  return Exit::kPassed;
}

Exit ReduceByCommand(const ReduceRequest& request, Bytes original, std::vector<uint8_t>& reduced) {
  CommandRunner runner(request.command, "input" + ExtensionOf(request.path),
                       request.timeout_seconds);
  const absl::StatusOr<Ending> first = runner.Run(original);
  absl::Status status = first.status();
  if (status.ok()) {
    if (*first == Ending{Ending::Kind::kExit, 0})
      return NothingToKeep(absl::StrFormat("the command does not fail on %s", request.path));
    Complain(absl::StrFormat("keeping %s", first->Describe()));
    reduced = ReduceRecords(original, [&](Bytes file) {
      if (!status.ok()) return false;
      const absl::StatusOr<Ending> ending = runner.Run(file);
      status = ending.status();
      return ending.ok() && *ending == *first;
    });
  }
  return status.ok()
             ? Exit::kPassed
             : Trouble(absl::StrFormat("cannot run %s: %s", request.command[0], status.message()));
}

}  // namespace

Exit RunReduce(Parser& parser) {
  const ReduceRequest request = ParseReduce(parser);
  if (request.command.empty() && FindRule(request.rule_id) == nullptr)
    return Trouble(NoSuchRule(request.rule_id));
  const Input input = NamedInput(request.path);
  const absl::StatusOr<Contents> contents = Contents::Read(input, request.limits.input_bytes);
  if (!contents.ok()) return CannotRead(input.path, contents.status());
  const Bytes original = contents->bytes();
  if (original.size() > request.limits.input_bytes)
    return Trouble(absl::StrFormat("%s is larger than the limit \"input-bytes\"", input.path));
  if (SniffMetafile(original) == Format::kUnknown)
    return NothingToKeep(absl::StrFormat("%s is not a metafile", input.path));

  const std::string extension = ExtensionOf(request.path);
  const std::string target =
      !request.output.empty()
          ? request.output
          : request.path.substr(0, request.path.size() - extension.size()) + ".reduced" + extension;
  Output output(target, {&input, 1});
  if (!output.ok()) return output.Finish(Exit::kTrouble);
  if (output.is_terminal())
    return Trouble("a metafile cannot go to a terminal; name a file with -o");

  std::vector<uint8_t> reduced;
  Exit exit = request.command.empty() ? ReduceByRule(request, original, reduced)
                                      : ReduceByCommand(request, original, reduced);
  if (exit != Exit::kPassed) return exit;
  output.Write(AsChars(reduced));
  exit = output.Finish(exit);
  if (exit == Exit::kPassed)
    Complain(absl::StrFormat("wrote %s: %d of %d bytes", target, reduced.size(), original.size()));
  return exit;
}

}  // namespace emflint::cli
