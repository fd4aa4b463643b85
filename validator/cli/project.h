// The files that steer `check`: the config, the baseline and the list of paths.

#ifndef EMFLINT_VALIDATOR_CLI_PROJECT_H_
#define EMFLINT_VALIDATOR_CLI_PROJECT_H_

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "validator/cli/check_request.h"
#include "validator/cli/input.h"
#include "validator/config/baseline.h"
#include "validator/config/config.h"

namespace emflint::cli {

// The folder of a file whose paths are relative to it, wherever emflint is run from.
class Root {
 public:
  Root() = default;
  explicit Root(const std::string& file);

  std::string Relative(const std::string& path) const;
  const std::filesystem::path& folder() const { return folder_; }

 private:
  std::filesystem::path working_;
  std::filesystem::path folder_;
};

struct Project {
  // The error is a whole complaint.
  static absl::StatusOr<Project> Load(const CheckRequest& request);

  Options OptionsFor(const std::string& path) const;

  config::Config config;
  config::Flags flags;
  Root config_root;
  Options options;  // for a path that no override covers
  std::optional<config::Baseline> baseline;
  Root baseline_root;  // also of one that is to be written
  std::vector<Input> inputs;
  std::vector<Input> steering;  // the files that this was loaded from
};

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_PROJECT_H_
