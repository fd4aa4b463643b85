// The worked examples in section 3 of a specification, read from ../shared/spec.
#ifndef EMFLINT_TESTS_SUPPORT_SPEC_EXAMPLES_H_
#define EMFLINT_TESTS_SUPPORT_SPEC_EXAMPLES_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "validator/format/field/outline.h"

namespace emflint::test {

struct SpecExample {
  // A value in one of the example's diagrams, with the "..." rows that continue it.
  struct Stated {
    std::string name;
    std::vector<uint8_t> bytes;
  };

  std::string section;         // "3.2.1"
  std::string title;           // "EMR_HEADER Example"
  std::vector<uint8_t> bytes;  // of its hex dumps; the whole metafile for a chapter's first section
  std::vector<Stated> values;  // those given in hexadecimal, in order
};

// The sections of `spec` ("MS-EMF") that have a hex dump.
std::vector<SpecExample> ReadSpecExamples(std::string_view spec);

// Names of the example's values, by how they compare with the decoded field of that name.
struct ExampleComparison {
  std::vector<std::string> equal;
  std::vector<std::string> different;
  std::vector<std::string> unnamed;  // the outline has no such field; a record's Size, for one
};
// Fields are matched in order, in any letter case. Of a long field, only the stated part counts.
ExampleComparison Compare(const SpecExample& example, const Outline& decoded);

}  // namespace emflint::test

#endif  // EMFLINT_TESTS_SUPPORT_SPEC_EXAMPLES_H_
