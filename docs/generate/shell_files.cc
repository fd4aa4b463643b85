// The manual page and the completions, from the commands' own lists of options.

#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "docs/generate/pages.h"
#include "validator/base/version.h"
#include "validator/cli/commands.h"

namespace emflint::generate {
namespace {

constexpr char kShellNotice[] = "Written by ./dev generate. Do not edit.";

std::string AsRoff(std::string_view text) {
  return absl::StrReplaceAll(std::string(text), {{"\\", "\\e"}, {"-", "\\-"}});
}

std::string ManualPage() {
  std::string page = absl::StrFormat(R"(.\" %s
.TH EMFLINT 1 "" "emflint %s" "User Commands"
.SH NAME
emflint \- validate and lint Windows metafiles
.SH SYNOPSIS
.nf
)",
                                     kShellNotice, kVersion);
  for (const cli::Command& command : cli::Commands())
    absl::StrAppendFormat(&page, "\\fBemflint\\fR %s\n", AsRoff(command.synopsis));
  page += R"(.fi
.SH DESCRIPTION
Checks EMF, EMF+, WMF and print spool files, bare or inside documents, against Microsoft's
specifications, and replays them to find rendering faults.
Content decides the format, never the name.
\fBemflint\fR PATH... means \fBcheck\fR.
.SH COMMANDS
)";
  for (const cli::Command& command : cli::Commands()) {
    absl::StrAppendFormat(&page, ".SS %s\n%s.\n", AsRoff(command.synopsis),
                          AsRoff(command.description));
    for (const cli::OptionInfo& option : command.Options()) {
      absl::StrAppendFormat(&page, ".TP\n\\fB%s\\fR%s%s\n%s.\n",
                            AsRoff(absl::StrReplaceAll(option.names, {{",", ", "}})),
                            option.placeholder.empty() ? "" : " ", option.placeholder,
                            AsRoff(option.help));
    }
  }
  return page + R"(.SH EXIT STATUS
.TP
.B 0
Every file passed.
.TP
.B 1
A file failed.
.TP
.B 2
Wrong usage, or something could not be read or written.
.SH ENVIRONMENT
.TP
.B NO_COLOR
Turns colour off.
.TP
.B TMPDIR
Where a piped input of over 32 MiB is kept, without a name, while it is checked.
.SH FILES
.TP
.I .emflint.toml
Settings for \fBcheck\fR, found upward from the working folder.
.SH SEE ALSO
The manual, in share/doc/emflint under the prefix of the installation.
)";
}

bool TakesRule(const cli::OptionInfo& option) {
  return option.placeholder == "RULES" || option.placeholder == "ID";
}

bool TakesChoice(const cli::OptionInfo& option) {
  return option.placeholder.find('|') != std::string::npos;
}

std::string ChoicesOf(const cli::OptionInfo& option) {
  return absl::StrReplaceAll(option.placeholder, {{"|", " "}});
}

std::string CommandNames(const char* separator) {
  return absl::StrJoin(cli::Commands(), separator,
                       [](std::string* out, const cli::Command& each) { *out += each.name(); });
}

std::string BashCompletion() {
  std::string values;
  std::string options;
  for (const cli::Command& command : cli::Commands()) {
    std::string names;
    for (const cli::OptionInfo& option : command.Options()) {
      names += (names.empty() ? "" : " ") + option.names.substr(option.names.rfind(',') + 1);
      if (option.placeholder.empty()) continue;
      const std::string prefix = absl::StrFormat("%s:", command.name());
      absl::StrAppendFormat(&values, "    %s%s) %s ;;\n", prefix,
                            absl::StrReplaceAll(option.names, {{",", " | " + prefix}}),
                            TakesRule(option)     ? "words=$(_emflint_rules)"
                            : TakesChoice(option) ? "words='" + ChoicesOf(option) + "'"
                                                  : "return");
    }
    absl::StrAppendFormat(&options, "      %s:-*) words='%s' ;;\n", command.name(), names);
  }
  return absl::StrFormat(R"sh(# shellcheck shell=bash
# %s

_emflint_rules() { emflint rules | sed '1d; s/ .*//'; }

# With no reply, bash completes file names.
_emflint() {
  local current=$2 previous=$3 command=check words=
  COMPREPLY=()
  case ${COMP_WORDS[1]} in %s) command=${COMP_WORDS[1]} ;; esac
  case $command:$previous in
%s  esac
  if [[ -z $words ]]; then
    case $command:$current in
%s      explain:*) words=$(_emflint_rules) ;;
    esac
  fi
  if ((COMP_CWORD == 1)); then words+=' %s --version'; fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _emflint emflint
)sh",
                         kShellNotice, CommandNames(" | "), values, options, CommandNames(" "));
}

std::string ZshCompletion() {
  std::string cases;
  for (const cli::Command& command : cli::Commands()) {
    absl::StrAppendFormat(&cases, "  %s)\n    _arguments -S \\\n", command.name());
    for (const cli::OptionInfo& option : command.Options()) {
      const std::string help = absl::StrReplaceAll(option.help, {{"'", "'\\''"}, {":", "\\:"}});
      const std::string value = option.placeholder.empty() ? ""
                                : TakesRule(option)        ? ":rule:($rules)"
                                : TakesChoice(option)      ? ":value:(" + ChoicesOf(option) + ")"
                                : option.placeholder == "FILE" ? ":file:_files"
                                                               : ":value: ";
      for (const absl::string_view name : absl::StrSplit(option.names, ',')) {
        absl::StrAppendFormat(&cases, "      '%s%s[%s]'\"%s\" \\\n", option.repeats ? "*" : "",
                              name, help, value);
      }
    }
    cases += command.name() == "explain" ? "      \"1:rule:($rules)\" ;;\n"
                                         : "      '*:file:_files' ;;\n";
  }
  return absl::StrFormat(R"sh(#compdef emflint
# %s

local command=check
local -a commands=(%s)
local -a rules=(${${${(f)"$(emflint rules)"}[2,-1]}%%%% *})

if (( CURRENT == 2 )); then
  compadd -a commands
elif (( ${commands[(Ie)$words[2]]} )); then
  command=$words[2]
  shift words
  (( CURRENT-- ))
fi

case $command in
%sesac
)sh",
                         kShellNotice, CommandNames(" "), cases);
}

}  // namespace

Files ShellFiles() {
  return {{"shell/emflint.1", ManualPage()},
          {"shell/emflint.bash", BashCompletion()},
          {"shell/emflint.zsh", ZshCompletion()}};
}

}  // namespace emflint::generate
