#include "tests/support/object_uses.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "tests/raster/sketch.h"
#include "tests/support/emfplus.h"
#include "tests/support/lint.h"
#include "tests/support/wmf.h"

namespace emflint::test {
namespace {

bool ShowsRed(const File& file) {
  const raster::Image image = Render(file);
  return std::ranges::count(image.pixels(), raster::kPureRed) > 0;
}

TEST(ObjectUses, DrawWithWhatWasOnlyDefined) {
  constexpr common::ColorRef kRed = {255, 0, 0};
  const auto reds = Items<common::PaletteEntry>({{255, 0, 0}, {255, 0, 0}});
  const emfplus::Image red_image = {
      .bitmap = {.width = 1, .height = 1, .stride = 4, .data = Items<uint8_t>({0, 0, 255, 255})}};
  const File files[] = {
      Emf(emf::CreatePen{.index = 2, .pen = {.color = kRed}}),
      Emf(emf::CreateBrushIndirect{.brush = {.color = kRed}}),
      Wmf(wmf::CreatePenIndirect{}, wmf::CreateBrushIndirect{{.color = kRed}}),
      Wmf(wmf::CreatePalette{.entries = reds}),
      EmfPlus(Define(3, emfplus::Brush{.color = raster::kPureRed})),
      EmfPlus(Define(3, red_image)),
  };
  for (const File& file : files) {
    EXPECT_FALSE(ShowsRed(file)) << &file - files;
    EXPECT_TRUE(ShowsRed(WithObjectsUsed(file))) << &file - files;
    const FileReport report = Lint(WithObjectsUsed(file), {Profile::kUpload});
    EXPECT_TRUE(report.passed()) << Summary(report);
  }
}

TEST(ObjectUses, LeaveOtherFilesAlone) {
  for (const File& file : {Emf(emf::SaveDc{}), Wmf(wmf::SaveDc{}), File(40, 7)})
    EXPECT_EQ(WithObjectsUsed(file), file);
}

}  // namespace
}  // namespace emflint::test
