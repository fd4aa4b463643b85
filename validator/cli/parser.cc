#include "validator/cli/parser.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "validator/base/limit_names.h"
#include "validator/cli/exit.h"

namespace emflint::cli {
namespace {

std::string LongName(const OptionInfo& info) {
  return info.names.substr(info.names.rfind(',') + 1);
}

}  // namespace

void Parser::Add(OptionInfo info, std::string expected, Accept accept) {
  options_.push_back({std::move(info), std::move(expected), std::move(accept)});
}

void Parser::AddFlag(const std::string& names, bool& target, const std::string& help) {
  Add({names, "", help}, "no value", [&target](const std::string& /*text*/) {
    target = true;
    return true;
  });
}

void Parser::AddText(const std::string& names, const std::string& placeholder, std::string& target,
                     const std::string& help) {
  Add({names, placeholder, help}, placeholder == "FILE" ? "a file name" : "some text",
      [&target](const std::string& text) {
        target = text;
        return !text.empty();
      });
}

void Parser::AddOutput(std::string& target, const std::string& help) {
  AddText("-o,--output", "FILE", target, help);
}

void Parser::AddFormat(OutputFormat& target) {
  AddChoice("--format", target, {{"text", OutputFormat::kText}, {"json", OutputFormat::kJson}},
            "Form of the output (default: text)");
}

void Parser::AddProfile(Profile& target, const std::string& help) {
  Choices<Profile> profiles;
  for (const Profile profile : kProfiles) profiles.emplace_back(NameOf(profile), profile);
  AddChoice("--profile", target, profiles, help);
}

void Parser::AddJobs(uint32_t& target) {
  constexpr uint64_t kMostJobs = 1024;
  AddNumber("-j,--jobs", target, 0, kMostJobs,
            "Files checked at once (default: 0, one per processor)");
}

void Parser::AddMaxPerRule(uint64_t& target) {
  Add({"--max-per-rule", "N",
       absl::StrFormat("Findings listed per rule and file (default: %d; 0 for all)", target)},
      absl::StrFormat("a whole number from 0 to %d", UINT32_MAX), [&target](std::string_view text) {
        uint32_t count = 0;
        if (!ParseNumber(text, count)) return false;
        target = count == 0 ? UINT64_MAX : count;
        return true;
      });
}

void Parser::AddLimits(Limits& limits) {
  AddLimits([&limits](Limit limit, uint64_t value) { limits.*limit = value; });
}

void Parser::AddLimits(std::function<void(Limit, uint64_t)> set) {
  std::string names;
  for (const LimitName& each : kLimitNames)
    absl::StrAppendFormat(&names, "%s%s", names.empty() ? "" : ", ", each.name);
  Add({"--limit", "NAME=N", "Change a limit; may be repeated", /*repeats=*/true},
      "NAME=N, with N in range and NAME one of " + names,
      [set = std::move(set)](std::string_view text) {
        const size_t equals = text.find('=');
        for (const LimitName& each : kLimitNames) {
          if (equals == std::string_view::npos || text.substr(0, equals) != each.name) continue;
          uint64_t value = 0;
          if (!ParseNumber(text.substr(equals + 1), value) || value > each.most) return false;
          set(each.limit, value);
          return true;
        }
        return false;
      });
}

Arguments Parser::TakeCommand() {
  const auto dashes = std::find(arguments_.begin(), arguments_.end(), "--");
  Arguments command(dashes + (dashes != arguments_.end()), arguments_.end());
  arguments_.erase(dashes, arguments_.end());
  return command;
}

Arguments Parser::TakeOptions() {
  // Setting CLI11 up takes longer than checking a small file.
  const auto is_option = [](const std::string& each) { return each.starts_with('-'); };
  if (std::none_of(arguments_.begin(), arguments_.end(), is_option)) return arguments_;

  CLI::App app;
  app.option_defaults()->take_last();
  app.allow_extras();
  for (Option& option : options_) {
    const auto take = [&option](const std::string& value) {
      option.given = true;
      if (option.accept(value)) return;
      throw UsageError(absl::StrFormat("%s takes %s, not \"%s\"", LongName(option.info),
                                       option.expected, value));
    };
    if (option.info.placeholder.empty()) {
      app.add_flag_callback(option.info.names, [take] { take(""); });
      continue;
    }
    app.add_option(
           option.info.names,
           [take](const CLI::results_t& values) {
             take(values.back());
             return true;
           },
           "")
        ->type_name(option.info.placeholder)
        ->trigger_on_parse(option.info.repeats);
  }
  std::reverse(arguments_.begin(), arguments_.end());
  try {
    app.parse(arguments_);
  } catch (const CLI::CallForHelp&) {
    throw HelpWanted();
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
  return app.remaining();
}

// The operands are not CLI11 positionals, which would take a file named [a,b] for a list.
Arguments Parser::Parse(const std::string& operand, size_t least, size_t most) {
  Arguments operands;
  bool options_ended = false;
  for (const std::string& each : TakeOptions()) {
    if (options_ended || each == kStandardStream || !each.starts_with('-')) {
      operands.push_back(each);
    } else if (each == "--") {
      options_ended = true;
    } else {
      throw UsageError("unknown option " + each);
    }
  }
  if (operands.size() < least) throw UsageError(operand + " is required");
  if (operands.size() > most) throw UsageError("unexpected argument " + operands[most]);
  return operands;
}

bool Parser::Given(std::string_view name) const {
  return std::any_of(options_.begin(), options_.end(), [&](const Option& option) {
    return option.given && LongName(option.info) == name;
  });
}

std::vector<OptionInfo> Parser::options() const {
  std::vector<OptionInfo> listed;
  listed.reserve(options_.size() + 1);
  for (const Option& option : options_) listed.push_back(option.info);
  listed.push_back({"-h,--help", "", "Show this help"});
  return listed;
}

}  // namespace emflint::cli
