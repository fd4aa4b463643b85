#include "rules/spool/offsets.h"

#include <algorithm>

#include "validator/format/emf/records.h"

namespace emflint::spool_rules {
namespace {

using spool::RecordType;

constexpr Rule kPageOffset{"spool.page.offset", Grade::kHazard, "MS-EMFSPOOL 2.2.3.2",
                           "A page offset does not lead to an earlier page",
                           "The offset counts back from its own record to the start of a page's "
                           "record. The spooler plays whatever lies there as an EMF, although it "
                           "was not checked as one, or reads before the start of the file."};

constexpr Rule kFontOffset{
    "spool.font.offset-target", Grade::kHazard, "MS-EMFSPOOL 2.2.3.4",
    "A font offset does not lead to a font definition of its kind",
    "The offset counts back from its own record to the start of a definition in a page's comment. "
    "The spooler installs whatever lies there as a font, with sizes that nobody has checked."};

constexpr Rule kPageUnused{
    "spool.page.not-ended", Grade::kMust, "MS-EMFSPOOL 2.2.1",
    "No page offset record leads to a page",
    "EMRI_METAFILE_DATA only stores a page; the offset record after it ends the page and has it "
    "printed. The job was cut short, or holds a page that the printer never shows."};

bool IsPageOffset(RecordType type) {
  return type == RecordType::kMetafileExt || type == RecordType::kBwMetafileExt;
}

bool MayLeadTo(RecordType offset_record, RecordType target) {
  switch (offset_record) {
    case RecordType::kEngineFontExt:
      return target == RecordType::kEngineFont;
    case RecordType::kType1FontExt:
      return target == RecordType::kType1Font;
    case RecordType::kDesignVectorExt:
      return target == RecordType::kDesignVectorFont;
    case RecordType::kSubsetFontExt:
      return target == RecordType::kSubsetFont;
    case RecordType::kDeltaFontExt:
      return target == RecordType::kDeltaFont;
    case RecordType::kEmbedFontExt:  // The specification names no record for it.
      return !IsPage(target);
    default:
      return IsPage(target);
  }
}

}  // namespace

RuleList OffsetRules::Rules() {
  static constexpr const Rule* kRules[] = {&kPageOffset, &kFontOffset, &kPageUnused};
  return kRules;
}

void OffsetRules::AddTarget(RecordType type, Bytes record, const Context& context) {
  targets_.push_back({OffsetWithin(context.data(), record), context.record_index(), type});
}

void OffsetRules::AddFontsOf(Bytes page, Context& context) {
  constexpr uint64_t kStepsPerFont = 200;
  if (!context.budget().Spend(page.size())) return;
  Decoded decoded(context.budget());
  emf::Framer framer(page);
  while (const std::optional<emf::Frame> frame = framer.Next()) {
    if (frame->type != emf::RecordType::kCommentEmfSpool) continue;
    emf::CommentEmfSpool comment;
    emf::Decode(frame->bytes, comment, decoded);
    spool::Framer fonts(comment.records.bytes(), spool::Framer::Start::kDataRecord);
    while (const std::optional<spool::Frame> font = fonts.Next()) {
      if (!context.budget().Spend(kStepsPerFont)) return;
      if (IsFontDefinition(font->type) || font->type == RecordType::kEmbedFontExt)
        AddTarget(font->type, font->bytes, context);
    }
  }
}

void OffsetRules::CheckOffset(RecordType type, uint64_t distance, const FieldRef& field,
                              Context& context) {
  const Rule& rule = IsPageOffset(type) ? kPageOffset : kFontOffset;
  const uint64_t here = OffsetWithin(context.data(), context.record_bytes());
  if (distance > here) {
    return context.Report(rule, field,
                          "the offset is %d; expected at most %d, the start of the file", distance,
                          here);
  }
  const uint64_t there = here - distance;
  const auto found = std::partition_point(targets_.begin(), targets_.end(),
                                          [&](const Target& each) { return each.offset < there; });
  const bool hit = found != targets_.end() && found->offset == there;
  if (hit && MayLeadTo(type, found->type)) {
    found->used = true;
    return;
  }
  context.Report(rule, field, "the offset %d leads to %s at 0x%x; expected the start of %s",
                 distance, hit ? InfoOf(found->type).name : "other data", there,
                 IsPageOffset(type) ? "a page's record" : "a font definition of this kind");
}

void OffsetRules::Finish(Context& context) const {
  for (const Target& target : targets_) {
    if (target.type != RecordType::kMetafileData || target.used) continue;
    context.ReportAt(kPageUnused, context.PlaceAt(target.offset, target.index, InfoOf(target.type)),
                     "nothing leads to this page; expected an EMRI_METAFILE_EXT after it");
  }
}

}  // namespace emflint::spool_rules
