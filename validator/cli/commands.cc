#include "validator/cli/commands.h"

#include <algorithm>

#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "validator/base/version.h"
#include "validator/cli/output.h"

namespace emflint::cli {
namespace {

constexpr Command kCommands[] = {
    {"check [options] PATH...", "Check files, folders, or - for standard input", RunCheck},
    {"render FILE -o OUT.png", "Draw a metafile on white", RunRender},
    {"dump FILE", "List the records and fields, with offsets", RunDump},
    {"fix FILE -o OUT", "Write a mended copy of an EMF file", RunFix},
    {"reduce FILE --rule ID",
     "Shrink a file while a finding remains, or while -- COMMAND... fails on it", RunReduce},
    {"serve [options]", "Check uploads over HTTP", RunServe},
    {"explain RULE", "Say what a rule means and how to mend the fault", RunExplain},
    {"rules", "List every rule", RunRules},
};

std::string Overview() {
  std::string text = "emflint validates and lints Windows metafiles.\n\nUsage:\n";
  for (const Command& command : kCommands) {
    absl::StrAppendFormat(&text, "  emflint %-24s %s\n", command.synopsis, command.description);
  }
  return text +
         "  emflint --version\n\n"
         "`emflint PATH...` means check. `emflint COMMAND --help` lists a command's options.\n"
         "Exit status: 0 every file passed; 1 a file failed; 2 wrong usage, or a path that\n"
         "could not be read or written.\n";
}

std::string HelpFor(const Command& command) {
  constexpr size_t kColumn = 28;
  std::string text = absl::StrFormat("Usage: emflint %s\n\n%s.\n\nOptions:\n", command.synopsis,
                                     command.description);
  for (const OptionInfo& option : command.Options()) {
    std::string usage = "  " + absl::StrReplaceAll(option.names, {{",", ", "}});
    if (!option.placeholder.empty()) usage += " " + option.placeholder;
    if (usage.size() + 2 > kColumn) text += std::exchange(usage, "") + "\n";
    absl::StrAppendFormat(&text, "%-*s%s\n", int{kColumn}, usage, option.help);
  }
  return text;
}

}  // namespace

std::vector<OptionInfo> Command::Options() const {
  Parser parser({"--help"});
  try {
    run(parser);
  } catch (const HelpWanted&) {
    return parser.options();
  }
  return {};
}

std::span<const Command> Commands() { return kCommands; }

Exit RunCommandLine(Arguments arguments) {
  if (arguments.empty()) return Trouble("a command or a path is required; see `emflint --help`");
  if (arguments[0] == "--help" || arguments[0] == "-h")
    return WriteFile(kStandardStream, Overview());
  if (arguments[0] == "--version")
    return WriteFile(kStandardStream, absl::StrFormat("emflint %s\n", kVersion));

  const Command* command =
      std::find_if(std::begin(kCommands), std::end(kCommands),
                   [&](const Command& each) { return each.name() == arguments[0]; });
  if (command == std::end(kCommands)) {
    command = std::begin(kCommands);
  } else {
    arguments.erase(arguments.begin());
  }
  Parser parser(std::move(arguments));
  try {
    return command->run(parser);
  } catch (const HelpWanted&) {
    return WriteFile(kStandardStream, HelpFor(*command));
  } catch (const UsageError& error) {
    return Trouble(absl::StrFormat("%s; see `emflint %s --help`", error.what(), command->name()));
  }
}

}  // namespace emflint::cli
