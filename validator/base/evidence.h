// What a report shows beside a finding's message.
#ifndef EMFLINT_VALIDATOR_BASE_EVIDENCE_H_
#define EMFLINT_VALIDATOR_BASE_EVIDENCE_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace emflint {

// In pixels of the Preview; the right and bottom edges are left out.
struct PreviewArea {
  int32_t left = 0;
  int32_t top = 0;
  int32_t right = 0;
  int32_t bottom = 0;
};

struct FieldSpan {
  uint64_t offset = 0;
  uint64_t size = 0;
  std::string name;
};

struct Evidence {
  static constexpr uint64_t kReach = 32;  // bytes on each side of the fault
  uint64_t offset = 0;                    // of `bytes`, counted as a Place's is
  std::string bytes;                      // around the fault
  std::vector<FieldSpan> fields;
  std::optional<PreviewArea> area;  // what the record drew
};

// The picture, with the frame as its edge.
struct Preview {
  std::string png;
  uint32_t width = 0;
  uint32_t height = 0;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_BASE_EVIDENCE_H_
