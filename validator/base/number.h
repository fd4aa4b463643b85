#ifndef EMFLINT_VALIDATOR_BASE_NUMBER_H_
#define EMFLINT_VALIDATOR_BASE_NUMBER_H_

#include <charconv>
#include <string_view>

namespace emflint {

// All of `text`, in decimal only: CLI11 would read 010 as 8.
bool ParseNumber(std::string_view text, auto& number) {
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  return error == std::errc() && end == text.end();
}

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_BASE_NUMBER_H_
