#include "validator/format/emfplus/image.h"

namespace emflint::emfplus {

uint32_t UncountedHeaderSize(Bytes bytes, uint32_t data_size) {
  constexpr uint32_t kPlain = Metafile::kPlaceableHeaderSize;
  constexpr uint16_t kWmfHeaderWords = 9;
  if (LoadOrZero<uint32_t>(bytes, 0) != Metafile::kPlaceableKey) return 0;
  const auto wmf_starts_at = [&](uint32_t offset) {
    return LoadOrZero<uint16_t>(bytes, offset + 2) == kWmfHeaderWords;
  };
  if (wmf_starts_at(kPlain)) return Contains(bytes, kPlain, data_size) ? kPlain : 0;
  return wmf_starts_at(kPlain + 2) ? kPlain + 2 : 0;
}

}  // namespace emflint::emfplus
