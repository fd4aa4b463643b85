#include "rules/emf/framing.h"

#include "rules/opaque.h"

namespace emflint::emf_rules {

constexpr Rule kRecordCount{
    "emf.record.count", Grade::kHazard, "MS-EMF 2.3", "A count or length runs past its record",
    "The array, string or buffer that the field measures does not fit in the record. A reader that "
    "trusts it reads, or copies, beyond the record."};

namespace {

constexpr Rule kRecordCut{"emf.record.past-end", Grade::kFatal, "MS-EMF 1.3.1",
                          "A record runs past the end of the file",
                          "The file was cut short, in a download or when it was copied out of a "
                          "document, or a record's Size is wrong. A reader that trusts Size reads "
                          "beyond the file. Nothing after it can be checked."};

constexpr Rule kRecordUndersized{
    "emf.record.undersized", Grade::kFatal, "MS-EMF 2.3", "A record's Size is less than 8",
    "Size includes the Type and Size fields. A reader that advances by 0 loops for ever, and one "
    "that subtracts 8 gets a vast length. Nothing after it can be checked."};

constexpr Rule kRecordAlignment{
    "emf.record.alignment", Grade::kFatal, "MS-EMF 2.3", "A record's Size is not a multiple of 4",
    "Records are padded so that each starts on a 32-bit boundary. Some readers round the size up "
    "and others do not, so they see different records after this one; checking stops here."};

constexpr Rule kRecordChunkHeader{
    "emf.record.wmf-chunk", Grade::kFatal, "MS-WMF 2.3.6.25",
    "WMF chunk headers were left in the file",
    "An EMF stored inside a WMF is split into chunks, each behind a 44-byte header. Whatever "
    "extracted this file copied those headers with the data. Extract it again, or check the WMF "
    "itself."};

constexpr Rule kRecordUnknown{
    "emf.record.unknown", Grade::kHazard, "MS-EMF 2.1.1", "A record's type is not defined",
    "Readers pick a handler by indexing a table with the type, and nothing says what the record's "
    "bytes would do. Usually an earlier Size is wrong or the file is damaged."};

constexpr Rule kRecordTruncated{
    "emf.record.truncated", Grade::kHazard, "MS-EMF 2.3", "A record is too small for its fields",
    "The record's Size, or the size it gives to an object inside it, ends before the fixed fields "
    "do. A reader that overlays a structure reads the next record, or past the file."};

constexpr Rule kRecordOffset{
    "emf.record.offset", Grade::kHazard, "MS-EMF 2.3", "An offset points outside its record",
    "Bitmaps, strings, advances and palettes lie at offsets within their record. A reader that "
    "trusts this one reads other records or memory beyond the file."};

constexpr Rule kRecordOverlap{
    "emf.record.overlap", Grade::kHazard, "MS-EMF 2.3",
    "A buffer overlaps the record's fixed fields",
    "Buffers follow the fixed part. Here the same bytes are both, so a reader that converts the "
    "buffer in place changes sizes that it has already checked."};

constexpr Rule kRecordShared{"emf.record.shared", Grade::kMust, "MS-EMF 2.3",
                             "Two buffers of a record overlap",
                             "Each buffer has bytes of its own. When one starts inside another, an "
                             "offset or a size is wrong, and one of them holds the wrong data."};

constexpr Rule kRecordSize{
    "emf.record.size", Grade::kMust, "MS-EMF 2.3", "A record of fixed size has another size",
    "The specification gives this type one Size. Players skip a surplus and can do without an "
    "unused last field, but a stricter reader may refuse the file."};

constexpr Rule kRecordSlack{"emf.record.slack", Grade::kAdvice, "MS-EMF 2.3",
                            "A record has bytes after its last field",
                            "Readers are told to ignore them. They can hold stale memory of the "
                            "program that wrote the file, or mean that a count is too small."};

constexpr Rule kEofMissing{
    "emf.eof.missing", Grade::kFatal, "MS-EMF 1.3.1", "The file ends without EMR_EOF",
    "The file was cut between two records, or its writer never closed it. A reader that plays "
    "until EMR_EOF runs off the end, and part of the picture may be missing."};

constexpr Rule kEofTrailing{
    "emf.eof.trailing-data", Grade::kOpaque, "MS-EMF 2.3.4.1", "Data follows EMR_EOF",
    "No player reads past EMR_EOF, so this data is unchecked: it may be a second file hidden "
    "behind the picture, or what was left in a buffer. Cut the file after EMR_EOF."};

constexpr Rule kEofNotLast{
    "emf.eof.not-last", Grade::kMust, "MS-EMF 2.3.4.1", "EMR_EOF is not the end of the file",
    "SizeLast has to be the file's last field, so that a reader can find the palette from the end. "
    "Programs that save a clipboard or storage block whole pad the file with zeros."};

}  // namespace
bool HasExactSize(emf::RecordType type) {
  using enum emf::RecordType;
  switch (type) {
    case kAbortPath:
    case kBeginPath:
    case kCloseFigure:
    case kEndPath:
    case kFlattenPath:
    case kWidenPath:
    case kSaveDc:
    case kRealizePalette:
    case kSetMetaRgn:
    case kCreateBrushIndirect:
    case kCreatePen:
    case kColorCorrectPalette:
    case kSelectPalette:
    case kSetColorSpace:
    case kRestoreDc:
    case kSetArcDirection:
    case kSetColorAdjustment:
    case kSetIcmMode:
    case kSetLayout:
    case kSetMapperFlags:
    case kModifyWorldTransform:
    case kSetWorldTransform:
      return true;
    default:
      return false;
  }
}

namespace {

void ReportInexactSize(uint64_t expected, Context& context) {
  if (Finding* finding = context.AddAt(kRecordSize, context.PlaceOfSize())) {
    finding->message =
        absl::StrFormat("Size is %d; expected %d", context.record_bytes().size(), expected);
    finding->spec = context.record_info().about.section;
  }
}

// The offset of a META_ESCAPE_ENHANCED_METAFILE record's identifier and type, if there is one.
size_t FindChunkHeader(Bytes data) {
  using std::string_view_literals::operator""sv;
  return AsChars(data).find("WMFC\1\0\0\0"sv);
}

}  // namespace

RuleList FramingRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kRecordCut,     &kRecordUndersized, &kRecordAlignment, &kRecordChunkHeader,
      &kRecordUnknown, &kRecordTruncated,  &kRecordCount,     &kRecordOffset,
      &kRecordOverlap, &kRecordShared,     &kRecordSize,      &kRecordSlack,
      &kEofMissing,    &kEofTrailing,      &kEofNotLast};
  return kRules;
}

