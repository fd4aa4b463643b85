#ifndef EMFLINT_VALIDATOR_LINT_OPTIONS_H_
#define EMFLINT_VALIDATOR_LINT_OPTIONS_H_

#include <cstdint>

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
};

struct Options {
  Profile profile = Profile::kDefault;
  bool replay = true;
  Limits limits;
  // Findings that are not listed are still counted, and still decide the verdict.
  Severity list_from = Severity::kNote;
  uint64_t max_per_rule = UINT64_MAX;
  // Replay at this size and keep the picture. Otherwise it is scaled down to fit 768 x 768.
  std::optional<PictureRequest> picture;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_OPTIONS_H_
