#include <algorithm>

#include "validator/fix/draft.h"

namespace emflint::fix {
namespace {

void PairGroups(Draft& draft) {
  std::vector<DraftRecord>& records = draft.records;
  uint64_t open = 0;
  for (DraftRecord& record : records) {
    if (record.type == emf::RecordType::kCommentBeginGroup) ++open;
    if (record.type != emf::RecordType::kCommentEndGroup) continue;
    if (open > 0) {
      --open;
    } else {
      draft.Note(record, "dropped, as no group is open");
      record.bytes.clear();
    }
  }
  std::erase_if(records, [](const DraftRecord& record) { return record.bytes.empty(); });
  if (open == 0) return;

  // The comment with EmfPlusEndOfFile has to stay next to EMR_EOF.
  auto end = records.end() - 1;
  if ((end - 1)->type == emf::RecordType::kCommentEmfPlus) --end;
  const DraftRecord closing{emf::RecordType::kCommentEndGroup, end->offset,
                            emf::Encode(emf::CommentEndGroup{})};
  for (uint64_t i = 0; i < open; ++i) draft.Note(closing, "added, to close a group");
  records.insert(end, open, closing);
}

void DropZeroTrailer(Draft& draft) {
  const std::string_view trailer = AsChars(draft.trailer);
  if (trailer.empty() || trailer.find_first_not_of('\0') != std::string_view::npos) return;
  draft.Note(draft.records.back(), "dropped the %d zero bytes that followed it", trailer.size());
  draft.trailer = {};
}

void MendTotals(Draft& draft, Decoded& decoded) {
  emf::Eof eof;
  emf::Decode(draft.records.back().bytes, eof, decoded);
  DraftRecord& first = draft.records.front();
  emf::Header header;
  emf::Decode(first.bytes, header, decoded);
  if (first.type != emf::RecordType::kHeader || decoded.damaged) return;

  uint64_t size = 0;
  bool has_open_gl = false;
  for (const DraftRecord& record : draft.records) {
    size += record.bytes.size();
    has_open_gl |= record.type == emf::RecordType::kGlsRecord ||
                   record.type == emf::RecordType::kGlsBoundedRecord;
  }
  const auto set = [&]<typename T>(const char* name, T& field, uint64_t value) {
    if (field == value || value > std::numeric_limits<T>::max()) return;
    draft.Note(first, "%s %d -> %d", name, field, value);
    field = static_cast<T>(value);
  };
  set("Version", header.version, emf::Header::kVersion);
  set("Bytes", header.bytes, size);
  set("Records", header.records, draft.records.size());
  // Further out, it may as well be the index that is wrong.
  if (draft.Has("emf.header.handles") && !draft.Has("emf.object.index-range"))
    set("Handles", header.handles, header.handles + 1);
  set("nPalEntries", header.palette_entries, eof.palette_length);
  if (header.kind != emf::Header::Kind::kOriginal) set("bOpenGL", header.open_gl, has_open_gl);
  first.bytes = Rewrite(emf::Describe(header, first.bytes.size()), first.bytes);
}

// It makes the whole file add up to zero, so any other change outdates it.
void MendWmfChecksum(Draft& draft, Decoded& decoded) {
  const auto holder =
      std::find_if(draft.records.begin(), draft.records.end(), [](const DraftRecord& record) {
        return record.type == emf::RecordType::kCommentWindowsMetafile;
      });
  if (holder == draft.records.end()) return;
  uint32_t sum = 0;
  for (const DraftRecord& record : draft.records) {
    for (const uint32_t word : Array<uint32_t>(record.bytes)) sum += word;
  }
  emf::CommentWindowsMetafile comment;
  emf::Decode(holder->bytes, comment, decoded);
  if (sum == 0 || decoded.damaged) return;
  draft.Note(*holder, "Checksum 0x%08X -> 0x%08X", comment.checksum, comment.checksum - sum);
  comment.checksum -= sum;
  holder->bytes = Rewrite(emf::Describe(comment, holder->bytes.size()), holder->bytes);
}

}  // namespace

void MendStructure(Draft& draft, Budget& budget) {
  Decoded decoded(budget);
  PairGroups(draft);
  DropZeroTrailer(draft);
  MendTotals(draft, decoded);
  MendWmfChecksum(draft, decoded);
}

}  // namespace emflint::fix
