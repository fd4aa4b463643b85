#ifndef EMFLINT_RULES_SPOOL_OFFSETS_H_
#define EMFLINT_RULES_SPOOL_OFFSETS_H_

#include <cstdint>
#include <vector>

#include "rules/context.h"
#include "validator/format/spool/records.h"

namespace emflint::spool_rules {

// The records that point back at a page or at a font definition.
class OffsetRules {
 public:
  static RuleList Rules();

  template <spool::RecordType Type>
  void Check(const spool::OffsetRecord<Type>& record, Context& context) {
    CheckOffset(Type, record.distance(), record.high != 0 ? record.high : record.low, context);
  }

  template <spool::RecordType Type>
  void Check(const spool::PageRecord<Type>& page, Context& context) {
    AddTarget(Type, context.record_bytes(), context);
    AddFontsOf(page.metafile.bytes(), context);
  }

  template <typename Record>
  requires(IsFontDefinition(Record::kType)) void Check(const Record& /*record*/, Context& context) {
    AddTarget(Record::kType, context.record_bytes(), context);
  }

  void Finish(Context& context) const;

 private:
  struct Target {
    uint64_t offset;
    uint64_t index;  // of the spool file's record that it is, or lies in
    spool::RecordType type;
    bool used = false;
  };

  void AddTarget(spool::RecordType type, Bytes record, const Context& context);
  void AddFontsOf(Bytes page, Context& context);
  void CheckOffset(spool::RecordType type, uint64_t distance, const FieldRef& field,
                   Context& context);

  std::vector<Target> targets_;  // by offset
};

}  // namespace emflint::spool_rules

#endif  // EMFLINT_RULES_SPOOL_OFFSETS_H_
