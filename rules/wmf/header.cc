#include "rules/wmf/header.h"

#include "rules/wmf/framing.h"

namespace emflint::wmf_rules {
namespace {

constexpr Rule kPlaceableKey{
    "wmf.placeable.key", Grade::kMustVisible, "MS-WMF 2.3.2.3",
    "The placeable header's Key is wrong",
    "A META_HEADER lies where a placeable header would end, but without the key no reader looks "
    "for it there, and the file does not open. Write 0x9AC6CDD7."};

constexpr Rule kPlaceableHandle{"wmf.placeable.handle", Grade::kMust, "MS-WMF 2.3.2.3",
                                "A metafile stored on disk has a handle",
                                "HWmf means something only inside the program that held the "
                                "metafile in memory. Readers ignore it. Write 0."};

constexpr Rule kPlaceableBox{
    "wmf.placeable.empty-box", Grade::kMust, "MS-WMF 2.3.2.3", "The bounding box has no area",
    "The box gives the picture its size. Readers that rely on it show nothing or divide by zero; "
    "others, like this one, fall back on the window or on the extent of the drawing."};

constexpr Rule kPlaceableInch{"wmf.placeable.inch", Grade::kMust, "MS-WMF 2.3.2.3",
                              "The placeable header has no units to the inch",
                              "Readers divide the bounding box by Inch to get the picture's size. "
                              "With 0 they refuse the file, guess a size or divide by zero."};

constexpr Rule kPlaceableReserved{"wmf.placeable.reserved", Grade::kMust, "MS-WMF 2.3.2.3",
                                  "The placeable header's Reserved is not 0",
                                  "The writer left the field uninitialised. Readers ignore it, "
                                  "except that it enters the checksum."};

constexpr Rule kPlaceableChecksum{
    "wmf.placeable.checksum", Grade::kMust, "MS-WMF 2.3.2.3",
    "The placeable header's Checksum is wrong",
    "It is the exclusive or of the ten words before it. A writer that never computes it, or a tool "
    "that edits the box afterwards, leaves it wrong; readers that verify it refuse the file."};

constexpr Rule kPlaceableGap{
    "wmf.placeable.padded", Grade::kMustHabit, "MS-WMF 2.3.2.3",
    "Two bytes lie between the two headers",
    "GDI+ stores the placeable header of a WMF image as a structure padded to 24 bytes, and reads "
    "it back so. Saved as a file of its own, the metafile opens in few programs until the two "
    "bytes are removed."};

constexpr Rule kHeaderType{
    "wmf.header.type", Grade::kMust, "MS-WMF 2.3.2.2", "The header's Type is not defined",
    "It is 1 for a metafile in memory and 2 for one on disk; nearly every file has 1. Readers test "
    "it to recognise a WMF, so many refuse any other value."};

constexpr Rule kHeaderHeaderSize{
    "wmf.header.header-size", Grade::kHazard, "MS-WMF 2.3.2.2", "The header's HeaderSize is not 9",
    "The header has nine words. A reader that skips HeaderSize words takes other bytes for the "
    "first record than those that were checked, or leaves the file."};

constexpr Rule kHeaderVersion{"wmf.header.version", Grade::kMust, "MS-WMF 2.3.2.2",
                              "The header's Version is not defined",
                              "Windows writes 0x0300 and also accepts 0x0100. Readers that test "
                              "the field refuse any other value."};

constexpr Rule kHeaderDibVersion{"wmf.header.dib-version", Grade::kMust, "MS-WMF 2.1.1.19",
                                 "A metafile of version 0x0100 holds a DIB",
                                 "That version promises that there are no device-independent "
                                 "bitmaps. Players draw them all the same. Write 0x0300."};

constexpr Rule kHeaderMembers{"wmf.header.members", Grade::kShould, "MS-WMF 2.3.2.2",
                              "The header's NumberOfMembers is not 0",
                              "The field is unused, and readers ignore it."};

constexpr Rule kHeaderSize{"wmf.header.size", Grade::kMust, "MS-WMF 2.3.2.2",
                           "The header's Size disagrees with the records",
                           "Size counts the words from META_HEADER to the end of META_EOF. A "
                           "player may take it for the end of the metafile, so when it is too "
                           "small the last records are lost there but played elsewhere."};

constexpr Rule kHeaderSizePlaceable{
    "wmf.header.size-placeable", Grade::kMust, "MS-WMF 2.3.2.2",
    "The header's Size counts the placeable header",
    "Writers that take the size of the whole file, as Inkscape's does, count 11 words too many. "
    "The specification's wording allows that reading, but Windows counts from META_HEADER, and a "
    "strict reader takes the file to be cut short. The excess stays when Office embeds such a "
    "file without its placeable header."};

constexpr Rule kHeaderSizePastEnd{"wmf.header.size-past-end", Grade::kHazard, "MS-WMF 2.3.2.2",
                                  "The header's Size runs past the end of the file",
                                  "A reader that copies or walks Size words leaves the file. Size "
                                  "counts 16-bit words, not bytes."};

constexpr Rule kHeaderMaxRecord{"wmf.header.max-record", Grade::kHazard, "MS-WMF 2.3.2.2",
                                "A record is larger than the header's MaxRecord",
                                "Readers allocate one buffer of MaxRecord words and read each "
                                "record into it. The larger record overruns that buffer."};

constexpr Rule kHeaderMaxRecordLoose{
    "wmf.header.max-record-loose", Grade::kAdvice, "MS-WMF 2.3.2.2",
    "No record is as large as the header's MaxRecord",
    "Some clip art converters add a margin of four words, which is harmless. A vast value makes "
    "readers that size their buffer by it run out of memory."};

constexpr Rule kHeaderObjectsLoose{
    "wmf.header.objects-loose", Grade::kAdvice, "MS-WMF 2.3.2.2",
    "The header counts more objects than the file creates",
    "NumberOfObjects only sizes the object table, so a larger value wastes memory and nothing "
    "else. It is left over when records are removed from a file."};

}  // namespace

RuleList HeaderRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kPlaceableKey,         &kPlaceableHandle,     &kPlaceableBox,      &kPlaceableInch,
      &kPlaceableReserved,    &kPlaceableChecksum,   &kPlaceableGap,      &kHeaderType,
      &kHeaderHeaderSize,     &kHeaderVersion,       &kHeaderDibVersion,  &kHeaderMembers,
      &kHeaderSize,           &kHeaderSizePlaceable, &kHeaderSizePastEnd, &kHeaderMaxRecord,
      &kHeaderMaxRecordLoose, &kHeaderObjectsLoose};
  return kRules;
}

