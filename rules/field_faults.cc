#include "rules/field_faults.h"

#include "absl/strings/str_cat.h"
#include "rules/catalog.h"
#include "rules/safety/input.h"

namespace emflint {
namespace {

using FaultKind = FieldFault::Kind;

const char* FaultName(const FieldFault& fault) {
  constexpr const char* kNames[] = {"", "truncated", "count", "offset", "overlap", "shared"};
  return fault.kind == FaultKind::kValue ? fault.constraint.fault
                                         : kNames[static_cast<int>(fault.kind)];
}

const Rule& RuleFor(const FieldFault& fault, const RecordInfo& record) {
  for (const char* topic : {fault.about.topic, record.about.topic, record.framing->topic}) {
    if (const Rule* rule = FindRule(topic, FaultName(fault))) return *rule;
  }
  return safety_rules::kInvalidField;
}

std::string DescribeFault(const FieldFault& fault, const std::string& field, Context& context) {
  const std::string room =
      fault.bound.address == nullptr
          ? absl::StrCat("the record has ", fault.available)
          : absl::StrCat(context.PlaceOf(fault.bound).field, " allows ", fault.available);
  const std::string value = FormatNumber(fault.value);
  switch (fault.kind) {
    case FaultKind::kValue:
      return absl::StrCat(field, " is ", value, "; expected ", DescribeExpected(fault.constraint));
    case FaultKind::kTruncated:
      return absl::StrFormat("%s is %d; the fields need at least %d bytes", field, fault.available,
                             fault.needed);
    case FaultKind::kCount:
      if (*fault.subject == '\0') {
        return absl::StrFormat("%s calls for %d bytes in all but %s", field, fault.needed, room);
      }
      return absl::StrFormat("%d elements of %s need %d bytes in all but %s", fault.count,
                             fault.subject, fault.needed, room);
    case FaultKind::kOffset:
      return absl::StrFormat("%s is %s; expected less than %d, where the data ends", field, value,
                             fault.available);
    case FaultKind::kOverlap:
      return absl::StrFormat(
          "%s leads to byte %s of the record, among the fixed fields; expected %d or later", field,
          value, fault.needed);
    case FaultKind::kShared:
      break;
  }
  return absl::StrFormat(
      "%s leads to byte %s of the record, inside another buffer; expected %d or later", field,
      value, fault.needed);
}

}  // namespace

void ReportFieldFaults(const Decoded& decoded, Context& context) {
  constexpr uint64_t kStepsPerFault = 150;
  if (!context.budget().Spend(decoded.faults.size() * kStepsPerFault)) return;
  for (const FieldFault& fault : decoded.faults) {
    const Rule& rule = RuleFor(fault, context.record_info());
    Finding* finding = fault.field.address == nullptr ? context.AddAt(rule, context.PlaceOfSize())
                                                      : context.Add(rule, fault.field);
    if (finding == nullptr) continue;
    finding->spec = fault.about.section;
    const std::string& field = finding->place.field;
    finding->message = DescribeFault(fault, field.empty() ? "a field" : field, context);
  }
}

}  // namespace emflint
