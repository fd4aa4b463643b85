// The eight block transfers (MS-EMF 2.3.1).
#include <gtest/gtest.h>

#include "tests/replay/bitmap_scene.h"
#include "validator/format/walk.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;

using common::StretchMode;

constexpr RasterOperation kPatCopy = {0x00F00021};

File PaperOf(const common::ColorRef& color) {
  return Join(
      {UseBrush({.color = color}), Encode(BitBlt{.dest = {0, 0, 99, 99}, .operation = kPatCopy})});
}

StretchBlt Stretched(std::string_view sketch, const Area& dest, std::optional<Area> source = {}) {
  auto record = TransferOf<StretchBlt>(DibOfSketch(sketch));
  record.dest = dest;
  record.src = source.value_or(record.src);
  return record;
}

raster::Color Blended(raster::Color source, const BlendFunction& function) {
  return Played(1, 1, PaperOf({200, 100, 0}),
                TransferOf<AlphaBlend>(DibOfColors(1, 1, {source}), function))
      .at(0, 0);
}

raster::Color Adjusted(raster::Color color, const ColorAdjustment& adjustment) {
  return Played(1, 1, SetStretchBltMode{StretchMode::kHalftone}, SetColorAdjustment{adjustment},
                CopyOfDib(DibOfColors(1, 1, {color})))
      .at(0, 0);
}

// One row: 1, 0.
Bitmap EveryOtherPixel() { return DibOf(2, 1, 1, {0x80, 0, 0, 0}); }

// The record with stray bytes before each of its buffers, and after the last.
File Spaced(const File& record) {
  const File file = Emf(record);
  File spaced = record;
  Budget budget;
  WalkRecords(file, budget, [&](const OutlinedRecord& each) {
    if (each.info->about.topic == std::string_view("emf.header")) return true;
    for (const FieldNode& node : each.fields) {
      if (node.role != FieldNode::Role::kOffset) continue;
      const auto start = static_cast<uint32_t>(node.value);
      const auto size = LoadOrZero<uint32_t>(record, node.offset + 4);
      const Bytes buffer = SliceUpTo(record, start, size);
      std::fill_n(spaced.begin() + start, size, 0xEE);
      Store<uint32_t>(spaced, node.offset, spaced.size());
      spaced.insert(spaced.end(), buffer.begin(), buffer.end());
    }
    return false;
  }).IgnoreError();
  EXPECT_GT(spaced.size(), record.size());
  spaced.resize(spaced.size() + 4, 0xEE);
  return Resized(spaced, spaced.size());
}

TEST(BitBlt, CopiesAnAreaMeasuredFromTheTop) {
  BitBlt record{.dest = {1, 1, 2, 1}, .src = {1, 0}, .source = DibOfSketch("RGB CMY")};
  EXPECT_EQ(Scene(4, 3, record), ".... .GB. ....");
  record.bounds = {0, 0, -1, -1};
  EXPECT_EQ(Scene(4, 3, IntersectClipRect{{2, 0, 4, 3}}, record), ".... ..B. ....");
}

TEST(BitBlt, EveryRasterOperationGivesItsTruthTable) {
  File records = Join({PaperOf({0xAA, 0xAA, 0xAA}), UseBrush({.color = {0xF0, 0xF0, 0xF0}})});
  for (int32_t rop = 0; rop < 256; ++rop) {
    BitBlt record{.dest = {rop % 16, rop / 16, 1, 1},
                  .operation = {static_cast<uint32_t>(rop) << 16}};
    if (common::Rop3UsesSource(rop)) record.source = DibOfColors(1, 1, {0xCCCCCC});
    records = Join({records, Encode(record)});
  }
  const raster::Image image = Played(16, 16, records);
  for (int32_t rop = 0; rop < 256; ++rop)
    EXPECT_EQ(image.at(rop % 16, rop / 16), raster::Rgb(rop, rop, rop));
}

TEST(BitBlt, APatternFollowsTheBrush) {
  const BitBlt fill{.dest = {3, 0, -3, 1}, .operation = kPatCopy};
  const File pattern = RecordsOf(CreateDibPatternBrushPt{1, DibOfSketch("RC")}, SelectObject{1});
  EXPECT_EQ(Scene(4, 1, pattern, fill), "RCR.");
  EXPECT_EQ(Scene(4, 1, pattern, TransferOf<BitBlt>(DibOfSketch("YYM"), {0x00C000CA})), "RGR.");
  EXPECT_EQ(Scene(4, 1, SelectObject{kNullBrush}, fill), "....");
}

