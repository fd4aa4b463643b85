#include "validator/format/emf/control_records.h"

namespace emflint::emf {

Header::Kind Header::KindOf(Bytes rest) const {
  constexpr auto kOriginalSize = static_cast<uint64_t>(Kind::kOriginal);
  constexpr auto kExtension1Size = static_cast<uint64_t>(Kind::kExtension1);
  const uint64_t size = kOriginalSize + rest.size();
  uint64_t header_size = size;
  if (description_offset >= kOriginalSize &&
      description_offset + 2 * uint64_t{description_length} <= size) {
    header_size = description_offset;
  }
  if (header_size < kExtension1Size) return Kind::kOriginal;
  const uint64_t format_size = LoadOrZero<uint32_t>(rest, 0);
  const uint64_t format_offset = LoadOrZero<uint32_t>(rest, 4);
  if (format_offset >= kExtension1Size && format_offset + format_size <= size) {
    header_size = std::min(header_size, format_offset);
  }
  return header_size < static_cast<uint64_t>(Kind::kExtension2) ? Kind::kExtension1
                                                                : Kind::kExtension2;
}

}  // namespace emflint::emf
