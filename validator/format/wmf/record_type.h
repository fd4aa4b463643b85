#ifndef EMFLINT_VALIDATOR_FORMAT_WMF_RECORD_TYPE_H_
#define EMFLINT_VALIDATOR_FORMAT_WMF_RECORD_TYPE_H_

#include <cstdint>

#include "validator/format/field/field.h"

// Every WMF record that has a RecordFunction of its own: its struct, function, name, section of
// MS-WMF and topic.
// clang-format off
#define EMFLINT_WMF_FUNCTIONS(X) \
  X(Eof, 0x0000, "META_EOF", "2.3.2.1", "eof") \
  X(BitBlt, 0x0922, "META_BITBLT", "2.3.1.1", "bitmap") \
  X(DibBitBlt, 0x0940, "META_DIBBITBLT", "2.3.1.2", "bitmap") \
  X(DibStretchBlt, 0x0B41, "META_DIBSTRETCHBLT", "2.3.1.3", "bitmap") \
  X(SetDibToDev, 0x0D33, "META_SETDIBTODEV", "2.3.1.4", "bitmap") \
  X(StretchBlt, 0x0B23, "META_STRETCHBLT", "2.3.1.5", "bitmap") \
  X(StretchDib, 0x0F43, "META_STRETCHDIB", "2.3.1.6", "bitmap") \
  X(Arc, 0x0817, "META_ARC", "2.3.3.1", "draw") \
  X(Chord, 0x0830, "META_CHORD", "2.3.3.2", "draw") \
  X(Ellipse, 0x0418, "META_ELLIPSE", "2.3.3.3", "draw") \
  X(ExtFloodFill, 0x0548, "META_EXTFLOODFILL", "2.3.3.4", "draw") \
  X(ExtTextOut, 0x0A32, "META_EXTTEXTOUT", "2.3.3.5", "text") \
  X(FillRegion, 0x0228, "META_FILLREGION", "2.3.3.6", "draw") \
  X(FloodFill, 0x0419, "META_FLOODFILL", "2.3.3.7", "draw") \
  X(FrameRegion, 0x0429, "META_FRAMEREGION", "2.3.3.8", "draw") \
  X(InvertRegion, 0x012A, "META_INVERTREGION", "2.3.3.9", "draw") \
  X(LineTo, 0x0213, "META_LINETO", "2.3.3.10", "draw") \
  X(PaintRegion, 0x012B, "META_PAINTREGION", "2.3.3.11", "draw") \
  X(PatBlt, 0x061D, "META_PATBLT", "2.3.3.12", "bitmap") \
  X(Pie, 0x081A, "META_PIE", "2.3.3.13", "draw") \
  X(Polyline, 0x0325, "META_POLYLINE", "2.3.3.14", "poly") \
  X(Polygon, 0x0324, "META_POLYGON", "2.3.3.15", "poly") \
  X(PolyPolygon, 0x0538, "META_POLYPOLYGON", "2.3.3.16", "poly") \
  X(Rectangle, 0x041B, "META_RECTANGLE", "2.3.3.17", "draw") \
  X(RoundRect, 0x061C, "META_ROUNDRECT", "2.3.3.18", "draw") \
  X(SetPixel, 0x041F, "META_SETPIXEL", "2.3.3.19", "draw") \
  X(TextOut, 0x0521, "META_TEXTOUT", "2.3.3.20", "text") \
  X(CreateBrushIndirect, 0x02FC, "META_CREATEBRUSHINDIRECT", "2.3.4.1", "brush") \
  X(CreateFontIndirect, 0x02FB, "META_CREATEFONTINDIRECT", "2.3.4.2", "font") \
  X(CreatePalette, 0x00F7, "META_CREATEPALETTE", "2.3.4.3", "palette") \
  X(CreatePatternBrush, 0x01F9, "META_CREATEPATTERNBRUSH", "2.3.4.4", "bitmap") \
  X(CreatePenIndirect, 0x02FA, "META_CREATEPENINDIRECT", "2.3.4.5", "pen") \
  X(CreateRegion, 0x06FF, "META_CREATEREGION", "2.3.4.6", "region") \
  X(DeleteObject, 0x01F0, "META_DELETEOBJECT", "2.3.4.7", "object") \
  X(DibCreatePatternBrush, 0x0142, "META_DIBCREATEPATTERNBRUSH", "2.3.4.8", "bitmap") \
  X(SelectClipRegion, 0x012C, "META_SELECTCLIPREGION", "2.3.4.9", "object") \
  X(SelectObject, 0x012D, "META_SELECTOBJECT", "2.3.4.10", "object") \
  X(SelectPalette, 0x0234, "META_SELECTPALETTE", "2.3.4.11", "object") \
  X(AnimatePalette, 0x0436, "META_ANIMATEPALETTE", "2.3.5.1", "palette") \
  X(ExcludeClipRect, 0x0415, "META_EXCLUDECLIPRECT", "2.3.5.2", "state") \
  X(IntersectClipRect, 0x0416, "META_INTERSECTCLIPRECT", "2.3.5.3", "state") \
  X(MoveTo, 0x0214, "META_MOVETO", "2.3.5.4", "state") \
  X(OffsetClipRgn, 0x0220, "META_OFFSETCLIPRGN", "2.3.5.5", "state") \
  X(OffsetViewportOrg, 0x0211, "META_OFFSETVIEWPORTORG", "2.3.5.6", "transform") \
  X(OffsetWindowOrg, 0x020F, "META_OFFSETWINDOWORG", "2.3.5.7", "transform") \
  X(RealizePalette, 0x0035, "META_REALIZEPALETTE", "2.3.5.8", "palette") \
  X(ResizePalette, 0x0139, "META_RESIZEPALETTE", "2.3.5.9", "palette") \
  X(RestoreDc, 0x0127, "META_RESTOREDC", "2.3.5.10", "state") \
  X(SaveDc, 0x001E, "META_SAVEDC", "2.3.5.11", "state") \
  X(ScaleViewportExt, 0x0412, "META_SCALEVIEWPORTEXT", "2.3.5.12", "transform") \
  X(ScaleWindowExt, 0x0410, "META_SCALEWINDOWEXT", "2.3.5.13", "transform") \
  X(SetBkColor, 0x0201, "META_SETBKCOLOR", "2.3.5.14", "state") \
  X(SetBkMode, 0x0102, "META_SETBKMODE", "2.3.5.15", "state") \
  X(SetLayout, 0x0149, "META_SETLAYOUT", "2.3.5.16", "state") \
  X(SetMapMode, 0x0103, "META_SETMAPMODE", "2.3.5.17", "state") \
  X(SetMapperFlags, 0x0231, "META_SETMAPPERFLAGS", "2.3.5.18", "state") \
  X(SetPalEntries, 0x0037, "META_SETPALENTRIES", "2.3.5.19", "palette") \
  X(SetPolyFillMode, 0x0106, "META_SETPOLYFILLMODE", "2.3.5.20", "state") \
  X(SetRelAbs, 0x0105, "META_SETRELABS", "2.3.5.21", "state") \
  X(SetRop2, 0x0104, "META_SETROP2", "2.3.5.22", "state") \
  X(SetStretchBltMode, 0x0107, "META_SETSTRETCHBLTMODE", "2.3.5.23", "state") \
  X(SetTextAlign, 0x012E, "META_SETTEXTALIGN", "2.3.5.24", "state") \
  X(SetTextCharExtra, 0x0108, "META_SETTEXTCHAREXTRA", "2.3.5.25", "state") \
  X(SetTextColor, 0x0209, "META_SETTEXTCOLOR", "2.3.5.26", "state") \
  X(SetTextJustification, 0x020A, "META_SETTEXTJUSTIFICATION", "2.3.5.27", "state") \
  X(SetViewportExt, 0x020E, "META_SETVIEWPORTEXT", "2.3.5.28", "transform") \
  X(SetViewportOrg, 0x020D, "META_SETVIEWPORTORG", "2.3.5.29", "transform") \
  X(SetWindowExt, 0x020C, "META_SETWINDOWEXT", "2.3.5.30", "transform") \
  X(SetWindowOrg, 0x020B, "META_SETWINDOWORG", "2.3.5.31", "transform") \
  X(Escape, 0x0626, "META_ESCAPE", "2.3.6.1", "escape")

