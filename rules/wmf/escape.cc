#include "rules/wmf/escape.h"

#include <algorithm>

#include "rules/opaque.h"

namespace emflint::wmf_rules {
namespace {

using Function = common::Escape;

constexpr Rule kAbortProcedure{
    "wmf.escape.abort-procedure", Grade::kHazard, "MS-WMF 2.1.1.17",
    "The file has a SETABORTPROC escape",
    "The escape registers a function to be called while printing. Unpatched versions of Windows "
    "and Wine run the record's data as that function. No picture needs it."};

constexpr Rule kEscapeUnknown{
    "wmf.escape.unknown", Grade::kMust, "MS-WMF 2.3.6.1", "An escape's function is not defined",
    "Printer drivers, above all those of 16-bit Windows, have escapes of their own. A display "
    "ignores them; a printer driver gets the data unchecked."};

constexpr Rule kByteCount{"wmf.escape.byte-count", Grade::kMust, "MS-WMF 2.3.6",
                          "An escape's ByteCount is not the size of its fields",
                          "The specification fixes the size of this escape's data. A driver may "
                          "refuse the call, and the surplus goes to it unchecked."};

constexpr Rule kLegacyByteCount{
    "wmf.escape.legacy-size", Grade::kMustHabit, "MS-WMF 2.3.6",
    "An escape has the data that 16-bit Windows gave it",
    "PowerPoint and other Office programs still write the old arguments: two bytes for "
    "CLIP_TO_PATH, POSTSCRIPT_IGNORE and the line styles, and 26 for END_PATH. PostScript drivers "
    "expect them; the specification gives other sizes."};

constexpr Rule kClipFunction{
    "wmf.escape.clip-function", Grade::kMust, "MS-WMF 2.3.6.6",
    "CLIP_TO_PATH has an undefined function",
    "It saves, restores or narrows the clip of a PostScript printer. Drivers differ on any other "
    "value, so the page may be clipped wrongly."};

constexpr Rule kClipReserved{"wmf.escape.reserved", Grade::kShould, "MS-WMF 2.3.6.6",
                             "CLIP_TO_PATH's Reserved1 is not 0",
                             "Windows 95, 98 and Me put the fill mode there. Readers ignore it."};

constexpr Rule kQuery{"wmf.escape.query", Grade::kMust, "MS-WMF 2.3.6.37",
                      "QUERYESCSUPPORT asks about an undefined escape",
                      "The program probed for an escape of some particular driver while recording. "
                      "Playing the question has no effect."};

constexpr Rule kLineStyle{"wmf.escape.line-style", Grade::kMust, "MS-WMF 2.3.6",
                          "A PostScript line cap or join is not defined",
                          "Each is 0, 1 or 2, or -2 for the default. A PostScript printer stops "
                          "the job at any other value that reaches it."};

constexpr Rule kFeature{"wmf.escape.feature", Grade::kMust, "MS-WMF 2.3.6.23",
                        "GET_PS_FEATURESETTING asks about an undefined feature",
                        "There are seven standard features, and a range from 0x1000 to 0x1FFF for "
                        "drivers' own. Playing the question has no effect."};

constexpr Rule kEpsBounds{
    "wmf.escape.eps-bounds", Grade::kHazard, "MS-WMF 2.3.6.11",
    "Encapsulated PostScript has an impossible Size",
    "Size counts 32 bytes of fields and the data after them. A driver that trusts this one reads "
    "beyond the record, or subtracts its way to a vast length."};

constexpr Rule kEpsSize{
    "wmf.escape.eps-size", Grade::kShould, "MS-WMF 2.3.6.11",
    "Encapsulated PostScript is larger than its escape's ByteCount",
    "Windows passes on only ByteCount bytes, so the end of the PostScript is lost."};

constexpr Rule kTableStart{"wmf.escape.table-offset", Grade::kHazard, "MS-WMF 2.3.6.16",
                           "GETCOLORTABLE's Start lies outside its buffer",
                           "A reader that trusts the offset takes the record's own fields, or the "
                           "bytes beyond it, for the table."};

constexpr Rule kDocumentName{"wmf.escape.document-name", Grade::kHazard, "MS-WMF 2.3.6.44",
                             "STARTDOC has a name of 260 bytes or more",
                             "Readers copy the name to a buffer of 260 bytes and add a terminator. "
                             "A longer one overruns it."};

constexpr Rule kChannel{"wmf.escape.channel", Grade::kMust, "MS-WMF 2.3.6.7",
                        "CLOSECHANNEL comes without OPENCHANNEL",
                        "Played on a printer, it ends a job that the metafile did not start: that "
                        "of the program which prints the picture."};

constexpr Rule kAfterStartDoc{"wmf.escape.after-start-doc", Grade::kMust, "MS-WMF 2.3.6",
                              "PostScript is set up after STARTDOC",
                              "POSTSCRIPT_IDENTIFY and POSTSCRIPT_INJECTION have to come before "
                              "the job starts. A driver may refuse them later."};

constexpr Rule kPostscriptPayload{
    "wmf.payload.postscript", Grade::kOpaque, "MS-WMF 2.3.6", "An escape holds PostScript",
    "Office and drawing programs keep a placed EPS figure this way, beside a preview in ordinary "
    "records. It is a program that a printer or converter runs, and it is unchecked."};

constexpr Rule kDriverPayload{
    "wmf.payload.driver", Grade::kOpaque, "MS-WMF 2.3.6",
    "An escape holds data for a printer driver",
    "Only the driver knows its layout, so it is unchecked. Displays ignore it."};

constexpr Rule kEquationPayload{
    "wmf.payload.equation", Grade::kOpaque, "MS-WMF 2.3.6.1", "A comment holds MathType data",
    "MathType and Equation Editor keep the baseline and the source of a formula in its picture, "
    "and parse them again when it is edited. Players skip the comment; it is unchecked."};

constexpr Rule kCommentPayload{
    "wmf.payload.comment", Grade::kOpaque, "MS-WMF 2.3.6.1", "A comment holds private data",
    "Win32 calls escape 15 MFCOMMENT; the specification defines only its use for an embedded EMF. "
    "Office marks groups and text with it, icons of embedded objects name their source file, and "
    "clip art names its maker. Players skip it; it is unchecked."};

constexpr uint16_t kLongestDocumentName = 259;

int32_t LegacySizeOf(Function function) {
  switch (function) {
    case Function::kClipToPath:
    case Function::kPostscriptIgnore:
    case Function::kSetLineCap:
    case Function::kSetLineJoin:
    case Function::kSetMiterLimit:
      return 2;
    case Function::kEndPath:
      return 26;
    default:
      return wmf::EscapeKind::kAnySize;
  }
}

void CheckFixedSize(Function function, const uint16_t& size, Context& context) {
  const wmf::EscapeKind* kind = wmf::FindEscape(function);
  if (kind == nullptr || kind->size == wmf::EscapeKind::kAnySize) return;
  if (size != LegacySizeOf(function)) return EscapeRules::CheckByteCount(size, kind->size, context);
  context.Report(kLegacyByteCount, size, "ByteCount is %d, as in 16-bit Windows; expected %d", size,
                 kind->size);
}

void ReportComment(const Array<uint8_t>& data, Context& context) {
  const std::string_view text = AsChars(data.bytes());
  if (text.starts_with("MathType") || text.starts_with("AppsMFCC")) {
    ReportOpaque(kEquationPayload, data, "MathType data", context);
  } else {
    const bool by_office = text.starts_with("TNPP") || text.starts_with("\xFF\xFF\xFF\xFF");
    ReportOpaque(kCommentPayload, data, by_office ? "Office drawing marks" : "a private comment",
                 context);
  }
}

}  // namespace

RuleList EscapeRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kAbortProcedure,    &kEscapeUnknown, &kByteCount,       &kLegacyByteCount, &kClipFunction,
      &kClipReserved,      &kQuery,         &kLineStyle,       &kFeature,         &kEpsBounds,
      &kEpsSize,           &kTableStart,    &kDocumentName,    &kChannel,         &kAfterStartDoc,
      &kPostscriptPayload, &kDriverPayload, &kEquationPayload, &kCommentPayload};
  return kRules;
}

