#include "rules/emf/comment.h"

#include "rules/opaque.h"
#include "validator/format/field/text.h"

namespace emflint::emf_rules {
namespace {

constexpr Rule kCommentPrivate{
    "emf.comment.private", Grade::kOpaque, "MS-EMF 2.3.3.1", "A comment holds private data",
    "Players skip it; only the program that wrote it knows its meaning, so it is unchecked. "
    "Office, equation editors and drawing programs keep their own source data here."};

constexpr Rule kCommentIdentifier{
    "emf.comment.identifier", Grade::kMustHabit, "MS-EMF 2.3.3.1",
    "Private data starts with a reserved identifier",
    "A first word of 0 announces spool records, but none follow. Windows writes such a comment "
    "into the icon of an embedded object; players skip it."};

constexpr Rule kCommentDataSize{
    "emf.comment.data-size", Grade::kMust, "MS-EMF 2.3.3",
    "A comment's DataSize counts more than its fields",
    "DataSize leaves out itself and the record's padding. Players skip the surplus."};

constexpr Rule kCommentReservedKind{
    "emf.comment.reserved-kind", Grade::kMust, "MS-EMF 2.1.10",
    "A public comment is of a reserved kind",
    "EMR_COMMENT_UNICODE_STRING and EMR_COMMENT_UNICODE_END are not to be used. They bracket text "
    "that was recorded as glyphs, and players skip them."};

constexpr Rule kCommentUnknownKind{
    "emf.comment.unknown-kind", Grade::kShould, "MS-EMF 2.3.3.4",
    "A public comment is of no defined kind",
    "Only a print server that implements the kind can use it; players skip it."};

constexpr Rule kCommentReserved{"emf.comment.reserved", Grade::kMust, "MS-EMF 2.3.3.4.4",
                                "A reserved field beside an embedded WMF is not 0",
                                "Reserved and Flags have no meaning, and players ignore them."};

constexpr Rule kCommentWmfVersion{
    "emf.comment.wmf-version", Grade::kMust, "MS-EMF 2.3.3.4.4",
    "An embedded WMF's Version is not defined",
    "It is 0x0100 or 0x0300. A reader may take the original WMF only when it knows the version."};

constexpr Rule kGroupUnclosed{
    "emf.group.unclosed", Grade::kMust, "MS-EMF 2.3.3.4.1", "A group is begun and never ended",
    "Players ignore groups, so the picture is unharmed, but an editor that turns them into objects "
    "puts the rest of the drawing into this one."};

constexpr Rule kGroupUnopened{
    "emf.group.unopened", Grade::kMust, "MS-EMF 2.3.3.4.2", "A group is ended that was not begun",
    "Players ignore groups, but an editor that keeps a stack of them pops an empty one."};

constexpr Rule kGroupDescription{
    "emf.group.description", Grade::kMustHabit, "MS-EMF 2.3.3.4.1",
    "A group's description has no terminator",
    "nDescription counts the closing NUL too. Pictures in Office documents leave it out, and "
    "Windows goes by the count. A reader that treats the text as a C string runs on into whatever "
    "follows."};

constexpr Rule kMultiformatSignature{
    "emf.multiformat.signature", Grade::kMustHabit, "MS-EMF 2.2.4",
    "A picture's format is neither EMF nor EPS",
    "Office for Mac stores a PDF of the picture this way. Players skip a format they do not know, "
    "and draw the ordinary records that follow."};

constexpr Rule kMultiformatEpsVersion{"emf.multiformat.eps-version", Grade::kMust, "MS-EMF 2.2.6",
                                      "An EPS picture's Version is not 1",
                                      "Both the format entry and the EPS data give the version as "
                                      "1. A player may skip other versions."};

constexpr Rule kMultiformatAlignment{
    "emf.multiformat.alignment", Grade::kMust, "MS-EMF 2.2.4",
    "A picture's data is not 32-bit aligned",
    "Readers overlay structures on it, which is slow or faults on processors that need alignment."};

constexpr Rule kMultiformatEpsSize{
    "emf.multiformat.eps-size", Grade::kMust, "MS-EMF 2.2.6",
    "EPS data is smaller than its format entry says",
    "The two SizeData fields measure the same object. The bytes between them belong to nothing."};

constexpr Rule kMultiformatOpaque{
    "emf.multiformat.opaque", Grade::kOpaque, "MS-EMF 2.3.3.4.3",
    "A picture is also given as PostScript, PDF or an unknown format",
    "It is unchecked, and need not show what the metafile's own records do. PostScript is a "
    "program that the printer runs, and programs that prefer the PDF hand it to a PDF reader."};

void CheckDataSize(const uint32_t& size, uint64_t needed, Context& context) {
  if (size > needed)
    context.Report(kCommentDataSize, size, "DataSize is %d; expected %d", size, needed);
}

void CheckFormat(const emf::EmrFormat& format, Context& context) {
  if (format.offset % 4 != 0) {
    context.Report(kMultiformatAlignment, format.offset, "offData is %d; expected a multiple of 4",
                   format.offset);
  }
  if (format.signature == emf::FormatSignature::kEmf) {
    if (!format.data.empty()) context.CheckNested(format.data.bytes(), Format::kEmf);
  } else if (format.signature == emf::FormatSignature::kEps) {
    if (RoundUp(format.eps.size, 4) < format.size) {
      context.Report(kMultiformatEpsSize, format.eps.size,
                     "SizeData is %d; expected %d, as in the format entry", format.eps.size,
                     format.size);
    }
    ReportOpaque(kMultiformatOpaque, format.eps.postscript, "PostScript", context);
  } else {
    ReportOpaque(kMultiformatOpaque, format.data, "a picture in another format", context);
  }
}

}  // namespace

RuleList CommentRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kCommentPrivate,       &kCommentIdentifier,  &kCommentDataSize,      &kCommentReservedKind,
      &kCommentUnknownKind,   &kCommentReserved,    &kCommentWmfVersion,    &kGroupUnclosed,
      &kGroupUnopened,        &kGroupDescription,   &kMultiformatSignature, &kMultiformatEpsVersion,
      &kMultiformatAlignment, &kMultiformatEpsSize, &kMultiformatOpaque};
  return kRules;
}

