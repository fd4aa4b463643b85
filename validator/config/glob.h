#ifndef EMFLINT_VALIDATOR_CONFIG_GLOB_H_
#define EMFLINT_VALIDATOR_CONFIG_GLOB_H_

#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"

namespace emflint::config {

// A path pattern, much as in .gitignore. `*`, `?` and `[a-z]` stay within a name, and `**` spans
// folders. With a slash before its end it starts at the root; otherwise it matches at any depth.
class Glob {
 public:
  static absl::StatusOr<Glob> Parse(std::string_view pattern);

  // Whether it matches `path`, which is relative to the root, or a folder that holds it.
  bool Matches(std::string_view path) const;

 private:
  std::vector<std::string> parts_;
};

bool AnyMatches(const std::vector<Glob>& globs, std::string_view path);

}  // namespace emflint::config

#endif  // EMFLINT_VALIDATOR_CONFIG_GLOB_H_
