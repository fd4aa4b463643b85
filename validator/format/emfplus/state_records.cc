#include "validator/format/emfplus/state_records.h"

namespace emflint::emfplus {

std::vector<common::RectL> SetTsClip::Unpack() const {
  std::vector<common::RectL> rects;
  for (const ClipEdges edges : plain) {
    rects.push_back({edges.left, edges.top, edges.right, edges.bottom});
  }
  // At most 2^15 steps of 2^14 each, so the sums fit.
  Reader reader(packed.bytes());
  const auto next = [&] { return ReadPacked(reader, LongForm::kTopBitClear); };
  for (common::RectL rect; reader.remaining() > 0; rects.push_back(rect)) {
    rect.left += next();
    rect.top += next();
    rect.right += next();
    rect.bottom = rect.top + next();
  }
  return rects;
}

}  // namespace emflint::emfplus
