#include "rules/emfplus/stack.h"

namespace emflint::emfplus_rules {
namespace {

constexpr Rule kStackRestore{
    "emfplus.stack.restore", Grade::kMust, "MS-EMFPLUS 2.3.7.4",
    "EmfPlusRestore names no saved state",
    "The index was never saved, or an earlier restore has already dropped it. emflint ignores the "
    "record; a player that simply pops restores the wrong transform and clip."};

constexpr Rule kStackEndContainer{
    "emfplus.stack.end-container", Grade::kMust, "MS-EMFPLUS 2.3.7.3",
    "EmfPlusEndContainer names no open container",
    "The index was never opened, or the container has already been closed. emflint ignores the "
    "record; a player that simply pops restores the wrong transform and clip."};

constexpr Rule kStackUnclosed{
    "emfplus.stack.unclosed", Grade::kMust, "MS-EMFPLUS 2.3.7", "A container is never closed",
    "No EmfPlusEndContainer names it before the file ends, or before an outer state is restored. "
    "Its transform and clip apply until then."};

}  // namespace

RuleList StackRules::Rules() {
  static constexpr const Rule* kRules[] = {&kStackRestore, &kStackEndContainer, &kStackUnclosed};
  return kRules;
}

void StackRules::Push(uint32_t index, bool is_container, Context& context) {
  if (!context.budget().Allows(&Limits::saved_states, entries_.size() + 1)) return;
  entries_.push_back({index, is_container, &context.record_info(), context.record_index(),
                      OffsetWithin(context.data(), context.record_bytes())});
}

bool StackRules::Pop(uint32_t index, bool is_container, Context& context) {
  for (size_t depth = entries_.size(); depth > 0; --depth) {
    if (!context.budget().Spend(2)) return true;
    if (entries_[depth - 1].index != index || entries_[depth - 1].is_container != is_container)
      continue;
    DropFrom(depth, context);
    entries_.pop_back();
    return true;
  }
  return false;
}

void StackRules::DropFrom(size_t depth, Context& context) {
  for (size_t i = depth; i < entries_.size(); ++i) {
    const Entry& entry = entries_[i];
    if (!entry.is_container) continue;
    context.ReportAt(
        kStackUnclosed, context.PlaceAt(entry.record_offset, entry.record_index, *entry.info),
        "container %d is left open; expected an EmfPlusEndContainer with that index", entry.index);
  }
  entries_.resize(depth);
}

void StackRules::Check(const emfplus::Restore& record, Context& context) {
  if (Pop(record.index, false, context)) return;
  context.Report(kStackRestore, record.index,
                 "StackIndex is %d; expected that of a state that is still saved", record.index);
}

void StackRules::Check(const emfplus::EndContainer& record, Context& context) {
  if (Pop(record.index, true, context)) return;
  context.Report(kStackEndContainer, record.index,
                 "StackIndex is %d; expected that of an open container", record.index);
}

}  // namespace emflint::emfplus_rules
