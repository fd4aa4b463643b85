#include "validator/format/emfplus/path.h"

namespace emflint::emfplus {

uint64_t RunsNeeded(Bytes bytes, uint64_t points) {
  const Array<TypeRun> runs(bytes);
  uint64_t used = 0;
  for (uint64_t covered = 0; covered < points; covered += runs[used++].length()) {
    if (used == runs.size()) return used + 1;
  }
  return used;
}

}  // namespace emflint::emfplus
