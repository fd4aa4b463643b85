#ifndef EMFLINT_VALIDATOR_LINT_EMF_REPLAY_H_
#define EMFLINT_VALIDATOR_LINT_EMF_REPLAY_H_

#include "validator/format/emf/records.h"
#include "validator/lint/run.h"

namespace emflint {

// Plays an EMF's GDI records and hands what happened to the render rules.
class EmfReplay {
 public:
  EmfReplay(Run& /*run*/, Context& /*context*/) {}

  // `record` is the context's current one.
  template <typename Record>
  void Play(const Record& /*record*/, bool /*damaged*/) {}

  // Judges the picture if the end was reached, and leaves it in the run if that was asked for.
  void Finish(bool /*reached_end*/) {}
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_EMF_REPLAY_H_
