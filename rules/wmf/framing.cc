#include "rules/wmf/framing.h"

#include "rules/opaque.h"

namespace emflint::wmf_rules {
namespace {

constexpr Rule kRecordCut{
    "wmf.record.past-end", Grade::kFatal, "MS-WMF 2.3", "A record runs past the end of the file",
    "The file was cut short, or a RecordSize is wrong: it counts 16-bit words, not bytes. A reader "
    "that trusts it reads beyond the file. Nothing after it can be checked."};

constexpr Rule kRecordUndersized{
    "wmf.record.undersized", Grade::kFatal, "MS-WMF 2.3", "A record's RecordSize is less than 3",
    "The size includes the three words of RecordSize and RecordFunction. A reader that advances by "
    "0 loops for ever, and one that subtracts 3 gets a vast length. Nothing after it can be "
    "checked."};

constexpr Rule kRecordUnknown{
    "wmf.record.unknown", Grade::kHazard, "MS-WMF 2.3", "A record's function is not defined",
    "Players are told to skip it, but many pick a handler by indexing a table with the function. "
    "Usually an earlier RecordSize is wrong or the file is damaged."};

constexpr Rule kRecordObsolete{
    "wmf.record.obsolete", Grade::kMust, "MS-WMF 2.3",
    "A record is one that only 16-bit Windows defines",
    "The old SDK headers name a few records for printing and for bitmap objects that the "
    "specification leaves out. Today's players skip them; where one creates an object, they "
    "disagree on the indexes of all later objects."};

constexpr Rule kObsoleteData{"wmf.payload.obsolete-record", Grade::kOpaque, "MS-WMF 2.3",
                             "An obsolete record holds data",
                             "No specification gives the layout of these parameters, so they are "
                             "unchecked. Remove the record."};

constexpr Rule kRecordHighByte{
    "wmf.record.high-byte", Grade::kAdvice, "MS-WMF 2.1.1.1",
    "A function's high byte is not the usual one",
    "Only the low byte identifies a record, so Windows plays it. Readers and scanners that compare "
    "all 16 bits skip it, and so see another picture."};

constexpr Rule kRecordTruncated{
    "wmf.record.truncated", Grade::kHazard, "MS-WMF 2.3", "A record is too small for its fields",
    "RecordSize, or an escape's ByteCount, ends before the fixed fields do. A reader that indexes "
    "the parameters reads the next record, or past the file."};

constexpr Rule kRecordCount{
    "wmf.record.count", Grade::kHazard, "MS-WMF 2.3", "A count or length runs past its record",
    "The string, palette, scans or escape data that the field measures do not fit in the record. A "
    "reader that trusts it reads, or copies, beyond the record."};

constexpr Rule kRecordSlack{"wmf.record.slack", Grade::kAdvice, "MS-WMF 2.3",
                            "A record has words after its last field",
                            "Players skip them. Much old clip art, and some equations, pad every "
                            "pen with one word; more than that can be stale memory of the program "
                            "that wrote the file, or mean that a count is too small."};

constexpr Rule kEofMissing{
    "wmf.eof.missing", Grade::kFatal, "MS-WMF 1.3.1", "The file ends without META_EOF",
    "The file was cut between two records, or its writer never closed it. A reader that plays "
    "until META_EOF runs off the end, and part of the picture may be missing."};

constexpr Rule kEofNotLast{"wmf.eof.not-last", Grade::kMust, "MS-WMF 2.3.2.1",
                           "META_EOF is not the end of the file",
                           "Programs that save a whole block of memory, from the clipboard or a "
                           "document, pad the file to the size of that block: in old clip art, to "
                           "a multiple of 32 bytes. Players never look there."};

constexpr Rule kEofZeroWord{"wmf.eof.zero-word", Grade::kMustHabit, "MS-WMF 2.3.2.1",
                            "The header's Size counts a word of zeros after META_EOF",
                            "META_EOF has to be the end of the metafile. Pictures in Office and "
                            "RTF documents have one more word, which players never read."};
constexpr Rule kEofTrailing{
    "wmf.eof.trailing-data", Grade::kOpaque, "MS-WMF 2.3.2.1", "Data follows META_EOF",
    "No player reads past META_EOF, so this data is unchecked. In old clip art it is what was left "
    "in the writer's buffer; it could also be a second file. Cut the file after META_EOF."};

constexpr NamedValue kObsoleteFunctions[] = {
    {0x004F, "META_STARTPAGE"},   {0x0050, "META_ENDPAGE"},
    {0x0052, "META_ABORTDOC"},    {0x005E, "META_ENDDOC"},
    {0x00F8, "META_CREATEBRUSH"}, {0x014C, "META_RESETDC"},
    {0x014D, "META_STARTDOC"},    {0x02FD, "META_CREATEBITMAPINDIRECT"},
    {0x062F, "META_DRAWTEXT"},    {0x06FE, "META_CREATEBITMAP"}};

Place PlaceOfFunction(const Context& context) {
  return context.PlaceAt(OffsetWithin(context.data(), context.record_bytes()),
                         context.record_index(), context.record_info(), "RecordFunction",
                         wmf::kFunctionOffset);
}

}  // namespace

bool EndsWithCountedZero(Bytes metafile, uint64_t eof_end) {
  const uint64_t header = wmf::HeaderOffset(metafile);
  const uint64_t words = LoadOrZero<uint32_t>(metafile, header + wmf::Header::kSizeOffset);
  return metafile.size() == eof_end + wmf::kWordSize &&
         LoadOrZero<uint16_t>(metafile, eof_end) == 0 &&
         header + words * wmf::kWordSize == metafile.size();
}

RuleList FramingRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kRecordCut,      &kRecordUndersized, &kRecordUnknown, &kRecordObsolete, &kObsoleteData,
      &kRecordHighByte, &kRecordTruncated,  &kRecordCount,   &kRecordSlack,    &kEofMissing,
      &kEofNotLast,     &kEofZeroWord,      &kEofTrailing};
  return kRules;
}

