// Where the EMF+ stream starts and ends, and its comments.
#ifndef EMFLINT_RULES_EMFPLUS_CONTROL_H_
#define EMFLINT_RULES_EMFPLUS_CONTROL_H_

#include "rules/context.h"
#include "validator/format/emfplus/control_records.h"
#include "validator/format/emfplus/framer.h"

namespace emflint::emfplus_rules {

class ControlRules {
 public:
  static RuleList Rules();

  static void Check(const emfplus::Comment& comment, Context& context);
};

// Follows the stream from EmfPlusHeader to EmfPlusEndOfFile. `emf_index` is the place, among the
// EMF records, of the comment that holds the frame, or of EMR_EOF.
class StreamOrder {
 public:
  void Check(const emfplus::Frame& frame, uint64_t emf_index, Context& context);
  void Finish(uint64_t emf_index, Context& context) const;

 private:
  emfplus::Frame last_{};
  uint64_t last_emf_index_ = 0;
  uint64_t open_streams_ = 0;  // above 1 inside a picture that was played into this one
  bool started_ = false;
  bool has_header_ = false;
};

}  // namespace emflint::emfplus_rules

#endif  // EMFLINT_RULES_EMFPLUS_CONTROL_H_
