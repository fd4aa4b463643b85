#include "rules/emf/font.h"

#include "rules/gdi/objects.h"
#include "validator/format/field/text.h"

namespace emflint::emf_rules {
namespace {

using FontRecord = emf::ExtCreateFontIndirectW;

constexpr Rule kFontBare{
    "emf.font.bare", Grade::kMustHabit, "MS-EMF 2.3.7.8", "A font record holds only a LogFont",
    "The section both allows a bare LogFont and requires at least the 320 bytes of a "
    "LogFontPanose. Windows NT 4.0 and earlier wrote it, and Windows fills the rest with zeros."};

constexpr Rule kFontSize{
    "emf.font.size", Grade::kMust, "MS-EMF 2.3.7.8",
    "A font record's size fits none of the font objects",
    "The size alone tells the objects apart: 320 bytes for LogFontPanose, and 356 to 420 for "
    "LogFontExDv. A player may still use the LogFont at the start."};

constexpr Rule kFontUnterminated{
    "emf.font.unterminated", Grade::kAdvice, "MS-EMF 2.2.13",
    "A font's name fills its field and has no terminator",
    "The specification allows a name of the full length, but a reader that treats it as a C string "
    "runs into the next field. Windows keeps one character fewer."};

constexpr Rule kFontPanose{"emf.font.panose", Grade::kMust, "MS-EMF 2.2.21",
                           "A PANOSE digit is not defined",
                           "Each digit classifies one trait of the typeface. Players choose fonts "
                           "by name, so the picture is unharmed."};

constexpr Rule kFontReserved{
    "emf.font.reserved", Grade::kMust, "MS-EMF 2.2.16",
    "A font's Reserved or Culture field is not 0",
    "Players ignore both fields. A value here is usually memory that the writer left unset."};

constexpr Rule kFontVectorSignature{
    "emf.font.design-vector-signature", Grade::kMust, "MS-EMF 2.2.3",
    "A design vector lacks its signature",
    "The signature marks the end of a font record as a design vector. Without it, the axes of a "
    "multiple master font are not applied."};

constexpr Rule kFontVectorAxes{"emf.font.design-vector-axes", Grade::kHazard, "MS-EMF 2.2.3",
                               "A design vector has more than 16 axes",
                               "Readers copy the values into a structure with room for 16."};

void CheckName(const Array<char16_t>& name, Context& context) {
  if (!name.empty() && !HasNul(name)) {
    context.Report(kFontUnterminated, name,
                   "none of the name's %d characters is NUL; expected a shorter name", name.size());
  }
}

}  // namespace

RuleList FontRules::Rules() {
  static constexpr const Rule* kRules[] = {&kFontBare,      &kFontSize,     &kFontUnterminated,
                                           &kFontPanose,    &kFontReserved, &kFontVectorSignature,
                                           &kFontVectorAxes};
  return kRules;
}

void FontRules::Check(const FontRecord& record, Context& context) {
  constexpr size_t kLargest = FontRecord::kExDvSize + emf::DesignVector::kMaxAxes * sizeof(int32_t);
  const size_t size = context.record_bytes().size() - emf::kRecordPrefixSize - sizeof(record.index);
  if (size == emf::LogFont::kSize) {
    context.ReportAt(kFontBare, context.PlaceOfSize(),
                     "the font is 92 bytes; expected at least 320");
  } else if (size != FontRecord::kPanoseSize && (size < FontRecord::kExDvSize || size > kLargest)) {
    context.ReportAt(kFontSize, context.PlaceOfSize(),
                     "the font is %d bytes; expected 320, or 356 to 420", size);
  }
  gdi_rules::CheckFontTraits(record.font.traits, context);
  for (const Array<char16_t>* name :
       {&record.font.face_name, &record.full_name, &record.style, &record.script})
    CheckName(*name, context);
}

}  // namespace emflint::emf_rules
