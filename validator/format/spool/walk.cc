#include "validator/format/spool/walk.h"

#include "validator/format/sniff.h"
#include "validator/format/spool/records.h"
#include "validator/format/walk.h"

namespace emflint::spool {

std::optional<uint64_t> Walk(Bytes file, Budget& budget,
                             const std::function<bool(const OutlinedRecord&)>& visit) {
  Decoded decoded(budget);
  Framer framer(file);
  std::optional<uint64_t> broken_page;
  while (const std::optional<Frame> frame = framer.Next()) {
    bool go_on = visit(OutlineOf(*frame, decoded));
    if (go_on && IsPage(frame->type)) {
      const Bytes page = SliceUpTo(frame->bytes, kRecordPrefixSize);
      const auto visit_inner = [&](OutlinedRecord record) {
        record.offset += frame->offset + kRecordPrefixSize;
        ++record.depth;
        return go_on = visit(record);
      };
      const bool whole =
          SniffMetafile(page) == Format::kEmf && WalkRecords(page, budget, visit_inner).ok();
      if (!whole && !broken_page) broken_page = frame->offset;
    }
    if (!go_on || budget.exhausted()) return std::nullopt;
  }
  if (broken_page || framer.reached_end()) return broken_page;
  return framer.offset();
}

}  // namespace emflint::spool
