#ifndef EMFLINT_RULES_WMF_HEADER_H_
#define EMFLINT_RULES_WMF_HEADER_H_

#include <algorithm>

#include "rules/context.h"
#include "validator/format/wmf/records.h"

namespace emflint::wmf_rules {

// The two headers, and their claims against the records.
class HeaderRules {
 public:
  static RuleList Rules();

  void Check(const wmf::Placeable& placeable, Context& context);
  void Check(const wmf::Header& header, Context& context);

  template <typename Record>
  void Check(const Record& record, Context& context) {
    CheckDamaged(record, context);
    if constexpr (requires { record.bitmap.info; }) {
      if (!record.bitmap.bits.empty()) CheckDibSupport(context);
    }
  }

  template <typename Record>
  void CheckDamaged(const Record& /*record*/, Context& context) {
    last_ = context.record_bytes();
    largest_ = std::max<uint64_t>(largest_, last_.size() / wmf::kWordSize);
    if (TakesSlot(Record::kType)) ++created_;
  }

  void Finish(Context& context) const;

 private:
  void CheckDibSupport(Context& context);
  void CheckSize(Context& context) const;

  wmf::Header header_;
  uint64_t header_offset_ = 0;
  uint16_t handle_ = 0;
  Place handle_place_;
  Place size_place_;
  Place objects_place_;
  Place largest_place_;
  Bytes last_;
  uint64_t largest_ = 0;
  uint64_t created_ = 0;
};

}  // namespace emflint::wmf_rules

#endif  // EMFLINT_RULES_WMF_HEADER_H_