void HeaderRules::Check(const wmf::Placeable& placeable, Context& context) {
  handle_ = placeable.handle;
  if (handle_ != 0) handle_place_ = context.PlaceOf(placeable.handle);
  const wmf::Rect& box = placeable.box;
  if (box.left == box.right || box.top == box.bottom) {
    context.Report(kPlaceableBox, box, "BoundingBox is %d by %d; expected neither to be 0",
                   box.right - box.left, box.bottom - box.top);
  }
  const uint16_t checksum = wmf::Placeable::ChecksumOf(context.record_bytes());
  if (placeable.checksum != checksum) {
    context.Report(kPlaceableChecksum, placeable.checksum, "Checksum is 0x%04X; expected 0x%04X",
                   placeable.checksum, checksum);
  }
  if (context.record_bytes().size() > wmf::Placeable::kSize) {
    context.ReportAt(kPlaceableGap, context.PlaceAt(wmf::Placeable::kSize),
                     "META_HEADER starts at byte %d; expected %d", context.record_bytes().size(),
                     wmf::Placeable::kSize);
  }
}

void HeaderRules::Check(const wmf::Header& header, Context& context) {
  header_ = header;
  header_offset_ = OffsetWithin(context.data(), context.record_bytes());
  size_place_ = context.PlaceOf(header.words);
  objects_place_ = context.PlaceOf(header.objects);
  largest_place_ = context.PlaceOf(header.largest_record);
  if (handle_ != 0 && header.type == wmf::MetafileType::kDisk) {
    context.ReportAt(kPlaceableHandle, handle_place_,
                     "HWmf is 0x%04X; expected 0, since Type is DISKMETAFILE", handle_);
  }
}

void HeaderRules::CheckDibSupport(Context& context) {
  if (header_.version != common::WmfVersion::kWithoutDibs) return;
  context.ReportRecord(kHeaderDibVersion,
                       "the header's Version is 0x0100; expected 0x0300 in a file with a DIB");
}

void HeaderRules::Finish(Context& context) const {
  CheckSize(context);
  if (header_.largest_record != largest_) {
    context.ReportAt(header_.largest_record < largest_ ? kHeaderMaxRecord : kHeaderMaxRecordLoose,
                     largest_place_, "MaxRecord is %d; expected %d, the size of the largest record",
                     header_.largest_record, largest_);
  }
  if (header_.objects > created_) {
    context.ReportAt(kHeaderObjectsLoose, objects_place_,
                     "NumberOfObjects is %d; expected at most %d, the number created",
                     header_.objects, created_);
  }
}

void HeaderRules::CheckSize(Context& context) const {
  const uint64_t end = OffsetWithin(context.data(), last_) + last_.size();
  const uint64_t claimed = uint64_t{header_.words} * wmf::kWordSize;
  if (claimed == end - header_offset_ || EndsWithCountedZero(context.data(), end)) return;
  // Office takes the placeable header off when it embeds a file, and leaves Size as it is.
  const uint64_t lost = header_offset_ > 0 ? 0 : wmf::Placeable::kSize;
  const bool counts_placeable = claimed == end + lost || claimed == context.data().size() + lost;
  const bool past_end = !Contains(context.data(), header_offset_, claimed);
  context.ReportAt(counts_placeable ? kHeaderSizePlaceable
                   : past_end       ? kHeaderSizePastEnd
                                    : kHeaderSize,
                   size_place_, "Size is %d words; expected %d, from META_HEADER to META_EOF",
                   header_.words, (end - header_offset_) / wmf::kWordSize);
}

}  // namespace emflint::wmf_rules
