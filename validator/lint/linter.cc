#include "validator/lint/linter.h"

#include <algorithm>

#include "rules/safety/input.h"
#include "validator/lint/metafile.h"

namespace emflint {

bool FileReport::passed() const {
  return std::none_of(tallies.begin(), tallies.end(),
                      [&](const Tally& tally) { return tally.severity >= fail_on; });
}

FileReport Linter::Check(Bytes input, const Options& options) {
  Findings findings({.severity = [&](const Rule& rule) { return SeverityOf(rule, options); },
                     .list_from = options.list_from,
                     .max_per_rule = options.max_per_rule,
                     .max_listed = options.limits.findings});
  Budget budget(options.limits);
  Run run{options};
  // Fonts are only for a picture that is kept, so that a verdict cannot depend on them.
  if (options.picture) {
    fonts_->StartInput();
    run.fonts = fonts_.get();
  }
  const Context::MetafileChecker check = [&](Context& context, Format format) {
    CheckMetafile(format, run, context);
  };
  Context context(input, findings, budget, check);
  const Format format = SniffMetafile(input);
  if (budget.Allows(&Limits::input_bytes, input.size())) check(context, format);
  safety_rules::CheckBudget(run.stopped_at.value_or(Place{}), context);

  FileReport report{
      format,         findings.complete(),   findings.TakeListed(), findings.tallies(),
      budget.spent(), std::move(run.picture)};
  report.fail_on = options.fail_on;
  std::stable_sort(
      report.findings.begin(), report.findings.end(),
      [](const Finding& a, const Finding& b) { return a.place.offset < b.place.offset; });
  std::erase_if(report.tallies,
                [](const Tally& tally) { return tally.severity == Severity::kOff; });
  std::sort(report.tallies.begin(), report.tallies.end(),
            [](const Tally& a, const Tally& b) { return a.rule->id < b.rule->id; });
  return report;
}

}  // namespace emflint