void FramingRules::Check(const emf::Unknown& /*record*/, Context& context) {
  Place place = context.PlaceOfRecord();
  place.field = "Type";
  context.ReportAt(kRecordUnknown, place,
                   "Type is %s; expected a RecordType from 1 to 122, except 69, 107 and 117",
                   FormatNumber(LoadOrZero<uint32_t>(context.record_bytes(), 0)));
}

void FramingRules::Check(const emf::ColorCorrectPalette& record, Context& context) {
  if (!record.has_reserved)
    ReportInexactSize(context.record_bytes().size() + sizeof(record.reserved), context);
}

void FramingRules::CheckSurplus(emf::RecordType type, uint64_t fields_end, Context& context) {
  const uint64_t size = context.record_bytes().size();
  const uint64_t expected = RoundUp(fields_end, 4);
  // Win32's pen structure has room for one dash length even when there is none.
  if (type == emf::RecordType::kExtCreatePen && size == expected + sizeof(uint32_t)) return;
  if (!HasExactSize(type)) {
    context.ReportAt(kRecordSlack, context.PlaceOfSize(),
                     "Size is %d but the fields need only %d bytes", size, expected);
  } else {
    ReportInexactSize(expected, context);
  }
}

void FramingRules::CheckStop(const emf::Framer& framer, Context& context) {
  using Stop = emf::Framer::Stop;
  if (framer.stop() == Stop::kAfterEof)
    return ReportTrailingData(kEofNotLast, kEofTrailing, framer.rest(), "EMR_EOF", context);
  if (framer.stop() == Stop::kNoEof) {
    return context.ReportAt(kEofMissing, context.PlaceAt(framer.offset()),
                            "the file ends after %d records and %d bytes; expected EMR_EOF",
                            framer.index(), framer.offset());
  }
  const Bytes rest = framer.rest();
  const auto size = LoadOrZero<uint32_t>(rest, emf::kFraming.size_offset);
  const Place place = context.PlaceAt(framer.offset(), framer.index(),
                                      InfoOf(emf::TypeOfCode(LoadOrZero<uint32_t>(rest, 0))),
                                      emf::kFraming.size_name, emf::kFraming.size_offset);
  if (rest.size() < emf::kRecordPrefixSize) {
    context.ReportAt(kRecordCut, place,
                     "the file ends %d bytes into a record's Type and Size, so checking stopped",
                     rest.size());
  } else if (framer.stop() == Stop::kCut) {
    context.ReportAt(kRecordCut, place,
                     "Size is %d but only %d bytes are left, so checking stopped", size,
                     rest.size());
  } else if (framer.stop() == Stop::kUndersized) {
    context.ReportAt(kRecordUndersized, place,
                     "Size is %d; expected at least 8, so checking stopped", size);
  } else {
    context.ReportAt(kRecordAlignment, place,
                     "Size is %d; expected a multiple of 4, so checking stopped", size);
  }
  if (const size_t chunk = FindChunkHeader(context.data()); chunk != std::string_view::npos) {
    context.ReportAt(kRecordChunkHeader, context.PlaceAt(chunk),
                     "the header of a WMFC chunk lies among the records; expected only its data");
  }
}

}  // namespace emflint::emf_rules
