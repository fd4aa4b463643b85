#ifndef EMFLINT_VALIDATOR_LINT_EMFPLUS_PASS_H_
#define EMFLINT_VALIDATOR_LINT_EMFPLUS_PASS_H_

#include <memory>

#include "validator/format/emf/comment_records.h"
#include "validator/lint/run.h"

namespace emflint {

class EmfPlusReplay;

// Decodes and checks the EMF+ records in an EMF's comments, and passes them on to be played.
class EmfPlusPass {
 public:
  EmfPlusPass(Run& run, Context& emf, EmfPlusReplay& replay);
  ~EmfPlusPass();

  // `comment` is the EMF context's current record.
  void Feed(const emf::CommentEmfPlus& comment, bool damaged);

  // At EMR_EOF.
  void Finish();

 private:
  class Checker;

  Run& run_;
  Context& emf_;
  EmfPlusReplay& replay_;
  std::unique_ptr<Checker> checker_;  // from the first comment on; most files have none
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_EMFPLUS_PASS_H_
