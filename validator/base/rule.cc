#include "validator/base/rule.h"

namespace emflint {

Level LevelOf(Grade grade) {
  switch (grade) {
    case Grade::kFatal:
    case Grade::kHazard:
      return Level::kHazard;
    case Grade::kMustVisible:
    case Grade::kMust:
    case Grade::kMustHabit:
      return Level::kMust;
    case Grade::kShould:
      return Level::kShould;
    case Grade::kRenderError:
    case Grade::kRenderWarning:
    case Grade::kRenderNote:
      return Level::kRender;
    case Grade::kAdvice:
    case Grade::kOpaque:
      break;
  }
  return Level::kAdvice;
}

std::string_view NameOf(Level level) {
  constexpr std::string_view kNames[] = {"hazard", "must", "should", "render", "advice"};
  return kNames[static_cast<int>(level)];
}

std::string_view NameOf(Severity severity) {
  constexpr std::string_view kNames[] = {"off", "note", "warning", "error"};
  return kNames[static_cast<int>(severity)];
}

}  // namespace emflint
