#include "rules/spool/framing.h"

namespace emflint::spool_rules {
namespace {

constexpr Rule kRecordCut{"spool.record.past-end", Grade::kFatal, "MS-EMFSPOOL 2.2.3",
                          "A record runs past the end of its data",
                          "The job was copied while it was still being spooled, or a cjSize is "
                          "wrong. A reader that trusts it reads beyond the file, or beyond the "
                          "comment that holds the record. Nothing after it can be checked."};

constexpr Rule kHeaderUndersized{
    "spool.header.undersized", Grade::kFatal, "MS-EMFSPOOL 2.2.2",
    "The header's cjSize is less than 16",
    "The size includes the header's four fields. A reader that skips it takes those for the first "
    "record. Nothing after it can be checked."};

constexpr Rule kRecordAlignment{"spool.record.alignment", Grade::kFatal, "MS-EMFSPOOL 2.2",
                                "A record's cjSize is not a multiple of 4",
                                "Some readers round the size up and others do not, so they see "
                                "different records after this one; checking stops here."};

constexpr Rule kRecordUnknown{"spool.record.unknown", Grade::kHazard, "MS-EMFSPOOL 2.1.1",
                              "A record's ulID is not defined",
                              "Nothing says what the record's bytes would do. Usually an earlier "
                              "cjSize is wrong or the file is damaged."};

constexpr Rule kRecordTruncated{
    "spool.record.truncated", Grade::kHazard, "MS-EMFSPOOL 2.2.3",
    "A record is too small for its fields",
    "The record, or a structure in it that has a size of its own, ends before the fixed fields do. "
    "A reader that overlays a structure reads the next record, or past the file."};

constexpr Rule kRecordCount{"spool.record.count", Grade::kHazard, "MS-EMFSPOOL 2.2.3",
                            "A count or length runs past its record",
                            "The data that the field measures does not fit in the record. A "
                            "spooler that trusts it reads, or copies, beyond the record."};

constexpr Rule kRecordSlack{"spool.record.slack", Grade::kAdvice, "MS-EMFSPOOL 2.2.3",
                            "A record has bytes after its last field",
                            "Readers skip them. They can hold stale memory of the program that "
                            "printed, or mean that a count is too small."};

constexpr Rule kZeroPadding{
    "spool.record.padding", Grade::kMust, "MS-EMFSPOOL 2.2.1", "Zeros follow the last record",
    "A spool file has no end record, so a reader takes them for records of type 0. They are left "
    "when a file that was allocated in advance is copied whole."};

}  // namespace

RuleList FramingRules::Rules() {
  static constexpr const Rule* kRules[] = {&kRecordCut,     &kHeaderUndersized, &kRecordAlignment,
                                           &kRecordUnknown, &kRecordTruncated,  &kRecordCount,
                                           &kRecordSlack,   &kZeroPadding};
  return kRules;
}

void FramingRules::Check(const spool::Unknown& /*record*/, Context& context) {
  Place place = context.PlaceOfRecord();
  place.field = "ulID";
  context.ReportAt(kRecordUnknown, place, "ulID is %d; expected a RecordType from 1 to 21",
                   LoadOrZero<uint32_t>(context.record_bytes(), 0));
}

void FramingRules::CheckSurplus(const spool::Frame& frame, const Decoded& decoded,
                                Context& context) {
  const uint64_t surplus =
      frame.bytes.size() - std::min(RoundUp(decoded.end, 4), frame.bytes.size());
  if (decoded.damaged || surplus == 0 || frame.type == spool::RecordType::kHeader) return;
  const uint64_t size = frame.bytes.size() - spool::kRecordPrefixSize;
  context.ReportAt(kRecordSlack, context.PlaceOfSize(),
                   "cjSize is %d but the fields need only %d bytes", size, size - surplus);
}

void FramingRules::CheckStop(const spool::Framer& framer, Context& context) {
  using Stop = spool::Framer::Stop;
  const Bytes rest = framer.rest();
  if (framer.stop() == Stop::kEnd) return;
  if (framer.stop() == Stop::kPadding) {
    return context.ReportAt(kZeroPadding, context.PlaceAt(framer.offset()),
                            "%d zero bytes follow the last record; expected none", rest.size());
  }
  const auto size = LoadOrZero<uint32_t>(rest, spool::kFraming.size_offset);
  const Place place = context.PlaceAt(framer.offset(), framer.index(), InfoOf(framer.type()),
                                      spool::kFraming.size_name, spool::kFraming.size_offset);
  if (framer.stop() == Stop::kCut) {
    context.ReportAt(
        kRecordCut, place,
        "cjSize is %d but only %d bytes are left for the whole record, so checking stopped", size,
        rest.size());
  } else if (framer.stop() == Stop::kUndersized) {
    context.ReportAt(kHeaderUndersized, place,
                     "cjSize is %d; expected at least 16, so checking stopped", size);
  } else {
    context.ReportAt(kRecordAlignment, place,
                     "cjSize is %d; expected a multiple of 4, so checking stopped", size);
  }
}

}  // namespace emflint::spool_rules
