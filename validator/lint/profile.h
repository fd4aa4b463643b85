#ifndef EMFLINT_VALIDATOR_LINT_PROFILE_H_
#define EMFLINT_VALIDATOR_LINT_PROFILE_H_

#include <optional>
#include <string_view>

#include "validator/base/rule.h"

namespace emflint {

enum class Profile { kDefault, kStrict, kUpload };
inline constexpr Profile kProfiles[] = {Profile::kDefault, Profile::kStrict, Profile::kUpload};

std::string_view NameOf(Profile profile);
std::optional<Profile> ProfileNamed(std::string_view name);
std::optional<Severity> SeverityNamed(std::string_view name);
Severity SeverityOf(Grade grade, Profile profile);

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_PROFILE_H_
