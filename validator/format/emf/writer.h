#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_WRITER_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_WRITER_H_

#include <cstdint>
#include <vector>

#include "validator/format/emf/records.h"

namespace emflint::emf {

// A header for a picture of `width` by `height` pixels on a device with 100 pixels to 25 mm.
Header HeaderFor(int32_t width, int32_t height);

// Builds a metafile whose header and EMR_EOF agree with the records between them.
class Writer {
 public:
  explicit Writer(const Header& header) : header_(header) {}

  template <typename Record>
  Writer& Add(const Record& record) {
    return Add(Encode(record));
  }
  // One record, or several, already encoded.
  Writer& Add(const std::vector<uint8_t>& records);

  std::vector<uint8_t> Finish(Eof eof = {}) const;

 private:
  Header header_;
  std::vector<uint8_t> body_;
};

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_WRITER_H_
