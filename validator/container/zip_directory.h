// The central directory of a zip archive, held against the members' own headers. Readers that
// trust one or the other have to see the same members, which zip libraries do not report on.

#ifndef EMFLINT_VALIDATOR_CONTAINER_ZIP_DIRECTORY_H_
#define EMFLINT_VALIDATOR_CONTAINER_ZIP_DIRECTORY_H_

#include <cstdint>
#include <string_view>
#include <vector>

#include "validator/container/container.h"

namespace emflint::container {

struct ZipEntry {
  std::string_view name;
  uint16_t flags = 0;
  uint16_t method = 0;
  uint32_t crc = 0;
  uint64_t size = 0;    // unpacked
  uint64_t offset = 0;  // of its local header
  Bytes packed;
};

// The entries that can be read, in file order. No two overlap. The rest are obstacles.
std::vector<ZipEntry> ReadZipDirectory(Bytes archive, Sink& sink);

}  // namespace emflint::container

#endif  // EMFLINT_VALIDATOR_CONTAINER_ZIP_DIRECTORY_H_
