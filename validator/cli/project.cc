#include "validator/cli/project.h"

#include "absl/strings/str_format.h"
#include "validator/cli/contents.h"
#include "validator/config/text_file.h"

namespace emflint::cli {
namespace {

namespace fs = std::filesystem;

// Parses a file that steers the run. `joint` goes between its name and the parser's complaint.
template <typename T>
absl::StatusOr<T> ParseFile(const Input& input, absl::StatusOr<T> (*parse)(Bytes),
                            std::string_view joint, Project& project) {
  constexpr uint64_t kLargest = uint64_t{1} << 30;
  project.steering.push_back(input);
  const absl::StatusOr<Contents> contents = Contents::Read(input, kLargest);
  if (!contents.ok() || contents->bytes().size() > kLargest) {
    return absl::UnavailableError(
        absl::StrFormat("cannot read %s: %s", input.path,
                        contents.ok() ? "it is too large" : contents.status().message()));
  }
  absl::StatusOr<T> parsed = parse(contents->bytes());
  if (parsed.ok()) return parsed;
  return absl::InvalidArgumentError(
      absl::StrFormat("%s%s%s", input.path, joint, parsed.status().message()));
}

// Empty when there is none.
std::string FindConfig() {
  std::error_code error;
  for (fs::path folder = fs::current_path(error); !folder.empty(); folder = folder.parent_path()) {
    const fs::path path = folder / config::kConfigName;
    if (fs::exists(fs::symlink_status(path, error))) return path;
    if (folder == folder.root_path()) break;
  }
  return "";
}

absl::Status LoadConfig(const CheckRequest& request, Project& project) {
  // Whoever sent the upload may have sent a config with it.
  const bool searches = !request.no_config && request.flags.profile != Profile::kUpload;
  const bool named = !request.config.empty();
  const std::string path = named ? request.config : searches ? FindConfig() : "";
  if (path.empty()) return absl::OkStatus();
  Input input = NamedInput(path);
  input.named = named;
  absl::StatusOr<config::Config> parsed = ParseFile(input, config::ParseConfig, ":", project);
  if (!parsed.ok()) return parsed.status();
  project.config = *std::move(parsed);
  project.config_root = Root(path);
  std::string& baseline = project.config.baseline;
  if (!baseline.empty()) baseline = fs::path(path).parent_path() / baseline;
  return absl::OkStatus();
}

absl::Status LoadBaseline(const CheckRequest& request, Project& project) {
  if (!request.write_baseline.empty()) {
    project.baseline_root = Root(request.write_baseline);
    return absl::OkStatus();
  }
  const std::string& path = request.baseline.empty() ? project.config.baseline : request.baseline;
  if (request.no_baseline || path.empty()) return absl::OkStatus();
  absl::StatusOr<config::Baseline> parsed =
      ParseFile(NamedInput(path), config::Baseline::Parse, ": ", project);
  if (!parsed.ok()) return parsed.status();
  project.baseline = *std::move(parsed);
  project.baseline_root = Root(path);
  return absl::OkStatus();
}

absl::Status LoadInputs(const CheckRequest& request, Project& project) {
  std::vector<std::string> paths = request.paths;
  if (!request.files_from.empty()) {
    const absl::StatusOr<std::vector<std::string>> listed =
        ParseFile(NamedInput(request.files_from), config::ParseFileList, ": ", project);
    if (!listed.ok()) return listed.status();
    for (const std::string& path : *listed) paths.push_back(path == kStandardStream ? "./-" : path);
  }
  Exclusion exclusion{.forced = request.force_exclude};
  if (!project.config.exclude.empty()) {
    exclusion.covers = [&](const std::string& path) {
      return config::AnyMatches(project.config.exclude, project.config_root.Relative(path));
    };
  }
  project.inputs = FindInputs(paths, exclusion);
  return absl::OkStatus();
}

}  // namespace

Root::Root(const std::string& file) {
  std::error_code error;
  working_ = fs::current_path(error);
  // A pipe, such as <(git show main:baseline.json), is in no folder of the project.
  const bool lies_somewhere = !file.starts_with("/dev/") && !file.starts_with("/proc/");
  folder_ =
      lies_somewhere ? fs::weakly_canonical((working_ / file).parent_path(), error) : working_;
}

std::string Root::Relative(const std::string& path) const {
  const fs::path absolute = (working_ / path).lexically_normal();
  std::string relative = absolute.lexically_relative(folder_);
  if (!relative.starts_with("..")) return relative;
  // It may lead into the folder through a link.
  std::error_code error;
  const fs::path real = fs::weakly_canonical(absolute.parent_path(), error) / absolute.filename();
  return error ? relative : real.lexically_relative(folder_).native();
}

absl::StatusOr<Project> Project::Load(const CheckRequest& request) {
  Project project{.flags = request.flags};
  for (const auto load : {LoadConfig, LoadBaseline, LoadInputs}) {
    if (absl::Status status = load(request, project); !status.ok()) return status;
  }
  const config::Config& config = project.config;
  Options& options = project.options;
  options.replay = !request.no_replay && config.replay.value_or(true);
  options.max_per_rule =
      request.max_per_rule.value_or(config.max_per_rule.value_or(kDefaultMaxPerRule));
  options.limits = config.limits;
  for (const auto& [limit, value] : request.limits) options.limits.*limit = value;
  config::ApplyPolicy({.policy = config.policy}, request.flags, "", options);
  return project;
}

Options Project::OptionsFor(const std::string& path) const {
  Options own = options;
  if (!config.overrides.empty())
    config::ApplyPolicy(config, flags, config_root.Relative(path), own);
  return own;
}

}  // namespace emflint::cli
