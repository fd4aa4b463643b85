#ifndef EMFLINT_FUZZ_MUTATOR_RANDOM_H_
#define EMFLINT_FUZZ_MUTATOR_RANDOM_H_

#include <cstdint>
#include <iterator>
#include <random>

namespace emflint::mutator {

// The standard distributions differ between libraries; this gives one sequence everywhere.
class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}

  // `limit` is at least 1.
  uint64_t Below(uint64_t limit) { return engine_() % limit; }
  bool OneIn(uint64_t chances) { return Below(chances) == 0; }
  template <typename Container>
  auto& Pick(Container& choices) {
    return choices[Below(std::size(choices))];
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace emflint::mutator

#endif  // EMFLINT_FUZZ_MUTATOR_RANDOM_H_
