#ifndef EMFLINT_RULES_GDI_SAVED_STATE_H_
#define EMFLINT_RULES_GDI_SAVED_STATE_H_

#include <cstdint>
#include <vector>

#include "rules/context.h"

namespace emflint::gdi_rules {

// The part of the device context that a topic follows, through saving and restoring.
template <typename State>
class SavedState {
 public:
  State* operator->() { return &current_; }
  size_t depth() const { return saved_.size(); }

  void Save(Context& context) {
    if (context.budget().Allows(&Limits::saved_states, saved_.size() + 1))
      saved_.push_back(current_);
  }

  // A negative level counts back from the latest state, a positive one up from the first. Changes
  // nothing, and returns false, when there is no such state.
  bool Restore(int32_t level) {
    const int64_t index = level < 0 ? std::ssize(saved_) + level : int64_t{level} - 1;
    if (index < 0 || index >= std::ssize(saved_)) return false;
    current_ = saved_[index];
    saved_.resize(index);
    return true;
  }

 private:
  State current_{};
  std::vector<State> saved_;
};

}  // namespace emflint::gdi_rules

#endif  // EMFLINT_RULES_GDI_SAVED_STATE_H_
