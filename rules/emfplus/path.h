// Paths, wherever they are held, and region trees.
#ifndef EMFLINT_RULES_EMFPLUS_PATH_H_
#define EMFLINT_RULES_EMFPLUS_PATH_H_

#include "rules/context.h"
#include "validator/format/emfplus/object_records.h"

namespace emflint::emfplus_rules {

void CheckPath(const emfplus::Path& path, Context& context);
void CheckPath(const emfplus::Sized<emfplus::Path>& path, Context& context);

class PathRules {
 public:
  static RuleList Rules();

  static void Check(const emfplus::PathObject& record, Context& context) {
    CheckPath(record.object, context);
  }
  static void Check(const emfplus::RegionObject& record, Context& context);
};

}  // namespace emflint::emfplus_rules

#endif  // EMFLINT_RULES_EMFPLUS_PATH_H_
