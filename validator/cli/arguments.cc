#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <charconv>

#include "absl/strings/str_format.h"
#include "validator/base/limit_names.h"
#include "validator/cli/requests.h"

namespace emflint::cli {
namespace {

using Arguments = std::vector<std::string>;

template <typename T>
using Choices = std::vector<std::pair<std::string_view, T>>;

// Decimal only: CLI11 would read 010 as 8.
bool ParseNumber(std::string_view text, auto& number) {
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  return error == std::errc() && end == text.end();
}

// The options of one command. Mistakes are thrown as CLI::ParseError, as CLI11's own are.
class Parser {
 public:
  Parser(std::string_view synopsis, std::string_view description, Arguments arguments)
      : arguments_(std::move(arguments)) {
    app_.formatter(std::make_shared<HelpFormatter>(
        absl::StrFormat("Usage: emflint %s\n\n%s.\n", synopsis, description)));
    app_.set_help_flag("-h,--help", "Show this help");
    app_.option_defaults()->take_last();
    app_.allow_extras();
  }

  void AddFlag(const std::string& name, bool& target, const std::string& help) {
    app_.add_flag(name, target, help);
  }

  CLI::Option* AddOutput(std::string& target, const std::string& help) {
    return Add("-o,--output", "FILE", help, "a file name", [&target](const std::string& text) {
      target = text;
      return !text.empty();
    });
  }

  template <typename T>
  void AddNumber(const std::string& name, T& target, uint64_t least, uint64_t most,
                 const std::string& help) {
    Add(name, "N", help, absl::StrFormat("a whole number from %d to %d", least, most),
        [&target, least, most](std::string_view text) {
          return ParseNumber(text, target) && target >= least && target <= most;
        });
  }

  template <typename T>
  void AddChoice(const std::string& name, T& target, const Choices<T>& choices,
                 const std::string& help) {
    std::string names;
    for (const auto& choice : choices) {
      absl::StrAppendFormat(&names, "%s%s", names.empty() ? "" : "|", choice.first);
    }
    Add(name, names, help, names, [&target, choices](const std::string& text) {
      for (const auto& choice : choices) {
        if (choice.first != text) continue;
        target = choice.second;
        return true;
      }
      return false;
    });
  }

  void AddText(const std::string& name, const std::string& placeholder, std::string& target,
               const std::string& help) {
    Add(name, placeholder, help, "some text", [&target](const std::string& text) {
      target = text;
      return !text.empty();
    });
  }

  void AddLimits(Limits& limits) {
    std::string names;
    for (const LimitName& each : kLimitNames)
      absl::StrAppendFormat(&names, "%s%s", names.empty() ? "" : ", ", each.name);
    const auto set = [&limits](std::string_view text) {
      const size_t equals = text.find('=');
      for (const LimitName& each : kLimitNames) {
        if (equals == std::string_view::npos || text.substr(0, equals) != each.name) continue;
        return ParseNumber(text.substr(equals + 1), limits.*each.limit) &&
               limits.*each.limit <= each.most;
      }
      return false;
    };
    Add("--limit", "NAME=N", "Change a limit; may be repeated",
        "NAME=N, with N in range and NAME one of " + names, set)
        ->trigger_on_parse();
  }

  void AddFormat(OutputFormat& target) {
    AddChoice("--format", target, {{"text", OutputFormat::kText}, {"json", OutputFormat::kJson}},
              "Form of the output (default: text)");
  }

  // Removes and returns what follows "--". Call before Parse.
  Arguments TakeCommand() {
    const auto dashes = std::find(arguments_.begin(), arguments_.end(), "--");
    Arguments command(dashes + (dashes != arguments_.end()), arguments_.end());
    arguments_.erase(dashes, arguments_.end());
    return command;
  }

  // Returns the operands. They are not CLI11 positionals, which would take a file named [a,b] for
  // a list.
  Arguments Parse(const std::string& operand, size_t least, size_t most) {
    std::reverse(arguments_.begin(), arguments_.end());
    app_.parse(arguments_);
    Arguments operands;
    bool options_ended = false;
    for (const std::string& each : app_.remaining()) {
      if (options_ended || each == kStandardStream || !each.starts_with('-')) {
        operands.push_back(each);
      } else if (each == "--") {
        options_ended = true;
      } else {
        throw CLI::ValidationError("unknown option " + each);
      }
    }
    if (operands.size() < least) throw CLI::ValidationError(operand + " is required");
    if (operands.size() > most) throw CLI::ValidationError("unexpected argument " + operands[most]);
    return operands;
  }

  std::string Help() const { return app_.help(); }

 private:
  class HelpFormatter : public CLI::Formatter {
   public:
    explicit HelpFormatter(std::string usage) : usage_(std::move(usage)) { column_width(28); }
    std::string make_usage(const CLI::App* /*app*/, std::string /*name*/) const override {
      return usage_;
    }

   private:
    std::string usage_;
  };

  CLI::Option* Add(const std::string& name, const std::string& placeholder, const std::string& help,
                   const std::string& expected,
                   const std::function<bool(const std::string&)>& accept) {
    const auto take = [=](const CLI::results_t& values) {
      if (accept(values.back())) return true;
      throw CLI::ValidationError(absl::StrFormat(
          "%s takes %s, not \"%s\"", name.substr(name.rfind(',') + 1), expected, values.back()));
    };
    return app_.add_option(name, take, help)->type_name(placeholder);
  }

