#ifndef EMFLINT_RULES_EMF_REGION_H_
#define EMFLINT_RULES_EMF_REGION_H_

#include "rules/context.h"
#include "validator/format/emf/region_records.h"

namespace emflint::emf_rules {

class RegionRules {
 public:
  static RuleList Rules();

  void Check(const emf::ExtSelectClipRgn& record, Context& context);
  template <emf::RecordType Type>
  void Check(const emf::PaintRegionRecord<Type>& record, Context& context) {
    CheckRegion(record.region, record.region_size, context);
  }

 private:
  static void CheckRegion(const emf::RegionData& region, const uint32_t& size, Context& context);
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_REGION_H_
