#ifndef EMFLINT_VALIDATOR_BASE_RULE_H_
#define EMFLINT_VALIDATOR_BASE_RULE_H_

#include <span>
#include <string_view>

namespace emflint {

enum class Level { kHazard, kMust, kShould, kRender, kAdvice };
enum class Severity { kOff, kNote, kWarning, kError };

// A rule's level together with its weight inside that level. A profile maps it to a severity.
enum class Grade {
  kFatal,          // hazard: the check could not finish, so the report is incomplete
  kHazard,         // hazard: a trusting reader would leave its buffer or table, loop, or run code
  kMustVisible,    // must: the picture suffers
  kMust,           // must
  kMustHabit,      // must: Windows itself writes it so
  kShould,         // should
  kRenderError,    // render: nothing shows
  kRenderWarning,  // render: a person looking at the picture would agree that it is wrong
  kRenderNote,     // render: ordinary files do it too
  kAdvice,         // advice: legal but fragile
  kOpaque,         // advice: a payload that emflint cannot check
};

struct Rule {
  std::string_view id;  // family.topic.fault; never changes
  Grade grade;
  std::string_view spec;         // "MS-EMF 2.3.4.1"; empty when no specification asks for it
  std::string_view summary;      // one line, stating the fault
  std::string_view explanation;  // why it matters, who writes it, and the way out
};

using RuleList = std::span<const Rule* const>;

Level LevelOf(Grade grade);
std::string_view NameOf(Level level);
std::string_view NameOf(Severity severity);

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_BASE_RULE_H_
