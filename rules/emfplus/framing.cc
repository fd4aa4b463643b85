#include "rules/emfplus/framing.h"

#include "rules/opaque.h"

namespace emflint::emfplus_rules {
namespace {

constexpr Rule kRecordPastEnd{
    "emfplus.record.past-end", Grade::kFatal, "MS-EMFPLUS 2.3",
    "An EMF+ record runs past the end of its comment",
    "Each EMF+ record lies whole in one EMR_COMMENT_EMFPLUS. A reader that trusts Size reads the "
    "EMF records after the comment, or beyond the file. The rest of the comment cannot be "
    "checked."};

constexpr Rule kRecordUndersized{
    "emfplus.record.undersized", Grade::kFatal, "MS-EMFPLUS 2.3",
    "An EMF+ record's Size is less than 12",
    "Size includes Type, Flags, Size and DataSize. A reader that advances by 0 loops for ever, "
    "and one that subtracts 12 gets a vast length. The rest of the comment cannot be checked."};

constexpr Rule kRecordLeftOver{
    "emfplus.record.left-over", Grade::kMust, "MS-EMFPLUS 2.3",
    "An EMF+ comment ends with bytes that are no record",
    "Too few bytes are left for another record. A reader that goes on until the comment is used "
    "up takes them for the start of one. The comment's DataSize or the last record's Size is "
    "wrong."};

constexpr Rule kRecordAlignment{
    "emfplus.record.alignment", Grade::kMust, "MS-EMFPLUS 2.3",
    "An EMF+ record's Size is not a multiple of 4",
    "Records have to be padded to 32 bits, which is easily forgotten after a string or an image "
    "of odd length. emflint goes on at the stated Size; a reader that rounds it up loses the "
    "records that follow in the comment."};

constexpr Rule kRecordDataSize{
    "emfplus.record.data-size", Grade::kHazard, "MS-EMFPLUS 2.3",
    "DataSize is more than the EMF+ record holds",
    "DataSize is Size less 12. A reader that frames by Size and copies by DataSize reads the next "
    "record, or past the file."};

constexpr Rule kRecordDataSizeShort{
    "emfplus.record.data-size-short", Grade::kMust, "MS-EMFPLUS 2.3",
    "DataSize is less than the EMF+ record holds",
    "DataSize is Size less 12. A reader that goes by DataSize finds the record cut short or takes "
    "its end for the next record. emflint goes by Size."};

constexpr Rule kRecordUnknown{
    "emfplus.record.unknown", Grade::kHazard, "MS-EMFPLUS 2.1.1.1",
    "An EMF+ record's type is not defined",
    "Readers pick a handler by indexing a table with the type, and nothing says what the record's "
    "bytes would do. Usually an earlier Size is wrong or the file is damaged."};

constexpr Rule kRecordReservedType{
    "emfplus.record.reserved-type", Grade::kMust, "MS-EMFPLUS 2.1.1.1",
    "An EMF+ record has a reserved type",
    "The three EmfPlusMultiFormat types are not to be used and have no published layout. Readers "
    "that do not know them skip them, so players disagree about the picture."};

constexpr Rule kRecordOpaque{
    "emfplus.record.opaque", Grade::kOpaque, "MS-EMFPLUS 2.1.1.1",
    "An EMF+ record has data of no published layout",
    "The specification names EmfPlusStrokeFillPath and the EmfPlusMultiFormat records but does "
    "not describe their data, so it cannot be checked."};

constexpr Rule kRecordTruncated{
    "emfplus.record.truncated", Grade::kHazard, "MS-EMFPLUS 2.3",
    "An EMF+ record or object is too small for its fields",
    "The record's Size, or the size it gives to an object inside it, ends before the fields do. "
    "Often a flag announces an optional field that is not there. A reader that overlays a "
    "structure reads the next record, or past the file."};

constexpr Rule kRecordCount{
    "emfplus.record.count", Grade::kHazard, "MS-EMFPLUS 2.3",
    "A count or length runs past its EMF+ record",
    "The array, string or object that the field measures does not fit. A reader that trusts it "
    "reads, or copies, beyond the record."};

constexpr Rule kRecordSize{
    "emfplus.record.size", Grade::kMust, "MS-EMFPLUS 2.3",
    "An EMF+ record is larger than its type, flags and counts make it",
    "The specification fixes the Size of this record. Players skip the surplus, but it often "
    "means that a count is too small, that the flag for an optional field is missing, or that the "
    "flag for 16-bit coordinates is set on floats."};

constexpr Rule kRecordSlack{
    "emfplus.record.slack", Grade::kAdvice, "MS-EMFPLUS 2.3",
    "An EMF+ object has bytes after its last field",
    "The same goes for a record of relative points, whose size is only a minimum. Readers ignore "
    "the bytes. They may be stale memory of the writer, or mean that a count is too small or a "
    "flag is missing."};

constexpr Rule kRecordNestedSize{
    "emfplus.record.nested-size", Grade::kAdvice, "MS-EMFPLUS 2.2.2",
    "A path or cap inside another object is smaller than its stated size",
    "emflint skips the surplus unchecked. A reader that goes by the fields and not by the size "
    "takes it for what comes next. A count may be too small, or the bytes may hide other data."};

constexpr Rule kRecordNonFinite{
    "emfplus.record.non-finite", Grade::kHazard, "MS-EMFPLUS 2.3",
    "A number in an EMF+ record is infinite or NaN",
    "Such a value slips through range checks and becomes an arbitrary integer, so readers that "
    "flatten, dash or scale with it loop or index out of bounds. It usually comes from a division "
    "by zero in the program that drew the picture."};

constexpr Rule kRecordObjectId{
    "emfplus.record.object-id", Grade::kHazard, "MS-EMFPLUS 2.3",
    "An object index is past the 64 slots of the EMF+ table",
    "The field has room for larger numbers than the table has slots. A reader that does not check "
    "it reads or writes beyond the table."};

constexpr Rule kRecordUnusedFlags{
    "emfplus.record.unused-flags", Grade::kShould, "MS-EMFPLUS 2.3",
    "Flags is not 0 in an EMF+ record that has no flags",
    "Readers ignore the field in this type of record, so the picture is the same."};

Place PlaceOfSizeAt(uint64_t offset, uint64_t index, Context& context) {
  const emfplus::RecordType type =
      emfplus::TypeOfCode(LoadOrZero<uint16_t>(context.data(), offset));
  return context.PlaceAt(offset, index, InfoOf(type), emfplus::kFraming.size_name,
                         emfplus::kFraming.size_offset);
}

}  // namespace

RuleList FramingRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kRecordPastEnd,   &kRecordUndersized,    &kRecordLeftOver, &kRecordAlignment,
      &kRecordDataSize,  &kRecordDataSizeShort, &kRecordUnknown,  &kRecordReservedType,
      &kRecordOpaque,    &kRecordTruncated,     &kRecordCount,    &kRecordSize,
      &kRecordSlack,     &kRecordNonFinite,     &kRecordObjectId, &kRecordUnusedFlags,
      &kRecordNestedSize};
  return kRules;
}

