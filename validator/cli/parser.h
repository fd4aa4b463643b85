// The options of one command.
#ifndef EMFLINT_VALIDATOR_CLI_PARSER_H_
#define EMFLINT_VALIDATOR_CLI_PARSER_H_

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "absl/strings/str_format.h"
#include "validator/base/budget.h"
#include "validator/base/number.h"
#include "validator/lint/profile.h"

namespace emflint::cli {

using Arguments = std::vector<std::string>;

template <typename T>
using Choices = std::vector<std::pair<std::string_view, T>>;

enum class OutputFormat { kText, kJson };

// Both end a command before it has done anything.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};
struct HelpWanted : std::exception {};

struct OptionInfo {
  std::string names;        // "-o,--output"
  std::string placeholder;  // "FILE", "N" or "text|json"; empty for a flag
  std::string help;
  bool repeats = false;
};

class Parser {
 public:
  // Takes the value; false means that it is not what was expected.
  using Accept = std::function<bool(const std::string&)>;

  explicit Parser(Arguments arguments) : arguments_(std::move(arguments)) {}

  void Add(OptionInfo info, std::string expected, Accept accept);
  void AddFlag(const std::string& names, bool& target, const std::string& help);
  void AddText(const std::string& names, const std::string& placeholder, std::string& target,
               const std::string& help);
  void AddOutput(std::string& target, const std::string& help);
  void AddFormat(OutputFormat& target);
  void AddProfile(Profile& target, const std::string& help);
  void AddJobs(uint32_t& target);
  void AddMaxPerRule(uint64_t& target);
  void AddLimits(Limits& limits);
  void AddLimits(std::function<void(Limit, uint64_t)> set);

  template <typename T>
  void AddNumber(const std::string& names, T& target, uint64_t least, uint64_t most,
                 const std::string& help) {
    Add({names, "N", help}, absl::StrFormat("a whole number from %d to %d", least, most),
        [&target, least, most](std::string_view text) {
          return ParseNumber(text, target) && target >= least && target <= most;
        });
  }

  template <typename T>
  void AddChoice(const std::string& names, T& target, const Choices<T>& choices,
                 const std::string& help) {
    std::string listed;
    for (const auto& choice : choices) {
      absl::StrAppendFormat(&listed, "%s%s", listed.empty() ? "" : "|", choice.first);
    }
    Add({names, listed, help}, listed, [&target, choices](const std::string& text) {
      for (const auto& choice : choices) {
        if (choice.first != text) continue;
        target = choice.second;
        return true;
      }
      return false;
    });
  }

  // Removes and returns what follows "--". Call before Parse.
  Arguments TakeCommand();

  // Returns from `least` to `most` operands.
  Arguments Parse(const std::string& operand, size_t least, size_t most);

  // After Parse: whether the option with this long name was on the command line.
  bool Given(std::string_view name) const;

  std::vector<OptionInfo> options() const;

 private:
  struct Option {
    OptionInfo info;
    std::string expected;
    Accept accept;
    bool given = false;
  };

  Arguments TakeOptions();

  Arguments arguments_;
  std::vector<Option> options_;
};

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_PARSER_H_
