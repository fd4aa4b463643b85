#include "validator/cli/check_request.h"

#include <algorithm>
#include <filesystem>

#include "absl/strings/ascii.h"
#include "absl/strings/str_split.h"
#include "validator/base/stable_hash.h"

namespace emflint::cli {
namespace {

void AddPatterns(Parser& parser, const std::string& name, bool weakens,
                 std::vector<std::string>& target, const std::string& help) {
  parser.Add(
      {name, "RULES", help, /*repeats=*/true}, "rule ids or prefixes, separated by commas",
      [&target, name, weakens](const std::string& text) {
        const size_t before = target.size();
        for (const absl::string_view part : absl::StrSplit(text, ',', absl::SkipWhitespace())) {
          target.emplace_back(absl::StripAsciiWhitespace(part));
          const absl::Status known = config::CheckPattern(target.back(), weakens);
          if (!known.ok()) throw UsageError(name + ": " + std::string{known.message()});
        }
        return target.size() > before;
      });
}

void AddShard(Parser& parser, Shard& shard) {
  parser.Add({"--shard", "K/N", "Check only the Kth of N parts of the files"},
             "K/N, with K from 1 to N", [&shard](std::string_view text) {
               const size_t slash = text.find('/');
               return slash != std::string_view::npos &&
                      ParseNumber(text.substr(0, slash), shard.number) &&
                      ParseNumber(text.substr(slash + 1), shard.count) && shard.number >= 1 &&
                      shard.number <= shard.count;
             });
}

void CheckCombinations(const CheckRequest& request) {
  const auto exclude = [](bool first, bool second, const char* names) {
    if (first && second) throw UsageError(std::string(names) + " exclude each other");
  };
  const bool writes = !request.write_baseline.empty();
  exclude(!request.config.empty(), request.no_config, "--config and --no-config");
  exclude(!request.baseline.empty(), request.no_baseline, "--baseline and --no-baseline");
  exclude(!request.baseline.empty(), writes, "--baseline and --write-baseline");
  exclude(request.shard.count > 1, writes, "--shard and --write-baseline");
  exclude(request.style.quiet, request.style.list_notes, "--quiet and --verbose");
  if (request.style.statistics && request.format->name != "text")
    throw UsageError("--statistics is for the text format");
  if (request.write_baseline == request.output)
    throw UsageError("the baseline and the report cannot go to the same place");
  if (request.paths.empty() && request.files_from.empty())
    throw UsageError("a file, a folder or - is required");
  std::vector<std::string> sources = request.paths;
  sources.insert(sources.end(), {request.files_from, request.config, request.baseline});
  if (std::count(sources.begin(), sources.end(), kStandardStream) > 1)
    throw UsageError("standard input (-) can be read only once");
}

}  // namespace

bool Shard::Holds(std::string_view path) const {
  return count == 1 ||
         StableHash({std::filesystem::path(path).lexically_normal().native()}) % count ==
             number - 1;
}

CheckRequest ParseCheck(Parser& parser) {
  CheckRequest request;
  Profile profile = Profile::kDefault;
  Severity fail_on = Severity::kError;
  uint64_t max_per_rule = kDefaultMaxPerRule;
  Choices<const report::ReportFormat*> formats;
  for (const report::ReportFormat& format : report::ReportFormats())
    formats.emplace_back(format.name, &format);

  parser.AddProfile(profile, "How severe each level of rule is");
  AddPatterns(parser, "--select", false, request.flags.select,
              "Report only these rules or prefixes");
  AddPatterns(parser, "--ignore", true, request.flags.ignore, "Do not report these");
  parser.AddChoice(
      "--fail-on", fail_on,
      {{"error", Severity::kError}, {"warning", Severity::kWarning}, {"note", Severity::kNote}},
      "The mildest severity that fails a file (default: error)");
  parser.AddFlag("--no-replay", request.no_replay, "Check the records without drawing them");
  parser.AddLimits([&](Limit limit, uint64_t value) { request.limits.emplace_back(limit, value); });
  parser.AddText("--config", "FILE", request.config, "Use FILE, not the nearest .emflint.toml");
  parser.AddFlag("--no-config", request.no_config, "Look for no .emflint.toml");
  parser.AddText("--baseline", "FILE", request.baseline, "Let the findings in FILE pass");
  parser.AddText("--write-baseline", "FILE", request.write_baseline,
                 "Put today's findings in FILE");
  parser.AddFlag("--no-baseline", request.no_baseline, "Leave out the config's baseline");
  parser.AddText("--files-from", "FILE", request.files_from,
                 "Also check the paths in FILE or -, one to a line or separated by NUL");
  parser.AddFlag("--force-exclude", request.force_exclude, "Apply excludes to named paths too");
  AddShard(parser, request.shard);
  parser.AddJobs(request.threads);
  request.sandbox.AddOptions(parser);
  parser.AddChoice("--format", request.format, formats, "Form of the report (default: text)");
  parser.AddOutput(request.output, "Write the report to FILE");
  parser.AddMaxPerRule(max_per_rule);
  parser.AddFlag("-v,--verbose", request.style.list_notes, "List notes too");
  parser.AddFlag("-q,--quiet", request.style.quiet, "List only what fails a file");
  parser.AddFlag("--statistics", request.style.statistics, "Count findings by rule, and list none");
  request.paths = parser.Parse("", 0, SIZE_MAX);

  if (parser.Given("--profile")) request.flags.profile = profile;
  if (parser.Given("--fail-on")) request.flags.fail_on = fail_on;
  if (parser.Given("--max-per-rule")) request.max_per_rule = max_per_rule;
  CheckCombinations(request);
  return request;
}

}  // namespace emflint::cli
