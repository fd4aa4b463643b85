#ifndef EMFLINT_VALIDATOR_REPORT_FINDING_KIND_H_
#define EMFLINT_VALIDATOR_REPORT_FINDING_KIND_H_

#include <string>
#include <string_view>
#include <tuple>

#include "validator/base/findings.h"

namespace emflint::report {

// What stays the same about a finding when records are added or removed around it. Baselines and
// fingerprints rest on it, so it may not change.
struct FindingKind {
  static FindingKind Of(const Finding& finding) {
    FindingKind kind{finding.rule->id};
    if (finding.place.record) kind.record = finding.place.record->type;
    bool in_index = false;
    for (const char character : finding.place.field) {
      in_index = character == '[' || (in_index && character != ']');
      if (!in_index || character == '[') kind.field += character;
    }
    return kind;
  }

  bool operator<(const FindingKind& other) const {
    return std::tie(rule, record, field) < std::tie(other.rule, other.record, other.field);
  }

  std::string_view rule;
  std::string record;
  std::string field;  // with empty brackets: "aEmrText[].Chars"
};

}  // namespace emflint::report

#endif  // EMFLINT_VALIDATOR_REPORT_FINDING_KIND_H_
