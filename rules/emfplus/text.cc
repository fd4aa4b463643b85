#include "rules/emfplus/text.h"

#include "validator/format/field/text.h"

namespace emflint::emfplus_rules {
namespace {

constexpr Rule kFontUnit{
    "emfplus.font.unit", Grade::kMustVisible, "MS-EMFPLUS 2.2.1.3",
    "A font's size is in no known unit",
    "Players cannot tell how large the text is, and either refuse the font or guess."};

constexpr Rule kFontFlags{
    "emfplus.font.flags", Grade::kMust, "MS-EMFPLUS 2.1.2.4", "A font has unknown style flags",
    "Only bold, italic, underline and strikeout are defined. Readers ignore other bits."};

constexpr Rule kFontSize{
    "emfplus.font.size", Grade::kAdvice, "MS-EMFPLUS 2.2.1.3", "A font's em size is not positive",
    "The specification gives such a size no meaning. A player may draw none of the text, mirror "
    "it or use a default size."};

constexpr Rule kFontName{
    "emfplus.font.name", Grade::kAdvice, "MS-EMFPLUS 2.2.1.3",
    "A font's family name is empty or longer than 31 characters",
    "No Windows font has such a name, so players substitute another. A reader that copies a long "
    "name into a LOGFONT without checking overruns it."};

constexpr Rule kStringFormatFlags{"emfplus.string-format.flags", Grade::kMust, "MS-EMFPLUS 2.1.2.8",
                                  "A string format has unknown flags",
                                  "Readers ignore bits that they do not know."};

constexpr Rule kStringFormatEnum{
    "emfplus.string-format.enum", Grade::kMust, "MS-EMFPLUS 2.2.1.9",
    "A string format's alignment, digit substitution, hotkey or trimming mode is not defined",
    "Players fall back on the default, so text may be placed or cut differently from one to "
    "another."};

constexpr Rule kStringFormatRange{
    "emfplus.string-format.range", Grade::kAdvice, "MS-EMFPLUS 2.2.2.8",
    "A character range reaches before the start of the string",
    "Ranges serve only for measuring text, but a reader that applies this one indexes before its "
    "string."};

constexpr Rule kStringFormatDigitLanguage{
    "emfplus.string-format.digit-language", Grade::kMustHabit, "MS-EMFPLUS 2.2.1.9",
    "A string has Arabic digits but its format does not name Arabic for them",
    "GDI+ stores whatever language the program chose, which by default is the neutral one. Digits "
    "that are already Arabic are drawn as they are."};

constexpr Rule kTextEmpty{"emfplus.text.empty", Grade::kMust, "MS-EMFPLUS 2.3.4.14",
                          "EmfPlusDrawString has no characters",
                          "The record's least size allows for one character. It draws nothing."};

constexpr Rule kTextFlags{"emfplus.text.flags", Grade::kMust, "MS-EMFPLUS 2.3.4.6",
                          "EmfPlusDrawDriverString has unknown options",
                          "Readers ignore bits that they do not know."};

constexpr Rule kTextBoolean{
    "emfplus.text.boolean", Grade::kMust, "MS-EMFPLUS 2.3.4.6", "MatrixPresent is neither 0 nor 1",
    "Readers that compare with 1 skip the matrix and others apply it, so the text lands in "
    "different places."};

constexpr size_t kLongestFamilyName = 31;
constexpr uint16_t kPrimaryLanguageMask = 0x03FF;
constexpr uint16_t kArabicLanguage = 0x01;

bool IsArabicDigit(char16_t character) { return character >= 0x0660 && character <= 0x0669; }

}  // namespace

RuleList TextRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kFontUnit,          &kFontFlags,        &kFontSize,          &kFontName,
      &kStringFormatFlags, &kStringFormatEnum, &kStringFormatRange, &kStringFormatDigitLanguage,
      &kTextEmpty,         &kTextFlags,        &kTextBoolean};
  return kRules;
}

void TextRules::Check(const emfplus::FontObject& record, Context& context) {
  const emfplus::Font& font = record.object;
  if (font.em_size <= 0)
    context.Report(kFontSize, font.em_size, "EmSize is %g; expected more than 0", font.em_size);
  if (!context.budget().Spend(font.family.size())) return;
  const size_t length = UpToNul(font.family).size();
  if (length == 0 || length > kLongestFamilyName) {
    context.Report(kFontName, font.length, "the name has %d characters; expected 1 to %d", length,
                   kLongestFamilyName);
  }
}

void TextRules::Check(const emfplus::StringFormatObject& record, Context& context) {
  const emfplus::StringFormat& format = record.object;
  if (const uint32_t slot = emfplus::ObjectIdOf(record.flags); slot < digit_languages_.size()) {
    digit_languages_[slot] = static_cast<uint16_t>(format.digit_language);
  }
  if (!context.budget().Spend(format.ranges.size())) return;
  for (size_t i = 0; i < format.ranges.size(); ++i) {
    const emfplus::CharacterRange range = format.ranges[i];
    if (range.first >= 0 && int64_t{range.first} + range.length >= 0) continue;
    return context.Report(kStringFormatRange, ElementOf(format.ranges, i),
                          "First is %d and Length is %d; expected a range from 0 on", range.first,
                          range.length);
  }
}

void TextRules::Check(const emfplus::DrawString& record, Context& context) const {
  if (record.format >= digit_languages_.size()) return;
  const std::optional<uint16_t> language = digit_languages_[record.format];
  if (!language || (*language & kPrimaryLanguageMask) == kArabicLanguage ||
      !context.budget().Spend(record.text.size()))
    return;
  for (size_t i = 0; i < record.text.size(); ++i) {
    if (!IsArabicDigit(record.text[i])) continue;
    return context.Report(
        kStringFormatDigitLanguage, ElementOf(record.text, i),
        "character %d is an Arabic digit but DigitLanguage is 0x%04X; expected an Arabic language",
        i, *language);
  }
}

}  // namespace emflint::emfplus_rules
