#include "validator/lint/profile.h"

namespace emflint {

std::string_view NameOf(Profile profile) {
  constexpr std::string_view kNames[] = {"default", "strict", "upload"};
  return kNames[static_cast<int>(profile)];
}

std::optional<Profile> ProfileNamed(std::string_view name) {
  for (const Profile profile : kProfiles) {
    if (NameOf(profile) == name) return profile;
  }
  return std::nullopt;
}

std::optional<Severity> SeverityNamed(std::string_view name) {
  using enum Severity;
  for (const Severity severity : {kOff, kNote, kWarning, kError}) {
    if (NameOf(severity) == name) return severity;
  }
  return std::nullopt;
}

Severity SeverityOf(Grade grade, Profile profile) {
  using enum Severity;
  const auto pick = [&](Severity by_default, Severity strict, Severity upload) {
    return profile == Profile::kDefault  ? by_default
           : profile == Profile::kStrict ? strict
                                         : upload;
  };
  switch (grade) {
    case Grade::kFatal:
    case Grade::kHazard:
      return kError;
    case Grade::kMustVisible:
    case Grade::kRenderError:
      return pick(kError, kError, kOff);
    case Grade::kMust:
      return pick(kWarning, kError, kOff);
    case Grade::kMustHabit:
      return pick(kNote, kError, kOff);
    case Grade::kShould:
      return pick(kNote, kWarning, kOff);
    case Grade::kRenderWarning:
      return pick(kWarning, kWarning, kOff);
    case Grade::kRenderNote:
    case Grade::kAdvice:
      return pick(kNote, kNote, kOff);
    case Grade::kOpaque:
      break;
  }
  return pick(kNote, kNote, kWarning);
}

}  // namespace emflint