TEST(BitBlt, OnlyThePartOfTheSourceThatExistsIsDrawn) {
  EXPECT_EQ(Scene(4, 1, BitBlt{.dest = {0, 0, 4, 1}, .src = {-1, 0}, .source = DibOfSketch("RG")}),
            ".RG.");
  EXPECT_EQ(Scene(6, 1, Stretched("RG", {0, 0, 6, 1}, Area{1, 0, 2, 1})), "GGG...");
}

TEST(BitBlt, TheSourceTransformMovesScalesAndMirrors) {
  BitBlt record{.dest = {0, 0, 2, 1}, .source_transform = {.dx = 2}, .source = DibOfSketch("RGBC")};
  EXPECT_EQ(Scene(4, 1, record), "BC..");
  record.source_transform = {.m11 = -1, .dx = 4};
  EXPECT_EQ(Scene(4, 1, record), "CB..");
  record.source_transform = {.m11 = 0.5};
  record.dest.cx = 4;
  EXPECT_EQ(Scene(4, 1, record), "RRGG");
}

TEST(BitBlt, FollowsTheWorldTransformAndTheLayout) {
  const auto record = TransferOf<BitBlt>(DibOfSketch("RG"));
  EXPECT_EQ(Scene(4, 2, SetWorldTransform{{.m11 = 2, .m22 = 2}}, record), "RRGG RRGG");
  EXPECT_EQ(Scene(2, 2, SetWorldTransform{{0, 1, -1, 0, 2, 0}}, record), ".R .G");
  EXPECT_EQ(Scene(3, 1, SetLayout{1}, record), ".GR");
  EXPECT_EQ(Scene(3, 1, SetLayout{9}, record), ".RG");
}

TEST(StretchBlt, ExpandsAndCompressesToTheDestination) {
  EXPECT_EQ(Scene(4, 4, Stretched("RG BY", {0, 0, 4, 4})), "RRGG RRGG BBYY BBYY");
  EXPECT_EQ(Scene(3, 1, Stretched("RRGG RRGG", {0, 0, 2, 1})), "RG.");
  EXPECT_EQ(Scene(2, 2, Stretched("RRGG", {0, 0, 2, 2})), "RG RG");
}

TEST(StretchBlt, TheModeDecidesWhatBecomesOfEliminatedPixels) {
  const auto shrunk = [](StretchMode mode) {
    return Played(2, 1, SetStretchBltMode{mode}, Stretched("YYR### YMR#G# YYR##B", {0, 0, 2, 1}));
  };
  EXPECT_EQ(Sketch(shrunk(StretchMode::kAndScans)), "R#");
  EXPECT_EQ(Sketch(shrunk(StretchMode::kOrScans)), ".C");
  EXPECT_EQ(Sketch(shrunk(StretchMode::kDeleteScans)), "MG");
  // Five, one and one of nine pixels.
  EXPECT_EQ(shrunk(StretchMode::kHalftone).at(0, 0), raster::Rgb(255, 142, 28));
  EXPECT_EQ(shrunk(StretchMode::kHalftone).at(1, 0), raster::Rgb(0, 28, 28));
}

TEST(StretchBlt, DetailLostInShrinkingIsNotABlankPicture) {
  const auto blank = [](std::string_view sketch) {
    const File file =
        Emf(SetStretchBltMode{StretchMode::kDeleteScans}, Stretched(sketch, {0, 0, 1, 1}));
    return Find(Lint(file), "render.blank") != nullptr;
  };
  EXPECT_FALSE(blank("#.. ... ..."));
  EXPECT_TRUE(blank("... ... ..."));
}

TEST(StretchDiBits, DifferentSignsMirror) {
  const auto shown = [](const Area& dest, const Area& source) {
    return Scene(2, 2, StretchDiBits{.dest = dest, .src = source, .source = DibOfSketch("RG BY")});
  };
  EXPECT_EQ(shown({2, 0, -2, 2}, {0, 0, 2, 2}), "GR YB");
  EXPECT_EQ(shown({0, 2, 2, -2}, {0, 0, 2, 2}), "BY RG");
  EXPECT_EQ(shown({0, 0, 2, 2}, {2, 2, -2, -2}), "YB GR");
  EXPECT_EQ(shown({2, 2, -2, -2}, {2, 2, -2, -2}), "RG BY");
}

