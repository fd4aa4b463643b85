#include <gtest/gtest.h>

#include "tests/rules/cases.h"
#include "tests/support/files.h"
#include "tests/support/lint.h"
#include "validator/format/emf/records.h"

namespace emflint::test {
namespace {

File TextInFace(std::u16string_view face, std::u16string_view string, uint32_t options = 0,
                common::CharacterSet charset = common::CharacterSet::kDefault) {
  return Emf(
      emf::ExtCreateFontIndirectW{
          .font = {.height = -12, .traits = {.char_set = charset}, .face_name = Text(face)}},
      emf::SelectObject{1}, emf::ExtTextOutW{.text = {.options = options, .string = Text(string)}});
}

RULE_CASE("render.text.symbol-font", TextInFace(u"Symbol", u"a"), TextInFace(u"Symbola", u"a"));
// Symbol's digits and brackets are the ordinary ones, unless they are given as private codes.
RULE_CASE("render.text.symbol-font", TextInFace(u"Symbol", u"\uF031"),
          TextInFace(u"Symbol", u"(1 + 2)"));
RULE_CASE("render.text.symbol-font", TextInFace(u"MT Extra", u"l"), TextInFace(u"MT Extra", u" "));
RULE_CASE("render.text.symbol-font", TextInFace(u"Rare", u"a", 0, common::CharacterSet::kSymbol),
          TextInFace(u"Rare", u"a"));
RULE_CASE("render.text.glyph-index", TextInFace(u"Arial", u"$", emf::kTextGlyphIndex),
          TextInFace(u"Arial", u"", emf::kTextGlyphIndex));

TEST(TextAdvice, PointsAtTheTextAndNamesTheFont) {
  const FileReport report = Lint(TextInFace(u"Wingdings", u"J"));
  const Finding* finding = Find(report, "render.text.symbol-font");
  ASSERT_NE(finding, nullptr);
  EXPECT_EQ(finding->place.record.value_or(RecordPlace{}).type, "EMR_EXTTEXTOUTW");
  EXPECT_NE(finding->message.find("\"Wingdings\""), std::string::npos);
}

}  // namespace
}  // namespace emflint::test
