#include "validator/format/emfplus/assembler.h"

#include <utility>

#include "validator/format/emfplus/object_records.h"

namespace emflint::emfplus {
namespace {

uint16_t FlagsOfFrame(const Frame& frame) {
  return LoadOrZero<uint16_t>(frame.bytes, kFlagsOffset);
}

}  // namespace

SourceMap JoinedObject::Map() const {
  SourceMap map;
  for (const Part& part : parts) map.AddPiece(part.start, part.offset);
  return map;
}

bool Assembler::Continues(const Frame& frame) const {
  return pending() && CodeOf(frame.type) == CodeOf(RecordType::kObjectPiece) &&
         (FlagsOfFrame(frame) | kContinued) == FlagsOfFrame(first_);
}

std::optional<JoinedObject> Assembler::Add(const Frame& piece, Budget& budget) {
  constexpr uint64_t kStepsPerPiece = 256;
  if (!budget.Spend(kStepsPerPiece + piece.bytes.size())) return std::nullopt;
  const auto stated_total = LoadOrZero<uint32_t>(piece.bytes, kRecordPrefixSize);
  if (!pending()) {
    first_ = piece;
    total_size_ = stated_total;
    received_ = 0;
    parts_.push_back({0, piece.offset, piece.bytes.first(kRecordPrefixSize)});
  }
  // Some writers clear the flag in the last piece but still repeat the total.
  constexpr uint32_t kAfterTotal = kRecordPrefixSize + sizeof(stated_total);
  const bool flagged = (FlagsOfFrame(piece) & kContinued) != 0;
  const bool has_total = flagged || (stated_total == total_size_ &&
                                     Contains(piece.bytes, kAfterTotal, total_size_ - received_));
  const uint32_t start = has_total ? kAfterTotal : kRecordPrefixSize;
  const Bytes data = SliceUpTo(piece.bytes, start);
  if (!data.empty()) parts_.push_back({kRecordPrefixSize + received_, piece.offset + start, data});
  received_ += data.size();
  if (flagged && received_ < total_size_) return std::nullopt;
  return Join();
}

JoinedObject Assembler::Join() {
  joined_.resize(kRecordPrefixSize + received_);
  for (const JoinedObject::Part& part : parts_) StoreBytes(joined_, part.start, part.bytes);
  const RecordType type = RecordTypeFor(ObjectTypeOf(FlagsOfFrame(first_)));
  return {{type, first_.index, first_.offset, joined_}, std::exchange(parts_, {})};
}

}  // namespace emflint::emfplus
