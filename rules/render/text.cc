#include "rules/render/text.h"

#include <span>

#include "validator/format/field/text.h"

namespace emflint::render_rules {
namespace {

constexpr Rule kSymbolFont{
    "render.text.symbol-font", Grade::kAdvice, "MS-WMF 2.1.1.5", "Text is drawn in a symbol font",
    "In Symbol, Wingdings, MT Extra and their like, the code of a letter stands for some other "
    "sign. Where the font is missing, as it is on most systems but Windows, readers show the "
    "letter, a box or nothing. Use the Unicode characters in an ordinary font, or convert the "
    "text to outlines."};

constexpr Rule kGlyphIndexText{
    "render.text.glyph-index", Grade::kAdvice, "MS-EMF 2.1.11",
    "Text is stored as glyph indexes, not characters",
    "An index means something only in the very font that the picture was recorded with; a "
    "substitute, or another version, shows other letters, and the text cannot be searched. "
    "Windows records complex scripts and printed pages this way. Record the characters, or "
    "convert the text to outlines."};

void ReportFontDependence(const Rule& rule, const char* what, const gdi::Font& font,
                          Context& context) {
  Finding* finding = context.Add(rule, FieldRef());
  if (!finding) return;
  Arena arena;
  finding->message = absl::StrFormat("%s %s; without that font it shows wrongly", what,
                                     Quote(arena.Keep(std::span<const char16_t>(font.face))));
}

}  // namespace

RuleList TextRules() {
  static constexpr const Rule* kRules[] = {&kSymbolFont, &kGlyphIndexText};
  return kRules;
}

void CheckText(const gdi::TextFacts& facts, const gdi::Font& font, Context& context) {
  if (facts.symbols)
    ReportFontDependence(kSymbolFont, "the text uses the symbols of", font, context);
  if (facts.glyph_indexes) {
    ReportFontDependence(kGlyphIndexText, "the text is glyph indexes into", font, context);
  }
}

}  // namespace emflint::render_rules
