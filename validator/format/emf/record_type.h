#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_RECORD_TYPE_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_RECORD_TYPE_H_

#include <array>
#include <cstdint>

#include "validator/format/field/field.h"

// Every EMF record: its struct, code, name, section of MS-EMF and topic. Codes from 128 are not in
// files: they tell apart the kinds of EMR_COMMENT.
// clang-format off
#define EMFLINT_EMF_RECORDS(X) \
  X(Header, 1, "EMR_HEADER", "2.3.4.2", "header") \
  X(PolyBezier, 2, "EMR_POLYBEZIER", "2.3.5.16", "poly") \
  X(Polygon, 3, "EMR_POLYGON", "2.3.5.22", "poly") \
  X(Polyline, 4, "EMR_POLYLINE", "2.3.5.24", "poly") \
  X(PolyBezierTo, 5, "EMR_POLYBEZIERTO", "2.3.5.18", "poly") \
  X(PolylineTo, 6, "EMR_POLYLINETO", "2.3.5.26", "poly") \
  X(PolyPolyline, 7, "EMR_POLYPOLYLINE", "2.3.5.30", "poly") \
  X(PolyPolygon, 8, "EMR_POLYPOLYGON", "2.3.5.28", "poly") \
  X(SetWindowExtEx, 9, "EMR_SETWINDOWEXTEX", "2.3.11.30", "transform") \
  X(SetWindowOrgEx, 10, "EMR_SETWINDOWORGEX", "2.3.11.31", "transform") \
  X(SetViewportExtEx, 11, "EMR_SETVIEWPORTEXTEX", "2.3.11.28", "transform") \
  X(SetViewportOrgEx, 12, "EMR_SETVIEWPORTORGEX", "2.3.11.29", "transform") \
  X(SetBrushOrgEx, 13, "EMR_SETBRUSHORGEX", "2.3.11.12", "state") \
  X(Eof, 14, "EMR_EOF", "2.3.4.1", "eof") \
  X(SetPixelV, 15, "EMR_SETPIXELV", "2.3.5.36", "shape") \
  X(SetMapperFlags, 16, "EMR_SETMAPPERFLAGS", "2.3.11.20", "state") \
  X(SetMapMode, 17, "EMR_SETMAPMODE", "2.3.11.19", "transform") \
  X(SetBkMode, 18, "EMR_SETBKMODE", "2.3.11.11", "state") \
  X(SetPolyFillMode, 19, "EMR_SETPOLYFILLMODE", "2.3.11.22", "state") \
  X(SetRop2, 20, "EMR_SETROP2", "2.3.11.23", "state") \
  X(SetStretchBltMode, 21, "EMR_SETSTRETCHBLTMODE", "2.3.11.24", "state") \
  X(SetTextAlign, 22, "EMR_SETTEXTALIGN", "2.3.11.25", "state") \
  X(SetColorAdjustment, 23, "EMR_SETCOLORADJUSTMENT", "2.3.11.13", "color-adjustment") \
  X(SetTextColor, 24, "EMR_SETTEXTCOLOR", "2.3.11.26", "state") \
  X(SetBkColor, 25, "EMR_SETBKCOLOR", "2.3.11.10", "state") \
  X(OffsetClipRgn, 26, "EMR_OFFSETCLIPRGN", "2.3.2.4", "region") \
  X(MoveToEx, 27, "EMR_MOVETOEX", "2.3.11.4", "state") \
  X(SetMetaRgn, 28, "EMR_SETMETARGN", "2.3.2", "region") \
  X(ExcludeClipRect, 29, "EMR_EXCLUDECLIPRECT", "2.3.2.1", "region") \
  X(IntersectClipRect, 30, "EMR_INTERSECTCLIPRECT", "2.3.2.3", "region") \
  X(ScaleViewportExtEx, 31, "EMR_SCALEVIEWPORTEXTEX", "2.3.11.7", "transform") \
  X(ScaleWindowExtEx, 32, "EMR_SCALEWINDOWEXTEX", "2.3.11.8", "transform") \
  X(SaveDc, 33, "EMR_SAVEDC", "2.3.11", "state") \
  X(RestoreDc, 34, "EMR_RESTOREDC", "2.3.11.6", "state") \
  X(SetWorldTransform, 35, "EMR_SETWORLDTRANSFORM", "2.3.12.2", "transform") \
  X(ModifyWorldTransform, 36, "EMR_MODIFYWORLDTRANSFORM", "2.3.12.1", "transform") \
  X(SelectObject, 37, "EMR_SELECTOBJECT", "2.3.8.5", "object") \
  X(CreatePen, 38, "EMR_CREATEPEN", "2.3.7.7", "pen") \
  X(CreateBrushIndirect, 39, "EMR_CREATEBRUSHINDIRECT", "2.3.7.1", "brush") \
  X(DeleteObject, 40, "EMR_DELETEOBJECT", "2.3.8.3", "object") \
  X(AngleArc, 41, "EMR_ANGLEARC", "2.3.5.1", "shape") \
  X(Ellipse, 42, "EMR_ELLIPSE", "2.3.5.5", "shape") \
  X(Rectangle, 43, "EMR_RECTANGLE", "2.3.5.34", "shape") \
  X(RoundRect, 44, "EMR_ROUNDRECT", "2.3.5.35", "shape") \
  X(Arc, 45, "EMR_ARC", "2.3.5.2", "shape") \
  X(Chord, 46, "EMR_CHORD", "2.3.5.4", "shape") \
  X(Pie, 47, "EMR_PIE", "2.3.5.15", "shape") \
  X(SelectPalette, 48, "EMR_SELECTPALETTE", "2.3.8.6", "palette") \
  X(CreatePalette, 49, "EMR_CREATEPALETTE", "2.3.7.6", "palette") \
  X(SetPaletteEntries, 50, "EMR_SETPALETTEENTRIES", "2.3.8.8", "palette") \
  X(ResizePalette, 51, "EMR_RESIZEPALETTE", "2.3.8.4", "palette") \
  X(RealizePalette, 52, "EMR_REALIZEPALETTE", "2.3.11", "palette") \
  X(ExtFloodFill, 53, "EMR_EXTFLOODFILL", "2.3.5.6", "shape") \
  X(LineTo, 54, "EMR_LINETO", "2.3.5.13", "shape") \
  X(ArcTo, 55, "EMR_ARCTO", "2.3.5.3", "shape") \
  X(PolyDraw, 56, "EMR_POLYDRAW", "2.3.5.20", "poly") \
  X(SetArcDirection, 57, "EMR_SETARCDIRECTION", "2.3.11.9", "state") \
  X(SetMiterLimit, 58, "EMR_SETMITERLIMIT", "2.3.11.21", "state") \
  X(BeginPath, 59, "EMR_BEGINPATH", "2.3.10", "path") \
  X(EndPath, 60, "EMR_ENDPATH", "2.3.10", "path") \
  X(CloseFigure, 61, "EMR_CLOSEFIGURE", "2.3.10", "path") \
  X(FillPath, 62, "EMR_FILLPATH", "2.3.5.9", "path") \
  X(StrokeAndFillPath, 63, "EMR_STROKEANDFILLPATH", "2.3.5.38", "path") \
  X(StrokePath, 64, "EMR_STROKEPATH", "2.3.5.39", "path") \
  X(FlattenPath, 65, "EMR_FLATTENPATH", "2.3.10", "path") \
  X(WidenPath, 66, "EMR_WIDENPATH", "2.3.10", "path") \
  X(SelectClipPath, 67, "EMR_SELECTCLIPPATH", "2.3.2.5", "region") \
  X(AbortPath, 68, "EMR_ABORTPATH", "2.3.10", "path") \
  X(Comment, 70, "EMR_COMMENT", "2.3.3.1", "comment") \
  X(FillRgn, 71, "EMR_FILLRGN", "2.3.5.10", "region") \
  X(FrameRgn, 72, "EMR_FRAMERGN", "2.3.5.11", "region") \
  X(InvertRgn, 73, "EMR_INVERTRGN", "2.3.11.3", "region") \
  X(PaintRgn, 74, "EMR_PAINTRGN", "2.3.5.14", "region") \
  X(ExtSelectClipRgn, 75, "EMR_EXTSELECTCLIPRGN", "2.3.2.2", "region") \
  X(BitBlt, 76, "EMR_BITBLT", "2.3.1.2", "bitmap") \
  X(StretchBlt, 77, "EMR_STRETCHBLT", "2.3.1.6", "bitmap") \
  X(MaskBlt, 78, "EMR_MASKBLT", "2.3.1.3", "bitmap") \
  X(PlgBlt, 79, "EMR_PLGBLT", "2.3.1.4", "bitmap") \
  X(SetDiBitsToDevice, 80, "EMR_SETDIBITSTODEVICE", "2.3.1.5", "bitmap") \
  X(StretchDiBits, 81, "EMR_STRETCHDIBITS", "2.3.1.7", "bitmap") \
  X(ExtCreateFontIndirectW, 82, "EMR_EXTCREATEFONTINDIRECTW", "2.3.7.8", "font") \
  X(ExtTextOutA, 83, "EMR_EXTTEXTOUTA", "2.3.5.7", "text") \
  X(ExtTextOutW, 84, "EMR_EXTTEXTOUTW", "2.3.5.8", "text") \
  X(PolyBezier16, 85, "EMR_POLYBEZIER16", "2.3.5.17", "poly") \
  X(Polygon16, 86, "EMR_POLYGON16", "2.3.5.23", "poly") \
  X(Polyline16, 87, "EMR_POLYLINE16", "2.3.5.25", "poly") \
  X(PolyBezierTo16, 88, "EMR_POLYBEZIERTO16", "2.3.5.19", "poly") \
  X(PolylineTo16, 89, "EMR_POLYLINETO16", "2.3.5.27", "poly") \
  X(PolyPolyline16, 90, "EMR_POLYPOLYLINE16", "2.3.5.31", "poly") \
  X(PolyPolygon16, 91, "EMR_POLYPOLYGON16", "2.3.5.29", "poly") \
  X(PolyDraw16, 92, "EMR_POLYDRAW16", "2.3.5.21", "poly") \
  X(CreateMonoBrush, 93, "EMR_CREATEMONOBRUSH", "2.3.7.5", "brush") \
  X(CreateDibPatternBrushPt, 94, "EMR_CREATEDIBPATTERNBRUSHPT", "2.3.7.4", "brush") \
  X(ExtCreatePen, 95, "EMR_EXTCREATEPEN", "2.3.7.9", "pen") \
  X(PolyTextOutA, 96, "EMR_POLYTEXTOUTA", "2.3.5.32", "text") \
  X(PolyTextOutW, 97, "EMR_POLYTEXTOUTW", "2.3.5.33", "text") \
  X(SetIcmMode, 98, "EMR_SETICMMODE", "2.3.11.14", "state") \
  X(CreateColorSpace, 99, "EMR_CREATECOLORSPACE", "2.3.7.2", "color-space") \
  X(SetColorSpace, 100, "EMR_SETCOLORSPACE", "2.3.8.7", "color-space") \
  X(DeleteColorSpace, 101, "EMR_DELETECOLORSPACE", "2.3.8.2", "color-space") \
  X(GlsRecord, 102, "EMR_GLSRECORD", "2.3.9.2", "opengl") \
  X(GlsBoundedRecord, 103, "EMR_GLSBOUNDEDRECORD", "2.3.9.1", "opengl") \
  X(PixelFormat, 104, "EMR_PIXELFORMAT", "2.3.11.5", "opengl") \
  X(DrawEscape, 105, "EMR_DRAWESCAPE", "2.3.6.1", "escape") \
  X(ExtEscape, 106, "EMR_EXTESCAPE", "2.3.6.2", "escape") \
  X(SmallTextOut, 108, "EMR_SMALLTEXTOUT", "2.3.5.37", "text") \
  X(ForceUfiMapping, 109, "EMR_FORCEUFIMAPPING", "2.3.11.2", "font") \
  X(NamedEscape, 110, "EMR_NAMEDESCAPE", "2.3.6.3", "escape") \
  X(ColorCorrectPalette, 111, "EMR_COLORCORRECTPALETTE", "2.3.8.1", "palette") \
  X(SetIcmProfileA, 112, "EMR_SETICMPROFILEA", "2.3.11.15", "color-space") \
  X(SetIcmProfileW, 113, "EMR_SETICMPROFILEW", "2.3.11.16", "color-space") \
  X(AlphaBlend, 114, "EMR_ALPHABLEND", "2.3.1.1", "bitmap") \
  X(SetLayout, 115, "EMR_SETLAYOUT", "2.3.11.17", "state") \
  X(TransparentBlt, 116, "EMR_TRANSPARENTBLT", "2.3.1.8", "bitmap") \
  X(GradientFill, 118, "EMR_GRADIENTFILL", "2.3.5.12", "gradient") \
  X(SetLinkedUfis, 119, "EMR_SETLINKEDUFIS", "2.3.11.18", "font") \
  X(SetTextJustification, 120, "EMR_SETTEXTJUSTIFICATION", "2.3.11.27", "state") \
  X(ColorMatchToTargetW, 121, "EMR_COLORMATCHTOTARGETW", "2.3.11.1", "color-space") \
  X(CreateColorSpaceW, 122, "EMR_CREATECOLORSPACEW", "2.3.7.3", "color-space") \
  X(CommentEmfPlus, 128, "EMR_COMMENT_EMFPLUS", "2.3.3.2", "comment") \
  X(CommentEmfSpool, 129, "EMR_COMMENT_EMFSPOOL", "2.3.3.3", "comment") \
  X(CommentPublic, 130, "EMR_COMMENT_PUBLIC", "2.3.3.4", "comment") \
  X(CommentBeginGroup, 131, "EMR_COMMENT_BEGINGROUP", "2.3.3.4.1", "group") \
  X(CommentEndGroup, 132, "EMR_COMMENT_ENDGROUP", "2.3.3.4.2", "group") \
  X(CommentMultiFormats, 133, "EMR_COMMENT_MULTIFORMATS", "2.3.3.4.3", "multiformat") \
  X(CommentWindowsMetafile, 134, "EMR_COMMENT_WINDOWS_METAFILE", "2.3.3.4.4", "comment") \
  X(Unknown, 0, "unknown", "2.1.1", "record")
