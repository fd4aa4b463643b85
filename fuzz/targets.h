#ifndef EMFLINT_FUZZ_TARGETS_H_
#define EMFLINT_FUZZ_TARGETS_H_

#include <span>
#include <string_view>

#include "validator/base/bytes.h"

namespace emflint::fuzz {

struct Target {
  std::string_view name;
  // Whether an input is for this target; it skips any other, so its corpus keeps to its parser.
  bool (*accepts)(Bytes input);
  // Aborts when an invariant is broken.
  void (*run)(Bytes input);
};

std::span<const Target> Targets();

// Null when there is none.
const Target* FindTarget(std::string_view name);

}  // namespace emflint::fuzz

#endif  // EMFLINT_FUZZ_TARGETS_H_
