#include "tests/replay/text_scene.h"
#include "validator/playback/gdi/text.h"

namespace emflint::test {
namespace {

using common::CharacterSet;
using TextLayout = TextTest;

emf::ExtTextOutW InAdvancedMode(emf::ExtTextOutW record) {
  record.scale.mode = emf::GraphicsMode::kAdvanced;
  return record;
}

// Leaves the point (40, 40) where it is.
File ScaleAbout40(int32_t x, int32_t y) {
  return RecordsOf(emf::SetMapMode{common::MapMode::kAnisotropic}, emf::SetWindowOrgEx{{40, 40}},
                   emf::SetViewportOrgEx{{40, 40}}, emf::SetWindowExtEx{{1, 1}},
                   emf::SetViewportExtEx{{x, y}});
}

TEST_F(TextLayout, AlignsTheCellsOnTheReferencePoint) {
  const std::pair<uint32_t, Edges> cases[] = {
      {0x00, {40, 40, 70, 62}}, {0x02, {10, 40, 40, 62}}, {0x06, {25, 40, 55, 62}},
      {0x08, {40, 18, 70, 40}}, {0x18, {40, 22, 70, 44}}, {0x1A, {10, 22, 40, 44}},
  };
  for (const auto& [flags, edges] : cases) {
    EXPECT_EQ(CellEdges(emf::SetTextAlign{{flags}}, Wide(u"  ", {10, 20})), edges) << flags;
  }
  EXPECT_EQ(CellEdges(Wide(u"  ", {10, 20})), cases[0].second);
  EXPECT_EQ(InkEdges(kOnBaseline, Wide(u"H"))[3], 40);
}

TEST_F(TextLayout, UsesAndMovesThePositionOnlyWhenAsked) {
  const emf::ExtTextOutW text = Wide(u" ", {10});
  const auto twice = [&](uint32_t flags) {
    return CellEdges(emf::MoveToEx{{60, 5}}, emf::SetTextAlign{{flags}}, text, text);
  };
  EXPECT_EQ(twice(0x1), (Edges{60, 5, 80, 27}));
  EXPECT_EQ(twice(0x3), (Edges{40, 5, 60, 27}));
  EXPECT_EQ(twice(0x7), (Edges{55, 5, 65, 27}));
  EXPECT_EQ(twice(0x0), (Edges{40, 40, 50, 62}));
  EXPECT_EQ(InkEdges(emf::MoveToEx{{60, 5}}, text, emf::LineTo{{64, 5}}), (Edges{60, 5, 64, 6}));
}

TEST_F(TextLayout, SpacesByTheAdvancesOrElseByTheFont) {
  EXPECT_EQ(InkEdges(Wide(u"HH", {50, 0}))[2], InkEdges(Wide(u"H"))[2] + 50);
  EXPECT_EQ(InkEdges(Wide(u"HH", {-30, 0}))[0], InkEdges(Wide(u"H"))[0] - 30);
  EXPECT_EQ(CellEdges(Wide(u"HHH"))[2], 40 + 43);
  EXPECT_EQ(CellEdges(Wide(u"\U0001D400", {10, 7}))[2], 40 + 17);
}

TEST_F(TextLayout, MovesUpwardByTheSecondOfEachPairWithPdy) {
  const Edges one = InkEdges(Wide(u"H"));
  EXPECT_EQ(InkEdges(Wide(u"HH", {30, 12, 0, 0}, emf::kTextPdy)),
            (Edges{one[0], one[1] - 12, one[2] + 30, one[3]}));
}

TEST_F(TextLayout, SharesJustificationAmongTheSpacesUnlessAdvancesAreGiven) {
  const emf::SetTextJustification justify = {.break_extra = 20, .break_count = 2};
  EXPECT_EQ(CellEdges(justify, Wide(u"i i i"))[2], CellEdges(Wide(u"i i i"))[2] + 20);
  EXPECT_EQ(CellEdges(justify, Wide(u"i i", {9, 9, 9}))[2], 40 + 27);
}

TEST_F(TextLayout, AddsCharacterExtraToEveryAdvance) {
  Budget budget;
  raster::Canvas canvas(raster::Image(8, 8, raster::kWhite), budget);
  gdi::DeviceContext dc(canvas);
  dc.attributes().text_align = common::TextAlignment::kUpdatePosition;
  dc.attributes().character_extra = 3;
  DrawText(dc, {.narrow = Text("ab"), .short_advances = Items<int16_t>({10, 20})});
  EXPECT_EQ(dc.attributes().position, (raster::Point{36, 0}));
}

TEST_F(TextLayout, FillsTheRectangleAndClipsToIt) {
  const auto within = [](std::u16string_view string, uint32_t options) {
    emf::ExtTextOutW record = Wide(string, {}, options);
    record.text.rectangle = {30, 48, 50, 54};
    return record;
  };
  EXPECT_EQ(CellEdges(kNoCells, within(u"H", emf::kTextOpaque)), (Edges{30, 48, 50, 54}));
  EXPECT_EQ(CellEdges(kNoCells, within(u"", emf::kTextOpaque)), (Edges{30, 48, 50, 54}));
  EXPECT_EQ(CellEdges(kNoCells, within(u"H", emf::kTextClipped)), Edges{});
  const Edges whole = InkEdges(Wide(u"H"));
  EXPECT_EQ(InkEdges(within(u"H", emf::kTextOpaque)), whole);
  EXPECT_EQ(InkEdges(within(u"H", emf::kTextClipped)), (Edges{whole[0], 48, 50, 54}));
  EXPECT_EQ(InkEdges(within(u"H", emf::kTextClipped | emf::kTextNoRect)), whole);
}

TEST_F(TextLayout, CutsAGlyphAtTheEdgeOfTheClip) {
  const Edges whole = InkEdges(Wide(u"H"));
  EXPECT_EQ(InkEdges(emf::IntersectClipRect{{0, 0, 47, 54}}, Wide(u"H")),
            (Edges{whole[0], whole[1], 47, 54}));
}

TEST_F(TextLayout, PaintsInTheTextColourWhateverTheMixMode) {
  const raster::Image page = Page(emf::SetRop2{common::BinaryRasterOperation::kNop},
                                  emf::SetTextColor{kBlueInk}, Wide(u"\u2588"));
  EXPECT_EQ(page.at(46, 50), raster::kPureBlue);
}

TEST_F(TextLayout, UnderlinesAndStrikesOutTheWholeLine) {
  const emf::ExtTextOutW spaces = Wide(u"  ", {10, 20});
  EXPECT_EQ(InkEdges(kOnBaseline, UseFont({.traits = {.underline = 1}}), spaces),
            (Edges{40, 42, 70, 43}));
  EXPECT_EQ(InkEdges(kOnBaseline, UseFont({.traits = {.strike_out = 1}}), spaces),
            (Edges{40, 35, 70, 36}));
}

TEST_F(TextLayout, TurnsByTheEscapementInTheSenseOfTheCoordinates) {
  for (const uint8_t precision : {0x00, 0x10}) {  // without and with CLIP_LH_ANGLES
    const File turned = Join({UseFont({.escapement = 900, .traits = {.clip_precision = precision}}),
                              RecordsOf(kOnBaseline)});
    EXPECT_EQ(CellEdges(turned, Wide(u" ", {30})), (Edges{22, 10, 44, 40}));
    EXPECT_EQ(InkEdges(turned, Wide(u"H"))[2], 40);
    EXPECT_EQ(CellEdges(turned, ScaleAbout40(1, -1), Wide(u" ", {30})), (Edges{36, 40, 58, 70}));
  }
}

TEST_F(TextLayout, HeedsTheOrientationOnlyInAdvancedMode) {
  const File tipped = Join({UseFont({.orientation = 900}), RecordsOf(kOnBaseline)});
  const emf::ExtTextOutW text = Wide(u"HH", {30, 0});
  EXPECT_EQ(Page(tipped, text), Page(kOnBaseline, text));
  EXPECT_EQ(InkEdges(tipped, InAdvancedMode(text))[2], 70);
}

TEST_F(TextLayout, StaysRightSideUpInCompatibleMode) {
  const emf::ExtTextOutW text = Wide(u"Fj", {15, 10});
  EXPECT_EQ(Page(ScaleAbout40(1, -1), text), Page(text));
  EXPECT_EQ(Page(ScaleAbout40(-1, 1), text), Page(text));
  EXPECT_EQ(Page(emf::SetWorldTransform{{-1, 0, 0, -1, 80, 80}}, text), Page(text));
}

TEST_F(TextLayout, ScalesGlyphsOnlyByTheHeightInCompatibleMode) {
  EXPECT_EQ(Page(ScaleAbout40(3, 1), Wide(u"HH", {10, 10})), Page(Wide(u"HH", {30, 30})));
  EXPECT_EQ(Page(ScaleAbout40(1, 2), Wide(u"H")), Page(UseFont({.height = -40}), Wide(u"H")));
}

TEST_F(TextLayout, FollowsTheWholeTransformInAdvancedMode) {
  const emf::ExtTextOutW text = InAdvancedMode(Wide(u"H"));
  EXPECT_EQ(CellEdges(ScaleAbout40(2, 1), text), (Edges{40, 40, 69, 62}));
  EXPECT_EQ(CellEdges(ScaleAbout40(-1, -1), text), (Edges{26, 18, 40, 40}));
  EXPECT_EQ(InkEdges(ScaleAbout40(1, -1), kOnBaseline, text)[1], 40);
}

TEST_F(TextLayout, TakesTheShapeOfAUnitFromTheScalesOnlyInCompatibleMode) {
  emf::ExtTextOutA text = Narrow("H");
  text.scale = {.x = 10, .y = 20};
  EXPECT_EQ(CellEdges(text), (Edges{40, 40, 69, 62}));
  text.scale.mode = emf::GraphicsMode::kAdvanced;
  EXPECT_EQ(CellEdges(text), (Edges{40, 40, 54, 62}));
}

TEST_F(TextLayout, IgnoresTheBounds) {
  emf::ExtTextOutA narrow = Narrow("H");
  emf::ExtTextOutW wide = Wide(u"H");
  narrow.bounds = wide.bounds = {1, 1, 2, 2};
  EXPECT_EQ(Page(narrow), Page(Wide(u"H")));
  EXPECT_EQ(Page(wide), Page(Wide(u"H")));
}

TEST_F(TextLayout, PlaysTheOtherRecordsLikeExtTextOutW) {
  const raster::Image expected = Page(Wide(u"caf\u00E9"));
  EXPECT_NE(expected, Page(Wide(u"cafe")));
  EXPECT_EQ(Page(Narrow("caf\xE9")), expected);
  EXPECT_EQ(Page(emf::SmallTextOut{.reference = {40, 40}, .wide = Text(u"caf\u00E9")}), expected);
  EXPECT_EQ(Page(UseCharset(CharacterSet::kRussian),
                 emf::SmallTextOut{.reference = {40, 40},
                                   .options = emf::kTextSmallChars | emf::kTextNoRect,
                                   .narrow = Text("caf\xE9")}),
            expected);

  const raster::Image both = Page(kNoCells, Wide(u"A"), Wide(u" \u20AC", {30, 0}));
  EXPECT_EQ(
      Page(kNoCells, emf::PolyTextOutA{.texts = {Narrow("A").text, Narrow(" \x80", {30, 0}).text}}),
      both);
  EXPECT_EQ(
      Page(kNoCells, emf::PolyTextOutW{.texts = {Wide(u"A").text, Wide(u" \u20AC", {30, 0}).text}}),
      both);
}

TEST_F(TextLayout, AddsOutlinesToAnOpenPath) {
  const File bracket = RecordsOf(emf::BeginPath{}, Wide(u"H"), emf::EndPath{});
  EXPECT_EQ(Page(bracket), Page());
  const Edges drawn = InkEdges(Wide(u"H"));
  const Edges filled = InkEdges(kNoCells, FillWith(kBlueInk), bracket, emf::FillPath{});
  for (size_t i = 0; i < drawn.size(); ++i) EXPECT_NEAR(filled[i], drawn[i], 1) << i;
  // With an opaque background the cell is part of the path.
  EXPECT_EQ(InkEdges(FillWith(kBlueInk), bracket, emf::FillPath{}), (Edges{40, 40, 54, 62}));
}

TEST_F(TextLayout, ReadsFromTheRightOnlyInHebrewOrArabic) {
  const emf::SetTextAlign from_the_right = {{common::TextAlignment::kRightToLeft}};
  const emf::ExtTextOutW flagged = Wide(u"ab!", {}, emf::kTextRightToLeft);
  for (const CharacterSet charset : {CharacterSet::kHebrew, CharacterSet::kArabic}) {
    EXPECT_EQ(Page(UseCharset(charset), flagged), Page(Wide(u"!ab")));
    EXPECT_EQ(Page(UseCharset(charset), from_the_right, Wide(u"ab!")), Page(Wide(u"!ab")));
    EXPECT_EQ(Page(UseCharset(charset), Wide(u"ab!")), Page(Wide(u"ab!")));
  }
  EXPECT_EQ(Page(flagged), Page(Wide(u"ab!")));
  EXPECT_EQ(Page(from_the_right, Wide(u"ab!")), Page(Wide(u"ab!")));
  EXPECT_EQ(Page(Wide(u"\u05D0\u05D1!", {10, 20, 30}, emf::kTextRightToLeft)),
            Page(Wide(u"!\u05D1\u05D0", {30, 20, 10}, emf::kTextIgnoreLanguage)));
}

TEST_F(TextLayout, LeavesTheOrderAloneWhenToldToIgnoreTheLanguage) {
  const uint32_t as_given = emf::kTextIgnoreLanguage;
  EXPECT_EQ(Page(kNoCells, Wide(u"\u05D0\u05D1", {20, 20}, as_given)),
            Page(kNoCells, Wide(u"\u05D0"), Wide(u" \u05D1", {20, 20})));
  EXPECT_NE(Page(Wide(u"\u05D0\u05D1", {}, as_given)), Page(Wide(u"\u05D0\u05D1")));
}

TEST_F(TextLayout, PlacesGlyphIndexesAsTheyAreGiven) {
  const uint32_t options = emf::kTextGlyphIndex | emf::kTextRightToLeft;
  EXPECT_EQ(Page(UseCharset(CharacterSet::kHebrew), Wide(u"\x24\x25\x04", {9, 30, 9}, options)),
            Page(Wide(u"AB!", {9, 30, 9})));
}

TEST_F(TextLayout, ChoosesLocalOrEuropeanDigits) {
  const File arabic = UseCharset(CharacterSet::kArabic);
  EXPECT_EQ(Page(arabic, Wide(u"12", {}, emf::kTextLocalDigits)), Page(Wide(u"\u0661\u0662")));
  EXPECT_EQ(Page(arabic, Wide(u"12", {}, emf::kTextLatinDigits)), Page(Wide(u"12")));
  EXPECT_EQ(Page(Wide(u"12", {}, emf::kTextLocalDigits)), Page(Wide(u"12")));
}

TEST_F(TextLayout, EndsAtTheMirroredPointInARightToLeftLayout) {
  EXPECT_EQ(CellEdges(emf::SetLayout{1}, Wide(u" ", {30})), (Edges{57, 40, 87, 62}));
}

TEST_F(TextLayout, AlignsAVerticalFontByItsOwnBaseline) {
  const File downward = UseFont({.escapement = 2700, .face_name = Text(u"@Arial")});
  const std::pair<uint32_t, Edges> cases[] = {
      {0x00, {18, 40, 40, 70}},  // VTA_TOP, VTA_RIGHT
      {0x02, {18, 10, 40, 40}},  // VTA_BOTTOM
      {0x06, {18, 25, 40, 55}},  // VTA_CENTER
      {0x08, {40, 40, 62, 70}},  // VTA_LEFT
      {0x18, {36, 40, 58, 70}},  // VTA_BASELINE
  };
  for (const auto& [flags, edges] : cases) {
    EXPECT_EQ(CellEdges(downward, emf::SetTextAlign{{flags}}, Wide(u" ", {30})), edges) << flags;
  }
  // A hexagram stands upright again, with its lines across the page.
  const Edges upright = InkEdges(Wide(u"\u4DC0"));
  const Edges vertical = InkEdges(downward, Wide(u"\u4DC0"));
  EXPECT_EQ(vertical[2] - vertical[0], upright[2] - upright[0]);
  EXPECT_EQ(vertical[3] - vertical[1], upright[3] - upright[1]);
}

}  // namespace
}  // namespace emflint::test
