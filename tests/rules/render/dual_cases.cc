#include <gtest/gtest.h>

#include "tests/replay/emfplus_scene.h"
#include "tests/replay/scene.h"
#include "tests/rules/cases.h"

namespace emflint::test::plus {
namespace {

File Dual(const File& plus_half, const File& gdi_half) {
  return Emf(PlusComment(ep::Header{ep::Header::kDual}, plus_half), gdi_half,
             PlusComment(ep::EndOfFile{}));
}
File PlusSquare(Color color = kPureRed) { return PlusRecords(Box({8, 8, 24, 24}, color)); }
File GdiBox(const common::RectL& box, const common::ColorRef& color = kRedInk) {
  return Join({FillWith(color), RecordsOf(emf::Rectangle{box})});
}
File GdiSquare(const common::ColorRef& color = kRedInk) { return GdiBox({8, 8, 32, 32}, color); }
File WithDpi(uint32_t x, uint32_t y) {
  return Emf(PlusComment(ep::Header{.dpi_x = x, .dpi_y = y}, PlusSquare(), ep::EndOfFile{}));
}

// Every other pixel of the square is black.
File DitheredSquare() {
  File dots;
  for (int32_t y = 8; y < 32; ++y) {
    for (int32_t x = 8 + y % 2; x < 32; x += 2)
      dots = Join({dots, RecordsOf(emf::SetPixelV{{x, y}, {}})});
  }
  return dots;
}
File PlusFade() {
  const ep::Brush fade = {.type = ep::BrushType::kLinearGradient,
                          .linear_gradient = {.rect = {8, 8, 48, 48}}};
  return PlusRecords(Define(1, fade),
                     ep::FillRects{0, 1, {.floats = Items<ep::RectF>({{8, 8, 48, 48}})}});
}
File GdiBands(bool reversed) {
  File bands;
  for (int32_t band = 0; band < 4; ++band) {
    const auto grey = static_cast<uint8_t>(32 + 64 * (reversed ? 3 - band : band));
    bands = Join({bands, GdiBox({8 + 12 * band, 8, 20 + 12 * band, 56}, {grey, grey, grey})});
  }
  return bands;
}
File PlusWord() {
  return PlusRecords(Define(5, ep::Font{.em_size = 12}),
                     ep::DrawString{.flags = ep::kSolidColor | 5,
                                    .brush = kBlack,
                                    .layout = {4, 44, 0, 0},
                                    .text = Text(u"wording")});
}
File GdiLetter() {
  return RecordsOf(emf::ExtTextOutW{.text = {.reference = {4, 44}, .string = Text(u"w")}});
}
File NestedSquareAndSliver() {
  const File inner = PlusFile(64, 64, PlusSquare(), Box({40.6, 40.6, 0.1, 0.1}));
  return Show({.type = ep::ImageDataType::kMetafile, .metafile = {.data = Items(inner)}},
              {0, 0, 64, 64}, {0, 0, 64, 64});
}
File UndecodableImage() {
  return Show({.bitmap = {.type = ep::BitmapDataType::kCompressed,
                          .data = Items<uint8_t>({'I', 'I', 42, 0})}},
              {0, 0, 9, 9}, {8, 8, 24, 24});
}

RULE_CASE("render.emfplus-only", EmfPlus(PlusSquare()), Dual(PlusSquare(), GdiSquare()));

RULE_CASE("render.dpi-mismatch", WithDpi(192, 192), WithDpi(96, 96));
RULE_CASE("render.dpi-mismatch", WithDpi(96, 72), WithDpi(120, 120));

RULE_CASE("render.dual-mismatch", Dual(PlusSquare(), {}), Dual(PlusSquare(), GdiSquare()));
RULE_CASE("render.dual-mismatch", Dual({}, GdiSquare()),
          Dual(PlusRecords(ep::GetDc{}), GdiSquare()));
RULE_CASE("render.dual-mismatch", Dual(PlusSquare(), GdiSquare(kBlueInk)),
          Dual(PlusSquare(), GdiSquare({240, 16, 0})));
RULE_CASE("render.dual-mismatch", Dual(PlusSquare(), GdiBox({28, 28, 52, 52})),
          Dual(PlusSquare(), GdiBox({10, 7, 34, 31})));
RULE_CASE("render.dual-mismatch", Dual(PlusFade(), GdiBands(true)),
          Dual(PlusFade(), GdiBands(false)));
RULE_CASE("render.dual-mismatch", Dual(PlusSquare(kBlack), DitheredSquare()),
          Dual(PlusSquare(0x80000000), DitheredSquare()));
// A border that rounding has put just outside the picture in one half.
RULE_CASE("render.dual-mismatch", Dual(PlusSquare(), Join({GdiSquare(), GdiBox({0, 50, 64, 51})})),
          Dual(PlusSquare(), Join({GdiSquare(), GdiBox({0, 63, 64, 64})})));
// A sliver in a nested metafile does not exempt the rest of it.
RULE_CASE("render.dual-mismatch", Dual(NestedSquareAndSliver(), GdiSquare(kBlueInk)),
          Dual(NestedSquareAndSliver(), GdiSquare()));
// Text is missed where it is absent, but not compared with another way of drawing it.
RULE_CASE("render.dual-mismatch", Dual(Join({PlusSquare(), PlusWord()}), GdiSquare()),
          Dual(Join({PlusSquare(), PlusWord()}),
               Join({GdiSquare(), GdiBox({6, 48, 50, 55}, {200, 200, 200})})));
RULE_CASE("render.dual-mismatch",
          Dual(Join({PlusSquare(), PlusWord()}), Join({GdiSquare(kBlueInk), GdiLetter()})),
          Dual(Join({PlusSquare(), PlusWord()}), Join({GdiSquare(), GdiLetter()})));
RULE_CASE("render.dual-mismatch", Dual(PlusSquare(kWhite), GdiSquare()),
          Dual(UndecodableImage(), GdiSquare()));

RULE_CASE("render.opaque-fallback", Dual(PlusSquare(0x40000000), GdiSquare({0, 0, 0})),
          Dual(PlusSquare(0x40000000), GdiSquare({191, 191, 191})));
RULE_CASE("render.opaque-fallback",
          Dual(Show(BitmapOf(3, {0, kPureRed, 0}), {0, 0, 3, 1}, {8, 8, 24, 24}),
               GdiSquare({0, 0, 0})),
          Dual(PlusSquare(0xFFC0C0C0), GdiSquare({0, 0, 0})));

TEST(DualRules, ABlackBoxIsBlamedOnItsRecordAndReportedOnce) {
  const FileReport report = Lint(Dual(PlusSquare(0x40000000), GdiSquare({0, 0, 0})));
  const Finding* finding = Find(report, "render.opaque-fallback");
  ASSERT_NE(finding, nullptr);
  EXPECT_EQ(finding->place.record.value_or(RecordPlace{}).type, "EmfPlusFillRects");
  EXPECT_EQ(Find(report, "render.dual-mismatch"), nullptr) << Summary(report);
}

}  // namespace
}  // namespace emflint::test::plus
