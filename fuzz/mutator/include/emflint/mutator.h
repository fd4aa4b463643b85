// A structure-aware mutator for EMF, EMF+, WMF and spool files, for fuzzing any reader of them.
// Both functions are thread-safe, and give the same result for the same arguments.
#ifndef EMFLINT_FUZZ_MUTATOR_INCLUDE_EMFLINT_MUTATOR_H_
#define EMFLINT_FUZZ_MUTATOR_INCLUDE_EMFLINT_MUTATOR_H_

#include <stddef.h>  // NOLINT(modernize-deprecated-headers): also for C
#include <stdint.h>  // NOLINT(modernize-deprecated-headers)

#ifdef __cplusplus
extern "C" {
#endif

// Changes the `size` bytes at `data` in place and returns the new size, at most `max_size`.
// `mutate_bytes` may be null; otherwise it is given part of the work, and fits LLVMFuzzerMutate.
// Data that is no metafile is, now and then, replaced by a small one.
size_t emflint_mutate(uint8_t* data, size_t size, size_t max_size, unsigned seed,
                      size_t (*mutate_bytes)(uint8_t* data, size_t size, size_t max_size));

// Writes `first`, with a run of records from `second` spliced in, to `out`, and returns its size.
// Returns 0 when that does not fit in `max_size` or the two are of different formats.
size_t emflint_crossover(const uint8_t* first, size_t first_size, const uint8_t* second,
                         size_t second_size, uint8_t* out, size_t max_size, unsigned seed);

#ifdef __cplusplus
}
#endif

#endif  // EMFLINT_FUZZ_MUTATOR_INCLUDE_EMFLINT_MUTATOR_H_
