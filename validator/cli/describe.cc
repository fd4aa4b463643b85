// The commands that read no file.
#include "absl/strings/str_format.h"
#include "rules/catalog.h"
#include "validator/cli/commands.h"
#include "validator/cli/output.h"
#include "validator/report/rule_info.h"

namespace emflint::cli {

std::string NoSuchRule(std::string_view id) {
  std::vector<std::string_view> ids;
  for (const Rule* rule : AllRules()) ids.push_back(rule->id);
  return absl::StrFormat("there is no rule %s; the nearest is %s", id,
                         report::NearestName(id, ids));
}

Exit RunExplain(Parser& parser) {
  const std::string id = parser.Parse("a rule id", 1, 1).front();
  const Rule* rule = FindRule(id);
  return rule == nullptr ? Trouble(NoSuchRule(id))
                         : WriteFile(kStandardStream, report::Explain(*rule));
}

Exit RunRules(Parser& parser) {
  OutputFormat format = OutputFormat::kText;
  parser.AddFormat(format);
  parser.Parse("", 0, 0);
  return WriteFile(kStandardStream, format == OutputFormat::kJson
                                        ? report::RulesAsJson(AllRules())
                                        : report::RulesAsText(AllRules()));
}

}  // namespace emflint::cli
