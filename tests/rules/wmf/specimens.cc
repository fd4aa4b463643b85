// A valid example of every WMF record and escape.
#include <gtest/gtest.h>

#include "tests/rules/bad_fields.h"
#include "tests/rules/cases.h"
#include "tests/support/lint.h"
#include "tests/support/wmf.h"

namespace emflint::wmf {
namespace {

using namespace emflint::test;
using Code = common::Escape;

Array<PointS> Triangle() { return Items<PointS>({{0, 0}, {9, 0}, {0, 9}}); }

File FigureSpecimens() {
  const Rect box = {0, 0, 9, 9};
  return Wmf(MoveTo{}, LineTo{{9, 9}}, Rectangle{box}, RoundRect{box}, Ellipse{box}, Arc{box},
             Chord{box}, Pie{box}, Polyline{.points = Triangle()}, Polygon{.points = Triangle()},
             PolyPolygon{.counts = Items<uint16_t>({3}), .points = Triangle()}, SetPixel{},
             FloodFill{}, ExtFloodFill{}, TextOut{.string = Text("odd")},
             ExtTextOut{.options = kTextClipped,
                        .rectangle = box,
                        .string = Text("odd"),
                        .advances = Items<int16_t>({5, 5, 5})});
}

File ObjectSpecimens() {
  const Array<common::PaletteEntry> entries = Items<common::PaletteEntry>({{1, 2, 3, 1}});
  return Wmf(RectRegion({0, 0, 9, 9}), CreateBrushIndirect{{.style = common::BrushStyle::kHatched}},
             CreatePalette{.entries = entries}, CreatePenIndirect{},
             CreateFontIndirect{{.face = Text("Arial")}}, SelectObject{1}, SelectPalette{2},
             SelectClipRegion{0}, RealizePalette{}, SetPalEntries{.entries = entries},
             AnimatePalette{.entries = entries}, ResizePalette{}, FillRegion{0, 1},
             FrameRegion{0, 1}, InvertRegion{}, PaintRegion{}, DeleteObject{3});
}

File StateSpecimens() {
  return Wmf(SaveDc{}, ExcludeClipRect{}, IntersectClipRect{}, OffsetClipRgn{}, SetMapMode{},
             SetWindowOrg{}, SetWindowExt{{9, 9}}, SetViewportOrg{}, SetViewportExt{{9, 9}},
             OffsetWindowOrg{}, OffsetViewportOrg{}, ScaleWindowExt{}, ScaleViewportExt{},
             SetBkColor{}, SetTextColor{}, SetBkMode{}, SetPolyFillMode{}, SetRop2{},
             SetStretchBltMode{}, SetTextAlign{}, SetLayout{}, SetMapperFlags{}, SetRelAbs{},
             SetTextCharExtra{}, SetTextJustification{}, RestoreDc{});
}

File BitmapSpecimens() {
  return Wmf(PatBlt{}, BitBlt{.bitmap = DiagonalBitmap()}, StretchBlt{.bitmap = DiagonalBitmap()},
             DibBitBlt{.bitmap = FourColorDib()}, DibStretchBlt{.bitmap = FourColorDib()},
             DibBitBlt{.operation = PatBlt::kPatternCopy, .has_bitmap = false},
             SetDibToDev{.scans = 2, .bitmap = FourColorDib()},
             StretchDib{.bitmap = FourColorDib()}, CreatePatternBrush{DiagonalBitmap()},
             DibCreatePatternBrush{.bitmap = FourColorDib()});
}

File EscapeSpecimens() {
  Writer writer;
  writer.Add(Escape{Code::kOpenChannel}).Add(PostscriptInjection{.data = Filler(3)});
  for (const EscapeKind& kind : EscapeKinds()) {
    if (kind.type == RecordType::kEscape) {
      writer.Add(Escape{.function = kind.function, .data = Filler(kind.size == 0 ? 0 : 3)});
    } else if (kind.type == RecordType::kValueEscape) {
      writer.Add(ValueEscape{.function = kind.function, .value = 1});
    }
  }
  return writer.Add(DrawPatternRect{})
      .Add(EncapsulatedPostscript{.eps_size = 35, .data = Filler(3)})
      .Add(GetColorTable{.buffer = Filler(4)})
      .Add(SpecialPassthrough{.data = Filler(3)})
      .Add(StartDoc{.name = Text("Job")})
      .Add(Escape{.function = Code::kEnhancedMetafile, .data = Filler(3)})
      .AddEmf(Emf(emf::SetPixelV{}))
      .Finish();
}

SPECIMEN(FigureSpecimens());
SPECIMEN(ObjectSpecimens());
SPECIMEN(StateSpecimens());
SPECIMEN(BitmapSpecimens());
SPECIMEN(EscapeSpecimens());
SPECIMEN(Emf(WmfComment(BareWmf())));

TEST(WmfSpecimens, BreakNoRule) {
  for (const File& file : {FigureSpecimens(), ObjectSpecimens(), StateSpecimens(),
                           BitmapSpecimens(), EscapeSpecimens()}) {
    const FileReport report = Lint(file, {.profile = Profile::kStrict, .replay = false});
    for (const Tally& tally : report.tallies) {
      EXPECT_EQ(LevelOf(tally.rule->grade), Level::kAdvice) << Summary(report);
    }
  }
}

TEST(WmfSpecimens, NeverPassWhenCutShort) {
  for (const File& file : {FigureSpecimens(), ObjectSpecimens(), EscapeSpecimens()}) {
    for (size_t size = 0; size < file.size(); ++size) {
      const FileReport report = Lint(Bytes(file).first(size), {.profile = Profile::kUpload});
      ASSERT_FALSE(report.passed() || report.complete) << size << " of " << file.size();
    }
  }
}

TEST(WmfSpecimens, CoverEveryRecordAndEscape) {
  std::vector<std::string> missing;
  const auto expect = [&](const RecordInfo& info) {
    if (!TryBadFields().record_types.contains(info.name)) missing.emplace_back(info.name);
  };
  for (uint8_t type = 0; RecordType{type} != RecordType::kUnknown; ++type)
    expect(InfoOf(RecordType{type}));
  for (const EscapeKind& kind : EscapeKinds()) expect(kind.info);
  EXPECT_TRUE(missing.empty()) << Lines(missing);
}

}  // namespace
}  // namespace emflint::wmf