TEST(StretchDiBits, TheSourceAreaIsMeasuredFromTheBitmapsOrigin) {
  StretchDiBits record{.dest = {0, 0, 1, 1}, .src = {1, 0, 1, 1}, .source = DibOfSketch("RG BY")};
  EXPECT_EQ(Scene(1, 1, record), "Y");
  record.src.y = 1;
  record.source.info.height = -2;
  EXPECT_EQ(Scene(1, 1, record), "G");
}

TEST(SetDiBitsToDevice, BandsOfScanLinesMakeUpThePicture) {
  const auto band = [](std::string_view sketch, uint32_t start) {
    SetDiBitsToDevice record{
        .dest = {1, 0}, .src = {0, 0, 2, 3}, .source = DibOfSketch(sketch), .start_scan = start};
    record.scan_count = std::exchange(record.source.info.height, 3);
    return record;
  };
  EXPECT_EQ(Scene(3, 3, band("BC MY", 0)), "... .BC .MY");
  EXPECT_EQ(Scene(3, 3, band("RG", 2)), ".RG ... ...");
  const FileReport report = Lint(Emf(band("BC MY", 0), band("RG", 2)));
  EXPECT_EQ(Find(report, "render.bitmap.source-outside"), nullptr);
  EXPECT_TRUE(report.passed()) << Summary(report);
}

TEST(SetDiBitsToDevice, OnlyTheCornerIsMapped) {
  const SetDiBitsToDevice record{
      .dest = {1, 0}, .src = {1, 0, 1, 2}, .source = DibOfSketch("RG BC MY"), .scan_count = 3};
  EXPECT_EQ(Scene(4, 3, SetWorldTransform{{.m11 = 2, .m22 = 2}}, record), "..C. ..Y. ....");
}

TEST(MaskBlt, OnesCopyAndZerosKeepWithTheMaskRepeated) {
  MaskBlt record{
      .dest = {0, 0, 5, 2}, .source = DibOfSketch("RGBCM YYYYY"), .mask = EveryOtherPixel()};
  EXPECT_EQ(Scene(5, 2, record), "R.B.M Y.Y.Y");
  record.mask_origin = {1, 0};
  EXPECT_EQ(Scene(5, 2, record), ".G.C. .Y.Y.");
  record.mask = {};
  EXPECT_EQ(Scene(5, 2, record), "RGBCM YYYYY");
}

TEST(MaskBlt, EachBitChoosesAnOperationAndTheLowWordIsIgnored) {
  MaskBlt record{.dest = {0, 0, 4, 1},
                 .operation = {0xFFFF, 0x33, 0xF0},
                 .source = DibOfSketch("RRGG"),
                 .mask = EveryOtherPixel()};
  EXPECT_EQ(Scene(4, 1, UseBrush({.color = kBlueInk}), record), "CBMB");
  record.operation.foreground = 0;
  record.source = {};
  EXPECT_EQ(Scene(4, 1, UseBrush({.color = kBlueInk}), record), "#B#B");
}

TEST(PlgBlt, MapsTheCornersOfTheSource) {
  const auto shown = [](int32_t width, std::initializer_list<common::PointL> corners) {
    return Scene(
        width, 2,
        PlgBlt{.corners = Through(corners), .src = {0, 0, 2, 2}, .source = DibOfSketch("RG BY")});
  };
  EXPECT_EQ(shown(2, {{0, 0}, {2, 0}, {0, 2}}), "RG BY");
  EXPECT_EQ(shown(2, {{2, 0}, {2, 2}, {0, 0}}), "BR YG");
  EXPECT_EQ(shown(6, {{0, 0}, {2, 0}, {4, 2}}), ".RG... ...BY.");
  EXPECT_EQ(shown(2, {{0, 0}, {1, 1}, {2, 2}}), ".. ..");
}

TEST(PlgBlt, OnesCopyAndZerosKeepWithTheMaskRepeated) {
  const PlgBlt record{.corners = Through({{2, 0}, {2, 3}, {0, 0}}),
                      .src = {0, 0, 3, 2},
                      .source = DibOfSketch("RGB CMY"),
                      .mask = EveryOtherPixel()};
  EXPECT_EQ(Scene(2, 3, record), "CR .. YB");
}

