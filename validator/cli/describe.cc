// The commands that read no file.
#include "absl/strings/str_format.h"
#include "rules/catalog.h"
#include "validator/cli/output.h"
#include "validator/cli/requests.h"
#include "validator/report/rule_info.h"

namespace emflint::cli {

Exit Run(const PrintRequest& request) { return WriteFile(kStandardStream, request.text); }

Exit Run(const UsageError& error) {
  return Trouble(absl::StrFormat("%s; see `emflint %s%s--help`", error.message, error.command,
                                 error.command.empty() ? "" : " "));
}

Exit Run(const ExplainRequest& request) {
  if (const Rule* rule = FindRule(request.rule_id)) {
    return Run(PrintRequest{report::Explain(*rule)});
  }
  std::vector<std::string_view> ids;
  for (const Rule* rule : AllRules()) ids.push_back(rule->id);
  return Trouble(absl::StrFormat("there is no rule %s; the nearest is %s", request.rule_id,
                                 report::NearestName(request.rule_id, ids)));
}

Exit Run(const RulesRequest& request) {
  return Run(PrintRequest{request.format == OutputFormat::kJson ? report::RulesAsJson(AllRules())
                                                                : report::RulesAsText(AllRules())});
}

}  // namespace emflint::cli
