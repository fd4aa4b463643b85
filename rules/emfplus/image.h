// Images, the metafiles in them, and how they are drawn.
#ifndef EMFLINT_RULES_EMFPLUS_IMAGE_H_
#define EMFLINT_RULES_EMFPLUS_IMAGE_H_

#include "rules/context.h"
#include "validator/format/emfplus/effects.h"
#include "validator/format/emfplus/object_records.h"

namespace emflint::emfplus_rules {

void CheckImage(const emfplus::Image& image, Context& context);

class ImageRules {
 public:
  static RuleList Rules();

  static void Check(const emfplus::ImageObject& record, Context& context) {
    CheckImage(record.object, context);
  }
  void Check(const emfplus::SerializableObject& record, Context& context);
  void CheckDamaged(const emfplus::SerializableObject& /*record*/, Context& /*context*/) {
    has_effect_ = true;
  }
  void Check(const emfplus::DrawImagePoints& record, Context& context) const;

 private:
  bool has_effect_ = false;
};

}  // namespace emflint::emfplus_rules

#endif  // EMFLINT_RULES_EMFPLUS_IMAGE_H_
