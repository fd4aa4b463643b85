#include "validator/config/glob.h"

#include <fnmatch.h>

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_split.h"

namespace emflint::config {

// Each of these would otherwise match nothing, without a word.
absl::StatusOr<Glob> Glob::Parse(std::string_view pattern) {
  const std::string text(pattern);
  const auto refuse = [&](const char* reason) {
    return absl::InvalidArgumentError("the pattern \"" + text + "\" " + reason);
  };
  if (text.find('\\') != std::string::npos)
    return refuse("has a backslash; separate folders with /");
  if (text.starts_with('!')) return refuse("starts with !, but patterns cannot be negated");
  if (text.find('{') != std::string::npos && text.find(',') != std::string::npos)
    return refuse("has {a,b}, which is not expanded; list each pattern");
  if (absl::StripAsciiWhitespace(text) != text) return refuse("starts or ends with a space");

  Glob glob;
  glob.parts_ = absl::StrSplit(text, '/', absl::SkipEmpty());
  std::erase(glob.parts_, ".");
  if (glob.parts_.empty()) return refuse("is empty; \"**\" matches everything");
  if (text.find('/') >= text.size() - 1) glob.parts_.insert(glob.parts_.begin(), "**");
  return glob;
}

bool Glob::Matches(std::string_view path) const {
  const std::vector<std::string> names = absl::StrSplit(std::string(path), '/', absl::SkipEmpty());
  // Element i: the parts so far can match exactly the first i names.
  std::vector<bool> reached(names.size() + 1);
  reached.at(0) = true;
  for (const std::string& part : parts_) {
    if (part == "**") {
      for (size_t i = 1; i < reached.size(); ++i)
        reached.at(i) = reached.at(i) || reached.at(i - 1);
      continue;
    }
    for (size_t i = names.size(); i > 0; --i)
      reached.at(i) = reached.at(i - 1) && fnmatch(part.c_str(), names[i - 1].c_str(), 0) == 0;
    reached.at(0) = false;
  }
  return std::find(reached.begin(), reached.end(), true) != reached.end();
}

bool AnyMatches(const std::vector<Glob>& globs, std::string_view path) {
  return std::any_of(globs.begin(), globs.end(),
                     [&](const Glob& glob) { return glob.Matches(path); });
}

}  // namespace emflint::config
