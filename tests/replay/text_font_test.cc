#include <algorithm>
#include <limits>
#include <random>
#include <set>

#include "tests/replay/text_scene.h"

namespace emflint::test {
namespace {

using common::CharacterSet;
using TextFont = TextTest;

File UseFace(std::u16string_view face, common::FontTraits traits = {}) {
  return UseFont({.traits = traits, .face_name = Text(face)});
}

TEST_F(TextFont, HeightIsTheCellWhenPositiveAndTheEmWhenNegative) {
  EXPECT_EQ(CellEdges(UseFont({.height = 40}), Wide(u" ", {9})), (Edges{40, 40, 49, 80}));
  EXPECT_EQ(CellEdges(UseFont({.height = 39}), Wide(u" ", {9})), (Edges{40, 40, 49, 79}));
  EXPECT_EQ(CellEdges(UseFont({.height = -40}), Wide(u"\u2014")), (Edges{40, 40, 80, 85}));
  const emf::ExtCreateFontIndirectW unsized = {.index = 4};
  EXPECT_EQ(CellEdges(unsized, emf::SelectObject{4}, Wide(u" ", {9})), (Edges{40, 40, 49, 56}));
}

TEST_F(TextFont, WidthIsTheAverageOrZeroForTheNaturalShape) {
  // Arial's average is 904 of the em's 2048 units, and a dash is an em long.
  EXPECT_EQ(CellEdges(UseFont({.width = 0}), Wide(u"\u2014")), (Edges{40, 40, 60, 62}));
  EXPECT_EQ(CellEdges(UseFont({.width = 18}), Wide(u"\u2014")), (Edges{40, 40, 81, 62}));
  EXPECT_EQ(CellEdges(UseFont({.width = 9, .face_name = Text(u"Courier New")}), Wide(u"iW"))[2],
            58);
}

TEST_F(TextFont, AStockFontKeepsItsSizeInDevicePixels) {
  const File doubled = RecordsOf(emf::SetWorldTransform{{2, 0, 0, 2, -40, -40}});
  EXPECT_EQ(CellEdges(emf::SelectObject{emf::kSystemFont}, doubled, Wide(u" ", {5})),
            (Edges{40, 40, 50, 56}));
}

TEST_F(TextFont, WeightAndItalicChooseTheStyle) {
  const emf::ExtTextOutW text = Wide(u"l", {20});
  EXPECT_EQ(Page(UseFont({.weight = 0}), text), Page(text));
  EXPECT_GT(InkEdges(UseFont({.weight = 700}), text)[2], InkEdges(text)[2]);
  EXPECT_GT(InkEdges(UseFont({.traits = {.italic = 1}}), text)[2], InkEdges(text)[2]);
  EXPECT_EQ(Page(UseFace(u"Arial Bold"), text), Page(UseFont({.weight = 700}), text));
}

TEST_F(TextFont, PitchAndFamilyChooseOnlyForAnUnknownFace) {
  const std::pair<uint8_t, std::u16string_view> cases[] = {
      {0x00, u"Arial"},       {0x22, u"Arial"},       {0x12, u"Times New Roman"},
      {0x30, u"Courier New"}, {0x11, u"Courier New"},
  };
  const emf::ExtTextOutW text = Wide(u"Ri");
  for (const auto& [kind, face] : cases) {
    EXPECT_EQ(Page(UseFace(u"Unheard Of", {.pitch_and_family = kind}), text),
              Page(UseFace(face), text));
    EXPECT_EQ(Page(UseFace(u"Arial", {.pitch_and_family = kind}), text), Page(text));
  }
  EXPECT_NE(Page(UseFace(u"Times New Roman"), text), Page(text));
}

TEST_F(TextFont, QualityTurnsSmoothingOff) {
  const auto shades = [](common::FontQuality quality, int32_t height) {
    const raster::Image page =
        Page(kNoCells, kOnBaseline, UseFont({.height = height, .traits = {.quality = quality}}),
             Wide(u"S"));
    return std::set(page.pixels().begin(), page.pixels().end()).size();
  };
  for (const int32_t height : {-20, -200}) {
    EXPECT_EQ(shades(common::FontQuality::kNonAntialiased, height), 2U);
    EXPECT_GT(shades(common::FontQuality::kAntialiased, height), 10U);
    EXPECT_GT(shades(common::FontQuality::kClearType, height), 10U);
  }
}

TEST_F(TextFont, IgnoresWhatFollowsTheNulInAName) {
  using std::literals::operator""sv;
  EXPECT_EQ(Page(UseFace(u"Symbol\0junk"sv), Wide(u"a")), Page(UseFace(u"Symbol"), Wide(u"a")));
  EXPECT_NE(Page(UseFace(u"Symboljunk"), Wide(u"a")), Page(UseFace(u"Symbol"), Wide(u"a")));
}

TEST_F(TextFont, IgnoresAllThatFollowsTheLogFont) {
  using std::literals::operator""sv;
  using Record = emf::ExtCreateFontIndirectW;
  for (const Record::Kind kind : {Record::Kind::kPanose, Record::Kind::kEx, Record::Kind::kExDv}) {
    const Record font = {
        .index = 4,
        .kind = kind,
        .font = {.height = -20, .face_name = Text(u"Arial")},
        .full_name = Text(u"\0Courier New"sv),
        .style = Text(u"\0Bold"sv),
        .panose =
            {.version = 1, .match = 2, .reserved = 3, .vendor_id = 4, .culture = 5, .padding = 6},
        .script = Text(u"\0Greek"sv)};
    EXPECT_EQ(Page(UseFace(u"Symbol"), font, emf::SelectObject{4}, Narrow("R\xE9")),
              Page(Narrow("R\xE9")));
  }
}

TEST_F(TextFont, IsKeptAtItsIndexForLaterUse) {
  const emf::ExtCreateFontIndirectW large = {.index = 7, .font = {.height = 40}};
  EXPECT_EQ(CellEdges(large, Wide(u" "))[3], 62);
  EXPECT_EQ(CellEdges(large, UseFont({}), emf::SelectObject{7}, Wide(u" "))[3], 80);
}

TEST_F(TextFont, StockFontsHaveTheirPitchAndCharacterSet) {
  const auto is_fixed = [](uint32_t index) {
    return CellEdges(emf::SelectObject{index}, Wide(u"iii"))[2] ==
           CellEdges(emf::SelectObject{index}, Wide(u"WWW"))[2];
  };
  for (const uint32_t index : {emf::kOemFixedFont, emf::kAnsiFixedFont, emf::kSystemFixedFont})
    EXPECT_TRUE(is_fixed(index)) << index;
  EXPECT_FALSE(is_fixed(emf::kAnsiVariableFont));
  const emf::SelectObject oem = {emf::kOemFixedFont};
  EXPECT_EQ(Page(oem, Narrow("\x82")), Page(oem, Wide(u"\u00E9")));
  for (const emf::SelectObject ansi :
       {emf::SelectObject{emf::kAnsiFixedFont}, {emf::kAnsiVariableFont}})
    EXPECT_EQ(Page(ansi, Narrow("\xE9")), Page(ansi, Wide(u"\u00E9")));
}

TEST_F(TextFont, KeepsItsShapeWhenTheMapperIsToMatchTheDevice) {
  EXPECT_EQ(CellEdges(emf::SetMapperFlags{1}, UseFont({}), Wide(u"\u2014")),
            (Edges{40, 40, 60, 62}));
}

TEST_F(TextFont, TranslatesBytesByTheCharacterSet) {
  const std::tuple<CharacterSet, std::string_view, std::u16string_view> cases[] = {
      {CharacterSet::kAnsi, "\x80", u"€"},       {CharacterSet::kDefault, "\x9C", u"œ"},
      {CharacterSet::kMac, "\x80", u"Ä"},        {CharacterSet::kGreek, "\xD9", u"Ω"},
      {CharacterSet::kTurkish, "\xF0", u"ğ"},    {CharacterSet::kVietnamese, "\xF5", u"ơ"},
      {CharacterSet::kHebrew, "\xE0", u"א"},     {CharacterSet::kArabic, "\xC8", u"ب"},
      {CharacterSet::kBaltic, "\xE0", u"ą"},     {CharacterSet::kRussian, "\xC6", u"Ж"},
      {CharacterSet::kThai, "\xDF", u"฿"},       {CharacterSet::kEastEurope, "\xF8", u"ř"},
      {CharacterSet::kOem, "\x9C", u"£"},        {CharacterSet::kShiftJis, "\x83\xB6", u"Ω"},
      {CharacterSet::kHangul, "\xA5\xD8", u"Ω"}, {CharacterSet::kJohab, "\xDB\x68", u"Ω"},
      {CharacterSet::kGb2312, "\xA6\xB8", u"Ω"}, {CharacterSet::kChineseBig5, "\xA3\x5B", u"Ω"},
  };
  for (const auto& [charset, bytes, characters] : cases) {
    EXPECT_EQ(Page(UseCharset(charset), Narrow(bytes)), Page(Wide(characters)))
        << static_cast<int>(charset);
  }
}

TEST_F(TextFont, DoesNotTranslateInAnUnknownCharacterSet) {
  EXPECT_EQ(Page(UseCharset(CharacterSet{99}), Narrow("\x80\xC6")), Page(Wide(u"\x80\xC6")));
  EXPECT_NE(Page(Narrow("\x80\xC6")), Page(Wide(u"\x80\xC6")));
}

TEST_F(TextFont, AddsUpTheAdvancesOfADoubleByteCharacter) {
  EXPECT_EQ(Page(UseCharset(CharacterSet::kShiftJis), Narrow("\x83\xB6x", {20, 11, 9})),
            Page(Wide(u"Ωx", {31, 9})));
}

TEST_F(TextFont, DrawsSymbolsByTheirUnicodeLookalikes) {
  const std::tuple<std::u16string_view, char, char16_t> cases[] = {
      {u"Symbol", 'a', u'α'},    {u"Symbol", '\xE5', u'∑'}, {u"Wingdings", '\xFC', u'✓'},
      {u"Wingdings", 'J', u'☺'}, {u"MT Extra", 'l', u'ℓ'},
  };
  for (const auto& [face, code, character] : cases) {
    const char16_t in_private_area = 0xF000 + static_cast<uint8_t>(code);
    const raster::Image expected = Page(UseFace(face), Wide({&character, 1}));
    EXPECT_EQ(Page(UseFace(face), Narrow({&code, 1})), expected);
    EXPECT_EQ(Page(UseFace(face), Wide({&in_private_area, 1})), expected);
  }
}

TEST_F(TextFont, LooksGlyphIndexesUpInTheFontThatIsNamed) {
  const File named = UseFace(u"DejaVu Sans");
  // Index 130 is an A with a grave accent there, and something else in the customary order.
  EXPECT_EQ(Page(named, Wide(u"\x82", {}, emf::kTextGlyphIndex)), Page(named, Wide(u"À")));
  EXPECT_NE(Page(Wide(u"\x82", {}, emf::kTextGlyphIndex)), Page(Wide(u"À")));
}

TEST_F(TextFont, KnowsSomeGlyphIndexesOfAFontThatIsMissing) {
  EXPECT_EQ(Page(Wide(u"\x24\x03\x70\x2A0\x2BA", {}, emf::kTextGlyphIndex)),
            Page(Wide(u"A \u00E9\u05D0\u05EA", {}, emf::kTextIgnoreLanguage)));
}

bool IsCalledBlank(const auto&... records) {
  return Find(Lint(EmfWith(emf::HeaderFor(128, 96), UseFont({}), records...)), "render.blank");
}

TEST(TextVerdict, CountsAnyVisibleCharacterAsInk) {
  for (const std::u16string_view string : {u"a", u".", u"\u4E2D", u"\uE123", u"\u0301"}) {
    EXPECT_FALSE(IsCalledBlank(Wide(string)));
  }
  EXPECT_FALSE(IsCalledBlank(UseFace(u"Webdings"), Narrow("\x85")));
  EXPECT_FALSE(IsCalledBlank(Wide(u"\x300", {}, emf::kTextGlyphIndex)));
  EXPECT_FALSE(IsCalledBlank(emf::SetWorldTransform{{0.01F, 0, 0, 0.01F, 9, 9}}, Wide(u"a")));
  EXPECT_FALSE(IsCalledBlank(emf::BeginPath{}, Wide(u"a"), emf::EndPath{}, emf::StrokePath{}));

  EXPECT_TRUE(IsCalledBlank(Wide(u" \t\u00A0")));
  EXPECT_TRUE(IsCalledBlank(emf::SetTextColor{{255, 255, 255}}, Wide(u"a")));
  EXPECT_TRUE(IsCalledBlank(emf::SetWindowOrgEx{{500, 0}}, Wide(u"a")));
  EXPECT_TRUE(IsCalledBlank(emf::IntersectClipRect{{0, 0, 9, 9}}, Wide(u"a")));
}

TEST(TextVerdict, ExtremeValuesCostLittle) {
  constexpr int32_t kWhole[] = {0, 1, -1, 13, -129, 900, 30000, INT32_MAX, INT32_MIN};
  constexpr float kReal[] = {
      0, 1, -1, 0.3F, 1e-30F, 1e30F, std::numeric_limits<float>::quiet_NaN()};
  std::mt19937 random(4);
  const auto whole = [&] { return kWhole[random() % std::size(kWhole)]; };
  const auto real = [&] { return kReal[random() % std::size(kReal)]; };
  for (int i = 0; i < 300; ++i) {
    emf::ExtTextOutW text = Wide(u"g\u4DC0", {whole(), whole(), whole(), whole()}, emf::kTextPdy);
    if (i % 2 == 0) text.text.advances = {};
    text.scale = {emf::GraphicsMode{1U + i % 3}, real(), real()};
    const File file =
        Emf(UseFont({whole(), whole(), whole(), whole(), whole(), {1, 1, 1}, Text(u"@Arial")}),
            emf::SetWorldTransform{{real(), i % 5 == 0 ? real() : 0, 0, real()}},
            emf::SetTextAlign{{static_cast<uint32_t>(random() % 32)}}, text, text);
    EXPECT_LT(Lint(file).work, 100'000U) << i;
    EXPECT_LT(Lint(file, {.picture = PictureRequest{}}).work, 20'000'000U) << i;
  }
}

}  // namespace
}  // namespace emflint::test
