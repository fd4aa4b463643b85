#include "validator/format/wmf/walk.h"

#include "validator/format/wmf/records.h"

namespace emflint::wmf {

std::optional<uint64_t> Walk(Bytes metafile, Budget& budget,
                             const std::function<bool(const OutlinedRecord&)>& visit) {
  Decoded decoded(budget);
  Framer framer(metafile);
  while (const std::optional<Frame> frame = framer.Next()) {
    if (!visit(OutlineOf(*frame, decoded)) || budget.exhausted()) return std::nullopt;
  }
  if (framer.stop() == Framer::Stop::kAfterEof) return std::nullopt;
  return framer.offset();
}

}  // namespace emflint::wmf