void EscapeRules::CheckByteCount(const uint16_t& size, uint64_t expected, Context& context) {
  if (size != expected)
    context.Report(kByteCount, size, "ByteCount is %d; expected %d", size, expected);
}

// Files that exploit SETABORTPROC seldom bother with a correct ByteCount.
void EscapeRules::CheckDamaged(const wmf::Escape& record, Context& context) {
  if (record.function != Function::kSetAbortProc) return;
  context.Report(kAbortProcedure, record.function,
                 "EscapeFunction is SETABORTPROC (9), with %d bytes that would be run as code",
                 SliceUpTo(context.record_bytes(), wmf::kEscapeDataOffset).size());
}

void EscapeRules::Check(const wmf::Escape& record, Context& context) {
  CheckFixedSize(record.function, record.size, context);
  switch (record.function) {
    case Function::kSetAbortProc:
      return CheckDamaged(record, context);
    case Function::kEnhancedMetafile:
      return ReportComment(record.data, context);
    case Function::kPostscriptData:
    case Function::kPostscriptPassthrough:
      return ReportOpaque(kPostscriptPayload, record.data, "PostScript", context);
    case Function::kPostscriptIdentify:
      CheckBeforeDocument(record.function, context);
      break;
    case Function::kEndDoc:
    case Function::kAbortDoc:
      in_document_ = false;
      break;
    case Function::kOpenChannel:
      channel_open_ = true;
      break;
    case Function::kCloseChannel:
      if (std::exchange(channel_open_, false)) break;
      context.Report(kChannel, record.function, "no channel is open; expected OPENCHANNEL first");
      break;
    default:
      break;
  }
  if (record.size != LegacySizeOf(record.function))
    ReportOpaque(kDriverPayload, record.data, "printer driver data", context);
}

