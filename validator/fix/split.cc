#include <algorithm>

#include "validator/fix/draft.h"

namespace emflint::fix {
namespace {

bool CouldStartRecord(Bytes rest) {
  const auto size = LoadOrZero<uint32_t>(rest, emf::kFraming.size_offset);
  return emf::TypeOfCode(LoadOrZero<uint32_t>(rest, 0)) != emf::RecordType::kUnknown &&
         size >= emf::kRecordPrefixSize && size <= rest.size();
}

// A writer left the padding out of Size, and perhaps out of the file. Returns where the next record
// starts, or 0 when that is in doubt.
uint64_t FindNextAfterMisaligned(Bytes rest, uint64_t size) {
  const uint64_t padded = RoundUp(size, 4);
  const bool at_size = CouldStartRecord(SliceUpTo(rest, size));
  if (at_size == CouldStartRecord(SliceUpTo(rest, padded))) return 0;
  return at_size ? size : padded;
}

// With more records missing than that, the file was cut, and closing it would hide the loss.
bool AddMissingEof(uint64_t offset, Draft& draft) {
  if (draft.records.empty()) return false;
  emf::Header header;
  Budget budget;
  Decoded decoded(budget);
  emf::Decode(draft.records.front().bytes, header, decoded);
  if (header.records > draft.records.size() + 1) return false;
  draft.records.push_back({emf::RecordType::kEof, offset, emf::Encode(emf::Eof{})});
  draft.Note(draft.records.back(), "added, as the file ended without it");
  return true;
}

}  // namespace

bool Draft::Has(std::string_view rule_id) const {
  return std::any_of(found.begin(), found.end(),
                     [&](const Tally& tally) { return tally.rule->id == rule_id; });
}

bool SplitRecords(Bytes input, Draft& draft) {
  for (uint64_t offset = 0;;) {
    emf::Framer framer(SliceUpTo(input, offset));
    while (const std::optional<emf::Frame> frame = framer.Next()) {
      draft.records.push_back(
          {frame->type, offset + frame->offset, {frame->bytes.begin(), frame->bytes.end()}});
    }
    offset += framer.offset();
    const Bytes rest = framer.rest();
    if (framer.stop() == emf::Framer::Stop::kAfterEof) {
      draft.trailer = rest;
      return true;
    }
    if (framer.stop() == emf::Framer::Stop::kNoEof) return AddMissingEof(offset, draft);
    if (framer.stop() != emf::Framer::Stop::kMisaligned) return false;

    const auto size = LoadOrZero<uint32_t>(rest, emf::kFraming.size_offset);
    const uint64_t next = FindNextAfterMisaligned(rest, size);
    if (next == 0) return false;
    const Bytes stored = SliceUpTo(rest, 0, size);
    DraftRecord record{emf::RecordType::kUnknown, offset, {stored.begin(), stored.end()}};
    record.Resize(RoundUp(size, 4));
    if (const std::optional<emf::Frame> frame = emf::Framer(record.bytes).Next())
      record.type = frame->type;
    draft.Note(record, "padded from %d to %d bytes", size, record.bytes.size());
    draft.records.push_back(std::move(record));
    offset += next;
  }
}

std::vector<uint8_t> Join(const Draft& draft) {
  std::vector<uint8_t> file;
  for (const DraftRecord& record : draft.records)
    file.insert(file.end(), record.bytes.begin(), record.bytes.end());
  file.insert(file.end(), draft.trailer.begin(), draft.trailer.end());
  return file;
}

}  // namespace emflint::fix
