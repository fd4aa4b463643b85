#include "rules/safety/input.h"

#include "absl/strings/ascii.h"
#include "validator/base/limit_names.h"

namespace emflint::safety_rules {

constexpr Rule kInvalidField{
    "safety.field.invalid", Grade::kHazard, "",
    "A field is invalid in a way that has no rule of its own",
    "The decoder rejected a field that no more specific rule covers. The file fails rather than "
    "pass unchecked. Please report it, so that the fault gets its own rule and weight."};

constexpr Rule kWorkerStopped{
    "safety.sandbox.stopped", Grade::kFatal, "", "The process that checked the file was stopped",
    "The sandboxed worker crashed, made a system call that is not allowed, ran out of time or "
    "memory, or gave an answer that makes no sense. Only this file fails; a fresh worker takes "
    "the next. No input should do this, so treat the file as hostile and report it."};

namespace {

constexpr Rule kNotMetafile{
    "safety.input.not-metafile", Grade::kFatal, "", "The data is not a metafile",
    "Content decides the format, never the name. Pictures that will not open are often a PNG or a "
    "PDF saved under an .emf name: rename the file. Inside a metafile or a document, the rule "
    "marks data that is not of the format announced for it."};

constexpr Rule kLimit{
    "safety.limit.exceeded", Grade::kFatal, "", "Checking the file would pass a limit",
    "Every loop and allocation that a file can lengthen is bounded, far above what real pictures "
    "need. A file that passes a bound would stall or exhaust a trusting reader. Checking stops "
    "there, so the rest of the file is unchecked. For a file that you trust, raise the bound with "
    "--limit NAME=N."};

}  // namespace

RuleList Rules() {
  static constexpr const Rule* kRules[] = {&kInvalidField, &kWorkerStopped, &kNotMetafile, &kLimit};
  return kRules;
}

void ReportNotMetafile(Format expected, Context& context) {
  const char* subject = context.depth() == 0 ? "the file" : "the nested data";
  const std::string wanted = expected == Format::kUnknown
                                 ? "a metafile"
                                 : absl::AsciiStrToUpper(std::string(NameOf(expected)));
  const Format found = SniffMetafile(context.data());
  std::string content(DescribeContent(context.data()));
  if (context.data().empty()) content = "empty";
  if (found != Format::kUnknown) content = absl::AsciiStrToUpper(std::string(NameOf(found)));
  if (content.empty()) {
    context.ReportAt(kNotMetafile, {},
                     "%s is not %s: its %d bytes do not start with a known header", subject, wanted,
                     context.data().size());
  } else {
    context.ReportAt(kNotMetafile, {}, "%s is %s, not %s", subject, content, wanted);
  }
}

void CheckBudget(const Place& place, Context& context) {
  const auto& excess = context.budget().excess();
  if (!excess) return;
  const LimitName& limit = NameOf(excess->limit);
  context.ReportAt(kLimit, place,
                   "the file needs at least %d %s; the limit \"%s\" is %d, so checking stopped",
                   excess->wanted, limit.unit, limit.name, excess->allowed);
}

}  // namespace emflint::safety_rules
