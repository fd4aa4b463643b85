// The two kinds of bitmap that only WMF records hold.
#include <gtest/gtest.h>

#include "tests/replay/bitmap_scene.h"
#include "tests/rules/cases.h"
#include "validator/format/wmf/writer.h"

namespace emflint::test {
namespace {

File WmfAround(const auto& record) {
  wmf::Writer writer(std::nullopt);
  writer.Add(record);
  return writer.Finish();
}

// 17 pixels of one bit take two words.
File Bitmap16File(int16_t width_bytes, size_t size) {
  return WmfAround(wmf::CreatePatternBrush{
      {.width = 17, .height = 2, .width_bytes = width_bytes, .bits = Items(File(size))}});
}

File PackedDibFile(const emf::Bitmap& bitmap) {
  return WmfAround(wmf::DibStretchBlt{.bitmap = {bitmap.info, bitmap.bits}});
}

RULE_CASE("dib.bits.width-bytes", Bitmap16File(3, 8), Bitmap16File(4, 8));
RULE_CASE("dib.bits.short", Bitmap16File(4, 6), Bitmap16File(4, 8));
RULE_CASE("dib.bits.short", Bitmap16File(6, 8), Bitmap16File(6, 12));
RULE_CASE("dib.bits.surplus", PackedDibFile(DibOf(1, 1, 24, File(8))),
          PackedDibFile(DibOf(1, 1, 24, File(6))));
RULE_CASE("dib.header.planes",
          Poke(Bitmap16File(4, 8), "META_CREATEPATTERNBRUSH", "Bitmap16.Planes", 2),
          Bitmap16File(4, 8));

TEST(DibRules, AColorTableThatWasLeftOutIsNamed) {
  emf::Bitmap bitmap = DibOf(32, 4, 1, File(16));
  bitmap.info.colors = {};
  const FileReport report = Lint(PackedDibFile(bitmap));
  const Finding* finding = Find(report, "dib.bits.short");
  ASSERT_NE(finding, nullptr) << Summary(report);
  EXPECT_TRUE(finding->message.ends_with("has 8; its colour table seems to be left out"))
      << finding->message;
}

}  // namespace
}  // namespace emflint::test
