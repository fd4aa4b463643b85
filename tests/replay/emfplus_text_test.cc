#include <gtest/gtest.h>

#include <algorithm>

#include "tests/replay/emfplus_scene.h"
#include "validator/playback/emfplus/convert.h"
#include "validator/playback/emfplus/metafile.h"
#include "validator/playback/emfplus/text_layout.h"
#include "validator/raster/font/font_library.h"
#include "validator/raster/font/typeface.h"

namespace emflint::test::plus {
namespace {

// Lays text out in a font whose letters are one unit square, apart from an f that overhangs by one.
// Each line is its top and then a character for each unit; a hotkey is a capital.
std::u32string Typeset(std::u16string_view text, const ep::StringFormat& format,
                       raster::Point box = {}) {
  Budget budget;
  const gdiplus::TextMetrics metrics = {1, 1, [](char32_t) { return 1.0; },
                                        [](char32_t code) {
                                          return raster::Rect{0, 0, code == U'f' ? 2.0 : 1.0, 1};
                                        }};
  std::u32string page;
  for (const gdiplus::TextLine& line :
       gdiplus::LayOut(text, ep::Convert(format, budget), box, metrics, budget)) {
    std::u32string row;
    for (const gdiplus::Letter& letter : line.letters) {
      row.resize(raster::RoundToInt(letter.x), U' ');
      row += letter.is_hotkey ? letter.code - 0x20 : letter.code;
    }
    page += static_cast<char32_t>(U'0' + raster::RoundToInt(line.top)) + row + U'|';
  }
  return page;
}

// In the stand-in font, which draws a word as a bar and is the same on every machine.
raster::Image InBars(const auto&... records) {
  Budget budget;
  raster::Canvas canvas(raster::Image(64, 64, kWhite), budget);
  gdiplus::BitmapCache bitmaps;
  gdiplus::PlayNested(PlusFile(64, 64, records...), {}, {}, raster::Region::Everything(), canvas,
                      {.bitmaps = &bitmaps});
  return std::move(canvas).TakeImage();
}
// "left top right bottom"
std::string InkOf(const raster::Image& image) {
  raster::IntRect ink;
  for (int32_t y = 0; y < image.height(); ++y) {
    for (int32_t x = 0; x < image.width(); ++x) {
      if (image.at(x, y) != kWhite) ink = Unite(ink, {x, y, x + 1, y + 1});
    }
  }
  return std::to_string(ink.left) + ' ' + std::to_string(ink.top) + ' ' +
         std::to_string(ink.right) + ' ' + std::to_string(ink.bottom);
}

// Every character is 0.6 em wide.
File Courier(float size = 10, uint32_t style = 0, ep::UnitType unit = ep::UnitType::kPixel) {
  return Define(
      5, ep::Font{.em_size = size, .unit = unit, .style = style, .family = Text(u"Courier New")});
}
File Written(std::u16string_view text, const ep::RectF& layout, uint32_t flags = 0) {
  return PlusRecords(Define(6, ep::StringFormat{.flags = flags}),
                     ep::DrawString{.flags = ep::kSolidColor | 5,
                                    .brush = kBlack,
                                    .format = 6,
                                    .layout = layout,
                                    .text = Text(text)});
}
ep::DrawDriverString Glyphs(std::u16string_view glyphs, uint32_t options) {
  return {.flags = ep::kSolidColor | 5,
          .brush = kBlack,
          .options = options,
          .glyphs = Text(glyphs),
          .positions = Items<ep::PointF>({{10, 20}, {30, 40}})};
}

TEST(PlusLayout, LinesBreakAtTheLastWordThatFitsUnlessWrappingIsOff) {
  EXPECT_EQ(Typeset(u"ab cd eghijklm\r\nn", {}, {6, 0}), U"0ab cd|1eghijk|2lm|3n|");
  EXPECT_EQ(Typeset(u"ab cd egh", {.flags = ep::kFormatNoWrap}, {6, 0}), U"0ab cd egh|");
}

TEST(PlusLayout, AlignmentMarginsAndTracking) {
  using enum ep::StringAlignment;
  EXPECT_EQ(Typeset(u"ab", {.alignment = kCenter, .line_alignment = kFar}, {6, 3}), U"2  ab|");
  EXPECT_EQ(
      Typeset(u"ab", {.alignment = kFar, .line_alignment = kCenter, .trailing_margin = 1}, {6, 3}),
      U"1   ab|");
  EXPECT_EQ(Typeset(u"ab", {.leading_margin = 1, .tracking = 2}), U"0 a b|");
}

TEST(PlusLayout, RightToLeftTextStartsAtTheUpperRight) {
  EXPECT_EQ(Typeset(u"ab \u05D0\u05D1", {}, {7, 3}), U"0ab \u05D1\u05D0|");
  EXPECT_EQ(Typeset(u"ab \u05D0\u05D1", {.flags = ep::kFormatDirectionRightToLeft}, {7, 3}),
            U"0  \u05D1\u05D0 ab|");
}

TEST(PlusLayout, TrailingSpacesCountOnlyIfAsked) {
  EXPECT_EQ(Typeset(u"ab  ", {.alignment = ep::StringAlignment::kFar}, {6, 0}), U"0    ab|");
  EXPECT_EQ(
      Typeset(u"ab  ",
              {.flags = ep::kFormatMeasureTrailingSpaces, .alignment = ep::StringAlignment::kFar},
              {6, 0}),
      U"0  ab  |");
}

TEST(PlusLayout, AnOverhangIsMovedInsideUnlessAllowed) {
  EXPECT_EQ(Typeset(u"of", {.alignment = ep::StringAlignment::kFar}, {6, 0}), U"0   of|");
  EXPECT_EQ(
      Typeset(u"of", {.flags = ep::kFormatNoFitBlackBox, .alignment = ep::StringAlignment::kFar},
              {6, 0}),
      U"0    of|");
}

TEST(PlusLayout, ALineThatFitsOnlyInPartIsLeftOutUnderTheLineLimit) {
  EXPECT_EQ(Typeset(u"a\nb\nc\nd", {.trimming = ep::StringTrimming::kCharacter}, {6, 2.5}),
            U"0a|1b|2c|");
  EXPECT_EQ(Typeset(u"a\nb\nc\nd", {.flags = ep::kFormatLineLimit}, {6, 2.5}), U"0a|1b|");
}

TEST(PlusLayout, Trimming) {
  using enum ep::StringTrimming;
  const std::pair<ep::StringTrimming, std::u32string> cases[] = {
      {kCharacter, U"0ab cdeg|"},
      {kWord, U"0ab|"},
      {kEllipsisCharacter, U"0ab cde\u2026|"},
      {kEllipsisWord, U"0ab\u2026|"},
      {kEllipsisPath, U"0ab\u2026hij|"}};
  for (const auto& [trimming, expected] : cases)
    EXPECT_EQ(Typeset(u"ab cdeghij", {.trimming = trimming}, {7, 1}), expected);
}

TEST(PlusLayout, AHotkeyIsMarkedOnlyWhenShown) {
  EXPECT_EQ(Typeset(u"&a&&b", {.hotkey_prefix = ep::HotkeyPrefix::kNone}), U"0&a&&b|");
  EXPECT_EQ(Typeset(u"&a&&b", {.hotkey_prefix = ep::HotkeyPrefix::kShow}), U"0A&b|");
  EXPECT_EQ(Typeset(u"&a&&b", {.hotkey_prefix = ep::HotkeyPrefix::kHide}), U"0a&b|");
}

TEST(PlusLayout, ControlCharactersShowOnlyIfAsked) {
  EXPECT_EQ(Typeset(u"a\u0007b", {}), U"0ab|");
  EXPECT_EQ(Typeset(u"a\u0007b", {.flags = ep::kFormatDisplayFormatControl}), U"0a\u2407b|");
}

TEST(PlusLayout, TabsAndDigits) {
  EXPECT_EQ(Typeset(u"a\tb\tc", {.first_tab_offset = 1, .tab_stops = Items<float>({2})}),
            U"0a\t b\tc|");
  EXPECT_EQ(Typeset(u"7", {.digit_substitution = ep::StringDigitSubstitution::kNational,
                           .digit_language = 0x041E}),
            U"0\u0E57|");
}

TEST(PlusText, LinesRunAcrossAndDownOrElseDownAndAcross) {
  const ep::RectF box = {10, 10, 40, 40};
  EXPECT_EQ(InkOf(InBars(Courier(), Written(u"abcd", box))), "11 12 33 18");
  EXPECT_EQ(InkOf(InBars(Courier(), Written(u"a\nabcd", box))), "11 12 33 30");
  EXPECT_EQ(InkOf(InBars(Courier(), Written(u"abcd", box, ep::kFormatDirectionVertical))),
            "13 11 19 33");
  const raster::Image columns =
      InBars(Courier(), Written(u"a\nabcd", box, ep::kFormatDirectionVertical));
  EXPECT_EQ(columns.at(15, 30), kWhite);
  EXPECT_EQ(columns.at(27, 30), kBlack);
  EXPECT_EQ(InkOf(InBars(Courier(),
                         Written(u"abcd", box,
                                 ep::kFormatDirectionVertical | ep::kFormatDirectionRightToLeft))),
            "42 11 48 33");
}

TEST(PlusText, TheLayoutRectangleClipsUnlessToldNotTo) {
  EXPECT_EQ(InkOf(InBars(Courier(), Written(u"abcd", {10, 10, 9, 5}, ep::kFormatNoWrap))),
            "11 12 19 15");
  EXPECT_EQ(InkOf(InBars(Courier(),
                         Written(u"abcd", {10, 10, 9, 5}, ep::kFormatNoWrap | ep::kFormatNoClip))),
            "11 12 33 18");
}

TEST(PlusText, FontSizesAndStyles) {
  const File word = Written(u"abcd", {10, 10, 0, 0});
  EXPECT_EQ(InkOf(InBars(Courier(7.5, 0, ep::UnitType::kPoint), word)), "11 12 33 18");
  EXPECT_EQ(InkOf(InBars(ep::SetPageTransform{2, 2}, Courier(5), Written(u"abcd", {5, 5, 0, 0}))),
            "11 12 33 18");
  EXPECT_EQ(InkOf(InBars(Courier(10, ep::kFontUnderline), word)).substr(0, 8), "10 12 34");
}

TEST(PlusText, DriverStringsHoldCharactersOrGlyphIndexes) {
  // Glyph 3 is the space.
  EXPECT_EQ(InkOf(InBars(Courier(), Glyphs(u" a", ep::kDriverCmapLookup))), "31 34 35 40");
  EXPECT_EQ(InkOf(InBars(Courier(), Glyphs(u" \u0003", 0))), "11 14 15 20");
}

TEST(PlusText, DriverStringsTakeEveryPositionOrOnlyTheFirst) {
  EXPECT_EQ(InkOf(InBars(Courier(), Glyphs(u"ab", ep::kDriverCmapLookup))), "11 14 35 40");
  constexpr uint32_t kAdvancing = ep::kDriverCmapLookup | ep::kDriverRealizedAdvance;
  EXPECT_EQ(InkOf(InBars(Courier(), Glyphs(u"ab", kAdvancing))), "11 14 21 20");
  EXPECT_EQ(InkOf(InBars(Courier(), Glyphs(u"ab", kAdvancing | ep::kDriverVertical))),
            "10 21 16 31");
  ep::DrawDriverString moved = Glyphs(u"ab", kAdvancing);
  moved.has_matrix = 1;
  moved.transform.dx = 5;
  EXPECT_EQ(InkOf(InBars(Courier(), moved)), "16 14 26 20");
}

TEST(PlusText, OnlyTheSingleBitHintsLeaveGlyphsUnsmoothed) {
  raster::FontLibrary fonts;
  Budget budget;
  if (raster::Typeface(&fonts, {.family = u"Courier New"}, budget).is_stand_in())
    GTEST_SKIP() << "no font is installed";
  for (uint16_t hint = 0; hint < 6; ++hint) {
    const std::string letter =
        PlusScene(32, 32, ep::SetTextRenderingHint{hint}, Courier(28), Written(u"O", {}));
    EXPECT_NE(letter.find_first_of("#?"), std::string::npos) << hint;
    EXPECT_EQ(letter.find('?') == std::string::npos, hint == 1 || hint == 2) << hint;
  }
}

}  // namespace
}  // namespace emflint::test::plus
