#include "tests/support/emfplus_samples.h"

namespace emflint::test::plus_samples {
namespace {

using namespace emflint::emfplus;

constexpr RectF kBox{8, 8, 40, 30};
constexpr Argb kRed = 0xFFFF0000;
constexpr uint16_t kPacked = kRelative | kPenSlot;

Points Zigzag() { return FloatPoints({{4, 4}, {60, 10}, {50, 60}, {8, 40}}); }
Points ShortZigzag() { return {.shorts = Items<Point>({{4, 4}, {60, 10}, {50, 60}, {8, 40}})}; }
Points PackedZigzag() { return RelativePoints({{4, 4}, {160, 10}, {50, 60}, {8, 40}}); }

std::vector<File> Each(const auto&... records) { return {PlusRecord(records)...}; }

}  // namespace

Path Triangle() { return PolygonPath({{4, 4}, {60, 10}, {30, 60}}); }

Path PackedPath() {
  return {.flags = kRelative,
          .points = RelativePoints({{4, 4}, {200, 10}, {50, -90}, {40, 40}, {8, 50}}),
          .runs = Items<TypeRun>({{0x41, 0}, {0xC3, 3}, {0x41, 0x81}})};
}

Region RegionOfEveryNode() {
  using enum RegionNodeDataType;
  return {.nodes = {{kOr},
                    {kAnd},
                    {kRect, kBox},
                    {kInfinite},
                    {kXor},
                    {kPath, {}, {.object = Triangle()}},
                    {kEmpty}}};
}

Image IndexedImage() {
  return {.bitmap = {.width = 2,
                     .height = 2,
                     .stride = 4,
                     .stored_format = PixelFormat::k8bppIndexed,
                     .palette = {.flags = kPaletteGrayScale,
                                 .entries = Items<Argb>({0xFF000000, 0xFF808080})},
                     .data = Items<uint8_t>({0, 1, 9, 9, 1, 0, 9, 9})}};
}

Image ImageFile(const File& data) {
  return {
      .bitmap = {.stored_format = {}, .type = BitmapDataType::kCompressed, .data = Items(data)}};
}

Image MetafileImage(MetafileDataType type, const File& data) {
  return {.type = ImageDataType::kMetafile, .metafile = {.type = type, .data = Items(data)}};
}

BlendFactors Factors() {
  return {.positions = Items<float>({0, 0.5, 1}), .factors = Items<float>({0, 0.25, 1})};
}

BlendColors PresetColors() {
  return {.positions = Items<float>({0, 0.5, 1}),
          .colors = Items<Argb>({kRed, 0xFF00FF00, 0xFF0000FF})};
}

Brush BrushOf(const Texture& texture) {
  return {.type = BrushType::kTextureFill, .texture = texture};
}
Brush BrushOf(const LinearGradient& gradient) {
  return {.type = BrushType::kLinearGradient, .linear_gradient = gradient};
}
Brush BrushOf(const PathGradient& gradient) {
  return {.type = BrushType::kPathGradient, .path_gradient = gradient};
}

PathGradient TriangleGradient() {
  return {.center = {30, 25},
          .surrounding_colors = Items<Argb>({kRed}),
          .boundary_path = {.object = Triangle()},
          .boundary_points = Triangle().points.floats,
          .preset_colors = PresetColors(),
          .factors = Factors(),
          .focus = {.x = 0.25, .y = 0.5}};
}

CustomLineCap ShapeCap() {
  const Path shape = PolygonPath({{-1, -2}, {1, -2}, {0, 0}});
  return {.shape = {.flags = kCapFillPath | kCapLinePath,
                    .fill_path = {.object = shape},
                    .line_path = {.object = shape}}};
}

Pen FullPen() {
  return {
      .data = {.flags = FlagsOf(kPenDataNames).KnownBits(),
               .width = 3,
               .start_cap = LineCapType::kCustom,
               .end_cap = LineCapType::kCustom,
               .style = LineStyle::kCustom,
               .dashes = Items<float>({3, 1}),
               .compound = Items<float>({0, 0.25, 0.75, 1}),
               .custom_start_cap = {.object = ShapeCap()},
               .custom_end_cap = {.object = {.type = CustomLineCapDataType::kAdjustableArrow}}}};
}

File Objects() {
  return Join({Define(kBrushSlot, Brush{.color = 0x800000FF}), Define(kPenSlot, Pen{}),
               Define(kPathSlot, Triangle()), Define(kRegionSlot, RegionOfEveryNode()),
               Define(kImageSlot, IndexedImage()),
               Define(kFontSlot, Font{.family = Text(u"Arial")}),
               Define(kFormatSlot, StringFormat{}), Define(kAttributesSlot, ImageAttributes{})});
}

std::vector<File> ObjectRecords() {
  const auto gradient_with = [](uint32_t flags) {
    PathGradient gradient = TriangleGradient();
    gradient.flags = flags;
    return Define(kBrushSlot, BrushOf(gradient));
  };
  Path short_path = Triangle();
  short_path.flags = kCompressed | kWinding;
  short_path.points.shorts = Items<Point>({{4, 4}, {60, 10}, {30, 60}});
  const std::vector<File> pieces = InPieces(Define(kImageSlot, IndexedImage()), 32);
  return {
      Define(kBrushSlot, Brush{.type = BrushType::kHatchFill}),
      Define(kBrushSlot, BrushOf(Texture{.flags = kBrushTransform, .image = IndexedImage()})),
      Define(kBrushSlot, BrushOf(LinearGradient{.flags = kBrushTransform | kBrushPresetColors,
                                                .rect = kBox,
                                                .preset_colors = PresetColors()})),
      Define(kBrushSlot, BrushOf(LinearGradient{.flags = kBrushBlendFactorsH | kBrushBlendFactorsV,
                                                .rect = kBox,
                                                .factors = Factors(),
                                                .vertical_factors = Factors()})),
      gradient_with(kBrushPath | kBrushTransform | kBrushPresetColors | kBrushFocusScales),
      gradient_with(kBrushBlendFactorsH),
      Define(kPenSlot, FullPen()),
      Define(kPathSlot, short_path),
      Define(kPathSlot, PackedPath()),
      Define(kImageSlot,
             MetafileImage(MetafileDataType::kEmf, Emf(emf::Rectangle{{4, 4, 40, 40}}))),
      Define(kFormatSlot, StringFormat{.tab_stops = Items<float>({8}),
                                       .ranges = Items<CharacterRange>({{0, 1}})}),
      Define(8, ShapeCap()),
      Join({pieces[0], pieces[1]}),
  };
}

std::vector<File> DrawingRecords() {
  return Each(
      Clear{.color = kRed}, FillRects{.rects = {.floats = Items({kBox})}},
      DrawRects{kCompressed | kPenSlot, {.shorts = Items<Rect>({{8, 8, 40, 30}})}},
      FillPolygon{kRelative, kBrushSlot, PackedZigzag()}, DrawLines{kPenSlot, Zigzag()},
      DrawLines{kCompressed | kCloseShape | kPenSlot, ShortZigzag()},
      DrawLines{kPacked, PackedZigzag()}, FillEllipse{kSolidColor | kCompressed, kRed, kBox},
      FillEllipse{.rect = kBox}, DrawEllipse{kPenSlot, kBox}, FillPie{0, kBrushSlot, 10, 200, kBox},
      DrawPie{kPenSlot, 10, 200, kBox}, DrawArc{kPenSlot, 10, 200, kBox}, FillRegion{kRegionSlot},
      FillPath{kPathSlot}, DrawPath{kPathSlot, kPenSlot},
      FillClosedCurve{.flags = kRelative, .points = PackedZigzag()},
      DrawClosedCurve{.flags = kPacked, .points = PackedZigzag()},
      DrawCurve{.flags = kPenSlot, .segments = 3, .points = Zigzag()},
      DrawBeziers{kPacked, PackedZigzag()},
      DrawImage{
          .flags = kImageSlot, .attributes = kAttributesSlot, .source = {0, 0, 2, 2}, .rect = kBox},
      DrawImagePoints{.flags = kRelative | kImageSlot,
                      .source = {0, 0, 2, 2},
                      .points = RelativePoints({{4, 4}, {40, 8}, {8, 40}})},
      DrawString{.flags = kFontSlot, .format = kFormatSlot, .layout = kBox, .text = Text(u"Abc")},
      DrawDriverString{.flags = kFontSlot,
                       .has_matrix = 1,
                       .glyphs = Text(u"Abc"),
                       .positions = Items<PointF>({{8, 20}, {16, 20}, {24, 20}})});
}

std::vector<File> StateRecords() {
  constexpr CombineMode kIntersect = CombineMode::kIntersect;
  return Each(
      Comment{}, GetDc{}, StrokeFillPath{}, SetRenderingOrigin{.x = 1, .y = 2}, SetAntiAliasMode{9},
      SetTextRenderingHint{4}, SetTextContrast{}, SetInterpolationMode{5}, SetPixelOffsetMode{4},
      SetCompositingMode{1}, SetCompositingQuality{}, PlusRecords(Save{}, Restore{}),
      PlusRecords(BeginContainer{}, EndContainer{}),
      PlusRecords(BeginContainerNoParams{}, EndContainer{}), SetWorldTransform{.matrix = {.dx = 3}},
      ResetWorldTransform{}, MultiplyWorldTransform{.matrix = {.m11 = 0.5}},
      TranslateWorldTransform{.dx = 3}, ScaleWorldTransform{.sx = 0.5},
      RotateWorldTransform{.angle = 10}, SetPageTransform{.scale = 0.5}, ResetClip{},
      SetClipRect{ClipFlags(kIntersect), kBox}, SetClipPath{ClipFlags(kIntersect, kPathSlot)},
      SetClipRegion{ClipFlags(kIntersect, kRegionSlot)}, OffsetClip{.dx = 3},
      SetTsGraphics{.flags = SetTsGraphics::kHasPalette,
                    .palette = {.entries = Items<Argb>({kRed})}},
      SetTsClip{.flags = 1, .plain = Items<ClipEdges>({{8, 8, 40, 40}})},
      SetTsClip{.flags = SetTsClip::kPacked | 1,
                .packed = Items<uint8_t>({0x88, 0x88, 0xA8, 0xA0})});
}

std::vector<File> EffectRecords() {
  std::vector<File> records;
  for (uint8_t effect = 0; Effect{effect} != Effect::kUnknown; ++effect) {
    records.push_back(
        PlusRecord(SerializableObject{.guid = GuidOf(Effect{effect}),
                                      .red_eye = {.areas = Items<common::RectL>({{0, 0, 1, 1}})}}));
  }
  for (const auto adjustment : {CurveAdjustments::kContrast, CurveAdjustments::kWhiteSaturation}) {
    records.push_back(PlusRecord(
        SerializableObject{.guid = GuidOf(Effect::kColorCurve), .color_curve = {adjustment}}));
  }
  return records;
}

std::vector<File> AllRecords() {
  std::vector<File> all;
  for (const auto list : {ObjectRecords, DrawingRecords, StateRecords, EffectRecords}) {
    for (File& record : list()) all.push_back(std::move(record));
  }
  return all;
}

}  // namespace emflint::test::plus_samples
