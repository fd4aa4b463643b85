#include <gtest/gtest.h>

#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string>

#include "tests/raster/sketch.h"
#include "validator/raster/font/characters.h"
#include "validator/raster/font/font_library.h"
#include "validator/raster/font/input_cache.h"
#include "validator/raster/font/typeface.h"

namespace emflint::raster {
namespace {

class InstalledFont : public testing::Test {
 protected:
  void SetUp() override {
    for (const std::u16string_view key : {u"liberationsans", u"carlito", u"dejavusans"}) {
      if (fonts_.InFamily(key, {}) == kNoFont) GTEST_SKIP() << "needs Liberation, Carlito, DejaVu";
    }
  }

  Glyph GlyphOf(std::u16string_view family, char32_t character, FontStyle style = {}) {
    return Typeface(&fonts_, {family, style}, budget_).ForCharacter(character);
  }

  FontLibrary fonts_;
  Budget budget_;
};

// Draws from the pixel corner (1, baseline).
Canvas Lettered(FontLibrary* fonts, const FontRequest& request, std::u32string_view text, double em,
                IntPoint size, double baseline, Budget& budget) {
  Canvas canvas(Image(size.x, size.y, kWhite), budget);
  const Typeface face(fonts, request, budget);
  std::vector<PlacedGlyph> glyphs;
  Point pen = {0.5, baseline - 0.5};
  for (const char32_t character : text) {
    glyphs.push_back({face.ForCharacter(character), pen});
    pen.x += glyphs.back().glyph.advance * em;
  }
  const SolidShader black(kBlack);
  face.Draw(glyphs, Matrix::Scaling(em, em), true, canvas, Region::Everything(), Rop2Paint(black));
  return canvas;
}

TEST(StandIn, DrawsABarForEachWord) {
  Budget budget;
  EXPECT_EQ(Sketch(Lettered(nullptr, {u"Courier New"}, U"ab c", 5, {14, 5}, 4, budget).image()),
            ".............. .######...###. .######...###. .######...###. ..............");
}

TEST(StandIn, ServesWhenNoFontIsInstalled) {
  const std::string config = testing::TempDir() + "emflint_no_fonts.conf";
  std::ofstream(config) << "<fontconfig><cachedir>" << testing::TempDir()
                        << "</cachedir></fontconfig>";
  const char* before = std::getenv("FONTCONFIG_FILE");
  const std::string kept = before ? before : "";
  setenv("FONTCONFIG_FILE", config.c_str(), 1);
  FontLibrary none;
  Budget budget;
  EXPECT_FALSE(none.is_started());
  const Image drawn = Lettered(&none, {u"Arial"}, U"ab c", 9, {20, 9}, 8, budget).image();
  EXPECT_TRUE(none.is_started());
  before ? setenv("FONTCONFIG_FILE", kept.c_str(), 1) : unsetenv("FONTCONFIG_FILE");
  EXPECT_EQ(drawn, Lettered(nullptr, {u"Arial"}, U"ab c", 9, {20, 9}, 8, budget).image());
  std::remove(config.c_str());
}

TEST_F(InstalledFont, SubstitutesHaveTheWidthsOfTheWindowsFonts) {
  const std::pair<std::u16string_view, double> widths_of_a[] = {
      {u"Arial", 1139},  {u"ARIAL CE", 1139},    {u"Times New Roman", 909},
      {u"Calibri", 981}, {u"Courier New", 1229},
  };
  for (const auto& [family, width] : widths_of_a) {
    EXPECT_EQ(GlyphOf(family, 'a').advance * 2048, width);
  }
  const Typeface stand_in(nullptr, {u"Arial"}, budget_);
  for (char32_t c = ' '; c <= '~'; ++c) {
    EXPECT_NEAR(stand_in.ForCharacter(c).advance, GlyphOf(u"Arial", c).advance, 0.001)
        << uint32_t{c};
  }
}

TEST_F(InstalledFont, ANameIsNeverAPatternOrAPath) {
  const FontId usual = GlyphOf(u"", 'a').font;
  EXPECT_NE(GlyphOf(u"DejaVu Sans", 'a').font, usual);
  for (const std::u16string_view name : {u"DejaVu Sans:bold", u"DejaVu Sans-12", u":family=Carlito",
                                         u"x,Carlito", u"../Carlito-Regular.ttf"}) {
    const Glyph glyph = GlyphOf(name, 'a');
    EXPECT_EQ(glyph.font, GlyphOf(u"", 'a', {name.ends_with(u"bold") ? 700 : 400}).font);
  }
}

TEST_F(InstalledFont, AMissingCharacterComesFromAnotherFontOrIsABox) {
  const Glyph borrowed = GlyphOf(u"Liberation Sans", U'\u2230');
  EXPECT_NE(borrowed.font, GlyphOf(u"Liberation Sans", 'a').font);
  EXPECT_NE(borrowed.index, 0);
  const Glyph box = GlyphOf(u"Liberation Sans", 0x10FFF0);
  EXPECT_EQ(box.index, 0);
  EXPECT_TRUE(box.inked);
}

TEST_F(InstalledFont, ImitatesAStyleThatTheFontLacks) {
  const Glyph upright = GlyphOf(u"Liberation Sans", 'l');
  const Rect plain = fonts_.Outline(upright, {}, budget_).bounds();
  EXPECT_NEAR(fonts_.Outline(upright, {.weight = 700}, budget_).bounds().width(),
              plain.width() + 1.0 / 32, 0.002);
  EXPECT_NEAR(fonts_.Outline(upright, {.italic = true}, budget_).bounds().width(),
              plain.width() + plain.height() / 4, 0.002);
  const Glyph bold = GlyphOf(u"Liberation Sans", 'l', {.weight = 700});
  const Rect own = fonts_.Outline(bold, {}, budget_).bounds();
  EXPECT_EQ(fonts_.Outline(bold, {.weight = 700}, budget_).bounds(), own);
}

TEST_F(InstalledFont, MasksAndOutlinesAgree) {
  const auto ink = [this](double em) {
    return Lettered(&fonts_, {u"Arial"}, U"S", em, {100, 110}, 100, budget_).facts().changed_box;
  };
  const IntRect masked = ink(128);
  const IntRect filled = ink(128.1);
  EXPECT_NEAR(masked.left, filled.left, 1);
  EXPECT_NEAR(masked.top, filled.top, 1);
  EXPECT_NEAR(masked.right, filled.right, 1);
  EXPECT_NEAR(masked.bottom, filled.bottom, 1);
}

TEST_F(InstalledFont, PlacesAGlyphBetweenPixelsAndLightensTheEdgesOfDarkInk) {
  const Typeface face(&fonts_, {u"Arial"}, budget_);
  const auto pixel_half_covered = [&](Color ink, Color ground) {
    Canvas canvas(Image(4, 4, ground), budget_);
    const PlacedGlyph block = {face.ForCharacter(U'\u2588'), {1, 3.5}};
    const SolidShader shader(ink);
    face.Draw({&block, 1}, Matrix::Scaling(20, 20), true, canvas, Region::Everything(),
              Rop2Paint(shader));
    return Red(canvas.image().at(1, 1));
  };
  EXPECT_NEAR(pixel_half_covered(kWhite, kBlack), 128, 2);
  EXPECT_NEAR(pixel_half_covered(kBlack, kWhite), 155, 2);  // 255 * 0.5 ^ (1 / 1.4)
}

TEST_F(InstalledFont, TextTooSmallToSeeIsStillInk) {
  EXPECT_TRUE(Lettered(&fonts_, {u"Arial"}, U"a", 0.01, {4, 4}, 2, budget_).facts().unseen_ink);
}

TEST_F(InstalledFont, AnInputIsChargedTheSameWhateverCameBefore) {
  const auto cost = [this](std::u32string_view text, double em) {
    Budget budget;
    fonts_.StartInput();
    Lettered(&fonts_, {u"Arial"}, text, em, {64, 16}, 12, budget);
    return budget.spent();
  };
  for (const double em : {12, 300}) {
    const uint64_t cold = cost(U"abca\u2230", em);
    EXPECT_EQ(cost(U"abca\u2230", em), cold);
    cost(U"xbz", 30);
    EXPECT_EQ(cost(U"abca\u2230", em), cold);
  }
}

TEST_F(InstalledFont, EverNewSizesUseUpTheBudget) {
  Budget budget({.work = 20'000'000});
  int sizes = 0;
  while (!budget.exhausted()) {
    Lettered(&fonts_, {u"Arial"}, U"a", 8 + ++sizes / 16.0, {4, 4}, 2, budget);
  }
  EXPECT_LT(sizes, 200);
}

TEST(InputCache, StaysBoundedAndChargesAlikeWarmOrCold) {
  InputCache<int, int> cache(10'000);
  int made = 0;
  const auto payments = [&](int keys) {
    int paid = 0;
    cache.StartInput();
    for (int i = 0; i < 2 * keys; ++i) {
      cache.Get(
          i % keys, [&] { return ++made; }, [&](int) { return ++paid, size_t{1000}; });
    }
    return paid;
  };
  EXPECT_EQ(payments(5), 5);
  EXPECT_EQ(payments(5), 5);
  EXPECT_EQ(made, 5);
  EXPECT_EQ(payments(50), 100);
  EXPECT_EQ(payments(5), 5);
}

TEST(Bidi, OrdersLettersNumbersAndNeutrals) {
  // Capitals stand for Hebrew letters.
  const auto shown = [](std::string_view logical, bool right_to_left) {
    std::u32string line;
    for (const char c : logical) line.push_back(c >= 'A' && c <= 'Z' ? 0x5D0 + c - 'A' : c);
    std::string visual;
    for (const uint32_t i : VisualOrder(line, right_to_left)) {
      visual += static_cast<char>(line[i] >= 0x5D0 ? line[i] - 0x5D0 + 'A' : line[i]);
    }
    return visual;
  };
  EXPECT_EQ(shown("car is THE CAR in x", false), "car is RAC EHT in x");
  EXPECT_EQ(shown("CAR IS the car IN X.", true), ".X NI the car SI RAC");
  EXPECT_EQ(shown("AB 1.5% CD", false), "DC 1.5% BA");
  EXPECT_EQ(shown("AB (CD)", true), "(DC) BA");
  EXPECT_EQ(shown("ab 12 CD", false), "ab 12 DC");
  EXPECT_EQ(shown("", true), "");
}

TEST(Utf16, JoinsPairsAndReplacesLoneSurrogates) {
  const std::u16string units = {0xD835, 0xDC00, 0xDC00, 0xD835, 'a', 0xD835};
  std::u32string characters;
  for (size_t at = 0; at < units.size();) characters += TakeUtf16(units, at);
  EXPECT_EQ(characters, U"\U0001D400\uFFFD\uFFFDa\uFFFD");
}

}  // namespace
}  // namespace emflint::raster