void CommentRules::Check(const emf::Comment& comment, Context& context) {
  if (comment.data.size() >= 4 &&
      LoadOrZero<uint32_t>(comment.data.bytes(), 0) == emf::kSpoolComment) {
    context.Report(kCommentIdentifier, comment.data,
                   "the data starts with 0, the identifier of spool records, but has none; "
                   "expected another first word");
  }
  ReportOpaque(kCommentPrivate, comment.data, "private data", context);
}

void CommentRules::Check(const emf::CommentPublic& comment, Context& context) {
  const auto kind = static_cast<uint32_t>(comment.kind);
  const bool reserved = comment.kind == emf::PublicCommentKind::kUnicodeString ||
                        comment.kind == emf::PublicCommentKind::kUnicodeEnd;
  context.Report(reserved ? kCommentReservedKind : kCommentUnknownKind, comment.kind,
                 "PublicCommentIdentifier is 0x%X; expected a group, multi-format or WMF comment",
                 kind);
  ReportOpaque(kCommentPrivate, comment.data, "an undefined public comment", context);
}

void CommentRules::Check(const emf::CommentBeginGroup& group, Context& context) {
  constexpr uint64_t kFixedSize = 28;
  CheckDataSize(group.size, kFixedSize + group.description.bytes().size(), context);
  if (!group.description.empty() && !HasNul(group.description)) {
    context.Report(kGroupDescription, group.description,
                   "none of the description's %d characters is NUL; expected the last to be",
                   group.description.size());
  }
  CheckDamaged(group, context);
}

void CommentRules::CheckDamaged(const emf::CommentBeginGroup& /*group*/, Context& context) {
  open_groups_.push_back(context.PlaceOfRecord().record.value_or(RecordPlace{}));
}

void CommentRules::Check(const emf::CommentEndGroup& group, Context& context) {
  CheckDataSize(group.size, sizeof(group.identifier) + sizeof(group.kind), context);
  CheckDamaged(group, context);
}

void CommentRules::CheckDamaged(const emf::CommentEndGroup& /*group*/, Context& context) {
  if (open_groups_.empty())
    return context.ReportRecord(kGroupUnopened,
                                "no group is open; expected EMR_COMMENT_BEGINGROUP before this");
  open_groups_.pop_back();
}

void CommentRules::Check(const emf::CommentMultiFormats& comment, Context& context) {
  constexpr uint64_t kFixedSize = 28;
  uint64_t needed = kFixedSize;
  for (const emf::EmrFormat& format : comment.formats) {
    CheckFormat(format, context);
    needed += emf::EmrFormat::kSize + RoundUp(format.size, 4);
  }
  CheckDataSize(comment.size, needed, context);
}

void CommentRules::Check(const emf::CommentWindowsMetafile& comment, Context& context) {
  constexpr uint64_t kFixedSize = 24;
  CheckDataSize(comment.size, kFixedSize + comment.metafile.size(), context);
}

void CommentRules::Finish(Context& context) {
  for (const RecordPlace& group : open_groups_) {
    context.ReportAt(kGroupUnclosed, {group.offset, group},
                     "the group is still open at EMR_EOF; expected EMR_COMMENT_ENDGROUP");
  }
}

}  // namespace emflint::emf_rules
