#include "rules/wmf/text.h"

#include "validator/playback/gdi/text_string.h"

namespace emflint::wmf_rules {
namespace {

using common::CharacterSet;

constexpr Rule kTextOptions{
    "wmf.text.options", Grade::kMust, "MS-WMF 2.3.3.5", "Text has undefined options",
    "WMF has seven of the flags of ExtTextOut. Players ignore the rest, but some take any option "
    "to mean that a rectangle follows, and then misread the string."};

constexpr Rule kAdvancesShort{"wmf.text.advances-past-end", Grade::kHazard, "MS-WMF 2.3.3.5",
                              "Text has fewer advances than characters",
                              "The array has no count of its own: a reader that finds any takes "
                              "one for each character, and so reads beyond the record."};

constexpr Rule kAdvancesCount{
    "wmf.text.advances", Grade::kMust, "MS-WMF 2.3.3.5", "Text has more advances than characters",
    "Some writers of double-byte text size the array by another length than the string's. Players "
    "ignore the surplus, or all of the advances."};

constexpr Rule kAdvancesPerCharacter{
    "wmf.text.advances-per-character", Grade::kAdvice, "MS-WMF 2.3.3.5",
    "Double-byte text has one advance for each character",
    "That is what the specification says, but Windows writes and reads one for each byte of the "
    "string, so it spaces this text wrongly. Write a second advance of 0 for each double-byte "
    "character."};

constexpr Rule kAdvancesMissing{"wmf.text.no-advances", Grade::kShould, "MS-WMF 2.1.2.2",
                                "Text has an option that needs advances, but none",
                                "ETO_GLYPH_INDEX and ETO_PDY say that the record places each "
                                "character itself. Without advances the player's font decides."};

constexpr Rule kTextRightToLeft{
    "wmf.text.right-to-left", Grade::kShould, "MS-WMF 2.1.2",
    "Right-to-left text is in a font that is neither Hebrew nor Arabic",
    "ETO_RTLREADING and TA_RTLREADING are meant for those two character sets. With another, "
    "players differ on whether they reorder the text."};

size_t CountCharacters(const Array<char>& string, CharacterSet char_set) {
  const raster::CodePage page = gdi::CodePageOf(static_cast<uint8_t>(char_set));
  size_t count = 0;
  for (size_t i = 0; i < string.size(); ++count) i += page.IsLeadByte(string[i]) ? 2 : 1;
  return count;
}

void CheckAdvances(const wmf::ExtTextOut& record, CharacterSet char_set, Context& context) {
  const size_t each = (record.options & wmf::kTextPdy) != 0 ? 2 : 1;
  const size_t found = record.advances.size();
  const size_t by_bytes = record.string.size() * each;
  if (found == by_bytes) return;
  if (found == 0) {
    if ((record.options & (wmf::kTextPdy | wmf::kTextGlyphIndex)) == 0) return;
    return context.Report(kAdvancesMissing, record.options,
                          "fwOpts is 0x%04X but there are no advances; expected %d", record.options,
                          by_bytes);
  }
  const size_t by_characters = CountCharacters(record.string, char_set) * each;
  context.Report(found < by_characters    ? kAdvancesShort
                 : found == by_characters ? kAdvancesPerCharacter
                                          : kAdvancesCount,
                 record.advances, "Dx has %d values; expected %d for %d bytes of text", found,
                 by_bytes, record.string.size());
}

void CheckReadingOrder(const FieldRef& field, CharacterSet char_set, Context& context) {
  // The default character set is Hebrew or Arabic on some systems.
  if (char_set == CharacterSet::kHebrew || char_set == CharacterSet::kArabic ||
      char_set == CharacterSet::kDefault) {
    return;
  }
  context.Report(kTextRightToLeft, field,
                 "the text reads from right to left but the font's CharSet is %d; expected "
                 "HEBREW_CHARSET (177) or ARABIC_CHARSET (178)",
                 static_cast<int>(char_set));
}

}  // namespace

RuleList TextRules() {
  static constexpr const Rule* kRules[] = {&kTextOptions,     &kAdvancesShort,
                                           &kAdvancesCount,   &kAdvancesPerCharacter,
                                           &kAdvancesMissing, &kTextRightToLeft};
  return kRules;
}

void CheckText(const wmf::TextOut& record, const TextState& state, Context& context) {
  if (state.right_to_left) CheckReadingOrder(record.string, state.char_set, context);
}

void CheckText(const wmf::ExtTextOut& record, const TextState& state, Context& context) {
  CheckAdvances(record, state.char_set, context);
  if (state.right_to_left || (record.options & wmf::kTextRightToLeft) != 0) {
    CheckReadingOrder(record.options, state.char_set, context);
  }
}

}  // namespace emflint::wmf_rules
