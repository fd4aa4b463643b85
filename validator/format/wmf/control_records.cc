#include "validator/format/wmf/control_records.h"

namespace emflint::wmf {

uint16_t Placeable::ChecksumOf(Bytes record) {
  return XorOfWords(SliceUpTo(record, 0, kSize - sizeof(checksum)));
}

uint16_t XorOfWords(Bytes bytes) {
  uint16_t result = 0;
  for (const uint16_t word : Array<uint16_t>(bytes)) result ^= word;
  return result;
}

uint16_t SumOfWords(Bytes bytes) {
  uint16_t result = 0;
  for (const uint16_t word : Array<uint16_t>(bytes)) result = static_cast<uint16_t>(result + word);
  return result;
}

}  // namespace emflint::wmf
