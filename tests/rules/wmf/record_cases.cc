// Framing, headers, objects, state, text and bitmaps.
#include "tests/rules/cases.h"
#include "tests/support/wmf.h"

namespace emflint::wmf {
namespace {

using namespace emflint::test;
using common::BrushStyle;
using common::CharacterSet;

constexpr uint64_t kFirstRecordAt = Placeable::kSize + Header::kSize;

// 15 words from META_HEADER on.
File Plain() { return Wmf(SetRelAbs{}); }
File Shortened(File file, size_t dropped) {
  file.resize(file.size() - dropped);
  return file;
}
File InHeader(File file, std::string_view field, double value) {
  return Poke(std::move(file), "META_HEADER", field, value);
}
File WithFirstFunction(uint16_t function, size_t bytes = 0) {
  return Wmf(WithFunction(Encode(SetRelAbs{Filler(bytes)}), function));
}

RULE_CASE("wmf.record.past-end", Shortened(Plain(), 1), Plain());
RULE_CASE("wmf.record.past-end", Shortened(Plain(), 30), Plain());
RULE_CASE("wmf.record.past-end", Shortened(Plain(), 40), Plain());
RULE_CASE("wmf.record.past-end", PokeAt(Plain(), kFirstRecordAt, 7), Plain());
RULE_CASE("wmf.record.past-end", PokeAt(Plain(), kFirstRecordAt, 0x80000003), Plain());
RULE_CASE("wmf.record.past-end", BareWmf(Placeable{}), Plain());
RULE_CASE("wmf.record.undersized", PokeAt(Plain(), kFirstRecordAt, 0), Plain());
RULE_CASE("wmf.record.undersized", PokeAt(Plain(), kFirstRecordAt, 2), Plain());
RULE_CASE("wmf.record.unknown", WithFirstFunction(0x0044), WithFirstFunction(0x0035));
RULE_CASE("wmf.record.unknown", WithFirstFunction(0x0100), WithFirstFunction(0x004F));
RULE_CASE("wmf.record.obsolete", WithFirstFunction(0x004F), WithFirstFunction(0x0035));
RULE_CASE("wmf.payload.obsolete-record", WithFirstFunction(0x014D, 2), WithFirstFunction(0x014D));
RULE_CASE("wmf.record.high-byte", WithFirstFunction(0x0135), WithFirstFunction(0x0035));
RULE_CASE("wmf.record.truncated", Wmf(InWords(Encode(Rectangle{}), 6)), Wmf(Rectangle{}));
RULE_CASE("wmf.record.truncated", Wmf(InWords(Encode(SetBkMode{}), 3)),
          Wmf(InWords(Encode(SetBkMode{}), 4)));
// Without its padding, an odd string leaves no room for the last coordinate.
RULE_CASE("wmf.record.truncated", Wmf(InWords(Encode(TextOut{.string = Text("odd")}), 7)),
          Wmf(TextOut{.string = Text("odd")}));
RULE_CASE("wmf.record.slack", Wmf(InWords(Encode(LineTo{}), 6)), Wmf(TextOut{.string = Text("a")}));
RULE_CASE("wmf.eof.missing", Shortened(Plain(), 6), Plain());
RULE_CASE("wmf.eof.not-last", Join({Plain(), {0}}), Plain());
RULE_CASE("wmf.eof.not-last", Join({Plain(), {0, 0}}),
          InHeader(Join({Plain(), {0, 0}}), "Size", 16));
RULE_CASE("wmf.eof.zero-word", InHeader(Join({Plain(), {0, 0}}), "Size", 16),
          InHeader(Join({Plain(), {0, 0, 0, 0}}), "Size", 17));
RULE_CASE("wmf.eof.trailing-data", Join({Plain(), {0, 1}}), Join({Plain(), {0, 0}}));

File WithHandle(uint16_t handle, MetafileType type) {
  return Writer(Placeable{.handle = handle}).Finish({.type = type});
}
File PaddedPlaceable() {
  File file = Plain();
  file.insert(file.begin() + Placeable::kSize, 2, 0);
  return file;
}
File OfVersion100(const auto& record) {
  return Writer().Add(record).Finish({.version = common::WmfVersion::kWithoutDibs});
}

RULE_CASE("wmf.placeable.key", PokeAt(Plain(), 0, Placeable::kKey + 1), Plain());
RULE_CASE("wmf.placeable.handle", WithHandle(1, MetafileType::kDisk),
          WithHandle(1, MetafileType::kMemory));
RULE_CASE("wmf.placeable.empty-box", WmfWith(Placeable{.box = {0, 5, 9, 5}}),
          WmfWith(Placeable{.box = {0, 5, 9, 4}}));
RULE_CASE("wmf.placeable.checksum", Poke(Plain(), "META_PLACEABLE", "Inch", 97),
          WmfWith(Placeable{.units_per_inch = 97}));
RULE_CASE("wmf.placeable.padded", PaddedPlaceable(), Plain());
RULE_CASE("wmf.header.type", InHeader(BareWmf(), "Type", 3), InHeader(BareWmf(), "Type", 2));
RULE_CASE("wmf.header.header-size", InHeader(BareWmf(), "HeaderSize", 10), BareWmf());
RULE_CASE("wmf.header.dib-version", OfVersion100(StretchDib{.bitmap = FourColorDib()}),
          OfVersion100(BitBlt{.bitmap = DiagonalBitmap()}));
RULE_CASE("wmf.header.size", InHeader(Plain(), "Size", 14), Plain());
RULE_CASE("wmf.header.size", InHeader(Join({Plain(), {0, 1}}), "Size", 16),
          InHeader(Join({Plain(), {0, 0}}), "Size", 16));
RULE_CASE("wmf.header.size-placeable", InHeader(Plain(), "Size", 26),
          InHeader(Plain(), "Size", 25));
RULE_CASE("wmf.header.size-past-end", InHeader(Plain(), "Size", 16), InHeader(Plain(), "Size", 26));
File Unplaced(const File& file) { return {file.begin() + wmf::Placeable::kSize, file.end()}; }
RULE_CASE("wmf.header.size-placeable", Unplaced(InHeader(Plain(), "Size", 26)),
          Unplaced(InHeader(Plain(), "Size", 25)));
RULE_CASE("wmf.header.size-past-end", Unplaced(InHeader(Plain(), "Size", 27)),
          Unplaced(InHeader(Plain(), "Size", 26)));
RULE_CASE("wmf.header.max-record", InHeader(Wmf(LineTo{}), "MaxRecord", 4),
          InHeader(Wmf(LineTo{}), "MaxRecord", 6));
RULE_CASE("wmf.header.max-record-loose", InHeader(Wmf(LineTo{}), "MaxRecord", 6), Wmf(LineTo{}));
RULE_CASE("wmf.header.objects-loose", InHeader(Plain(), "NumberOfObjects", 1),
          Wmf(CreatePenIndirect{}, DeleteObject{}, CreatePenIndirect{}));

Array<PointS> Points(size_t count) { return Items(std::vector<PointS>(count)); }
File Polygons(std::initializer_list<uint16_t> counts, size_t points) {
  return Wmf(PolyPolygon{.counts = Items(counts), .points = Points(points)});
}

RULE_CASE("wmf.poly.count", Polygons({2, 3}, 4), Polygons({2, 2}, 4));
RULE_CASE("wmf.poly.count", Polygons({0xFFFF, 5}, 4), Polygons({2, 2}, 4));
RULE_CASE("wmf.poly.degenerate", Polygons({3, 1}, 4), Polygons({2, 2}, 4));
RULE_CASE("wmf.poly.degenerate", Wmf(Polyline{.points = Points(1)}),
          Wmf(Polyline{.points = Points(2)}));
RULE_CASE("gdi.color.reserved", Wmf(SetPixel{.color = {.reserved = 0xFF}}), Wmf(SetPixel{}));
RULE_CASE("gdi.color.palette", Wmf(SetTextColor{{.reserved = 2}}), Wmf(SetTextColor{}));
RULE_CASE("gdi.color.reserved", Wmf(CreatePenIndirect{{.color = {.reserved = 9}}}),
          Wmf(CreatePenIndirect{{.style = {5}, .color = {.reserved = 9}}}));
RULE_CASE("gdi.color.reserved", Wmf(CreateBrushIndirect{{.color = {.reserved = 9}}}),
          Wmf(CreateBrushIndirect{{BrushStyle::kNull, {.reserved = 9}}}));

File ShortFont(std::string_view face) {
  return Wmf(CreateFontIndirect{{.full_size = false, .face = Text(face)}});
}
CreatePalette PaletteOf(size_t length, uint8_t flags = 0) {
  return {.entries = Items(std::vector<common::PaletteEntry>(length, {.flags = flags}))};
}
File Square() { return Wmf(RectRegion({0, 0, 9, 9})); }
File InRegion(std::string_view field, double value) {
  return Poke(Square(), "META_CREATEREGION", "Region." + std::string(field), value);
}
File ScanOf(std::initializer_list<int16_t> edges) {
  return Wmf(CreateRegion{{.scans = {{.edges = Items(edges)}}}});
}

RULE_CASE("wmf.brush.no-pattern", Wmf(CreateBrushIndirect{{BrushStyle::kPattern}}),
          Wmf(CreateBrushIndirect{{BrushStyle::kHatched}}));
RULE_CASE("wmf.font.short-name", ShortFont("Arial"), Wmf(CreateFontIndirect{}));
RULE_CASE("wmf.font.unterminated", ShortFont("Symbol"), ShortFont("Arial"));
RULE_CASE("wmf.font.unterminated", ShortFont(std::string(32, 'a')),
          ShortFont(std::string(31, 'a')));
RULE_CASE("gdi.font.obsolete-clip-precision",
          Wmf(CreateFontIndirect{{.traits = {.clip_precision = 1}}}), Wmf(CreateFontIndirect{}));
RULE_CASE("wmf.palette.entry-flags", Wmf(PaletteOf(1, 3)), Wmf(PaletteOf(1, 4)));
RULE_CASE("wmf.region.size", InRegion("RegionSize", 32), InRegion("RegionSize", 36));
RULE_CASE("wmf.region.size-past-end", InRegion("RegionSize", 38), InRegion("RegionSize", 36));
RULE_CASE("wmf.region.max-scan", InRegion("maxScan", 1), Square());
RULE_CASE("wmf.region.bounds", InRegion("BoundingRectangle.Right", 8), Square());
RULE_CASE("wmf.region.odd-count", ScanOf({1, 2, 3}), ScanOf({1, 2, 3, 4}));
RULE_CASE("wmf.region.count2", InRegion("aScans[0].Count2", 4), Square());
RULE_CASE("wmf.region.inverted", InRegion("aScans[0].Top", 10), InRegion("aScans[0].Top", 9));
RULE_CASE("wmf.region.inverted", ScanOf({2, 1}), ScanOf({2, 2}));

File Slots(double count, const auto&... records) {
  return InHeader(Wmf(records...), "NumberOfObjects", count);
}
File WithPalette(const auto&... records) { return Wmf(PaletteOf(2), SelectPalette{}, records...); }
Array<common::PaletteEntry> Entries(size_t count) { return PaletteOf(count).entries; }
const CreatePenIndirect kAnyPen;

RULE_CASE("wmf.object.table-full", Slots(1, kAnyPen, kAnyPen),
          Slots(1, kAnyPen, DeleteObject{}, kAnyPen));
RULE_CASE("wmf.object.index-range", Slots(2, kAnyPen, SelectObject{2}),
          Slots(2, kAnyPen, SelectObject{1}));
RULE_CASE("wmf.object.index-range", Wmf(DeleteObject{0xFFFF}), Wmf(SelectClipRegion{0}));
RULE_CASE("wmf.object.undefined", Wmf(SelectObject{}, kAnyPen), Wmf(kAnyPen, SelectObject{}));
RULE_CASE("wmf.object.undefined", Wmf(kAnyPen, DeleteObject{}, kAnyPen, SelectObject{1}),
          Wmf(InWords(Encode(kAnyPen), 4), kAnyPen, SelectObject{1}));
RULE_CASE("wmf.object.deleted", Wmf(kAnyPen, DeleteObject{}, DeleteObject{}),
          Wmf(kAnyPen, DeleteObject{}, kAnyPen, DeleteObject{}));
RULE_CASE("wmf.object.deleted",
          Wmf(kAnyPen, kAnyPen, DeleteObject{0}, DeleteObject{1}, kAnyPen, SelectObject{1}),
          Wmf(kAnyPen, kAnyPen, DeleteObject{0}, DeleteObject{1}, kAnyPen, SelectObject{0}));
RULE_CASE("wmf.object.wrong-kind", Wmf(kAnyPen, SelectPalette{}), WithPalette());
RULE_CASE("wmf.object.wrong-kind", Wmf(RectRegion({}), kAnyPen, FillRegion{0, 1}),
          Wmf(RectRegion({}), CreateBrushIndirect{}, FillRegion{0, 1}));
RULE_CASE("wmf.object.wrong-kind", Wmf(kAnyPen, kAnyPen, SelectClipRegion{1}),
          Wmf(kAnyPen, kAnyPen, SelectClipRegion{0}));
RULE_CASE("wmf.object.select-palette", Wmf(PaletteOf(1), SelectObject{}), WithPalette());
RULE_CASE("wmf.object.null-region", Wmf(kAnyPen, SelectClipRegion{}),
          Wmf(RectRegion({}), SelectClipRegion{}));
RULE_CASE("wmf.palette.not-selected", Wmf(PaletteOf(1), SetPalEntries{}),
          WithPalette(SetPalEntries{}));
RULE_CASE("wmf.palette.not-selected",
          Wmf(PaletteOf(1), SaveDc{}, SelectPalette{}, RestoreDc{}, ResizePalette{}),
          WithPalette(SaveDc{}, RestoreDc{}, ResizePalette{}));
RULE_CASE("wmf.palette.range", WithPalette(SetPalEntries{.start = 1, .entries = Entries(2)}),
          WithPalette(ResizePalette{3}, SetPalEntries{.start = 1, .entries = Entries(2)}));
RULE_CASE("wmf.palette.range", WithPalette(AnimatePalette{.entries = Entries(3)}),
          WithPalette(AnimatePalette{.entries = Entries(2)}));
RULE_CASE("wmf.state.restore-depth", Wmf(SaveDc{}, RestoreDc{-2}), Wmf(SaveDc{}, RestoreDc{-1}));
RULE_CASE("wmf.state.restore-depth", Wmf(SaveDc{}, SaveDc{}, RestoreDc{1}, RestoreDc{-1}),
          Wmf(SaveDc{}, SaveDc{}, RestoreDc{2}, RestoreDc{-1}));
RULE_CASE("wmf.state.restore-zero", Wmf(SaveDc{}, RestoreDc{0}), Wmf(SaveDc{}, RestoreDc{1}));
RULE_CASE("wmf.state.unrestored", Wmf(SaveDc{}, SaveDc{}, RestoreDc{}),
          Wmf(SaveDc{}, SaveDc{}, RestoreDc{-2}));

File InCharset(CharacterSet set, const auto&... records) {
  return Wmf(CreateFontIndirect{{.traits = {.char_set = set}}}, SelectObject{}, records...);
}
// Four bytes, which in a double-byte character set are two characters.
File Advanced(size_t advances, CharacterSet set = CharacterSet::kAnsi, uint16_t options = 0) {
  return InCharset(set, ExtTextOut{.options = options,
                                   .string = Text("\x88\xA1\x88\xA2"),
                                   .advances = Items(std::vector<int16_t>(advances))});
}

RULE_CASE("wmf.text.advances-past-end", Advanced(3), Advanced(0));
RULE_CASE("wmf.text.advances-past-end", Advanced(1, CharacterSet::kShiftJis),
          Advanced(2, CharacterSet::kShiftJis));
RULE_CASE("wmf.text.advances-past-end", Advanced(4, CharacterSet::kAnsi, kTextPdy),
          Advanced(8, CharacterSet::kAnsi, kTextPdy));
RULE_CASE("wmf.text.advances", Advanced(5), Advanced(4));
RULE_CASE("wmf.text.advances", Advanced(3, CharacterSet::kHangul),
          Advanced(4, CharacterSet::kHangul));
RULE_CASE("wmf.text.advances-per-character", Advanced(2, CharacterSet::kGb2312),
          Advanced(4, CharacterSet::kGb2312));
RULE_CASE("wmf.text.no-advances", Advanced(0, CharacterSet::kAnsi, kTextGlyphIndex), Advanced(0));
RULE_CASE("wmf.text.right-to-left", Advanced(0, CharacterSet::kAnsi, kTextRightToLeft),
          Advanced(0, CharacterSet::kHebrew, kTextRightToLeft));
RULE_CASE("wmf.text.right-to-left",
          InCharset(CharacterSet::kGreek, SetTextAlign{{0x100}}, TextOut{}),
          InCharset(CharacterSet::kArabic, SetTextAlign{{0x100}}, TextOut{}));

File ImageFile(uint32_t operation, common::ColorUsage usage) {
  return Wmf(StretchDib{
      .operation = operation,
      .usage = usage,
      .bitmap = {{.width = 1, .height = 1, .compression = dib::Compression::kPng}, Filler(4)}});
}
dib::PackedDib TooFewBits() { return {FourColorDib().info, Filler(12)}; }
constexpr uint32_t kSourcePaint = 0x00EE0086;

RULE_CASE("wmf.bitmap.no-source", Wmf(PatBlt{common::kSourceCopy}), Wmf(PatBlt{}));
RULE_CASE("wmf.bitmap.no-source", Wmf(StretchBlt{.has_bitmap = false}),
          Wmf(StretchBlt{.operation = PatBlt::kPatternCopy, .has_bitmap = false}));
RULE_CASE("wmf.bitmap.image-file", ImageFile(kSourcePaint, common::ColorUsage::kRgbColors),
          ImageFile(common::kSourceCopy, common::ColorUsage::kRgbColors));
RULE_CASE("wmf.bitmap.image-file",
          ImageFile(common::kSourceCopy, common::ColorUsage::kPaletteColors),
          Wmf(StretchDib{.operation = kSourcePaint, .bitmap = FourColorDib()}));
RULE_CASE("wmf.bitmap.raster-operation", Wmf(PatBlt{.operation = 0x01F00021}), Wmf(PatBlt{}));
RULE_CASE("wmf.bitmap.raster-operation",
          Wmf(DibBitBlt{.operation = 0x40CC0020, .bitmap = FourColorDib()}),
          Wmf(DibBitBlt{.bitmap = FourColorDib()}));
RULE_CASE("wmf.bitmap.raster-operation",
          Wmf(StretchDib{.operation = 0x80CC0020, .bitmap = FourColorDib()}),
          Wmf(StretchDib{.bitmap = FourColorDib()}));
RULE_CASE("wmf.brush.deprecated-record", Wmf(CreatePatternBrush{DiagonalBitmap()}),
          Wmf(DibCreatePatternBrush{.bitmap = FourColorDib()}));
RULE_CASE("dib.raster-operation.code", Wmf(PatBlt{PatBlt::kPatternCopy + 1}), Wmf(PatBlt{}));
RULE_CASE("dib.raster-operation.code",
          Wmf(BitBlt{.operation = 0x00CC0021, .bitmap = DiagonalBitmap()}),
          Wmf(BitBlt{.bitmap = DiagonalBitmap()}));
RULE_CASE("dib.raster-operation.code",
          Wmf(StretchDib{.operation = 0x00CC0021, .bitmap = FourColorDib()}),
          Wmf(StretchDib{.bitmap = FourColorDib()}));
RULE_CASE("dib.bits.short", Wmf(DibStretchBlt{.bitmap = TooFewBits()}),
          Wmf(DibStretchBlt{.bitmap = FourColorDib()}));
RULE_CASE("dib.bits.short", Wmf(SetDibToDev{.scans = 2, .bitmap = TooFewBits()}),
          Wmf(SetDibToDev{.scans = 1, .bitmap = TooFewBits()}));
RULE_CASE("dib.bits.short", Wmf(DibCreatePatternBrush{.bitmap = TooFewBits()}),
          Wmf(DibCreatePatternBrush{
              .style = BrushStyle::kPattern, .has_dib = false, .device_bitmap = DiagonalBitmap()}));
RULE_CASE("dib.bits.short", Wmf(BitBlt{.bitmap = {.bits = Filler(14)}}),
          Wmf(BitBlt{.bitmap = {.bits = Filler(16)}}));
// The form with a bitmap needs one, whatever the operation.
RULE_CASE("dib.header.truncated",
          Wmf(InWords(Encode(DibBitBlt{.operation = PatBlt::kPatternCopy, .has_bitmap = false}),
                      11)),
          Wmf(DibBitBlt{.operation = PatBlt::kPatternCopy, .has_bitmap = false}));
RULE_CASE("dib.header.truncated",
          Wmf(InWords(Encode(BitBlt{.operation = PatBlt::kPatternCopy, .has_bitmap = false}), 11)),
          Wmf(BitBlt{.operation = PatBlt::kPatternCopy, .has_bitmap = false}));

}  // namespace
}  // namespace emflint::wmf
