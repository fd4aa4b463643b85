#ifndef EMFLINT_VALIDATOR_FORMAT_SPOOL_RECORD_TYPE_H_
#define EMFLINT_VALIDATOR_FORMAT_SPOOL_RECORD_TYPE_H_

#include <cstdint>

#include "validator/format/field/field.h"

// Every EMFSPOOL record: its struct, ulID, name, section of MS-EMFSPOOL and topic. The first and
// last codes are not in files.
// clang-format off
#define EMFLINT_SPOOL_RECORDS(X) \
  X(Header, 0, "EMFSPOOL_HEADER", "2.2.2", "header") \
  X(Metafile, 1, "EMRI_METAFILE", "2.2.3.1", "page") \
  X(EngineFont, 2, "EMRI_ENGINE_FONT", "2.2.3.3.1", "font") \
  X(DevMode, 3, "EMRI_DEVMODE", "2.2.3.5", "devmode") \
  X(Type1Font, 4, "EMRI_TYPE1_FONT", "2.2.3.3.2", "font") \
  X(PreStartPage, 5, "EMRI_PRESTARTPAGE", "2.2.3.6", "page") \
  X(DesignVectorFont, 6, "EMRI_DESIGNVECTOR", "2.2.3.3.3", "font") \
  X(SubsetFont, 7, "EMRI_SUBSET_FONT", "2.2.3.3.4", "font") \
  X(DeltaFont, 8, "EMRI_DELTA_FONT", "2.2.3.3.5", "font") \
  X(FormMetafile, 9, "EMRI_FORM_METAFILE", "2.2.3.1", "page") \
  X(BwMetafile, 10, "EMRI_BW_METAFILE", "2.2.3.1", "page") \
  X(BwFormMetafile, 11, "EMRI_BW_FORM_METAFILE", "2.2.3.1", "page") \
  X(MetafileData, 12, "EMRI_METAFILE_DATA", "2.2.3.1", "page") \
  X(MetafileExt, 13, "EMRI_METAFILE_EXT", "2.2.3.2", "page") \
  X(BwMetafileExt, 14, "EMRI_BW_METAFILE_EXT", "2.2.3.2", "page") \
  X(EngineFontExt, 15, "EMRI_ENGINE_FONT_EXT", "2.2.3.4", "font") \
  X(Type1FontExt, 16, "EMRI_TYPE1_FONT_EXT", "2.2.3.4", "font") \
  X(DesignVectorExt, 17, "EMRI_DESIGNVECTOR_EXT", "2.2.3.4", "font") \
  X(SubsetFontExt, 18, "EMRI_SUBSET_FONT_EXT", "2.2.3.4", "font") \
  X(DeltaFontExt, 19, "EMRI_DELTA_FONT_EXT", "2.2.3.4", "font") \
  X(PsJobData, 20, "EMRI_PS_JOB_DATA", "2.2.3.7", "job") \
  X(EmbedFontExt, 21, "EMRI_EMBED_FONT_EXT", "2.2.3.4", "font") \
  X(Unknown, 22, "unknown", "2.2.3", "record")
// clang-format on

namespace emflint::spool {

enum class RecordType : uint8_t {
#define EMFLINT_X(Struct, code, name, section, topic) k##Struct = (code),
  EMFLINT_SPOOL_RECORDS(EMFLINT_X)
#undef EMFLINT_X
};

inline constexpr uint32_t kRecordPrefixSize = 8;  // ulID and cjSize, which does not count them
inline constexpr Framing kFraming{"spool.record", kRecordPrefixSize, "cjSize", 4};

const RecordInfo& InfoOf(RecordType type);

// kUnknown for a code that the specification does not define.
constexpr RecordType TypeOfCode(uint32_t code) {
  const bool defined = code > 0 && code < static_cast<uint32_t>(RecordType::kUnknown);
  return defined ? static_cast<RecordType>(code) : RecordType::kUnknown;
}

constexpr bool IsPage(RecordType type) {
  return type == RecordType::kMetafile ||
         (type >= RecordType::kFormMetafile && type <= RecordType::kMetafileData);
}

constexpr bool IsFontDefinition(RecordType type) {
  return type == RecordType::kEngineFont || type == RecordType::kType1Font ||
         (type >= RecordType::kDesignVectorFont && type <= RecordType::kDeltaFont);
}

}  // namespace emflint::spool

#endif  // EMFLINT_VALIDATOR_FORMAT_SPOOL_RECORD_TYPE_H_
