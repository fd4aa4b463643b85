#include "tests/replay/bitmap_scene.h"
#include "tests/rules/cases.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;

Bitmap SquareDib() { return DibOfSketch("RG BY"); }
Bitmap OneBitDib() { return DibOf(2, 2, 1, File(8, 0xFF)); }
Bitmap FourBitDib() { return DibOf(2, 2, 4, File(8)); }

File BlitWith(uint32_t operation, const Bitmap& source) {
  return Emf(BitBlt{.dest = {0, 0, 2, 2}, .operation = {operation}, .source = source});
}

File MaskBltWith(const Bitmap& source, const Bitmap& mask, Rop4 operation = {}) {
  return Emf(MaskBlt{.dest = {0, 0, 2, 2}, .operation = operation, .source = source, .mask = mask});
}

File PlgBltWith(const Bitmap& source, const Bitmap& mask) {
  return Emf(PlgBlt{.corners = Through({{0, 0}, {8, 2}, {2, 8}}),
                    .src = {0, 0, 2, 2},
                    .source = source,
                    .mask = mask});
}

// The bits hold two rows of a bitmap that has five.
File ScanBand(uint32_t start, uint32_t count) {
  Bitmap bitmap = SquareDib();
  bitmap.info.height = 5;
  return Emf(SetDiBitsToDevice{
      .src = {0, 0, 2, 5}, .source = bitmap, .start_scan = start, .scan_count = count});
}

File BlendOf(const Bitmap& source, uint8_t alpha_format) {
  return Emf(TransferOf<AlphaBlend>(source, {.alpha_format = alpha_format}));
}

File PenWithPattern(common::BrushStyle style, const Bitmap& pattern) {
  return Emf(ExtCreatePen{1, {{common::PenStyle::kGeometric}, 2, style}, pattern});
}

File WithSourceTransform(const XForm& transform, const Bitmap& source = SquareDib()) {
  return Emf(BitBlt{.dest = {0, 0, 2, 2}, .source_transform = transform, .source = source});
}

File WithSourceArea(const Area& area) {
  return Emf(StretchBlt{.dest = {0, 0, 8, 8}, .src = area, .source = SquareDib()});
}

File AfterHalftone(const auto&... records) {
  return Emf(SetStretchBltMode{common::StretchMode::kHalftone}, records..., CopyOfDib(SquareDib()));
}

File BrushWithBitsAt(uint32_t offset) {
  const File record = Encode(CreateDibPatternBrushPt{1, SquareDib()});
  return Poke(Emf(Resized(record, record.size() + 4)), "EMR_CREATEDIBPATTERNBRUSHPT", "offBits",
              offset);
}

SPECIMEN(Emf(TransferOf<BitBlt>(SquareDib())));
SPECIMEN(Emf(TransferOf<StretchBlt>(SquareDib())));
SPECIMEN(Emf(TransferOf<TransparentBlt>(SquareDib())));
SPECIMEN(Emf(CopyOfDib(SquareDib())));
SPECIMEN(BlendOf(SquareDib(), 0));
SPECIMEN(MaskBltWith(SquareDib(), OneBitDib()));
SPECIMEN(PlgBltWith(SquareDib(), OneBitDib()));
SPECIMEN(ScanBand(1, 2));
SPECIMEN(Emf(CreateMonoBrush{1, OneBitDib()}));
SPECIMEN(Emf(CreateDibPatternBrushPt{1, FourBitDib()}));
SPECIMEN(PenWithPattern(common::BrushStyle::kDibPatternPt, SquareDib()));

RULE_CASE("dib.raster-operation.code", BlitWith(0x00CC0021, SquareDib()), BlitWith(0x00F00021, {}));
RULE_CASE("dib.raster-operation.code", BlitWith(0xCC, SquareDib()), BlitWith(0x42, {}));
RULE_CASE("dib.bits.scans", ScanBand(4, 2), ScanBand(3, 2));
RULE_CASE("dib.bits.scans", ScanBand(UINT32_MAX, 2), ScanBand(0, 2));
RULE_CASE("dib.bits.short", ScanBand(0, 3), ScanBand(0, 2));
RULE_CASE("dib.bits.short", MaskBltWith(SquareDib(), DibOf(2, 2, 1, File(4))),
          MaskBltWith(SquareDib(), OneBitDib()));
