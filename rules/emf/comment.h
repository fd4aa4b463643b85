#ifndef EMFLINT_RULES_EMF_COMMENT_H_
#define EMFLINT_RULES_EMF_COMMENT_H_

#include <vector>

#include "rules/context.h"
#include "validator/format/emf/comment_records.h"

namespace emflint::emf_rules {

// Private and public comments: groups and multi-format pictures.
class CommentRules {
 public:
  static RuleList Rules();

  void Check(const emf::Comment& comment, Context& context);
  void Check(const emf::CommentPublic& comment, Context& context);
  void Check(const emf::CommentBeginGroup& group, Context& context);
  void CheckDamaged(const emf::CommentBeginGroup& group, Context& context);
  void Check(const emf::CommentEndGroup& group, Context& context);
  void CheckDamaged(const emf::CommentEndGroup& group, Context& context);
  void Check(const emf::CommentMultiFormats& comment, Context& context);
  void Check(const emf::CommentWindowsMetafile& comment, Context& context);
  void Finish(Context& context);

 private:
  std::vector<RecordPlace> open_groups_;
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_COMMENT_H_