// The destination is (200, 100, 0), and 51 / 255 is a fifth.
TEST(AlphaBlend, ConstantAlphaMixesAndIgnoresThePixelsOwn) {
  EXPECT_EQ(Blended(0x0064C8FA, {.constant_alpha = 51}), raster::Rgb(180, 120, 50));
  EXPECT_EQ(Blended(0x0064C8FA, {.constant_alpha = 255}), 0xFF64C8FA);
  EXPECT_EQ(Blended(0xFF64C8FA, {.constant_alpha = 0}), raster::Rgb(200, 100, 0));
}

TEST(AlphaBlend, PerPixelAlphaAddsThePremultipliedSource) {
  EXPECT_EQ(Blended(raster::Argb(51, 10, 20, 50), {.alpha_format = 1}), raster::Rgb(170, 100, 50));
  EXPECT_EQ(Blended(raster::Argb(255, 100, 200, 250), {.constant_alpha = 51, .alpha_format = 1}),
            raster::Rgb(180, 120, 50));
  EXPECT_EQ(Blended(raster::Argb(0, 100, 100, 100), {.alpha_format = 1}),
            raster::Rgb(255, 200, 100));
}

TEST(AlphaBlend, ConstantAlphaCoversTheWholeBitmapAndFlagsAreIgnored) {
  auto record = TransferOf<AlphaBlend>(DibOfSketch("## ##"), {.flags = 0xFF, .constant_alpha = 51});
  record.dest = {0, 0, 4, 4};
  EXPECT_EQ(Played(4, 4, record), raster::Image(4, 4, raster::Rgb(204, 204, 204)));
}

TEST(TransparentBlt, LeavesOneColorOutAndStretches) {
  auto record = TransferOf<TransparentBlt>(DibOfSketch("RGB"), kGreenInk);
  record.dest.cx = 6;
  EXPECT_EQ(Scene(6, 1, PaperOf({}), record), "RR##BB");
}

TEST(TransparentBlt, AlphaNeitherBlendsNorAffectsTheMatch) {
  const Bitmap bitmap = DibOfColors(2, 1, {0x40FF0000, 0x4000FF00});
  EXPECT_EQ(Scene(2, 1, TransferOf<TransparentBlt>(bitmap, kGreenInk)), "R.");
}

TEST(ColorAdjustment, NeutralValuesChangeNothing) {
  // The illuminant keeps the object from being the default one.
  for (const raster::Color color : {0xFF000000, 0xFF017FFE, 0xFFC86432, 0xFFFFFFFF}) {
    EXPECT_EQ(Adjusted(color, {.illuminant = static_cast<Illuminant>(6)}), color);
  }
}

