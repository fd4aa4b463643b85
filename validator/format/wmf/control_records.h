// The records that begin and end a WMF (MS-WMF 2.3.2).
#ifndef EMFLINT_VALIDATOR_FORMAT_WMF_CONTROL_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_WMF_CONTROL_RECORDS_H_

#include "validator/format/wmf/geometry.h"
#include "validator/format/wmf/record_type.h"

namespace emflint::wmf {

// clang-format off
EMFLINT_ENUM(MetafileType, uint16_t,
  (kMemory, 1, "MEMORYMETAFILE")
  (kDisk, 2, "DISKMETAFILE"))
// clang-format on

struct Placeable {
  static constexpr RecordType kType = RecordType::kPlaceable;
  static constexpr uint32_t kKey = 0x9AC6CDD7;
  static constexpr uint32_t kBoxOffset = 6;
  static constexpr uint32_t kSize = 22;
  static constexpr uint32_t kPaddedSize = 24;  // as GDI+ writes it into an image object

  uint32_t key = kKey;
  uint16_t handle = 0;
  Rect box;
  uint16_t units_per_inch = 96;
  uint32_t reserved = 0;
  uint16_t checksum = 0;

  // What the checksum of this encoded record has to be.
  static uint16_t ChecksumOf(Bytes record);

  void Visit(auto& v) {
    v("Key", key, Equals(kKey).Named("key"));
    v("HWmf", handle);
    v("BoundingBox", box);
    v("Inch", units_per_inch, NonZero().Named("inch"));
    v("Reserved", reserved, Reserved());
    v("Checksum", checksum);
  }
};

struct Header {
  static constexpr RecordType kType = RecordType::kHeader;
  static constexpr uint32_t kSize = 18;
  static constexpr uint32_t kSizeOffset = 6;  // of `words`

  MetafileType type = MetafileType::kMemory;
  uint16_t header_words = kSize / kWordSize;
  common::WmfVersion version = common::WmfVersion::kWithDibs;
  uint32_t words = 0;  // SizeLow and SizeHigh
  uint16_t objects = 0;
  uint32_t largest_record = 0;  // in words
  uint16_t members = 0;

  void Visit(auto& v) {
    v("Type", type, OneOf(kMetafileTypeNames).Named("type"));
    v("HeaderSize", header_words, Equals(uint32_t{kSize / kWordSize}).Named("header-size"));
    v("Version", version, OneOf(common::kWmfVersionNames).Named("version"));
    v("Size", words);
    v("NumberOfObjects", objects);
    v("MaxRecord", largest_record);
    v("NumberOfMembers", members, Reserved().Named("members"));
  }
};

template <RecordType Type>
struct EmptyRecord {
  static constexpr RecordType kType = Type;
  void Visit(auto& /*v*/) {}
};
using Eof = EmptyRecord<RecordType::kEof>;

// A record whose parameters the specification does not define.
template <RecordType Type>
struct UndefinedRecord {
  static constexpr RecordType kType = Type;
  Array<uint8_t> data;
  void Visit(auto& v) { v.Array("rdParam", data, Rest{}); }
};
using Unknown = UndefinedRecord<RecordType::kUnknown>;

// All the 16-bit words of `bytes`, combined.
uint16_t XorOfWords(Bytes bytes);
uint16_t SumOfWords(Bytes bytes);

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_FORMAT_WMF_CONTROL_RECORDS_H_
