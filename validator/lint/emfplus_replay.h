#ifndef EMFLINT_VALIDATOR_LINT_EMFPLUS_REPLAY_H_
#define EMFLINT_VALIDATOR_LINT_EMFPLUS_REPLAY_H_

#include "validator/lint/emf_replay.h"

namespace emflint {

// Plays an EMF's EMF+ half, and decides which half makes the picture.
class EmfPlusReplay {
 public:
  EmfPlusReplay(Run& /*run*/, Context& /*context*/, EmfReplay& gdi_half) : gdi_half_(gdi_half) {}

  // Every EMF record comes here too: the EMF+ half includes those after EmfPlusGetDC.
  template <typename Record>
  void PlayGdi(const Record& /*record*/, bool /*damaged*/) {}

  // `record` is the current one of `context`, which is the EMF+ stream's.
  template <typename Record>
  void Play(const Record& /*record*/, bool /*damaged*/, Context& /*context*/) {}

  // Finishes both halves.
  void Finish(bool reached_end) { gdi_half_.Finish(reached_end); }

 private:
  EmfReplay& gdi_half_;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_EMFPLUS_REPLAY_H_
