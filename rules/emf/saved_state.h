#ifndef EMFLINT_RULES_EMF_SAVED_STATE_H_
#define EMFLINT_RULES_EMF_SAVED_STATE_H_

#include <cstdint>
#include <vector>

#include "rules/context.h"
#include "validator/format/emf/state_records.h"

namespace emflint::emf_rules {

// The part of the device context that a topic follows, through EMR_SAVEDC and EMR_RESTOREDC.
template <typename State>
class SavedState {
 public:
  State* operator->() { return &current_; }
  size_t depth() const { return saved_.size(); }

  void Save(Context& context) {
    if (context.budget().Allows(&Limits::saved_states, saved_.size() + 1))
      saved_.push_back(current_);
  }

  // Changes nothing, and returns false, when there is no such state.
  bool Restore(const emf::RestoreDc& record) {
    const int64_t index = static_cast<int64_t>(saved_.size()) + record.saved;
    if (record.saved >= 0 || index < 0) return false;
    current_ = saved_[index];
    saved_.resize(index);
    return true;
  }

 private:
  State current_{};
  std::vector<State> saved_;
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_SAVED_STATE_H_
