#ifndef EMFLINT_VALIDATOR_RASTER_DASH_PATTERN_H_
#define EMFLINT_VALIDATOR_RASTER_DASH_PATTERN_H_

#include <cstddef>
#include <span>
#include <vector>

#include "validator/base/budget.h"

namespace emflint::raster {

// A place in an endless sequence of dashes and gaps.
class DashPattern {
 public:
  // `lengths` is dash, gap, dash...; an odd number of them swaps roles on each repeat.
  DashPattern(std::span<const double> lengths, Budget& budget);

  // Zero when the line is solid: there are no lengths, or they make no sense. The other members
  // need a positive period.
  double period() const { return ends_.empty() ? 0 : ends_.back(); }
  bool in_dash() const { return index_ % 2 == 0; }
  // What is left of this dash or gap.
  double remaining() const { return ends_[index_] - position_; }

  // Goes to `distance` from the start.
  void Seek(double distance);
  void Skip(double distance) { Seek(position_ + distance); }
  // Goes to the start of the next dash or gap, even one of no length.
  void Next();

 private:
  std::vector<double> ends_;
  size_t index_ = 0;
  double position_ = 0;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_DASH_PATTERN_H_
