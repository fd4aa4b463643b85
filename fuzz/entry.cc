// libFuzzer's entry points, compiled once for each EMFLINT_FUZZ_TARGET.
#include <cstdlib>

#include "emflint/mutator.h"
#include "fuzz/targets.h"

extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t max_size);

namespace {

const emflint::fuzz::Target& ThisTarget() {
  return *emflint::fuzz::FindTarget(EMFLINT_FUZZ_TARGET);
}

// Only metafiles have records. The variable serves to measure what the mutator adds.
bool MutatesStructure() {
  const std::string_view name = ThisTarget().name;
  static const bool kMutates = name != "dib" && name != "image" && name != "container" &&
                               name != "answer" && std::getenv("EMFLINT_PLAIN_MUTATOR") == nullptr;
  return kMutates;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  if (ThisTarget().accepts({data, size})) ThisTarget().run({data, size});
  return 0;
}

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t max_size,
                                          unsigned seed) {
  if (!MutatesStructure()) return LLVMFuzzerMutate(data, size, max_size);
  return emflint_mutate(data, size, max_size, seed, LLVMFuzzerMutate);
}

extern "C" size_t LLVMFuzzerCustomCrossOver(const uint8_t* first, size_t first_size,
                                            const uint8_t* second, size_t second_size, uint8_t* out,
                                            size_t max_size, unsigned seed) {
  return MutatesStructure()
             ? emflint_crossover(first, first_size, second, second_size, out, max_size, seed)
             : 0;
}
