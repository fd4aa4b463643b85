#ifndef EMFLINT_VALIDATOR_LINT_OPTIONS_H_
#define EMFLINT_VALIDATOR_LINT_OPTIONS_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "validator/base/budget.h"
#include "validator/lint/profile.h"

namespace emflint {

// Which half of a file with EMF+ records makes the picture.
enum class Half { kAuto, kGdi, kEmfPlus };

// A side of 0 follows from the other and the aspect ratio; two mean the picture's own size.
struct PictureRequest {
  uint32_t width = 0;
  uint32_t height = 0;
  Half half = Half::kAuto;
  uint32_t longest_side = 0;  // in place of a width or height
  bool as_checked = false;    // in place of them all: the size at which `check` replays
};

// How much to gather, beyond the message, for the findings that are listed.
enum class Detail { kNone, kBytes, kBytesAndPicture };

// What the command line, the service and the library list unless told otherwise.
inline constexpr uint64_t kDefaultMaxPerRule = 5;

struct RuleSeverity {
  const Rule* rule;
  Severity severity;
};

struct Options {
  Profile profile = Profile::kDefault;
  // Exceptions to the profile. A rule that stops the check stays an error.
  std::vector<RuleSeverity> severities;
  Severity fail_on = Severity::kError;
  bool replay = true;
  Limits limits;
  // Findings that are not listed are still counted, and still decide the verdict.
  Severity list_from = Severity::kNote;
  uint64_t max_per_rule = UINT64_MAX;
  Detail detail = Detail::kNone;
  // Replay at this size and keep the picture. Otherwise it is scaled down to fit 768 x 768.
  std::optional<PictureRequest> picture;
};

Severity SeverityOf(const Rule& rule, const Options& options);

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_OPTIONS_H_
