// What .emflint.toml and the flags ask for, and what that comes to for one file.

#ifndef EMFLINT_VALIDATOR_CONFIG_CONFIG_H_
#define EMFLINT_VALIDATOR_CONFIG_CONFIG_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "validator/base/bytes.h"
#include "validator/config/glob.h"
#include "validator/lint/options.h"
#include "validator/lint/rule_pattern.h"

namespace emflint::config {

inline constexpr char kConfigName[] = ".emflint.toml";

// What can differ from path to path.
struct Policy {
  std::optional<Profile> profile;
  std::optional<Severity> fail_on;
  std::vector<RuleSetting> rules;
};

struct Override {
  std::vector<Glob> paths;
  Policy policy;
};

struct Config {
  Policy policy;
  std::vector<Override> overrides;
  std::vector<Glob> exclude;
  std::string baseline;  // relative to the config's folder; empty for none
  std::optional<bool> replay;
  std::optional<uint64_t> max_per_rule;
  Limits limits;
};

// An error starts with its line: "12: ...".
absl::StatusOr<Config> ParseConfig(Bytes file);

// These win over the config.
struct Flags {
  std::optional<Profile> profile;
  std::optional<Severity> fail_on;
  std::vector<std::string> select;
  std::vector<std::string> ignore;
};

// Sets the profile, the severities and `fail_on` for the file at `path`, which is relative to the
// config's folder.
void ApplyPolicy(const Config& config, const Flags& flags, std::string_view path, Options& options);

// Fails, naming the nearest, for a pattern that covers no rule. With `weakens`, it also fails when
// none of its rules can be changed.
absl::Status CheckPattern(std::string_view pattern, bool weakens);

}  // namespace emflint::config

#endif  // EMFLINT_VALIDATOR_CONFIG_CONFIG_H_