void EscapeRules::Check(const wmf::ValueEscape& record, Context& context) {
  CheckFixedSize(record.function, record.size, context);
  if (record.function != Function::kGetPsFeatureSetting) return;
  const bool is_private = record.value >= 0x1000 && record.value <= 0x1FFF;
  if (is_private || OneOf(wmf::kPostscriptFeatureNames).Allows(record.value)) return;
  context.Report(kFeature, record.value, "Feature is %d; expected 0 to 6, or 4096 to 8191",
                 record.value);
}

void EscapeRules::Check(const wmf::DrawPatternRect& record, Context& context) {
  CheckFixedSize(record.function, record.size, context);
}

void EscapeRules::Check(const wmf::EncapsulatedPostscript& record, Context& context) {
  constexpr uint32_t kFixedSize = wmf::EncapsulatedPostscript::kFixedSize;
  const uint64_t room = context.record_bytes().size() - wmf::kEscapeDataOffset;
  if (record.eps_size < kFixedSize || record.eps_size > room) {
    context.Report(kEpsBounds, record.eps_size, "Size is %d; expected %d to %d", record.eps_size,
                   kFixedSize, room);
  }
  if (record.size < record.eps_size) {
    context.Report(kEpsSize, record.size, "ByteCount is %d; expected at least Size, %d",
                   record.size, record.eps_size);
  }
  ReportOpaque(kPostscriptPayload, record.data, "encapsulated PostScript", context);
}

void EscapeRules::Check(const wmf::GetColorTable& record, Context& context) {
  constexpr uint16_t kFirst = wmf::GetColorTable::kBufferOffset;
  const size_t end = kFirst + record.buffer.size();
  if (!record.buffer.empty() && (record.start < kFirst || record.start > end)) {
    context.Report(kTableStart, record.start, "Start is %d; expected %d to %d", record.start,
                   kFirst, end);
  }
  ReportOpaque(kDriverPayload, record.buffer, "a printer's colour table", context);
}

void EscapeRules::Check(const wmf::PostscriptInjection& record, Context& context) const {
  CheckBeforeDocument(record.function, context);
  CheckByteCount(record.size, wmf::PostscriptInjection::kFixedSize + record.data.size(), context);
  ReportOpaque(kPostscriptPayload, record.data, "PostScript", context);
}

void EscapeRules::Check(const wmf::SpecialPassthrough& record, Context& context) {
  CheckByteCount(record.size, wmf::SpecialPassthrough::kFixedSize + record.data.size(), context);
  ReportOpaque(kDriverPayload, record.data, "printer driver data", context);
}

void EscapeRules::Check(const wmf::StartDoc& record, Context& context) {
  in_document_ = true;
  if (record.size <= kLongestDocumentName) return;
  context.Report(kDocumentName, record.size, "ByteCount is %d; expected at most %d", record.size,
                 kLongestDocumentName);
}

void EscapeRules::CheckBeforeDocument(const common::Escape& function, Context& context) const {
  if (!in_document_) return;
  context.Report(kAfterStartDoc, function, "a document has been started; expected this before it");
}

}  // namespace emflint::wmf_rules
