#ifndef EMFLINT_VALIDATOR_FORMAT_WMF_WRITER_H_
#define EMFLINT_VALIDATOR_FORMAT_WMF_WRITER_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "validator/format/wmf/records.h"

namespace emflint::wmf {

// Builds a metafile whose headers agree with its records.
class Writer {
 public:
  explicit Writer(const std::optional<Placeable>& placeable = std::nullopt)
      : placeable_(placeable) {}

  template <typename Record>
  Writer& Add(const Record& record) {
    return Add(Encode(record));
  }
  // One record, or several, already encoded.
  Writer& Add(const std::vector<uint8_t>& records);
  // As many META_ESCAPE_ENHANCED_METAFILE records as it takes.
  Writer& AddEmf(Bytes emf, uint32_t chunk_size = EmfChunk::kMostData);

  // Sets the header's Size, NumberOfObjects and MaxRecord, and the placeable checksum.
  std::vector<uint8_t> Finish(Header header = {}) const;

 private:
  std::optional<Placeable> placeable_;
  std::vector<uint8_t> body_;
};

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_FORMAT_WMF_WRITER_H_
