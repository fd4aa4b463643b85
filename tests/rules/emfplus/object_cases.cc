#include <gtest/gtest.h>

#include "tests/rules/cases.h"
#include "tests/support/emfplus_samples.h"
#include "tests/support/lint.h"
#include "validator/raster/codec/codec.h"

namespace emflint::emfplus {
namespace {

using namespace emflint::test;
using namespace emflint::test::plus_samples;

File Holding(const auto& object) { return EmfPlus(Define(0, object)); }

Path PathOfTypes(const File& types) {
  return {.points = {.floats = Items(std::vector<PointF>(types.size()))}, .types = Items(types)};
}
File PointTypes(const File& types) { return Holding(PathOfTypes(types)); }
// For four points.
File TypeRuns(std::initializer_list<TypeRun> runs) {
  return Holding(Path{.flags = Path::kRunLength,
                      .points = {.floats = Items(std::vector<PointF>(4))},
                      .runs = Items(runs)});
}
RULE_CASE("emfplus.path.point-type", PointTypes({0, 2}), PointTypes({0, 1}));
RULE_CASE("emfplus.path.point-flags", PointTypes({0, 0x41}), PointTypes({0, 0xB1}));
RULE_CASE("emfplus.path.start", PointTypes({1, 1}), PointTypes({0, 1}));
RULE_CASE("emfplus.path.bezier", PointTypes({0, 3, 3}), PointTypes({0, 3, 3, 0x83}));
RULE_CASE("emfplus.path.bezier", PointTypes({0, 3, 1, 3, 3}), PointTypes({3, 3, 3, 3, 1}));
RULE_CASE("emfplus.path.run-kind", TypeRuns({{0x41, 0}, {0x43, 3}}),
          TypeRuns({{0x41, 0}, {0xC3, 3}}));
RULE_CASE("emfplus.path.run-length", TypeRuns({{0x41, 0}, {0x44, 1}}),
          TypeRuns({{0x41, 0}, {0x43, 1}}));
RULE_CASE("emfplus.record.count", TypeRuns({{0x41, 0}, {0x42, 1}}),
          TypeRuns({{0x41, 0}, {0x43, 1}}));

constexpr RegionNodeDataType kUnionNode = RegionNodeDataType::kOr;
File RegionOfDepth(size_t depth) {
  Region region{.nodes = std::vector<RegionNode>(depth - 1, {kUnionNode})};
  region.nodes.resize(2 * depth - 1);
  return Holding(region);
}
File RegionOfPath(const File& types) {
  return Holding(
      Region{.nodes = {{RegionNodeDataType::kPath, {}, {.object = PathOfTypes(types)}}}});
}
RULE_CASE("emfplus.region.tree", Holding(Region{.nodes = {{kUnionNode}, {}}}), RegionOfDepth(2));
RULE_CASE("emfplus.region.tree", Holding(Region{.nodes = std::vector<RegionNode>(2)}),
          RegionOfDepth(1));
RULE_CASE("emfplus.record.count",
          Poke(Holding(Region{}), "EmfPlusObject", "Region.RegionNodeCount", 0), RegionOfDepth(1));
RULE_CASE("emfplus.region.depth", RegionOfDepth(1001), RegionOfDepth(1000));
RULE_CASE("emfplus.path.bezier", RegionOfPath({0, 3}), RegionOfPath({0, 1}));

File Linear(const LinearGradient& gradient) { return Holding(BrushOf(gradient)); }
File Blend(std::initializer_list<float> positions, std::initializer_list<float> factors) {
  return Linear({.flags = kBrushBlendFactorsH, .factors = {0, Items(positions), Items(factors)}});
}
File PresetAt(float position) {
  return Linear({.flags = kBrushPresetColors,
                 .preset_colors = {0, Items<float>({0, position}), Items<Argb>({0, 0})}});
}
File Radial(uint32_t flags, void (*change)(PathGradient&) = nullptr) {
  PathGradient gradient = TriangleGradient();
  gradient.flags = flags;
  if (change != nullptr) change(gradient);
  return Holding(BrushOf(gradient));
}
File FocusOf(float scale) {
  return Poke(Radial(kBrushFocusScales), "EmfPlusObject",
              "Brush.PathGradient.FocusScaleData.FocusScaleY", scale);
}
RULE_CASE("emfplus.brush.foreign-flag", Linear({.flags = kBrushFocusScales}),
          Linear({.flags = kBrushIsGammaCorrected}));
RULE_CASE("emfplus.brush.no-texture", Holding(BrushOf(Texture{.has_image = false})),
          Holding(BrushOf(Texture{.image = IndexedImage()})));
RULE_CASE("emfplus.gradient.position", Blend({0, 1.5, 1}, {0, 0, 1}), Blend({0, 1, 1}, {0, 0, 1}));
RULE_CASE("emfplus.gradient.position", PresetAt(-0.5), PresetAt(1));
RULE_CASE("emfplus.gradient.ends", Blend({0.25, 1}, {0, 1}), Blend({0, 1}, {0.25, 1}));
RULE_CASE("emfplus.gradient.ends", Blend({0, 0.75}, {0, 1}), PresetAt(0.75));
RULE_CASE("emfplus.gradient.order", Blend({0, 0.5, 0.25, 1}, {0, 0, 0, 1}),
          Blend({0, 0.5, 0.5, 1}, {1, 0, 0, 0}));
RULE_CASE("emfplus.gradient.factor", Blend({0, 1}, {0, 1.5}), Blend({0, 1}, {1, 0}));
RULE_CASE("emfplus.gradient.blend-conflict", Radial(kBrushPresetColors | kBrushBlendFactorsH),
          Radial(kBrushPresetColors));
RULE_CASE("emfplus.gradient.blend-conflict",
          Linear({.flags = kBrushPresetColors | kBrushBlendFactorsV,
                  .preset_colors = PresetColors(),
                  .vertical_factors = Factors()}),
          Linear({.flags = kBrushBlendFactorsV, .vertical_factors = Factors()}));
RULE_CASE("emfplus.gradient.focus-scale", FocusOf(1.5), FocusOf(1));
RULE_CASE("emfplus.gradient.focus-edge", FocusOf(0), FocusOf(0.01F));
RULE_CASE("emfplus.gradient.reserved-colors", Linear({.reserved1 = 0, .reserved2 = 0}),
          Linear({.reserved1 = 0}));
RULE_CASE("emfplus.gradient.empty", Linear({.rect = {0, 0, 0, 1}}),
          Linear({.rect = {0, 0, -1, 1}}));
RULE_CASE("emfplus.gradient.empty",
          Radial(0, [](PathGradient& gradient) { gradient.boundary_points = {}; }), Radial(0));
RULE_CASE("emfplus.gradient.no-colors",
          Radial(0, [](PathGradient& gradient) { gradient.surrounding_colors = {}; }), Radial(0));
RULE_CASE("emfplus.path.start",
          Radial(kBrushPath,
                 [](PathGradient& gradient) {
                   gradient.boundary_path.object = PathOfTypes({1, 1});
                 }),
          Radial(kBrushPath));

File PenWith(const PenData& data) { return Holding(Pen{.data = data}); }
File Dashes(std::initializer_list<float> lengths) {
  return PenWith({.flags = kPenLineStyle | kPenDashedLine,
                  .style = LineStyle::kCustom,
                  .dashes = Items(lengths)});
}
File Compound(std::initializer_list<float> edges) {
  return PenWith({.flags = kPenCompoundLine, .compound = Items(edges)});
}
File EndCapOfPath(const File& types) {
  return PenWith(
      {.flags = kPenCustomEndCap,
       .custom_end_cap = {.object = {.shape = {.flags = kCapLinePath,
                                               .line_path = {.object = PathOfTypes(types)}}}}});
}
RULE_CASE("emfplus.pen.width", PenWith({.width = -1}), PenWith({.width = 0}));
RULE_CASE("emfplus.pen.dash-pattern", Dashes({0, 0}), Dashes({0, 2}));
RULE_CASE("emfplus.pen.dash-pattern", Dashes({2, -2}), Dashes({2, 2}));
RULE_CASE("emfplus.pen.dash-missing", Dashes({}), Dashes({1}));
RULE_CASE("emfplus.pen.compound-range", Compound({0, 1.5}), Compound({0, 1}));
RULE_CASE("emfplus.pen.compound-order", Compound({0.5, 0.25}), Compound({0.25, 0.5}));
RULE_CASE("emfplus.pen.compound-odd", Compound({0, 0.5, 1}), Compound({0, 1}));
RULE_CASE("emfplus.pen.custom-cap", PenWith({.flags = kPenEndCap, .end_cap = LineCapType::kCustom}),
          Holding(FullPen()));
RULE_CASE("emfplus.pen.custom-cap",
          PenWith({.flags = kPenStartCap, .start_cap = LineCapType::kCustom}),
          PenWith({.flags = kPenStartCap}));
RULE_CASE("emfplus.path.bezier", EndCapOfPath({0, 3}), EndCapOfPath({0, 1}));
RULE_CASE("emfplus.brush.no-texture", Holding(Pen{.brush = BrushOf(Texture{.has_image = false})}),
          Holding(Pen{}));

// In each place that holds an object behind its size.
File RegionWithSurplus(size_t size) {
  return Holding(Region{
      .nodes = {
          {RegionNodeDataType::kPath, {}, {.object = Triangle(), .surplus = Items(File(size))}}}});
}
File PenWithSurplus(Array<uint8_t>& (*place)(PenData&)) {
  Pen pen = FullPen();
  place(pen.data) = Items(File(4));
  return Holding(pen);
}
RULE_CASE("emfplus.record.nested-size", RegionWithSurplus(4), RegionWithSurplus(0));
RULE_CASE("emfplus.record.nested-size",
          Radial(kBrushPath,
                 [](PathGradient& gradient) { gradient.boundary_path.surplus = Items(File(4)); }),
          Radial(kBrushPath));
RULE_CASE("emfplus.record.nested-size",
          PenWithSurplus([](PenData& pen) -> auto& { return pen.custom_start_cap.surplus; }),
          Holding(FullPen()));
RULE_CASE("emfplus.record.nested-size",
          PenWithSurplus([](PenData& pen) -> auto& { return pen.custom_end_cap.surplus; }),
          Holding(FullPen()));
RULE_CASE("emfplus.record.nested-size", PenWithSurplus([](PenData& pen) -> auto& {
            return pen.custom_start_cap.object.shape.fill_path.surplus;
          }),
          Holding(FullPen()));
RULE_CASE("emfplus.record.nested-size", PenWithSurplus([](PenData& pen) -> auto& {
            return pen.custom_start_cap.object.shape.line_path.surplus;
          }),
          Holding(FullPen()));

File IndexedWith(const std::string& field, double value) {
  return Poke(Holding(IndexedImage()), "EmfPlusObject", "Image.Bitmap." + field, value);
}
File PaletteOf(uint32_t flags, const std::vector<Argb>& entries) {
  Image image = IndexedImage();
  image.bitmap.palette = {flags, 0, Items(entries)};
  return Holding(image);
}
RULE_CASE("emfplus.bitmap.format", IndexedWith("PixelFormat", 0x30203),
          IndexedWith("PixelFormat", 0x30402));
RULE_CASE("emfplus.bitmap.dimensions", IndexedWith("Width", 0), IndexedWith("Width", 1));
RULE_CASE("emfplus.bitmap.dimensions", IndexedWith("Height", -2), IndexedWith("Height", 1));
RULE_CASE("emfplus.bitmap.stride", IndexedWith("Width", 5), IndexedWith("Width", 4));
RULE_CASE("emfplus.bitmap.stride", IndexedWith("Stride", -4), IndexedWith("Stride", 2));
RULE_CASE("emfplus.bitmap.stride-alignment", IndexedWith("Stride", 2), IndexedWith("Stride", 4));
RULE_CASE("emfplus.bitmap.pixels", IndexedWith("Height", 3), IndexedWith("Height", 2));
RULE_CASE("emfplus.bitmap.pixels", IndexedWith("Height", 0x40000000), IndexedWith("Height", 2));
RULE_CASE("emfplus.bitmap.surplus", IndexedWith("Height", 1), IndexedWith("Height", 2));
RULE_CASE("emfplus.bitmap.index", IndexedWith("Width", 3), IndexedWith("Width", 2));
RULE_CASE("emfplus.palette.alpha", PaletteOf(kPaletteHasAlpha, {0xFF000000, 0xFF000000}),
          PaletteOf(kPaletteHasAlpha, {0xFF000000, 0xFE000000}));
RULE_CASE("emfplus.palette.gray", PaletteOf(kPaletteGrayScale, {0, 0x010102}),
          PaletteOf(kPaletteGrayScale, {0, 0x020202}));
RULE_CASE("emfplus.palette.size", PaletteOf(0, std::vector<Argb>(257)),
          PaletteOf(0, std::vector<Argb>(256)));

// 64 pixels square.
File PngWithout(size_t dropped) {
  File png = raster::EncodePng(Render(Emf()));
  png.resize(png.size() - dropped);
  return Holding(ImageFile(png));
}
File PngClaiming(int width) {
  return Poke(PngWithout(0), "EmfPlusObject", "Image.Bitmap.Width", width);
}
RULE_CASE("emfplus.bitmap.corrupt", PngWithout(12), PngWithout(0));
RULE_CASE("emfplus.bitmap.corrupt", Holding(ImageFile({0xFF, 0xD8, 0xFF, 0xD9})), PngWithout(0));
RULE_CASE("emfplus.bitmap.corrupt", Holding(ImageFile({})), PngWithout(0));
File WithPixelChunkSpoiled(File file) {
  file.at(AsChars(file).find("IDAT") + 4) ^= 0xFF;
  return file;
}
RULE_CASE("emfplus.bitmap.corrupt", WithPixelChunkSpoiled(PngWithout(0)), PngWithout(0));
RULE_CASE("emfplus.bitmap.claim", PngClaiming(63), PngClaiming(64));
RULE_CASE("emfplus.bitmap.opaque", Holding(ImageFile({'I', 'I', '*', 0})), PngWithout(0));

// Only the framing, of one pixel.
File BareJpeg() {
  return {0xFF, 0xD8, 0xFF, 0xC0, 0, 11, 8, 0, 1, 0, 1, 1, 1, 0x11, 0, 0xFF, 0xD9};
}
File FollowedBy(const File& image, const File& rest) {
  return Holding(ImageFile(Join({image, rest})));
}
RULE_CASE("emfplus.bitmap.trailing", FollowedBy(BareJpeg(), File(4, 'x')),
          FollowedBy(BareJpeg(), File(3, 'x')));

TEST(EmfPlusImages, DataAfterTheEndMarkerIsListedWhereItStarts) {
  for (const File& image : {raster::EncodePng(Render(Emf())), BareJpeg()}) {
    const File file = FollowedBy(image, File(8, 'Z'));
    const FileReport report = Lint(file);
    const Finding* finding = Find(report, "emfplus.bitmap.trailing");
    ASSERT_NE(finding, nullptr) << Summary(report);
    EXPECT_EQ(finding->place.offset, AsChars(file).find("ZZZZZZZZ"));
  }
}

File Embedding(MetafileDataType type, const File& data) {
  return Holding(MetafileImage(type, data));
}
RULE_CASE("emfplus.metafile.kind", Embedding(MetafileDataType::kWmf, Emf()),
          Embedding(MetafileDataType::kEmfPlusDual, Emf()));
RULE_CASE("emfplus.metafile.emf-kind", Embedding(MetafileDataType::kEmfPlusDual, EmfPlus()),
          Embedding(MetafileDataType::kEmfPlusOnly, EmfPlus()));

File EffectOfSize(Array<uint8_t> guid, size_t rest) {
  return EmfPlus(SerializableObject{.guid = guid, .rest = Items(File(rest))});
}
File ImageWithEffect() {
  return PlusRecord(
      DrawImagePoints{.flags = kApplyEffect | kImageSlot, .points = Triangle().points});
}
RULE_CASE("emfplus.effect.guid", EffectOfSize({}, 0), EffectOfSize(GuidOf(Effect::kTint), 0));
RULE_CASE("emfplus.effect.opaque", EffectOfSize({}, 4), EffectOfSize(GuidOf(Effect::kTint), 4));
RULE_CASE("emfplus.effect.buffer-size", EffectOfSize(GuidOf(Effect::kTint), 4),
          EffectOfSize(GuidOf(Effect::kTint), 0));
RULE_CASE("emfplus.effect.missing", EmfPlus(Objects(), ImageWithEffect(), SerializableObject{}),
          EmfPlus(Objects(), SerializableObject{}, ImageWithEffect()));

File FontNamed(size_t length) {
  return Holding(Font{.family = Text(std::u16string(length, u'a'))});
}
File RangeOf(int32_t first, int32_t length) {
  return Holding(StringFormat{.ranges = Items<CharacterRange>({{first, length}})});
}
File ArabicDigitIn(uint32_t language) {
  return EmfPlus(Objects(), Define(9, StringFormat{.digit_language = language}),
                 DrawString{.flags = kFontSlot, .format = 9, .text = Text(u"1\u0663")});
}
RULE_CASE("emfplus.font.size", Holding(Font{.em_size = 0}), Holding(Font{.em_size = 0.5}));
RULE_CASE("emfplus.font.name", FontNamed(0), FontNamed(1));
RULE_CASE("emfplus.font.name", FontNamed(32), FontNamed(31));
RULE_CASE("emfplus.string-format.range", RangeOf(-1, 2), RangeOf(0, 2));
RULE_CASE("emfplus.string-format.range", RangeOf(2, -3), RangeOf(2, -2));
RULE_CASE("emfplus.string-format.digit-language", ArabicDigitIn(0x0409), ArabicDigitIn(0x0C01));

TEST(EmfPlusImages, FaultInAMetafileThatCameInPiecesFailsTheFileAtItsOffset) {
  const File inner = Emf(PokeAt(emf::Encode(emf::SaveDc{}), 0, 0x5A5A));
  File records;
  for (const File& piece : InPieces(Define(0, MetafileImage(MetafileDataType::kEmf, inner)), 40))
    records = Join({records, piece});
  const File file = EmfPlus(records);
  const FileReport report = Lint(file, {.profile = Profile::kUpload});
  const Finding* finding = Find(report, "emf.record.unknown");
  ASSERT_NE(finding, nullptr) << Summary(report);
  EXPECT_EQ(finding->place.offset, AsChars(file).find("ZZ"));
  EXPECT_FALSE(report.passed());
}

TEST(EmfPlusImages, DataThatIsNoMetafileFails) {
  for (const size_t size : {0, 100}) {
    const FileReport report = Lint(Embedding(MetafileDataType::kEmf, File(size, 'x')));
    EXPECT_NE(Find(report, "safety.input.not-metafile"), nullptr) << Summary(report);
  }
}

TEST(EmfPlusImages, PixelsOfACompressedImageAreLimitedWithoutDecoding) {
  EXPECT_TRUE(Lint(PngWithout(0), {.replay = false, .limits = {.bitmap_pixels = 4096}}).complete);
  EXPECT_FALSE(Lint(PngWithout(0), {.replay = false, .limits = {.bitmap_pixels = 4095}}).complete);
}

}  // namespace
}  // namespace emflint::emfplus
