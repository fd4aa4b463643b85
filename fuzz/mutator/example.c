// Fuzzes a toy EMF reader with emflint's mutator. Put your own reader in place of SumPolygons.
//
//   clang -g -fsanitize=fuzzer,address example.c -lemflint_mutator -o example && ./example
#include <emflint/mutator.h>
#include <string.h>

size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t max_size);

size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t max_size, unsigned seed) {
  return emflint_mutate(data, size, max_size, seed, LLVMFuzzerMutate);
}

size_t LLVMFuzzerCustomCrossOver(const uint8_t* first, size_t first_size, const uint8_t* second,
                                 size_t second_size, uint8_t* out, size_t max_size, unsigned seed) {
  return emflint_crossover(first, first_size, second, second_size, out, max_size, seed);
}

static uint32_t Word(const uint8_t* at) {
  uint32_t word = 0;
  memcpy(&word, at, sizeof word);
  return word;
}

// It has the classic fault, for the fuzzer to find: it trusts the Count of EMR_POLYGON16.
static uint32_t SumPolygons(const uint8_t* data, size_t size) {
  uint32_t sum = 0;
  if (size < 88 || memcmp(data + 40, " EMF", 4) != 0) return sum;
  for (size_t at = 0; size - at >= 8; at += Word(data + at + 4)) {
    const uint32_t record_size = Word(data + at + 4);
    if (record_size < 8 || record_size > size - at) break;
    if (Word(data + at) != 86 || record_size < 28) continue;
    for (size_t i = 0; i < Word(data + at + 24); ++i) sum += Word(data + at + 28 + 4 * i);
  }
  return sum;
}

volatile uint32_t result;  // Keeps the reader from being optimised away.

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  result = SumPolygons(data, size);
  return 0;
}
