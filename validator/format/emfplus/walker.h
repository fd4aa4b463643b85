#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_WALKER_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_WALKER_H_

#include <functional>

#include "validator/format/emfplus/stream.h"
#include "validator/format/field/decoded.h"
#include "validator/format/field/outline.h"

namespace emflint::emfplus {

// Outlines the EMF+ records of a metafile, comment by comment, at depth 1. An object in pieces is
// also shown whole, at depth 2 after its last piece; its fields keep their offsets in the file.
class Walker {
 public:
  using Visitor = std::function<bool(const OutlinedRecord&)>;

  Walker(Bytes metafile, Budget& budget)
      : metafile_(metafile), stream_(metafile, budget), decoded_(budget) {}

  // `records` is a slice of the metafile. False when `visit` asked to stop.
  bool WalkComment(Bytes records, const Visitor& visit);

  // Where the first record lies that could not be followed.
  std::optional<uint64_t> lost_at() const { return lost_at_; }

 private:
  OutlinedRecord OutlineJoined(const JoinedObject& joined);

  Bytes metafile_;
  Stream stream_;
  Decoded decoded_;
  std::optional<uint64_t> lost_at_;
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_WALKER_H_
