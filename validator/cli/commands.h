// The commands. Each declares its options to the parser, calls Parse, and only then does its work.
#ifndef EMFLINT_VALIDATOR_CLI_COMMANDS_H_
#define EMFLINT_VALIDATOR_CLI_COMMANDS_H_

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "validator/cli/exit.h"
#include "validator/cli/parser.h"

namespace emflint::cli {

struct Command {
  std::string_view name() const { return synopsis.substr(0, synopsis.find(' ')); }
  // For --help, the manual page and the completions.
  std::vector<OptionInfo> Options() const;

  std::string_view synopsis;
  std::string_view description;
  Exit (*run)(Parser&);
};

// The first is the default.
std::span<const Command> Commands();

// `arguments` leaves out the program's name.
Exit RunCommandLine(Arguments arguments);

Exit RunCheck(Parser& parser);
Exit RunRender(Parser& parser);
Exit RunDump(Parser& parser);
Exit RunFix(Parser& parser);
Exit RunReduce(Parser& parser);
Exit RunServe(Parser& parser);
Exit RunExplain(Parser& parser);
Exit RunRules(Parser& parser);

// The complaint about a rule id that does not exist.
std::string NoSuchRule(std::string_view id);

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_COMMANDS_H_
