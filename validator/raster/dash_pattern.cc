#include "validator/raster/dash_pattern.h"

#include <algorithm>
#include <cmath>

namespace emflint::raster {

DashPattern::DashPattern(std::span<const double> lengths, Budget& budget) {
  if (!budget.Spend(lengths.size() * 32)) return;
  double sum = 0;
  for (size_t pass = 0; pass <= lengths.size() % 2; ++pass) {
    for (const double length : lengths) ends_.push_back(sum += std::max(length, 0.0));
  }
  if (!std::isnormal(sum)) ends_.clear();
}

void DashPattern::Seek(double distance) {
  if (distance < 0 || distance >= period()) distance -= std::floor(distance / period()) * period();
  position_ = distance > 0 && distance < period() ? distance : 0;
  // At the very start a dash of no length, which is a dot, must not be passed over.
  index_ =
      position_ == 0 ? 0 : std::upper_bound(ends_.begin(), ends_.end(), position_) - ends_.begin();
}

void DashPattern::Next() {
  position_ = ends_[index_++];
  if (index_ == ends_.size()) Seek(0);
}

}  // namespace emflint::raster