void FramingRules::Check(const emfplus::Unknown& /*record*/, Context& context) {
  Place place = context.PlaceOfRecord();
  place.field = "Type";
  context.ReportAt(kRecordUnknown, place, "Type is 0x%04X; expected 0x4001 to 0x403A",
                   LoadOrZero<uint16_t>(context.record_bytes(), 0));
}

void FramingRules::CheckRaw(emfplus::RecordType type, const Array<uint8_t>& data,
                            Context& context) {
  if (type != emfplus::RecordType::kStrokeFillPath) {
    context.ReportRecord(kRecordReservedType,
                         "Type is 0x%04X; expected none of the reserved 0x4005 to 0x4007",
                         CodeOf(type));
  }
  if (!data.empty()) ReportOpaque(kRecordOpaque, data, "undocumented record data", context);
}

void FramingRules::CheckSizes(const emfplus::Frame& frame, Context& context) {
  const uint64_t size = frame.bytes.size();
  if (size % 4 != 0) {
    context.ReportAt(kRecordAlignment, PlaceOfSizeAt(frame.offset, frame.index, context),
                     "Size is %d; expected a multiple of 4", size);
  }
  const auto data_size = LoadOrZero<uint32_t>(frame.bytes, emfplus::kDataSizeOffset);
  const uint64_t expected = size - emfplus::kRecordPrefixSize;
  if (data_size == expected) return;
  context.ReportAt(data_size > expected ? kRecordDataSize : kRecordDataSizeShort,
                   context.PlaceAt(frame.offset, frame.index, InfoOf(frame.type), "DataSize",
                                   emfplus::kDataSizeOffset),
                   "DataSize is %d; expected %d, since Size is %d", data_size, expected, size);
}

void FramingRules::CheckSurplus(bool has_exact_size, uint64_t fields_end, Context& context) {
  const uint64_t size = context.record_bytes().size();
  const uint64_t expected = RoundUp(fields_end, 4);
  if (!has_exact_size) {
    context.ReportAt(kRecordSlack, context.PlaceOfSize(),
                     "the record has %d bytes but its fields need only %d", size, expected);
  } else if (Finding* finding = context.AddAt(kRecordSize, context.PlaceOfSize())) {
    finding->message = absl::StrFormat("Size is %d; expected %d", size, expected);
    finding->spec = context.record_info().about.section;
  }
}

void FramingRules::CheckNestedSize(const uint32_t& size, const Array<uint8_t>& surplus,
                                   Context& context) {
  if (surplus.empty()) return;
  context.Report(kRecordNestedSize, size,
                 "the size is %d; expected %d, which the object's fields take", size,
                 size - surplus.size());
}

void FramingRules::CheckStop(const emfplus::Framer& framer, Context& context) {
  using Stop = emfplus::Framer::Stop;
  if (framer.stop() == Stop::kAtEnd) return;
  const Bytes rest = framer.rest();
  if (framer.stop() == Stop::kLeftOver) {
    return context.ReportAt(kRecordLeftOver, context.PlaceAt(framer.offset()),
                            "%d bytes follow the comment's last record; expected none",
                            rest.size());
  }
  const Place place = PlaceOfSizeAt(framer.offset(), framer.index(), context);
  const auto size = LoadOrZero<uint32_t>(rest, emfplus::kFraming.size_offset);
  if (framer.stop() == Stop::kCut) {
    context.ReportAt(kRecordPastEnd, place,
                     "Size is %d but only %d bytes of the comment are left, and they are unchecked",
                     size, rest.size());
  } else {
    context.ReportAt(kRecordUndersized, place,
                     "Size is %d; expected at least 12, so %d bytes of the comment are unchecked",
                     size, rest.size());
  }
}

}  // namespace emflint::emfplus_rules
