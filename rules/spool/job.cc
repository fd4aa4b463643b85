#include "rules/spool/job.h"

#include "rules/opaque.h"

namespace emflint::spool_rules {
namespace {

constexpr Rule kHeaderVersion{
    "spool.header.version", Grade::kMust, "MS-EMFSPOOL 2.2.2",
    "The header's dwVersion is not 0x00010000",
    "There is only that version, and it is how readers recognise a spool file."};

constexpr Rule kNameOffset{"spool.header.offset", Grade::kHazard, "MS-EMFSPOOL 2.2.2",
                           "A name lies outside the header",
                           "A reader that trusts the offset takes other records, or memory beyond "
                           "the file, for the name of the document or port."};

constexpr Rule kNameOverlap{
    "spool.header.overlap", Grade::kHazard, "MS-EMFSPOOL 2.2.2",
    "A name overlaps the header's fixed fields",
    "The names follow the four fields. Here the same bytes are both, so a reader that converts a "
    "name in place changes sizes that it has already checked."};

constexpr Rule kNameShared{
    "spool.header.shared", Grade::kMust, "MS-EMFSPOOL 2.2.2", "The header's two names overlap",
    "Each has bytes of its own. An offset is wrong, or the first name has lost its terminator."};

constexpr Rule kNameAlignment{"spool.header.name-alignment", Grade::kMust, "MS-EMFSPOOL 2.2.2",
                              "A name starts on an odd byte",
                              "Names are UTF-16 and their padding is whole words, so they start on "
                              "even offsets. Some processors cannot read them otherwise."};

constexpr Rule kNameAreaAlignment{
    "spool.header.name-padding", Grade::kMustHabit, "MS-EMFSPOOL 2.2.2",
    "The first name is not padded to 32 bits",
    "Windows puts the second name straight after the first one's terminator, as the "
    "specification's own example shows. Readers go by the offsets."};

constexpr Rule kNameUnterminated{
    "spool.header.unterminated", Grade::kHazard, "MS-EMFSPOOL 2.2.2",
    "A name has no terminator within the header",
    "Nothing else gives its length, so a reader runs on into the records, or past the file."};

constexpr Rule kNameEncoding{"spool.string.encoding", Grade::kMust, "MS-EMFSPOOL 2.2",
                             "A name is not valid UTF-16",
                             "It has half of a surrogate pair, as is left when a long title is cut "
                             "short. Converting it fails or gives a replacement character."};

constexpr Rule kNameUnannounced{"spool.header.stray-name", Grade::kShould, "MS-EMFSPOOL 2.2.2",
                                "The header holds text although a name's offset is 0",
                                "An offset of 0 says that there is no such name. No reader shows "
                                "the text, but it still tells what was printed."};

constexpr Rule kPreStartUnused{"spool.page.unused", Grade::kMust, "MS-EMFSPOOL 2.2.3.6",
                               "EMRI_PRESTARTPAGE's ulUnused is not 0xFFFFFFFF",
                               "The field has no meaning, and the spooler ignores it."};

constexpr Rule kNoPage{
    "spool.page.missing", Grade::kMust, "MS-EMFSPOOL 2.2.1", "The job has no page",
    "Nothing is printed. The job was cancelled, or copied before its first page was complete."};

constexpr Rule kDriverData{"spool.payload.driver", Grade::kOpaque, "MS-EMFSPOOL 2.2.3.5",
                           "The printer's settings hold private driver data",
                           "Nearly every driver keeps settings of its own after the public ones. "
                           "Only that driver knows their layout, so they are unchecked."};

constexpr Rule kJobPosition{"spool.job.position", Grade::kMust, "MS-EMFSPOOL 2.2.3.7",
                            "EMRI_PS_JOB_DATA is not the first record after the header",
                            "It has to come before the document is started. A spooler that looks "
                            "for it only there never sends this PostScript."};

constexpr Rule kJobEscape{"spool.job.escape", Grade::kMust, "MS-EMFSPOOL 2.2.3.7",
                          "The job's PostScript has an undefined escape",
                          "Only POSTSCRIPT_IDENTIFY and POSTSCRIPT_INJECTION may come before the "
                          "document. The spooler is to ignore any other."};

constexpr Rule kJobReserved{"spool.job.reserved", Grade::kShould, "MS-EMFSPOOL 2.2.3.7",
                            "The job's PostScript has an nIgnore that is not 0",
                            "The field is padding, and readers ignore it."};

constexpr Rule kJobSize{
    "spool.job.size", Grade::kMust, "MS-EMFSPOOL 2.2.3.7",
    "A piece of the job's PostScript has the wrong size",
    "Three to six bytes follow the data, making a multiple of 4. A reader that works the size out "
    "from the data looks for the next piece in another place than one that reads it."};

constexpr Rule kJobPostscript{
    "spool.payload.postscript", Grade::kOpaque, "MS-EMFSPOOL 2.2.3.7", "The job holds PostScript",
    "It is a program that the printer runs before the first page, and it is unchecked."};

// The index of the first half of a pair that lacks its other half, or the length.
size_t FindLoneSurrogate(const Array<char16_t>& text) {
  const auto half_at = [&](size_t i) { return text[i] & 0xFC00; };
  for (size_t i = 0; i < text.size(); ++i) {
    if (half_at(i) == 0xD800 && half_at(i + 1) == 0xDC00) {
      ++i;
    } else if (half_at(i) == 0xD800 || half_at(i) == 0xDC00) {
      return i;
    }
  }
  return text.size();
}

void CheckEncoding(const Array<char16_t>& stored, Context& context) {
  const Array<char16_t> text = UpToNul(stored);
  if (const size_t lone = FindLoneSurrogate(text); lone < text.size()) {
    context.Report(kNameEncoding, ElementOf(stored, lone),
                   "character %d is the lone surrogate 0x%04X; expected a pair", lone,
                   static_cast<uint16_t>(text[lone]));
  }
}

void CheckName(const uint32_t& offset, const Array<char16_t>& text, Context& context) {
  if (offset == 0) return;
  if (offset % 2 != 0) {
    context.Report(kNameAlignment, offset, "the name is at byte %d; expected an even one", offset);
  }
  if (!HasNul(text)) {
    context.Report(kNameUnterminated, offset,
                   "the name reaches the end of the header after %d characters; expected a NUL",
                   text.size());
  }
  CheckEncoding(text, context);
}

// Up to two bytes of alignment after a name may hold anything; more that read as text are a name.
void CheckStrayName(const spool::Header& header, Context& context) {
  if (header.document_offset != 0 && header.output_offset != 0) return;
  const uint64_t start = header.document_offset + header.output_offset;
  const uint64_t end =
      start + header.document.text.bytes().size() + header.output.text.bytes().size();
  const Bytes record = context.record_bytes();
  constexpr uint64_t kFixedSize = spool::Header::kFixedSize;
  for (const Bytes area : {SliceUpTo(record.first(std::min(start, record.size())), kFixedSize),
                           SliceUpTo(record, std::max(end, kFixedSize))}) {
    const Array<char16_t> text(area);
    if (!HasNul(text) || UpToNul(text).size() < 2) continue;
    return context.Report(
        kNameUnannounced,
        header.document_offset == 0 ? header.document_offset : header.output_offset,
        "the offset is 0 but the header holds %s; expected no such name", Quote(text));
  }
}

}  // namespace

RuleList JobRules::Rules() {
  static constexpr const Rule* kRules[] = {&kHeaderVersion,    &kNameOffset,    &kNameOverlap,
                                           &kNameShared,       &kNameAlignment, &kNameAreaAlignment,
                                           &kNameUnterminated, &kNameEncoding,  &kNameUnannounced,
                                           &kPreStartUnused,   &kNoPage,        &kDriverData,
                                           &kJobPosition,      &kJobEscape,     &kJobReserved,
                                           &kJobSize,          &kJobPostscript};
  return kRules;
}

void JobRules::Check(const spool::Header& header, Context& context) {
  CheckName(header.document_offset, header.document.text, context);
  CheckName(header.output_offset, header.output.text, context);
  CheckStrayName(header, context);
  const uint64_t document_end = header.document_offset + header.document.text.bytes().size();
  if (document_end % 4 != 0 && header.output_offset == document_end) {
    context.Report(kNameAreaAlignment, header.output_offset,
                   "dpszOutput is %d; expected %d or more", header.output_offset,
                   RoundUp(document_end, 4));
  }
}

void JobRules::Check(const spool::DevMode& record, Context& context) {
  CheckEncoding(record.device_name, context);
  CheckEncoding(record.form_name, context);
  ReportOpaque(kDriverData, record.driver_data, "printer driver data", context);
}

void JobRules::Check(const spool::PsJobData& record, Context& context) {
  if (context.record_index() != 1) {
    context.ReportRecord(kJobPosition, "this is record %d; expected 1, straight after the header",
                         context.record_index());
  }
  for (const spool::PostscriptData& item : record.items) {
    if (item.size != item.expected_size()) {
      context.Report(kJobSize, item.size, "PostScriptDataRecordSize is %d; expected %d", item.size,
                     item.expected_size());
    }
    ReportOpaque(kJobPostscript, item.data, "PostScript", context);
  }
}

void JobRules::Finish(Context& context) const {
  if (!has_page_) context.ReportAt(kNoPage, {}, "the job has 0 pages; expected at least 1");
}

}  // namespace emflint::spool_rules
