#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_ASSEMBLER_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_ASSEMBLER_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "validator/base/budget.h"
#include "validator/base/source_map.h"
#include "validator/format/emfplus/framer.h"

namespace emflint::emfplus {

// An object joined from pieces, laid out as if one record had held it.
struct JoinedObject {
  struct Part {
    uint64_t start;   // in frame.bytes
    uint64_t offset;  // in the metafile
    Bytes bytes;
  };
  SourceMap Map() const;

  Frame frame;  // with the index and offset of the first piece
  std::vector<Part> parts;
};

// Joins objects that are continued over several records. Nothing is copied until the last piece has
// come, so TotalObjectSize never sizes an allocation.
class Assembler {
 public:
  // Whether an object awaits more pieces.
  bool pending() const { return !parts_.empty(); }
  // Whether `frame` is the next piece of that object. The last one need not be flagged as a piece.
  bool Continues(const Frame& frame) const;

  // Takes the first piece of an object, or one that Continues it. Returns the object once it has
  // all its bytes, or has had its last piece. The bytes last until the next object is joined.
  std::optional<JoinedObject> Add(const Frame& piece, Budget& budget);
  void Drop() { parts_.clear(); }

  // Of the pending object, or the one that ended last.
  const Frame& first_piece() const { return first_; }
  uint32_t total_size() const { return total_size_; }
  uint64_t received() const { return received_; }

 private:
  JoinedObject Join();

  Frame first_{};
  uint32_t total_size_ = 0;
  uint64_t received_ = 0;
  std::vector<JoinedObject::Part> parts_;
  std::vector<uint8_t> joined_;
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_ASSEMBLER_H_
