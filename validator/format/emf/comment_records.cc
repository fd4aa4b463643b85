#include "validator/format/emf/comment_records.h"

namespace emflint::emf {

RecordType CommentTypeOf(Bytes record) {
  const Bytes data =
      SliceUpTo(record, kCommentDataOffset, LoadOrZero<uint32_t>(record, kRecordPrefixSize));
  const auto identifier = LoadOrZero<uint32_t>(data, 0);
  const auto second = LoadOrZero<uint32_t>(data, 4);
  if (identifier == kEmfPlusComment) return RecordType::kCommentEmfPlus;
  if (identifier == kSpoolComment && second == kSpoolFontDefinition)
    return RecordType::kCommentEmfSpool;
  if (identifier != kPublicComment) return RecordType::kComment;
  switch (PublicCommentKind{second}) {
    case PublicCommentKind::kBeginGroup:
      return RecordType::kCommentBeginGroup;
    case PublicCommentKind::kEndGroup:
      return RecordType::kCommentEndGroup;
    case PublicCommentKind::kMultiFormats:
      return RecordType::kCommentMultiFormats;
    case PublicCommentKind::kWindowsMetafile:
      return RecordType::kCommentWindowsMetafile;
    default:
      return RecordType::kCommentPublic;
  }
}

}  // namespace emflint::emf
