#ifndef EMFLINT_RULES_RULE_SET_H_
#define EMFLINT_RULES_RULE_SET_H_

#include <tuple>
#include <vector>

#include "rules/context.h"
#include "rules/field_faults.h"
#include "validator/base/rule.h"

namespace emflint {

// Binds topics to record types at compile time. A topic is a class with a fresh instance for each
// metafile, `static RuleList Rules()`, and any of:
//
//   void Check(const Record&, Context&)         each whole record of that type
//   void CheckDamaged(const Record&, Context&)  instead, when the decoder found it damaged
//   void Finish(Context&)                       after the last record, if the end was reached
template <typename... Topics>
class RuleSet {
 public:
  static void AddRules(std::vector<const Rule*>& rules) {
    for (const RuleList list : {Topics::Rules()...})
      rules.insert(rules.end(), list.begin(), list.end());
  }

  // `record` is the context's current one.
  template <typename Record>
  void Check(const Record& record, const Decoded& decoded, Context& context) {
    if (!decoded.faults.empty()) [[unlikely]]
      ReportFieldFaults(decoded, context);
    if (decoded.damaged) [[unlikely]] {
      (CheckDamaged(std::get<Topics>(topics_), record, context), ...);
    } else {
      (CheckWhole(std::get<Topics>(topics_), record, context), ...);
    }
  }

  void Finish(Context& context) { (FinishTopic(std::get<Topics>(topics_), context), ...); }

 private:
  [[gnu::always_inline]] static void CheckWhole(auto& topic, const auto& record, Context& context) {
    if constexpr (requires { topic.Check(record, context); }) topic.Check(record, context);
  }
  [[gnu::always_inline]] static void CheckDamaged(auto& topic, const auto& record,
                                                  Context& context) {
    if constexpr (requires { topic.CheckDamaged(record, context); })
      topic.CheckDamaged(record, context);
  }
  static void FinishTopic(auto& topic, Context& context) {
    if constexpr (requires { topic.Finish(context); }) topic.Finish(context);
  }

  std::tuple<Topics...> topics_;
};

}  // namespace emflint

#endif  // EMFLINT_RULES_RULE_SET_H_
