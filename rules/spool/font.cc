#include "rules/spool/font.h"

#include "rules/opaque.h"

namespace emflint::spool_rules {
namespace {

constexpr Rule kFontPayload{
    "spool.payload.font", Grade::kOpaque, "MS-EMFSPOOL 2.2.3.3", "A font is embedded",
    "Windows sends along the fonts that a print server may lack. A font is a program for the "
    "server's rasterizer; it is neither checked nor used to draw here."};

constexpr Rule kEngineId{
    "spool.font.engine-id", Grade::kMust, "MS-EMFSPOOL 2.2.3.3.1",
    "A TrueType font's Type1ID is not 0",
    "Any other value announces a Type 1 font, so the files would go to the wrong rasterizer."};

constexpr Rule kType1Id{"spool.font.type1-id", Grade::kShould, "MS-EMFSPOOL 2.2.3.3.2",
                        "A Type 1 font's Type1ID is not 0",
                        "Windows NT 4.0 stores an identifier there. Readers ignore it."};

constexpr Rule kNoFiles{"spool.font.no-files", Grade::kMust, "MS-EMFSPOOL 2.2.3.3.2",
                        "A Type 1 font has no files",
                        "The font cannot be installed, so its text is printed in a substitute."};

constexpr Rule kFileBounds{
    "spool.font.file-bounds", Grade::kHazard, "MS-EMFSPOOL 2.2.3.3",
    "A font file does not lie within its record",
    "The file ends past the record, or not after its own start. The spooler would hand the "
    "rasterizer memory beyond the record, or a length that has wrapped around."};

constexpr Rule kFileAlignment{"spool.font.file-alignment", Grade::kMust, "MS-EMFSPOOL 2.2.3.3.2",
                              "A Type 1 font file does not end on a multiple of 4",
                              "Each file is padded so that the next starts on a 32-bit boundary. "
                              "Readers that round the offset up lose the first bytes of the next."};

constexpr Rule kVectorSignature{
    "spool.font.design-vector-signature", Grade::kMust, "MS-EMFSPOOL 2.2.3.3.3",
    "A design vector lacks its signature",
    "A spooler may refuse this instance of the font, so that its text is printed in a substitute."};

constexpr Rule kVectorAxes{
    "spool.font.design-vector-axes", Grade::kHazard, "MS-EMFSPOOL 2.2.3.3.3",
    "A design vector has more than 16 axes",
    "Readers copy the values to a structure with room for 16, which more overrun."};

constexpr Rule kOutsideComment{
    "spool.font.outside-comment", Grade::kMustHabit, "MS-EMFSPOOL 2.2.3.3",
    "A font definition lies outside any page",
    "It belongs in an EMR_COMMENT_EMFSPOOL of the page that first uses it. The specification's "
    "grammar also allows it between pages, which is the only place open to Windows NT 4.0, as that "
    "has no font offset records."};

constexpr Rule kCommentContent{"spool.font.comment-content", Grade::kMust, "MS-EMF 2.3.3.3",
                               "A font comment holds something other than font definitions",
                               "The comment is for one or more font definitions. The spooler reads "
                               "it only where a font offset record points."};

constexpr Rule kCommentPayload{
    "spool.payload.comment", Grade::kOpaque, "MS-EMF 2.3.3.3",
    "A font comment holds a record with no layout there",
    "EMRI_EMBED_FONT_EXT points at identifiers of embedded fonts, whose layout the specification "
    "does not give. These, and any misplaced record, are unchecked."};

}  // namespace

RuleList FontRules::Rules() {
  static constexpr const Rule* kRules[] = {&kFontPayload,     &kEngineId,      &kType1Id,
                                           &kNoFiles,         &kFileBounds,    &kFileAlignment,
                                           &kVectorSignature, &kVectorAxes,    &kOutsideComment,
                                           &kCommentContent,  &kCommentPayload};
  return kRules;
}

void FontRules::Check(const spool::EngineFont& record, Context& context) {
  uint64_t end = 0;
  for (size_t i = 0; i < record.sizes.size(); ++i) {
    end = RoundUp(end, 4) + record.sizes[i];
    if (end <= record.content.size()) continue;
    context.Report(kFileBounds, ElementOf(record.sizes, i),
                   "file %d ends at byte %d of FileContent; expected at most %d", i, end,
                   record.content.size());
    break;
  }
  ReportOpaque(kFontPayload, record.content, "a TrueType font", context);
}

void FontRules::Check(const spool::Type1Font& record, Context& context) {
  uint64_t start = 0;
  for (size_t i = 0; i < record.sizes.size(); ++i) {
    const uint32_t end = record.sizes[i];
    if (end <= start || end > record.content.size()) {
      context.Report(kFileBounds, ElementOf(record.sizes, i),
                     "file %d ends at byte %d of FileContent; expected more than %d and at most %d",
                     i, end, start, record.content.size());
      break;
    }
    if (end % 4 != 0) {
      context.Report(kFileAlignment, ElementOf(record.sizes, i),
                     "file %d ends at byte %d; expected a multiple of 4", i, end);
    }
    start = end;
  }
  ReportOpaque(kFontPayload, record.content, "a Type 1 font", context);
}

void FontRules::Check(const spool::SubsetFont& record, Context& context) {
  ReportOpaque(kFontPayload, record.content, "a subset of a TrueType font", context);
}

void FontRules::Check(const spool::DeltaFont& record, Context& context) {
  ReportOpaque(kFontPayload, record.content, "further glyphs of a TrueType font", context);
}

void FontRules::ReportOutsideComment(Context& context) {
  context.ReportAt(kOutsideComment, context.PlaceOfRecord(),
                   "%s lies between pages; expected it in a page's EMR_COMMENT_EMFSPOOL",
                   context.record_info().name);
}

void FontRules::ReportEmptyComment(Context& context) {
  context.ReportRecord(kCommentContent, "the comment holds no record; expected a font definition");
}

void FontRules::ReportNoDefinition(const spool::Frame& frame, Context& context) {
  const RecordInfo& info = InfoOf(frame.type);
  const Place place = context.PlaceAt(frame.offset, frame.index, info, "ulID");
  const bool identifies_fonts = frame.type == spool::RecordType::kEmbedFontExt;
  if (!identifies_fonts) {
    context.ReportAt(kCommentContent, place, "the comment holds %s; expected a font definition",
                     info.name);
  }
  context.ReportAt(kCommentPayload, place, "opaque payload: %d bytes of %s",
                   frame.bytes.size() - spool::kRecordPrefixSize,
                   identifies_fonts ? "embedded font identifiers" : info.name);
}

}  // namespace emflint::spool_rules