// The two headers have no function, and each layout of an escape's data is a struct of its own.
#define EMFLINT_WMF_RECORDS(X) \
  EMFLINT_WMF_FUNCTIONS(X) \
  X(Header, 0, "META_HEADER", "2.3.2.2", "header") \
  X(Placeable, 0, "META_PLACEABLE", "2.3.2.3", "placeable") \
  X(ValueEscape, 0x0626, "META_ESCAPE", "2.3.6.1", "escape") \
  X(DrawPatternRect, 0x0626, "META_ESCAPE", "2.3.6.1", "escape") \
  X(EncapsulatedPostscript, 0x0626, "META_ESCAPE", "2.3.6.1", "escape") \
  X(GetColorTable, 0x0626, "META_ESCAPE", "2.3.6.1", "escape") \
  X(PostscriptInjection, 0x0626, "META_ESCAPE", "2.3.6.1", "escape") \
  X(SpecialPassthrough, 0x0626, "META_ESCAPE", "2.3.6.1", "escape") \
  X(StartDoc, 0x0626, "META_ESCAPE", "2.3.6.1", "escape") \
  X(EmfChunk, 0x0626, "META_ESCAPE_ENHANCED_METAFILE", "2.3.6.25", "emf") \
  X(Unknown, 0xFFFE, "unknown", "2.3", "record")
