// What has to hold for every input, however broken.
#ifndef EMFLINT_FUZZ_INVARIANTS_H_
#define EMFLINT_FUZZ_INVARIANTS_H_

#include <cstdint>
#include <string_view>

#include "validator/lint/linter.h"

namespace emflint::fuzz {

// Empty when the report is sound; otherwise what is wrong with it.
std::string_view BrokenInvariant(const FileReport& report, uint64_t input_size);

// Whether output holds a control character other than a line break.
bool HasControlCharacter(std::string_view output);

}  // namespace emflint::fuzz

#endif  // EMFLINT_FUZZ_INVARIANTS_H_