// clang-format on

namespace emflint::emf {

enum class RecordType : uint8_t {
#define EMFLINT_X(Struct, code, name, section, topic) k##Struct = (code),
  EMFLINT_EMF_RECORDS(EMFLINT_X)
#undef EMFLINT_X
};

inline constexpr uint32_t kRecordPrefixSize = 8;  // Type and Size
inline constexpr uint32_t kFirstCommentKind = 128;
inline constexpr Framing kFraming{"emf.record", kRecordPrefixSize, "Size", 4};

inline constexpr auto kRecordInfos = [] {
  std::array<RecordInfo, 256> infos{};
#define EMFLINT_X(Struct, code, name, section, topic) \
  infos[code] = {name, {"MS-EMF " section, "emf." topic}, &kFraming};
  EMFLINT_EMF_RECORDS(EMFLINT_X)
#undef EMFLINT_X
  return infos;
}();

constexpr const RecordInfo& InfoOf(RecordType type) {
  return kRecordInfos[static_cast<uint8_t>(type)];
}

// kUnknown for a code that the specification does not define.
constexpr RecordType TypeOfCode(uint32_t code) {
  const bool defined = code < kFirstCommentKind && kRecordInfos[code].name != nullptr;
  return defined ? static_cast<RecordType>(code) : RecordType::kUnknown;
}

constexpr uint32_t CodeOf(RecordType type) {
  const auto code = static_cast<uint32_t>(type);
  return code < kFirstCommentKind ? code : static_cast<uint32_t>(RecordType::kComment);
}

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_RECORD_TYPE_H_
