#include <algorithm>

#include "validator/fix/draft.h"
#include "validator/format/emfplus/framer.h"

namespace emflint::fix {
namespace {

// What the record holds, if a player draws the same without it.
const char* DispensablePayloadOf(emf::RecordType type) {
  using enum emf::RecordType;
  switch (type) {
    case kDrawEscape:
    case kExtEscape:
    case kNamedEscape:
      return "printer driver data";
    case kGlsRecord:
    case kGlsBoundedRecord:
      return "OpenGL commands";
    case kComment:
    case kCommentPublic:
      return "private data";
    case kCommentEmfSpool:
      return "embedded fonts";
    case kCommentMultiFormats:
    case kCommentWindowsMetafile:
      return "the picture in another format";
    case kSetIcmProfileA:
    case kSetIcmProfileW:
    case kColorMatchToTargetW:
      return "colour profile";
    default:
      return nullptr;
  }
}

void StripPlusComments(DraftRecord& record, Draft& draft, Decoded& decoded) {
  emf::CommentEmfPlus comment;
  emf::Decode(record.bytes, comment, decoded);
  if (decoded.damaged) return;
  emfplus::Framer framer(record.bytes);
  framer.StartComment(comment.records.bytes());
  std::vector<uint8_t> kept;
  while (const std::optional<emfplus::Frame> frame = framer.Next()) {
    if (frame->type != emfplus::RecordType::kComment)
      kept.insert(kept.end(), frame->bytes.begin(), frame->bytes.end());
  }
  kept.insert(kept.end(), framer.rest().begin(), framer.rest().end());
  if (kept.size() == comment.records.size()) return;
  draft.Note(record, "dropped %d bytes of EMF+ comments", comment.records.size() - kept.size());
  comment.records = Array<uint8_t>(kept);
  record.bytes = kept.empty() ? kept : emf::Encode(comment);
}

void StripProfile(DraftRecord& record, Draft& draft, Decoded& decoded) {
  emf::CreateColorSpaceW space;
  emf::Decode(record.bytes, space, decoded);
  if (decoded.damaged || space.profile.empty()) return;
  draft.Note(record, "dropped %d bytes of colour profile", space.profile.size());
  space.has_profile = 0;
  space.profile = {};
  record.bytes = emf::Encode(space);
}

// In these, the size says which fields there are, or where the last one is.
bool SizeHasMeaning(emf::RecordType type) {
  using enum emf::RecordType;
  return type == kHeader || type == kEof || type == kExtCreateFontIndirectW;
}

// Only the fields are written, so whatever lay between and after them is gone.
void StripSlack(DraftRecord& record, Draft& draft, Decoded& decoded) {
  const OutlinedRecord outlined = emf::OutlineOf(record.frame(), decoded);
  if (outlined.damaged) return;
  uint64_t size = RoundUp(decoded.end, 4);
  // Win32's pen structure has room for one dash length even when there is none.
  if (record.type == emf::RecordType::kExtCreatePen && size + 4 == record.bytes.size()) size += 4;
  if (SizeHasMeaning(record.type)) size = record.bytes.size();

  DraftRecord fresh{record.type, record.offset, std::vector<uint8_t>(size)};
  Store(fresh.bytes, 0, LoadOrZero<uint32_t>(record.bytes, 0));
  fresh.Resize(size);
  WriteFields(outlined.fields, fresh.bytes);
  if (fresh.bytes == record.bytes) return;
  if (size < record.bytes.size()) {
    draft.Note(record, "dropped %d bytes of slack", record.bytes.size() - size);
  } else {
    draft.Note(record, "cleared the bytes that belong to no field");
  }
  record = std::move(fresh);
}

}  // namespace

void Strip(Draft& draft, Budget& budget) {
  Decoded decoded(budget);
  for (DraftRecord& record : draft.records) {
    if (const char* payload = DispensablePayloadOf(record.type)) {
      draft.Note(record, "dropped, with its %d bytes of %s", record.bytes.size(), payload);
      record.bytes.clear();
    }
    if (record.type == emf::RecordType::kCommentEmfPlus) StripPlusComments(record, draft, decoded);
    if (record.type == emf::RecordType::kCreateColorSpaceW) StripProfile(record, draft, decoded);
    if (!record.bytes.empty()) StripSlack(record, draft, decoded);
  }
  std::erase_if(draft.records, [](const DraftRecord& record) { return record.bytes.empty(); });
  if (draft.trailer.empty()) return;
  draft.Note(draft.records.back(), "dropped the %d bytes that followed it", draft.trailer.size());
  draft.trailer = {};
}

}  // namespace emflint::fix
