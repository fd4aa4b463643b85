#include "rules/spool/rules.h"

namespace emflint::spool_rules {
namespace {

template <typename Set>
void CheckWith(Set& rules, const spool::Frame& frame, Decoded& decoded, Context& context) {
  DecodeAndHandle(frame, decoded, [&](const auto& record) {
    context.Enter(record, InfoOf(frame.type), frame.index, frame.bytes);
    rules.Check(record, decoded, context);
    FramingRules::CheckSurplus(frame, decoded, context);
    context.Leave();
  });
}

}  // namespace

void CheckRecord(const spool::Frame& frame, Rules& rules, Decoded& decoded, Context& context) {
  CheckWith(rules, frame, decoded, context);
  if (IsFontDefinition(frame.type)) FontRules::ReportOutsideComment(context);
}

void CheckFontComment(Bytes records, Context& context) {
  constexpr uint64_t kStepsPerRecord = 200;
  if (records.empty()) return FontRules::ReportEmptyComment(context);
  Context inner(context, records, SourceMap(OffsetWithin(context.data(), records)));
  RuleSet<FramingRules, FontRules> rules;
  Decoded decoded(context.budget());
  spool::Framer framer(records, spool::Framer::Start::kDataRecord);
  while (const std::optional<spool::Frame> frame = framer.Next()) {
    if (!context.budget().Spend(kStepsPerRecord)) return;
    if (IsFontDefinition(frame->type) || frame->type == spool::RecordType::kUnknown) {
      CheckWith(rules, *frame, decoded, inner);
    } else {
      FontRules::ReportNoDefinition(*frame, inner);
    }
  }
  FramingRules::CheckStop(framer, inner);
}

}  // namespace emflint::spool_rules