RULE_CASE("dib.bits.short", Emf(CreateMonoBrush{1, DibOf(2, 2, 1, File(4))}),
          Emf(CreateMonoBrush{1, OneBitDib()}));
RULE_CASE("dib.bits.short",
          PenWithPattern(common::BrushStyle::kDibPatternPt, DibOf(2, 2, 4, File(4))),
          PenWithPattern(common::BrushStyle::kDibPatternPt, FourBitDib()));

RULE_CASE("emf.bitmap.missing", BlitWith(0x00660046, {}), BlitWith(0x005A0049, {}));
RULE_CASE("emf.bitmap.missing", Emf(StretchDiBits{}), Emf(StretchDiBits{.operation = {0x42}}));
RULE_CASE("emf.bitmap.missing", MaskBltWith({}, OneBitDib(), {0, 0xF0, 0xCC}),
          MaskBltWith({}, {}, {0, 0xF0, 0xCC}));
RULE_CASE("emf.bitmap.missing", PlgBltWith({}, OneBitDib()), PlgBltWith(SquareDib(), {}));
RULE_CASE("emf.bitmap.missing", Emf(CreateMonoBrush{}), Emf(CreateMonoBrush{1, OneBitDib()}));
RULE_CASE("emf.bitmap.missing", PenWithPattern(common::BrushStyle::kDibPatternPt, {}),
          PenWithPattern(common::BrushStyle::kSolid, {}));
RULE_CASE("emf.bitmap.headerless", Poke(BlitWith(0x42, SquareDib()), "EMR_BITBLT", "cbBmiSrc", 0),
          BlitWith(0x42, {}));
RULE_CASE("emf.bitmap.alpha-depth", BlendOf(FourBitDib(), 1), BlendOf(FourBitDib(), 0));
RULE_CASE("emf.bitmap.mask-depth", MaskBltWith(SquareDib(), FourBitDib()),
          MaskBltWith(SquareDib(), OneBitDib()));
RULE_CASE("emf.bitmap.mask-depth", PlgBltWith(SquareDib(), FourBitDib()),
          PlgBltWith(FourBitDib(), OneBitDib()));
RULE_CASE("emf.bitmap.mono-brush-depth", Emf(CreateMonoBrush{1, FourBitDib()}),
          Emf(CreateDibPatternBrushPt{1, FourBitDib()}));
RULE_CASE("emf.bitmap.not-packed", BrushWithBitsAt(76), BrushWithBitsAt(72));
RULE_CASE("emf.bitmap.source-transform", WithSourceTransform({.m12 = 1}),
          WithSourceTransform({.m11 = -2}));
RULE_CASE("emf.bitmap.source-transform", WithSourceTransform({.m22 = 0}),
          WithSourceTransform({.m22 = 0}, {}));
RULE_CASE("emf.bitmap.halftone-origin", AfterHalftone(), AfterHalftone(SetBrushOrgEx{}));
RULE_CASE("emf.bitmap.halftone-origin", AfterHalftone(SaveDc{}),
          AfterHalftone(SetStretchBltMode{}));
RULE_CASE("gdi.color.reserved", Emf(TransferOf<TransparentBlt>(SquareDib(), {0, 0, 0, 255})),
          Emf(BitBlt{.operation = {0x42}, .source_background = {0, 0, 0, 255}}));
RULE_CASE("gdi.color.reserved",
          Emf(BitBlt{.source_background = {0, 0, 0, 255}, .source = SquareDib()}),
          Emf(BitBlt{.source = SquareDib()}));

RULE_CASE("render.bitmap.source-missed", WithSourceArea({2, 0, 2, 2}),
          WithSourceArea({1, 0, 2, 2}));
RULE_CASE("render.bitmap.source-outside", WithSourceArea({1, 0, 2, 2}),
          WithSourceArea({2, 2, -2, -2}));
RULE_CASE("render.bitmap.not-premultiplied", BlendOf(DibOfColors(1, 1, {0x80008100}), 1),
          BlendOf(DibOfColors(1, 1, {0x80008000}), 1));
RULE_CASE("render.bitmap.not-premultiplied", BlendOf(SquareDib(), 1), BlendOf(SquareDib(), 0));

}  // namespace
}  // namespace emflint::test
