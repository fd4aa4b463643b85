#include <gtest/gtest.h>

#include <set>

#include "tests/rules/cases.h"
#include "tests/support/emfplus_samples.h"
#include "tests/support/lint.h"
#include "validator/format/emfplus/stream.h"
#include "validator/raster/codec/codec.h"

namespace emflint::emfplus {
namespace {

using namespace emflint::test;
using namespace emflint::test::plus_samples;

File SpecimenOf(const std::vector<File>& records) {
  File joined;
  for (const File& record : records) joined = Join({joined, record});
  return EmfPlus(joined);
}

File SpecimenWithObjects(std::vector<File> records) {
  records.insert(records.begin(), Objects());
  return SpecimenOf(records);
}

SPECIMEN(EmfPlus(Objects()));
SPECIMEN(SpecimenOf(ObjectRecords()));
SPECIMEN(SpecimenWithObjects(DrawingRecords()));
SPECIMEN(SpecimenWithObjects(StateRecords()));
SPECIMEN(SpecimenOf(EffectRecords()));

// Calls `visit` with each EMF+ frame of a file; a joined object's bytes are not the file's.
void ForEachPlusFrame(const File& file, auto visit) {
  Budget budget;
  Stream stream(file, budget);
  emf::Framer framer(file);
  while (const std::optional<emf::Frame> comment = framer.Next()) {
    if (comment->type != emf::RecordType::kCommentEmfPlus) continue;
    stream.StartComment(SliceUpTo(comment->bytes, emf::kCommentDataOffset + 4));
    while (const std::optional<Frame> frame = stream.Next())
      visit(*frame, stream.joined() != nullptr);
  }
}

TEST(EmfPlusSpecimens, CoverEveryValidRecordType) {
  std::set<RecordType> seen = {RecordType::kUnknown, RecordType::kUnknownObject,
                               RecordType::kMultiFormatStart, RecordType::kMultiFormatSection,
                               RecordType::kMultiFormatEnd};
  for (const FileMaker specimen : Specimens()) {
    ForEachPlusFrame(specimen(),
                     [&](const Frame& frame, bool /*joined*/) { seen.insert(frame.type); });
  }
  constexpr RecordType kAll[] = {
#define EMFLINT_X(Struct, code, name, section, topic) RecordType::k##Struct,
      EMFLINT_EMFPLUS_RECORDS(EMFLINT_X)
#undef EMFLINT_X
  };
  for (const RecordType type : kAll)
    EXPECT_TRUE(seen.contains(type)) << InfoOf(type).name << " " << static_cast<int>(type);
}

std::set<std::string_view> PlusRulesFiredBy(const File& file) {
  std::set<std::string_view> ids;
  for (const Tally& tally : Lint(file, {.profile = Profile::kStrict, .replay = false}).tallies)
    ids.insert(tally.rule->id);
  return ids;
}

TEST(EmfPlusSpecimens, HaveNoFinding) {
  for (const File& record : AllRecords()) {
    const FileReport report =
        Lint(EmfPlus(Objects(), record), {.profile = Profile::kStrict, .replay = false});
    EXPECT_TRUE(report.findings.empty()) << Summary(report);
  }
}

// The bits of Flags that the specification tells a reader to ignore.
uint16_t IgnoredFlags(RecordType type, uint16_t flags) {
  using enum RecordType;
  const uint16_t moot = (flags & kRelative) != 0 ? kCompressed : 0;
  switch (type) {
    case kHeader:
      return 0xFFFE;
    case kFillRects:
    case kFillEllipse:
    case kFillPie:
      return 0x3FFF;
    case kFillPolygon:
      return 0x37FF | moot;
    case kFillClosedCurve:
      return 0x17FF | moot;
    case kDrawRects:
    case kDrawEllipse:
    case kDrawPie:
    case kDrawArc:
    case kDrawCurve:
    case kDrawImage:
      return 0xBF00;
    case kDrawBeziers:
    case kDrawClosedCurve:
      return 0xB700 | moot;
    case kDrawLines:
    case kDrawImagePoints:
      return 0x9700 | moot;
    case kFillRegion:
    case kFillPath:
    case kDrawString:
    case kDrawDriverString:
      return 0x7F00;
    case kDrawPath:
    case kSetAntiAliasMode:
    case kSetTextRenderingHint:
    case kSetInterpolationMode:
    case kSetPixelOffsetMode:
    case kSetCompositingMode:
    case kSetCompositingQuality:
      return 0xFF00;
    case kSetTextContrast:
    case kSetClipPath:
    case kSetClipRegion:
      return 0xF000;
    case kSetClipRect:
      return 0xF0FF;
    case kMultiplyWorldTransform:
    case kTranslateWorldTransform:
    case kScaleWorldTransform:
    case kRotateWorldTransform:
      return 0xDFFF;
    case kSetTsGraphics:
      return 0xFFFC;
    case kBeginContainer:
    case kSetPageTransform:
    case kSetTsClip:
      return 0;
    default:
      return CodeOf(type) == CodeOf(kObjectPiece) ? 0 : 0xFFFF;
  }
}

// Shows what a record did to the state, and uses each object.
File SceneAround(const File& record) {
  return EmfPlus(Objects(), record, FillPath{kPathSlot}, DrawPath{kPathSlot, kPenSlot},
                 DrawImage{.flags = kImageSlot,
                           .attributes = kAttributesSlot,
                           .source = {0, 0, 2, 2},
                           .rect = {48, 48, 8, 8}},
                 DrawString{.flags = kFontSlot, .layout = {0, 40, 40, 20}, .text = Text(u"Abc")});
}

void ExpectIgnored(const File& plain, const File& changed,
                   const std::set<std::string_view>& may_fire = {}) {
  ASSERT_NE(plain, changed);
  for (const std::string_view id : PlusRulesFiredBy(changed))
    EXPECT_TRUE(may_fire.contains(id)) << id;
  const raster::Image picture = Render(plain);
  EXPECT_FALSE(picture == Render(EmfPlus())) << "the scene draws nothing";
  EXPECT_TRUE(picture == Render(changed));
}

void ExpectFlagsIgnored(const File& plain) {
  File changed = plain;
  ForEachPlusFrame(plain, [&](const Frame& frame, bool joined) {
    const auto flags = LoadOrZero<uint16_t>(frame.bytes, kFlagsOffset);
    if (!joined)
      Store<uint16_t>(changed, frame.offset + kFlagsOffset,
                      flags | IgnoredFlags(frame.type, flags));
  });
  ExpectIgnored(plain, changed, {"emfplus.record.unused-flags", "emfplus.comment.flags"});
}

// A player that skipped a record for its flags would pass on a record that changes nothing, so each
// of these is put where leaving it out changes the picture.
void ExpectFlagsIgnoredWhereTheRecordShows() {
  const File clip = PlusRecord(SetClipRect{.rect = {0, 0, 20, 64}});
  const File shift = PlusRecord(TranslateWorldTransform{.dx = 9});
  const File shown = PlusRecord(DrawImagePoints{.flags = kApplyEffect | kImageSlot,
                                                .source = {0, 0, 2, 2},
                                                .points = FloatPoints({{0, 0}, {64, 0}, {0, 64}})});
  const SerializableObject brighter{.guid = GuidOf(Effect::kBrightnessContrast),
                                    .brightness_contrast = {99, 0}};
  const struct {
    File before, record, after;
  } scenes[] = {
      {clip, PlusRecord(OffsetClip{.dx = 9}), {}},
      {clip, PlusRecord(ResetClip{}), {}},
      {shift, PlusRecord(ResetWorldTransform{}), {}},
      {PlusRecords(Save{}, shift), PlusRecord(Restore{}), {}},
      {PlusRecords(BeginContainerNoParams{}, shift), PlusRecord(EndContainer{}), {}},
      {Define(kBrushSlot, Brush{.type = BrushType::kHatchFill}),
       PlusRecord(SetRenderingOrigin{.y = 3}),
       {}},
      {PlusRecord(Clear{.color = 0xFFFF0000}), PlusRecord(SetCompositingQuality{4}), {}},
      {{}, PlusRecord(SetTsGraphics{.world_to_device = {.dx = 9}}), {}},
      {{}, PlusRecord(brighter), shown},
      {PlusRecord(SerializableObject{}), PlusRecord(SetInterpolationMode{5}), shown},
  };
  for (const auto& scene : scenes) {
    SCOPED_TRACE(InfoOf(TypeOfCode(LoadOrZero<uint16_t>(scene.record, 0))).name);
    const File plain = SceneAround(Join({scene.before, scene.record, scene.after}));
    EXPECT_FALSE(Render(plain) == Render(SceneAround(Join({scene.before, scene.after}))));
    ExpectFlagsIgnored(plain);
  }
  ExpectFlagsIgnored(Emf(PlusComment(Header{}, GetDc{}), emf::Rectangle{{4, 4, 40, 40}},
                         PlusComment(EndOfFile{})));
}

TEST(EmfPlusIgnored, ReservedFlagBits) {
  for (const File& record : AllRecords()) {
    SCOPED_TRACE(InfoOf(TypeOfCode(LoadOrZero<uint16_t>(record, 0))).name);
    ExpectFlagsIgnored(SceneAround(record));
  }
  ExpectFlagsIgnoredWhereTheRecordShows();
}

TEST(EmfPlusIgnored, ReservedFields) {
  const File plain = SceneAround({});
  ExpectIgnored(plain, Poke(plain, "EmfPlusHeader", "EmfPlusFlags", 0xFFFFFFFF));
  ExpectIgnored(plain, Poke(plain, "EmfPlusObject", "Font.Reserved", 7));
  ExpectIgnored(plain, Poke(plain, "EmfPlusObject", "ImageAttributes.Reserved1", 7));
  ExpectIgnored(plain, Poke(plain, "EmfPlusObject", "ImageAttributes.Reserved2", 7),
                {"emfplus.attributes.reserved"});
  ExpectIgnored(plain, Poke(plain, "EmfPlusObject", "Image.Bitmap.PixelFormat", 0xFFC30803));
  const File gradient =
      SceneAround(Define(kBrushSlot, BrushOf(LinearGradient{.rect = {0, 0, 64, 64}})));
  ExpectIgnored(gradient, Poke(gradient, "EmfPlusObject", "Brush.LinearGradient.Reserved1", 7));
  ExpectIgnored(gradient, Poke(gradient, "EmfPlusObject", "Brush.LinearGradient.Reserved2", 7));
}

TEST(EmfPlusIgnored, CompressionOfARelativePath) {
  Path path = PackedPath();
  path.flags |= kCompressed;
  ExpectIgnored(SceneAround(Define(kPathSlot, PackedPath())), SceneAround(Define(kPathSlot, path)));
}

TEST(EmfPlusIgnored, Padding) {
  const DrawString odd_text{.flags = kFontSlot, .layout = {0, 0, 40, 20}, .text = Text(u"Abc")};
  for (const File& record : {Define(kPathSlot, Triangle()), PlusRecord(odd_text)}) {
    File padded = record;
    padded.back() = 'W';
    ExpectIgnored(SceneAround(record), SceneAround(padded));
  }
}

TEST(EmfPlusIgnored, LayoutOfACompressedBitmap) {
  const Image plain = ImageFile(raster::EncodePng(Render(EmfPlus(Clear{.color = 0xFF00FF00}))));
  Image changed = plain;
  changed.bitmap = {
      -5, 7, 3, PixelFormat::k8bppIndexed, BitmapDataType::kCompressed, {}, plain.bitmap.data};
  ExpectIgnored(SceneAround(Define(kImageSlot, plain)), SceneAround(Define(kImageSlot, changed)),
                {"emfplus.bitmap.claim"});
}

}  // namespace
}  // namespace emflint::emfplus