  CLI::App app_;
  Arguments arguments_;
};

Request ParseCheck(Parser& parser) {
  constexpr uint64_t kMostThreads = 1024;
  CheckRequest request;
  Options& options = request.options;
  Choices<Profile> profiles;
  for (const Profile profile : kProfiles) profiles.emplace_back(NameOf(profile), profile);
  bool no_replay = false;
  parser.AddChoice("--profile", options.profile, profiles, "How severe each level of rule is");
  parser.AddFormat(request.format);
  parser.AddFlag("--no-replay", no_replay, "Check the records without drawing them");
  parser.AddNumber("-j,--jobs", request.threads, 0, kMostThreads,
                   "Files checked at once (default: 0, one per processor)");
  parser.AddNumber("--max-per-rule", options.max_per_rule, 0, UINT32_MAX,
                   absl::StrFormat("Findings listed per rule and file (default: %d; 0 for all)",
                                   options.max_per_rule));
  parser.AddLimits(options.limits);
  parser.AddOutput(request.output, "Write the report to FILE");
  parser.AddFlag("-v,--verbose", request.verbose, "List notes too");
  request.paths = parser.Parse("a file, a folder or -", 1, SIZE_MAX);
  if (std::count(request.paths.begin(), request.paths.end(), kStandardStream) > 1) {
    throw CLI::ValidationError("standard input (-) can be read only once");
  }
  options.replay = !no_replay;
  if (options.max_per_rule == 0) options.max_per_rule = UINT64_MAX;
  return request;
}

Request ParseRender(Parser& parser) {
  constexpr uint64_t kLongestSide = 32'767;
  RenderRequest request;
  PictureRequest& picture = request.picture;
  parser.AddOutput(request.output, "The PNG to write, or - for standard output");
  parser.AddNumber("--width", picture.width, 1, kLongestSide,
                   "Width in pixels; alone, it keeps the aspect ratio");
  parser.AddNumber("--height", picture.height, 1, kLongestSide,
                   "Height in pixels; alone, it keeps the aspect ratio");
  parser.AddChoice("--half", picture.half,
                   {{"auto", Half::kAuto}, {"gdi", Half::kGdi}, {"emfplus", Half::kEmfPlus}},
                   "Which records to draw when a file has both kinds");
  parser.AddLimits(request.limits);
  request.path = parser.Parse("a file", 1, 1).front();
  if (request.output.empty()) throw CLI::ValidationError("-o OUT.png is required");
  if (const uint64_t most = request.limits.canvas_pixels;
      uint64_t{picture.width} * picture.height > most) {
    throw CLI::ValidationError(absl::StrFormat("a picture can have at most %d pixels", most));
  }
  return request;
}

Request ParseDump(Parser& parser) {
  DumpRequest request;
  parser.AddFormat(request.format);
  parser.AddOutput(request.output, "Write the dump to FILE");
  request.path = parser.Parse("a file", 1, 1).front();
  return request;
}

Request ParseReduce(Parser& parser) {
  constexpr uint64_t kMostSeconds = 86'400;
  ReduceRequest request;
  parser.AddText("--rule", "ID", request.rule_id, "Keep a finding of this rule");
  parser.AddOutput(request.output, "The file to write (default: NAME.reduced.EXT beside FILE)");
  parser.AddNumber("--timeout", request.timeout_seconds, 1, kMostSeconds,
                   absl::StrFormat("Seconds after which COMMAND counts as hung (default: %d)",
                                   request.timeout_seconds));
  parser.AddLimits(request.limits);
  request.command = parser.TakeCommand();
  request.path = parser.Parse("a file", 1, 1).front();
  if (request.rule_id.empty() == request.command.empty())
    throw CLI::ValidationError("give either --rule ID or -- COMMAND...");
  if (request.path == kStandardStream && request.output.empty()) request.output = kStandardStream;
  return request;
}

Request ParseExplain(Parser& parser) {
  return ExplainRequest{parser.Parse("a rule id", 1, 1).front()};
}

Request ParseRules(Parser& parser) {
  RulesRequest request;
  parser.AddFormat(request.format);
  parser.Parse("", 0, 0);
  return request;
}

struct Command {
  std::string_view name() const { return synopsis.substr(0, synopsis.find(' ')); }

  std::string_view synopsis;
  std::string_view description;
  Request (*parse)(Parser&);
};

// The first is the default.
constexpr Command kCommands[] = {
    {"check [options] PATH...", "Check files, folders, or - for standard input", ParseCheck},
    {"render FILE -o OUT.png", "Draw a metafile on white", ParseRender},
    {"dump FILE", "List the records and fields, with offsets", ParseDump},
    {"reduce FILE --rule ID",
     "Shrink a file while a finding remains, or while -- COMMAND... fails on it", ParseReduce},
    {"explain RULE", "Say what a rule means and how to mend the fault", ParseExplain},
    {"rules", "List every rule", ParseRules},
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

}  // namespace

Request ParseArguments(Arguments arguments) {
  if (arguments.empty()) return UsageError{"a command or a path is required"};
  if (arguments[0] == "--help" || arguments[0] == "-h") return PrintRequest{Overview()};
  if (arguments[0] == "--version") return PrintRequest{"emflint " EMFLINT_VERSION "\n"};

  const Command* command =
      std::find_if(std::begin(kCommands), std::end(kCommands),
                   [&](const Command& each) { return each.name() == arguments[0]; });
  if (command == std::end(kCommands)) {
    command = std::begin(kCommands);
  } else {
    arguments.erase(arguments.begin());
  }
  Parser parser(command->synopsis, command->description, std::move(arguments));
  try {
    return command->parse(parser);
  } catch (const CLI::CallForHelp&) {
    return PrintRequest{parser.Help()};
  } catch (const CLI::ParseError& error) {
    return UsageError{error.what(), std::string(command->name())};
  }
}

}  // namespace emflint::cli
