// What has to hold for every input, however broken.
#ifndef EMFLINT_FUZZ_INVARIANTS_H_
#define EMFLINT_FUZZ_INVARIANTS_H_

#include <cstdint>
#include <string_view>

#include "validator/lint/linter.h"

namespace emflint::fuzz {

// Empty when the report is sound; otherwise what is wrong with it.
std::string_view BrokenInvariant(const FileReport& report, uint64_t input_size,
                                 const Limits& limits);

// Empty when two reports on one input agree, though the second may list fewer of each rule's
// findings.
std::string_view Disagreement(const FileReport& first, const FileReport& second);

// Empty when each whole record, written afresh from its decoded values, has the same bytes.
std::string_view RewritingFault(Bytes input, Budget& budget);

// Empty when QuickDecoder accepts just the EMF records in which Decoder finds no fault, and reads
// the same values.
std::string_view DecoderDisagreement(Bytes input);

// Whether output holds a control character other than a line break.
bool HasControlCharacter(std::string_view output);

}  // namespace emflint::fuzz

#endif  // EMFLINT_FUZZ_INVARIANTS_H_
