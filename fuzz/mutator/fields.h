#ifndef EMFLINT_FUZZ_MUTATOR_FIELDS_H_
#define EMFLINT_FUZZ_MUTATOR_FIELDS_H_

#include <cstdint>
#include <span>

#include "fuzz/mutator/random.h"

namespace emflint::mutator {

// Sets one field, or one element of an array, of one record to a telling value. False when the
// metafile has no field.
bool MutateField(std::span<uint8_t> metafile, Random& random);

}  // namespace emflint::mutator

#endif  // EMFLINT_FUZZ_MUTATOR_FIELDS_H_
