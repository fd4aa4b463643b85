// The font definitions (MS-EMFSPOOL 2.2.3.3). Their contents are never interpreted.
#ifndef EMFLINT_VALIDATOR_FORMAT_SPOOL_FONT_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_SPOOL_FONT_RECORDS_H_

#include "validator/format/emf/font_records.h"
#include "validator/format/spool/record_type.h"

namespace emflint::spool {

template <RecordType Type>
struct FontFilesRecord {
  static constexpr RecordType kType = Type;
  static constexpr bool kType1 = Type == RecordType::kType1Font;
  uint32_t type1_id = 0;
  uint32_t file_count = 0;
  Array<uint32_t> sizes;  // of each file; for Type 1, where each one ends
  Array<uint8_t> content;
  void Visit(auto& v) {
    v("Type1ID", type1_id, Reserved().Named(kType1 ? "type1-id" : "engine-id"));
    v("NumFiles", file_count, kType1 ? NonZero().Named("no-files") : AnyValue());
    v.Array(kType1 ? "FileEndOffs" : "FileSizes", sizes, file_count);
    v.Align(8);
    v.Array("FileContent", content, Rest{});
  }
};
using EngineFont = FontFilesRecord<RecordType::kEngineFont>;
using Type1Font = FontFilesRecord<RecordType::kType1Font>;

struct DesignVectorFont {
  static constexpr RecordType kType = RecordType::kDesignVectorFont;
  emf::UniversalFontId id;
  emf::DesignVector vector;
  void Visit(auto& v) {
    v("UniversalFontId", id);
    v("DesignVector", vector);
  }
};

template <RecordType Type>
struct PartialFontRecord {
  static constexpr RecordType kType = Type;
  emf::UniversalFontId id;
  Array<uint8_t> content;
  void Visit(auto& v) {
    v("UniversalFontId", id);
    v.Array("FontData", content, Rest{});
  }
};
using SubsetFont = PartialFontRecord<RecordType::kSubsetFont>;
using DeltaFont = PartialFontRecord<RecordType::kDeltaFont>;

}  // namespace emflint::spool

#endif  // EMFLINT_VALIDATOR_FORMAT_SPOOL_FONT_RECORDS_H_