TEST(ColorAdjustment, EachValueHasItsEffect) {
  constexpr raster::Color kFifths = raster::Rgb(51, 102, 204);
  EXPECT_EQ(Adjusted(kFifths, {.flags = 1}), raster::Rgb(204, 153, 51));
  EXPECT_EQ(Adjusted(kFifths, {.flags = 2}), raster::Rgb(114, 169, 233));
  EXPECT_EQ(Adjusted(kFifths, {.red_gamma = 20'000}), raster::Rgb(10, 102, 204));
  EXPECT_EQ(Adjusted(kFifths, {.green_gamma = 20'000}), raster::Rgb(51, 41, 204));
  EXPECT_EQ(Adjusted(kFifths, {.blue_gamma = 20'000}), raster::Rgb(51, 102, 163));
  EXPECT_EQ(Adjusted(kFifths, {.reference_black = 2'000, .reference_white = 8'000}),
            raster::Rgb(0, 85, 255));
  EXPECT_EQ(Adjusted(kFifths, {.contrast = -100}), raster::Rgb(128, 128, 128));
  EXPECT_EQ(Adjusted(kFifths, {.brightness = 40}), raster::Rgb(102, 153, 255));
  EXPECT_EQ(Adjusted(kFifths, {.colorfulness = -100}), raster::Rgb(98, 98, 98));
  EXPECT_EQ(Adjusted(kFifths, {.red_green_tint = 80}), raster::Rgb(102, 51, 204));
  EXPECT_EQ(Adjusted(kFifths, {.flags = 1, .contrast = 101}), kFifths);
}

TEST(ColorAdjustment, AppliesToHalftoneStretchesUntilReplaced) {
  const SetColorAdjustment negative{{.flags = 1}};
  const SetStretchBltMode halftone{StretchMode::kHalftone};
  const auto red_at = [](int32_t x) { return Stretched("R", {x, 0, 1, 1}); };
  EXPECT_EQ(Scene(4, 1, negative, red_at(0), halftone, red_at(1), red_at(2), SetColorAdjustment{},
                  red_at(3)),
            "RCCR");
  EXPECT_EQ(Scene(1, 1, negative, halftone, TransferOf<BitBlt>(DibOfSketch("R"))), "R");
}

TEST(Transfers, BytesBetweenAndAfterTheBuffersAreIgnored) {
  const Bitmap bitmap = DibOfSketch("RG");
  const Area all = AreaOfDib(bitmap);
  const Bitmap ones = DibOf(1, 1, 1, {0x80, 0, 0, 0});
  for (const File& record : {
           Encode(TransferOf<BitBlt>(bitmap)),
           Encode(TransferOf<StretchBlt>(bitmap)),
           Encode(TransferOf<AlphaBlend>(bitmap)),
           Encode(TransferOf<TransparentBlt>(bitmap)),
           Encode(CopyOfDib(bitmap)),
           Encode(SetDiBitsToDevice{.src = all, .source = bitmap, .scan_count = 1}),
           Encode(MaskBlt{.dest = all, .source = bitmap, .mask = ones}),
           Encode(PlgBlt{.corners = Through({{0, 0}, {2, 0}, {0, 1}}),
           .src = all,
           .source = bitmap,
           .mask = ones}),
       }) {
    EXPECT_EQ(Scene(3, 1, Spaced(record)), "RG.") << LoadOrZero<uint32_t>(record, 0);
  }
  const File fill =
      RecordsOf(SetTextColor{kRedInk}, SetBkColor{kGreenInk}, SelectObject{1}, kWholeScene);
  EXPECT_EQ(Scene(2, 1, Spaced(Encode(CreateDibPatternBrushPt{1, bitmap})), fill), "RG");
  EXPECT_EQ(Scene(2, 1, Spaced(Encode(CreateMonoBrush{1, EveryOtherPixel()})), fill), "GR");
}

TEST(Transfers, EndlessFullPageBlitsRunOutOfBudget) {
  const File one = Encode(Stretched("RG", {0, 0, 64, 64}));
  File many;
  for (int i = 0; i < 400; ++i) many.insert(many.end(), one.begin(), one.end());
  Options options;
  options.limits.work = 2'000'000;
  EXPECT_TRUE(Lint(Emf(one), options).complete);
  EXPECT_FALSE(Lint(Emf(many), options).complete);
}

TEST(Transfers, ExtremeCoordinatesAreHarmless) {
  constexpr int32_t kExtremes[] = {INT32_MIN, -1, 1, INT32_MAX};
  const Bitmap bitmap = DibOfSketch("RG BY");
  File records;
  for (int i = 0; i < 256; ++i) {
    const Area a = {kExtremes[i & 3], kExtremes[i & 3], kExtremes[i >> 2 & 3],
                    kExtremes[i >> 2 & 3]};
    const Area b = {kExtremes[i >> 4 & 3], kExtremes[i >> 4 & 3], kExtremes[i >> 6],
                    kExtremes[i >> 6]};
    const File three = RecordsOf(StretchDiBits{.dest = a, .src = b, .source = bitmap},
                                 PlgBlt{.corners = Through({{a.x, 0}, {a.cx, a.y}, {b.x, a.cy}}),
                                        .src = b,
                                        .source = bitmap,
                                        .mask = EveryOtherPixel()},
                                 SetDiBitsToDevice{.dest = {a.x, a.y},
                                                   .src = b,
                                                   .source = bitmap,
                                                   .start_scan = static_cast<uint32_t>(a.cx),
                                                   .scan_count = 2});
    records.insert(records.end(), three.begin(), three.end());
  }
  EXPECT_EQ(Scene(2, 2, records, CopyOfDib(bitmap)), "RG BY");
}

}  // namespace
}  // namespace emflint::test
