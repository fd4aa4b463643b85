#include "validator/fix/fix.h"

#include <algorithm>

#include "rules/catalog.h"
#include "validator/fix/draft.h"
#include "validator/lint/linter.h"

namespace emflint::fix {
namespace {

// Under the strict profile every rule is counted.
FileReport Examine(Bytes file, const Limits& limits) {
  return Linter(Linter::Fonts::kNone)
      .Check(file, {.profile = Profile::kStrict,
                    .limits = limits,
                    .max_per_rule = 1,
                    .picture = PictureRequest{.as_checked = true}});
}

absl::Status Refusal(std::string_view reason, const Finding& finding) {
  const std::string place = finding.place.record
                                ? absl::StrFormat("record %d, %s: ", finding.place.record->index,
                                                  finding.place.record->type)
                                : "";
  return absl::FailedPreconditionError(
      absl::StrFormat("%s: %s%s [%s]", reason, place, finding.message, finding.rule->id));
}

absl::Status RefusalForStop(const FileReport& report) {
  for (const Finding& finding : report.findings) {
    if (finding.rule->grade == Grade::kFatal) return Refusal("it cannot be read whole", finding);
  }
  return absl::FailedPreconditionError("it cannot be read whole");
}

uint64_t CountOf(const Rule* rule, const FileReport& report) {
  for (const Tally& tally : report.tallies) {
    if (tally.rule == rule) return tally.count;
  }
  return 0;
}

absl::Status Verify(const FileReport& before, const FileReport& after, const Request& request) {
  for (const Finding& finding : after.findings) {
    if (SeverityOf(finding.rule->grade, request.profile) == Severity::kError)
      return Refusal("this fault has no one right answer", finding);
    if (request.strip && finding.rule->grade == Grade::kOpaque)
      return Refusal("this payload cannot be taken out", finding);
    if (CountOf(finding.rule, after) > CountOf(finding.rule, before))
      return Refusal("mending would add a finding", finding);
  }
  if (before.picture != after.picture)
    return absl::FailedPreconditionError("mending would change the picture");
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Mended> Mend(Bytes input, const Request& request) {
  if (SniffMetafile(input) != Format::kEmf)
    return absl::InvalidArgumentError("only EMF files can be mended, and this is none");
  FileReport before = Examine(input, request.limits);
  Draft draft;
  if (CountOf(FindRule("safety.limit.exceeded"), before) > 0 || !SplitRecords(input, draft))
    return RefusalForStop(before);
  // Faults behind broken framing come to light only now.
  if (!draft.changes.empty()) before = Examine(Join(draft), request.limits);
  if (CountOf(FindRule("safety.limit.exceeded"), before) > 0) return RefusalForStop(before);
  draft.found = before.tallies;

  // Checking has shown that decoding fits the limits, and these steps decode a few times more.
  Limits limits = request.limits;
  limits.work = UINT64_MAX;
  Budget budget(limits);
  if (request.strip) Strip(draft, budget);
  MendRecords(draft, budget);
  MendStructure(draft, budget);

  Mended mended{Join(draft), std::move(draft.changes)};
  if (absl::Status status = Verify(before, Examine(mended.bytes, request.limits), request);
      !status.ok()) {
    return status;
  }
  std::stable_sort(mended.changes.begin(), mended.changes.end(),
                   [](const Change& a, const Change& b) { return a.offset < b.offset; });
  return mended;
}

}  // namespace emflint::fix
