#include "validator/format/walk.h"

#include "absl/strings/str_format.h"
#include "validator/format/emf/records.h"
#include "validator/format/emfplus/walker.h"
#include "validator/format/sniff.h"
#include "validator/format/spool/walk.h"
#include "validator/format/wmf/walk.h"

namespace emflint {
namespace {

using RecordVisitor = std::function<bool(const OutlinedRecord&)>;

absl::Status LostAt(uint64_t offset) {
  return absl::DataLossError(
      absl::StrFormat("the records cannot be followed past offset 0x%x", offset));
}

absl::Status WalkEmf(Bytes data, Budget& budget, const RecordVisitor& visit) {
  Decoded decoded(budget);
  emf::Framer framer(data);
  emfplus::Walker plus(data, budget);
  while (const std::optional<emf::Frame> frame = framer.Next()) {
    if (!visit(emf::OutlineOf(*frame, decoded))) return absl::OkStatus();
    if (frame->type == emf::RecordType::kCommentEmfPlus) {
      emf::CommentEmfPlus comment;
      emf::Decode(frame->bytes, comment, decoded);
      if (!plus.WalkComment(comment.records.bytes(), visit)) return absl::OkStatus();
    }
    if (budget.exhausted()) return absl::ResourceExhaustedError("the file passes a limit");
  }
  if (framer.stop() != emf::Framer::Stop::kAfterEof) return LostAt(framer.offset());
  return plus.lost_at() ? LostAt(*plus.lost_at()) : absl::OkStatus();
}

}  // namespace

absl::Status WalkRecords(Bytes data, Budget& budget, const RecordVisitor& visit) {
  const Format format = SniffMetafile(data);
  if (format == Format::kUnknown) return absl::InvalidArgumentError("not a metafile");
  if (format == Format::kEmf) return WalkEmf(data, budget, visit);
  const std::optional<uint64_t> lost_at =
      format == Format::kWmf ? wmf::Walk(data, budget, visit) : spool::Walk(data, budget, visit);
  if (budget.exhausted()) return absl::ResourceExhaustedError("the file passes a limit");
  return lost_at ? LostAt(*lost_at) : absl::OkStatus();
}

}  // namespace emflint
