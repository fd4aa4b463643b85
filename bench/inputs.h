// Generated inputs for the benchmarks.

#ifndef EMFLINT_BENCH_INPUTS_H_
#define EMFLINT_BENCH_INPUTS_H_

#include <string>
#include <vector>

#include "tests/support/files.h"

namespace emflint::bench {

struct Generated {
  std::string name;
  test::File (*make)();
};

// A plot of many small records, and a picture of each kind of primitive.
std::vector<Generated> OrdinaryInputs();

// Files of up to 32 MB that are made to take the most time or memory.
std::vector<Generated> CostlyInputs();

// `count` copies of some encoded records.
test::File Repeated(const test::File& records, size_t count);

// An EMF of 768 pixels square, the most that `check` draws.
test::File Page(const auto&... records) {
  return test::EmfWith(emf::HeaderFor(768, 768), records...);
}

// Of 24 bits a pixel, in many colours.
emf::Bitmap Photo(int side);

}  // namespace emflint::bench

#endif  // EMFLINT_BENCH_INPUTS_H_
