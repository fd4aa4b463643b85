#include "validator/base/source_map.h"

#include <algorithm>

namespace emflint {

uint64_t SourceMap::OuterOffset(uint64_t offset) const {
  const auto after =
      std::upper_bound(pieces_.begin(), pieces_.end(), offset,
                       [](uint64_t at, const Piece& piece) { return at < piece.offset; });
  if (after == pieces_.begin()) return offset;
  const Piece& piece = *(after - 1);
  return piece.outer_offset + (offset - piece.offset);
}

}  // namespace emflint