void FramingRules::Check(const wmf::Unknown& record, Context& context) {
  const auto function = LoadOrZero<uint16_t>(context.record_bytes(), wmf::kFunctionOffset);
  const char* name = NamedBy(kObsoleteFunctions).NameOf(function);
  if (name == nullptr) {
    return context.ReportAt(kRecordUnknown, PlaceOfFunction(context),
                            "RecordFunction is 0x%04X; expected 0, or the low byte of a RecordType",
                            function);
  }
  context.ReportAt(kRecordObsolete, PlaceOfFunction(context),
                   "RecordFunction is 0x%04X, once %s; expected the low byte of a RecordType",
                   function, name);
  ReportOpaque(kObsoleteData, record.data, name, context);
}

void FramingRules::CheckFrame(const wmf::Frame& frame, const Decoded& decoded, Context& context) {
  if (IsHeader(frame.type) || frame.type == wmf::RecordType::kUnknown) return;
  const auto function = LoadOrZero<uint16_t>(frame.bytes, wmf::kFunctionOffset);
  if (function != FunctionOf(frame.type) && !HasTwoForms(frame.type)) {
    context.ReportAt(kRecordHighByte, PlaceOfFunction(context),
                     "RecordFunction is 0x%04X; expected 0x%04X", function, FunctionOf(frame.type));
  }
  if (!decoded.damaged && decoded.end + wmf::kWordSize <= frame.bytes.size()) {
    context.ReportAt(kRecordSlack, context.PlaceOfSize(),
                     "RecordSize is %d but the fields need only %d words",
                     frame.bytes.size() / wmf::kWordSize, (decoded.end + 1) / wmf::kWordSize);
  }
}

void FramingRules::CheckStop(const wmf::Framer& framer, Context& context) {
  using Stop = wmf::Framer::Stop;
  if (framer.stop() == Stop::kAfterEof && EndsWithCountedZero(context.data(), framer.offset())) {
    return context.ReportAt(
        kEofZeroWord, context.PlaceAt(framer.offset()),
        "2 zero bytes follow META_EOF and are counted in the header's Size; expected none");
  }
  if (framer.stop() == Stop::kAfterEof)
    return ReportTrailingData(kEofNotLast, kEofTrailing, framer.rest(), "META_EOF", context);
  if (framer.stop() == Stop::kNoEof) {
    return context.ReportAt(kEofMissing, context.PlaceAt(framer.offset()),
                            "the file ends after %d records and %d bytes; expected META_EOF",
                            framer.index(), framer.offset());
  }
  const Bytes rest = framer.rest();
  const RecordInfo& info = InfoOf(framer.type());
  if (IsHeader(framer.type()) || rest.size() < wmf::kRecordPrefixSize) {
    return context.ReportAt(kRecordCut, context.PlaceAt(framer.offset(), framer.index(), info),
                            "the file ends %d bytes into %s, so checking stopped", rest.size(),
                            IsHeader(framer.type()) ? info.name : "a record's size and function");
  }
  const auto words = LoadOrZero<uint32_t>(rest, wmf::kFraming.size_offset);
  const Place place =
      context.PlaceAt(framer.offset(), framer.index(), info, wmf::kFraming.size_name);
  if (framer.stop() == Stop::kCut) {
    context.ReportAt(kRecordCut, place,
                     "RecordSize is %d but only %d words are left, so checking stopped", words,
                     rest.size() / wmf::kWordSize);
  } else {
    context.ReportAt(kRecordUndersized, place,
                     "RecordSize is %d; expected at least 3, so checking stopped", words);
  }
}

}  // namespace emflint::wmf_rules
