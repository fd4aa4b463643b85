#include <gtest/gtest.h>

#include "tests/rules/cases.h"
#include "tests/support/emfplus_samples.h"
#include "tests/support/lint.h"

namespace emflint::emfplus {
namespace {

using namespace emflint::test;
using namespace emflint::test::plus_samples;

constexpr uint64_t kSizeAt = kFraming.size_offset;

// An encoded record cut or padded to `size`, with Size and DataSize to match.
File PlusResized(const auto& record, uint32_t size) {
  return PokeAt(Resized(PlusRecord(record), size), kDataSizeOffset, size - kRecordPrefixSize);
}
File PlusPoked(const auto& record, uint64_t offset, uint32_t value) {
  return PokeAt(PlusRecord(record), offset, value);
}
File WithObjects(const auto&... records) { return EmfPlus(Objects(), records...); }

RULE_CASE("emfplus.record.past-end", EmfPlus(PlusPoked(Clear{}, kSizeAt, 32)),
          EmfPlus(PlusPoked(Clear{}, kSizeAt, 28)));
RULE_CASE("emfplus.record.undersized", EmfPlus(PlusPoked(GetDc{}, kSizeAt, 0)), EmfPlus(GetDc{}));
RULE_CASE("emfplus.record.undersized", EmfPlus(PlusPoked(GetDc{}, kSizeAt, 11)), EmfPlus(GetDc{}));
RULE_CASE("emfplus.record.left-over", Emf(PlusComment(Header{}, EndOfFile{}, File(8))), EmfPlus());
RULE_CASE("emfplus.record.alignment", EmfPlus(PlusResized(Comment{}, 14)),
          EmfPlus(PlusResized(Comment{}, 16)));
RULE_CASE("emfplus.record.data-size", EmfPlus(PlusPoked(Clear{}, kDataSizeOffset, 5)),
          EmfPlus(PlusPoked(Clear{}, kDataSizeOffset, 3)));
RULE_CASE("emfplus.record.data-size-short", EmfPlus(PlusPoked(Clear{}, kDataSizeOffset, 3)),
          EmfPlus(Clear{}));
RULE_CASE("emfplus.record.unknown", EmfPlus(PlusPoked(GetDc{}, 0, 0x403B)),
          EmfPlus(PlusPoked(GetDc{}, 0, 0x403A)));
RULE_CASE("emfplus.record.unknown", EmfPlus(PlusPoked(GetDc{}, 0, 0x4041)), EmfPlus(GetDc{}));
RULE_CASE("emfplus.record.unknown", EmfPlus(Unknown{}), EmfPlus(GetDc{}));
RULE_CASE("emfplus.record.reserved-type", EmfPlus(MultiFormatStart{}), EmfPlus(StrokeFillPath{}));
RULE_CASE("emfplus.record.reserved-type", EmfPlus(MultiFormatSection{}), EmfPlus(GetDc{}));
RULE_CASE("emfplus.record.reserved-type", EmfPlus(MultiFormatEnd{}), EmfPlus(GetDc{}));
RULE_CASE("emfplus.record.opaque", EmfPlus(PlusResized(StrokeFillPath{}, 16)),
          EmfPlus(StrokeFillPath{}));
RULE_CASE("emfplus.record.truncated", EmfPlus(PlusResized(FillEllipse{kSolidColor}, 24)),
          EmfPlus(FillEllipse{kSolidColor | kCompressed}));
RULE_CASE("emfplus.record.truncated", EmfPlus(PlusResized(Define(0, FullPen()), 60)),
          EmfPlus(Define(0, FullPen())));
RULE_CASE("emfplus.record.size", EmfPlus(PlusResized(FillEllipse{kSolidColor | kCompressed}, 32)),
          EmfPlus(FillEllipse{kSolidColor}));
RULE_CASE("emfplus.record.size", EmfPlus(PlusResized(GetDc{}, 13)),
          EmfPlus(PlusResized(Define(0, Brush{}), 28)));
RULE_CASE("emfplus.record.size", EmfPlus(PlusResized(Define(0, Region{.nodes = {{}}}), 40)),
          EmfPlus(Define(0, Region{.nodes = {{}}})));
RULE_CASE("emfplus.record.size", EmfPlus(PlusResized(Define(0, BrushOf(LinearGradient{})), 80)),
          EmfPlus(Define(0, BrushOf(LinearGradient{}))));
RULE_CASE("emfplus.record.slack", EmfPlus(PlusResized(Define(0, Brush{}), 28)),
          EmfPlus(Define(0, Triangle())));

File PackedLines(uint32_t count, std::initializer_list<uint8_t> bytes) {
  return WithObjects(DrawLines{kRelative | kPenSlot, {.count = count, .relative = Items(bytes)}});
}
RULE_CASE("emfplus.record.count", PackedLines(2, {1, 1, 1, 0x81}), PackedLines(2, {1, 1, 1, 1}));
RULE_CASE("emfplus.record.count", PackedLines(0x80000002, {1, 1, 1, 1}),
          PackedLines(2, {1, 1, 1, 1}));
RULE_CASE("emfplus.record.count", EmfPlus(SetTsClip{.flags = 2, .plain = Items<ClipEdges>({{}})}),
          EmfPlus(SetTsClip{.flags = 1, .plain = Items<ClipEdges>({{}})}));
RULE_CASE("emfplus.record.count",
          EmfPlus(SetTsClip{.flags = 0x8001, .packed = Items<uint8_t>({0x81, 0x81, 0x81, 0x01})}),
          EmfPlus(SetTsClip{.flags = 0x8001, .packed = Items<uint8_t>({0x81, 0x81, 0x81, 0x81})}));

File TwoGlyphsAtOnePoint(uint32_t options) {
  return WithObjects(DrawDriverString{.flags = kFontSlot,
                                      .options = options,
                                      .glyphs = Text(u"ab"),
                                      .positions = Items<PointF>({{8, 20}})});
}
RULE_CASE("emfplus.record.count", TwoGlyphsAtOnePoint(0),
          TwoGlyphsAtOnePoint(kDriverRealizedAdvance));

RULE_CASE("emfplus.header.missing", Emf(PlusComment(GetDc{}, EndOfFile{})), EmfPlus(GetDc{}));
RULE_CASE("emfplus.header.position", Emf(emf::SaveDc{}, PlusComment(Header{}, EndOfFile{})),
          EmfPlus());
RULE_CASE("emfplus.header.repeated", EmfPlus(Header{}), EmfPlus());
RULE_CASE("emfplus.eof.missing", Emf(PlusComment(Header{})),
          Emf(PlusComment(Header{}), PlusComment(EndOfFile{})));
RULE_CASE("emfplus.eof.not-last", EmfPlus(EndOfFile{}, GetDc{}),
          EmfPlus(Header{}, EndOfFile{}, GetDc{}));
RULE_CASE("emfplus.eof.position", Emf(PlusComment(Header{}, EndOfFile{}), emf::SaveDc{}),
          EmfPlus());
RULE_CASE("emfplus.comment.opaque", EmfPlus(Comment{.data = Items<uint8_t>({1})}),
          EmfPlus(Comment{}));

RULE_CASE("emfplus.object.undefined", WithObjects(DrawPath{kPathSlot, 9}),
          WithObjects(DrawPath{kPathSlot, kPenSlot}));
RULE_CASE("emfplus.object.undefined", EmfPlus(FillEllipse{}), EmfPlus(FillEllipse{kSolidColor}));
RULE_CASE("emfplus.object.undefined", EmfPlus(DrawEllipse{}),
          EmfPlus(PlusResized(Define(0, Pen{}), 20), DrawEllipse{}));
RULE_CASE("emfplus.object.wrong-type", WithObjects(FillRegion{kPathSlot}),
          WithObjects(FillPath{kPathSlot}));
RULE_CASE("emfplus.object.wrong-type", EmfPlus(Define(0, Pen{}), Define(0, Brush{}), DrawArc{}),
          EmfPlus(Define(0, Brush{}), Define(0, Pen{}), DrawArc{}));
RULE_CASE("emfplus.object.optional", WithObjects(DrawImage{kImageSlot, kPenSlot}),
          WithObjects(DrawImage{kImageSlot, kAttributesSlot}));
RULE_CASE("emfplus.object.optional", WithObjects(DrawString{kFontSlot, kBrushSlot, 64}),
          WithObjects(DrawString{kFontSlot}));

// Of an object of 32 bytes.
File PenPiece(size_t index) { return InPieces(Define(0, Pen{}), 16)[index]; }
File LastPenPiece(uint32_t size) {
  const File pen = Define(0, Pen{});
  return PlusRecord(ObjectPiece{ObjectFlags(ObjectType::kPen, 0), 0,
                                Array<uint8_t>(SliceUpTo(pen, kRecordPrefixSize + 16, size))});
}
RULE_CASE("emfplus.object.unfinished", EmfPlus(PenPiece(0), GetDc{}, PenPiece(1)),
          EmfPlus(PenPiece(0), PenPiece(1)));
RULE_CASE("emfplus.object.unfinished", Emf(PlusComment(Header{}, PenPiece(0))),
          Emf(PlusComment(Header{}, PenPiece(0)), PlusComment(PenPiece(1))));
RULE_CASE("emfplus.object.unfinished", EmfPlus(PenPiece(0), LastPenPiece(12)),
          EmfPlus(PenPiece(0), LastPenPiece(16)));
RULE_CASE("emfplus.object.total-size", EmfPlus(PenPiece(0), PlusResized(PenPiece(1), 36)),
          EmfPlus(PenPiece(0), PenPiece(1)));
RULE_CASE("emfplus.object.total-size",
          EmfPlus(PenPiece(0), PlusPoked(PenPiece(1), kRecordPrefixSize, 36)),
          EmfPlus(PenPiece(0), PlusPoked(PenPiece(1), 0, 0x02004008)));

RULE_CASE("emfplus.stack.restore", EmfPlus(Save{0, 1}, Restore{0, 2}),
          EmfPlus(Save{0, 1}, Save{0, 2}, Restore{0, 1}));
RULE_CASE("emfplus.stack.restore", EmfPlus(Save{0, 1}, Save{0, 2}, Restore{0, 1}, Restore{0, 2}),
          EmfPlus(Save{0, 1}, Save{0, 2}, Restore{0, 2}, Restore{0, 1}));
RULE_CASE("emfplus.stack.end-container", EmfPlus(Save{}, EndContainer{}),
          EmfPlus(BeginContainer{}, EndContainer{}));
RULE_CASE("emfplus.stack.unclosed", EmfPlus(BeginContainer{}), EmfPlus(Save{}));
RULE_CASE("emfplus.stack.unclosed", EmfPlus(Save{}, BeginContainerNoParams{0, 1}, Restore{}),
          EmfPlus(BeginContainerNoParams{0, 1}, Save{}, EndContainer{0, 1}));

File Beziers(uint32_t count) {
  return WithObjects(DrawBeziers{kPenSlot, {.floats = Items(std::vector<PointF>(count))}});
}
File Curve(uint32_t offset, uint32_t segments) {
  return WithObjects(
      DrawCurve{kPenSlot, 0.5, offset, segments, FloatPoints({{0, 0}, {9, 9}, {20, 0}})});
}
RULE_CASE("emfplus.draw.bezier-count", Beziers(6), Beziers(7));
RULE_CASE("emfplus.draw.curve-range", Curve(1, 2), Curve(1, 1));
RULE_CASE("emfplus.draw.curve-range", Curve(0xFFFFFFFF, 2), Curve(0, 2));

RULE_CASE("emfplus.transform.device-unit", EmfPlus(SetPageTransform{1}),
          EmfPlus(SetPageTransform{2}));
RULE_CASE("emfplus.transform.device-unit", EmfPlus(BeginContainer{0}), EmfPlus(BeginContainer{3}));
RULE_CASE("emfplus.transform.page-scale", EmfPlus(SetPageTransform{.scale = 0}),
          EmfPlus(SetPageTransform{.scale = 0.01F}));
RULE_CASE("emfplus.transform.no-scale", EmfPlus(SetPageTransform{.has_scale = false}),
          EmfPlus(SetPageTransform{}));
RULE_CASE("emfplus.record.truncated", EmfPlus(PlusResized(SetPageTransform{}, 14)),
          EmfPlus(PlusResized(SetPageTransform{}, 12)));
RULE_CASE("emfplus.transform.container-source", EmfPlus(BeginContainer{.source = {0, 0, 1, 0}}),
          EmfPlus(BeginContainer{.source = {0, 0, 1, -1}}));
RULE_CASE("emfplus.clip.inverted", EmfPlus(SetClipRect{.rect = {9, 9, -1, 1}}),
          EmfPlus(SetClipRect{.rect = {9, 9, 0, 1}}));

File VgaPalette(Argb color) {
  return EmfPlus(SetTsGraphics{
      .flags = SetTsGraphics::kHasPalette | SetTsGraphics::kVgaOnly,
      .palette = {.entries = Items<Argb>({0xFF000000, 0xFFC0C0C0, 0xFF00FFFF, color})}});
}
RULE_CASE("emfplus.terminal.vga", VgaPalette(0xFF80FF00), VgaPalette(0xFF808000));

TEST(EmfPlusPass, EveryRecordFourBytesTooLongOrTooShortIsReported) {
  for (const auto list : {DrawingRecords, StateRecords, EffectRecords}) {
    for (const File& record : list()) {
      const RecordType type = TypeOfCode(LoadOrZero<uint16_t>(record, 0));
      if (type == RecordType::kComment || type == RecordType::kStrokeFillPath) continue;
      const auto size = LoadOrZero<uint32_t>(record, kSizeAt);
      const FileReport longer = Lint(WithObjects(PlusResized(record, size + 4)), {.replay = false});
      const bool has_least_size = Find(longer, "emfplus.record.slack") != nullptr &&
                                  (LoadOrZero<uint16_t>(record, kFlagsOffset) & kRelative) != 0;
      EXPECT_TRUE(Find(longer, "emfplus.record.size") != nullptr || has_least_size)
          << InfoOf(type).name;
      if (size == kRecordPrefixSize || type == RecordType::kSetPageTransform) continue;
      const Options upload{.profile = Profile::kUpload, .replay = false};
      EXPECT_FALSE(Lint(WithObjects(PlusResized(record, size - 4)), upload).passed())
          << InfoOf(type).name;
    }
  }
}

TEST(EmfPlusPass, PlacesAFaultOfAJoinedObjectInItsPiece) {
  const std::vector<File> pieces =
      InPieces(Define(0, Pen{.brush = {.type = BrushType{0x5A5A}}}), 16);
  const File file = Emf(PlusComment(Header{}, pieces[0]), PlusComment(pieces[1], EndOfFile{}));
  const FileReport report = Lint(file);
  const Finding* finding = Find(report, "emfplus.brush.type");
  ASSERT_NE(finding, nullptr) << Summary(report);
  EXPECT_EQ(finding->place.offset, AsChars(file).find("ZZ"));
  EXPECT_EQ(finding->place.field, "Pen.BrushObject.Type");
  EXPECT_EQ(finding->place.record->offset, AsChars(file).find(AsChars(pieces[0])));
}

TEST(EmfPlusPass, GoesOnWithTheNextCommentAfterABadSize) {
  const FileReport report =
      Lint(Emf(PlusComment(Header{}, PlusPoked(GetDc{}, kSizeAt, 0)), PlusComment(Unknown{})));
  EXPECT_FALSE(report.complete);
  EXPECT_NE(Find(report, "emfplus.record.unknown"), nullptr) << Summary(report);
}

TEST(EmfPlusPass, LimitsSavedStatesAndNesting) {
  const Options options{.replay = false, .limits = {.nesting = 2, .saved_states = 2}};
  EXPECT_TRUE(Lint(EmfPlus(Save{}, Save{}), options).complete);
  EXPECT_FALSE(Lint(EmfPlus(Save{}, Save{}, Save{}), options).complete);
  const auto wrap = [](const File& inner) {
    return EmfPlus(Define(0, MetafileImage(MetafileDataType::kEmfPlusOnly, inner)));
  };
  EXPECT_TRUE(Lint(wrap(wrap(EmfPlus())), options).complete);
  EXPECT_FALSE(Lint(wrap(wrap(wrap(EmfPlus()))), options).complete);
}

}  // namespace
}  // namespace emflint::emfplus