// clang-format on

namespace emflint::wmf {

enum class RecordType : uint8_t {
#define EMFLINT_X(Struct, function, name, section, topic) k##Struct,
  EMFLINT_WMF_RECORDS(EMFLINT_X)
#undef EMFLINT_X
};

inline constexpr uint32_t kWordSize = 2;  // WMF counts its sizes in words
inline constexpr uint32_t kFunctionOffset = 4;
inline constexpr uint32_t kRecordPrefixSize = 6;  // RecordSize and RecordFunction

inline constexpr Framing kFraming{"wmf.record", kRecordPrefixSize, "RecordSize", 0};

const RecordInfo& InfoOf(RecordType type);

// Only the low byte counts, except that META_EOF is all zeros. kUnknown when there is no such type.
RecordType TypeOfFunction(uint16_t function);

// The value that the specification lists.
constexpr uint16_t FunctionOf(RecordType type) {
  constexpr uint16_t kFunctions[] = {
#define EMFLINT_X(Struct, function, name, section, topic) function,
      EMFLINT_WMF_RECORDS(EMFLINT_X)
#undef EMFLINT_X
  };
  return kFunctions[static_cast<uint8_t>(type)];
}

constexpr bool IsHeader(RecordType type) {
  return type == RecordType::kHeader || type == RecordType::kPlaceable;
}

// The bitmap and drawing records.
constexpr bool Draws(RecordType type) {
  return type >= RecordType::kBitBlt && type <= RecordType::kTextOut;
}

// The records that create an object.
constexpr bool TakesSlot(RecordType type) {
  return (type >= RecordType::kCreateBrushIndirect && type <= RecordType::kCreateRegion) ||
         type == RecordType::kDibCreatePatternBrush;
}

// The transfers whose function's high byte tells whether a bitmap follows.
constexpr bool HasTwoForms(RecordType type) {
  return type == RecordType::kBitBlt || type == RecordType::kDibBitBlt ||
         type == RecordType::kDibStretchBlt || type == RecordType::kStretchBlt;
}

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_FORMAT_WMF_RECORD_TYPE_H_
