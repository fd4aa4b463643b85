// The one stack that saved states and containers share.
#ifndef EMFLINT_RULES_EMFPLUS_STACK_H_
#define EMFLINT_RULES_EMFPLUS_STACK_H_

#include <vector>

#include "rules/context.h"
#include "validator/format/emfplus/state_records.h"

namespace emflint::emfplus_rules {

class StackRules {
 public:
  static RuleList Rules();

  void Check(const emfplus::Save& record, Context& context) { Push(record.index, false, context); }
  void Check(const emfplus::BeginContainer& record, Context& context) {
    Push(record.index, true, context);
  }
  void Check(const emfplus::BeginContainerNoParams& record, Context& context) {
    Push(record.index, true, context);
  }
  void Check(const emfplus::Restore& record, Context& context);
  void Check(const emfplus::EndContainer& record, Context& context);
  void Finish(Context& context) { DropFrom(0, context); }

 private:
  struct Entry {
    uint32_t index;
    bool is_container;
    const RecordInfo* info;
    uint64_t record_index;
    uint64_t record_offset;
  };

  void Push(uint32_t index, bool is_container, Context& context);
  // Pops the newest such entry and all above it. False when there is none.
  bool Pop(uint32_t index, bool is_container, Context& context);
  void DropFrom(size_t depth, Context& context);

  std::vector<Entry> entries_;
};

}  // namespace emflint::emfplus_rules

#endif  // EMFLINT_RULES_EMFPLUS_STACK_H_
