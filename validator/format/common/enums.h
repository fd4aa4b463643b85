// The enumerations and flags that EMF and WMF share (MS-WMF 2.1, MS-EMF 2.1). WMF stores most of
// them in 16 bits.
#ifndef EMFLINT_VALIDATOR_FORMAT_COMMON_ENUMS_H_
#define EMFLINT_VALIDATOR_FORMAT_COMMON_ENUMS_H_

#include <cstdint>

#include "validator/format/field/constraint.h"

namespace emflint::common {

// clang-format off
EMFLINT_ENUM(BackgroundMode, uint32_t,
  (kTransparent, 1, "TRANSPARENT")
  (kOpaque, 2, "OPAQUE"))

EMFLINT_ENUM(BinaryRasterOperation, uint32_t,
  (kBlack, 1, "R2_BLACK")
  (kNotMergePen, 2, "R2_NOTMERGEPEN")
  (kMaskNotPen, 3, "R2_MASKNOTPEN")
  (kNotCopyPen, 4, "R2_NOTCOPYPEN")
  (kMaskPenNot, 5, "R2_MASKPENNOT")
  (kNot, 6, "R2_NOT")
  (kXorPen, 7, "R2_XORPEN")
  (kNotMaskPen, 8, "R2_NOTMASKPEN")
  (kMaskPen, 9, "R2_MASKPEN")
  (kNotXorPen, 10, "R2_NOTXORPEN")
  (kNop, 11, "R2_NOP")
  (kMergeNotPen, 12, "R2_MERGENOTPEN")
  (kCopyPen, 13, "R2_COPYPEN")
  (kMergePenNot, 14, "R2_MERGEPENNOT")
  (kMergePen, 15, "R2_MERGEPEN")
  (kWhite, 16, "R2_WHITE"))

EMFLINT_ENUM(BrushStyle, uint32_t,
  (kSolid, 0, "BS_SOLID")
  (kNull, 1, "BS_NULL")
  (kHatched, 2, "BS_HATCHED")
  (kPattern, 3, "BS_PATTERN")
  (kIndexed, 4, "BS_INDEXED")
  (kDibPattern, 5, "BS_DIBPATTERN")
  (kDibPatternPt, 6, "BS_DIBPATTERNPT")
  (kPattern8x8, 7, "BS_PATTERN8X8")
  (kDibPattern8x8, 8, "BS_DIBPATTERN8X8")
  (kMonoPattern, 9, "BS_MONOPATTERN"))

EMFLINT_ENUM(CharacterSet, uint8_t,
  (kAnsi, 0x00, "ANSI_CHARSET")
  (kDefault, 0x01, "DEFAULT_CHARSET")
  (kSymbol, 0x02, "SYMBOL_CHARSET")
  (kMac, 0x4D, "MAC_CHARSET")
  (kShiftJis, 0x80, "SHIFTJIS_CHARSET")
  (kHangul, 0x81, "HANGUL_CHARSET")
  (kJohab, 0x82, "JOHAB_CHARSET")
  (kGb2312, 0x86, "GB2312_CHARSET")
  (kChineseBig5, 0x88, "CHINESEBIG5_CHARSET")
  (kGreek, 0xA1, "GREEK_CHARSET")
  (kTurkish, 0xA2, "TURKISH_CHARSET")
  (kVietnamese, 0xA3, "VIETNAMESE_CHARSET")
  (kHebrew, 0xB1, "HEBREW_CHARSET")
  (kArabic, 0xB2, "ARABIC_CHARSET")
  (kBaltic, 0xBA, "BALTIC_CHARSET")
  (kRussian, 0xCC, "RUSSIAN_CHARSET")
  (kThai, 0xDE, "THAI_CHARSET")
  (kEastEurope, 0xEE, "EASTEUROPE_CHARSET")
  (kOem, 0xFF, "OEM_CHARSET"))

EMFLINT_FLAGS(ClipPrecision,
  (kClipCharacter, 0x01, "CLIP_CHARACTER_PRECIS")
  (kClipStroke, 0x02, "CLIP_STROKE_PRECIS")
  (kClipLeftHandAngles, 0x10, "CLIP_LH_ANGLES")
  (kClipTrueTypeAlways, 0x20, "CLIP_TT_ALWAYS")
  (kClipDisableAssociation, 0x40, "CLIP_DFA_DISABLE")
  (kClipEmbedded, 0x80, "CLIP_EMBEDDED"))

EMFLINT_ENUM(ColorUsage, uint32_t,
  (kRgbColors, 0, "DIB_RGB_COLORS")
  (kPaletteColors, 1, "DIB_PAL_COLORS")
  (kPaletteIndices, 2, "DIB_PAL_INDICES"))

EMFLINT_ENUM(FloodFillMode, uint32_t,
  (kBorder, 0, "FLOODFILLBORDER")
  (kSurface, 1, "FLOODFILLSURFACE"))

EMFLINT_ENUM(FontFamily, uint8_t,
  (kDontCare, 0, "FF_DONTCARE")
  (kRoman, 1, "FF_ROMAN")
  (kSwiss, 2, "FF_SWISS")
  (kModern, 3, "FF_MODERN")
  (kScript, 4, "FF_SCRIPT")
  (kDecorative, 5, "FF_DECORATIVE"))

EMFLINT_ENUM(FontPitch, uint8_t,
  (kDefault, 0, "DEFAULT_PITCH")
  (kFixed, 1, "FIXED_PITCH")
  (kVariable, 2, "VARIABLE_PITCH"))

EMFLINT_ENUM(FontQuality, uint8_t,
  (kDefault, 0, "DEFAULT_QUALITY")
  (kDraft, 1, "DRAFT_QUALITY")
  (kProof, 2, "PROOF_QUALITY")
  (kNonAntialiased, 3, "NONANTIALIASED_QUALITY")
  (kAntialiased, 4, "ANTIALIASED_QUALITY")
  (kClearType, 5, "CLEARTYPE_QUALITY"))

EMFLINT_ENUM(GamutMappingIntent, uint32_t,
  (kBusiness, 1, "LCS_GM_BUSINESS")
  (kGraphics, 2, "LCS_GM_GRAPHICS")
  (kImages, 4, "LCS_GM_IMAGES")
  (kAbsoluteColorimetric, 8, "LCS_GM_ABS_COLORIMETRIC"))

// WMF has the first six; EMF adds the rest.
EMFLINT_ENUM(HatchStyle, uint32_t,
  (kHorizontal, 0, "HS_HORIZONTAL")
  (kVertical, 1, "HS_VERTICAL")
  (kForwardDiagonal, 2, "HS_FDIAGONAL")
  (kBackwardDiagonal, 3, "HS_BDIAGONAL")
  (kCross, 4, "HS_CROSS")
  (kDiagonalCross, 5, "HS_DIAGCROSS")
  (kSolidColor, 6, "HS_SOLIDCLR")
  (kDitheredColor, 7, "HS_DITHEREDCLR")
  (kSolidTextColor, 8, "HS_SOLIDTEXTCLR")
  (kDitheredTextColor, 9, "HS_DITHEREDTEXTCLR")
  (kSolidBackgroundColor, 10, "HS_SOLIDBKCLR")
  (kDitheredBackgroundColor, 11, "HS_DITHEREDBKCLR"))

EMFLINT_FLAGS(Layout,
  (kLayoutRightToLeft, 0x1, "LAYOUT_RTL")
  (kLayoutKeepBitmapOrientation, 0x8, "LAYOUT_BITMAPORIENTATIONPRESERVED"))

// The last two are only for a BitmapV5Header.
EMFLINT_ENUM(LogicalColorSpace, uint32_t,
  (kCalibratedRgb, 0, "LCS_CALIBRATED_RGB")
  (kSrgb, 0x73524742, "LCS_sRGB")
  (kWindows, 0x57696E20, "LCS_WINDOWS_COLOR_SPACE")
  (kProfileLinked, 0x4C494E4B, "LCS_PROFILE_LINKED")
  (kProfileEmbedded, 0x4D424544, "LCS_PROFILE_EMBEDDED"))

EMFLINT_ENUM(MapMode, uint32_t,
  (kText, 1, "MM_TEXT")
  (kLoMetric, 2, "MM_LOMETRIC")
  (kHiMetric, 3, "MM_HIMETRIC")
  (kLoEnglish, 4, "MM_LOENGLISH")
  (kHiEnglish, 5, "MM_HIENGLISH")
  (kTwips, 6, "MM_TWIPS")
  (kIsotropic, 7, "MM_ISOTROPIC")
  (kAnisotropic, 8, "MM_ANISOTROPIC"))

EMFLINT_ENUM(OutPrecision, uint8_t,
  (kDefault, 0, "OUT_DEFAULT_PRECIS")
  (kString, 1, "OUT_STRING_PRECIS")
  (kStroke, 3, "OUT_STROKE_PRECIS")
  (kTrueType, 4, "OUT_TT_PRECIS")
  (kDevice, 5, "OUT_DEVICE_PRECIS")
  (kRaster, 6, "OUT_RASTER_PRECIS")
  (kTrueTypeOnly, 7, "OUT_TT_ONLY_PRECIS")
  (kOutline, 8, "OUT_OUTLINE_PRECIS")
  (kScreenOutline, 9, "OUT_SCREEN_OUTLINE_PRECIS")
  (kPostScriptOnly, 10, "OUT_PS_ONLY_PRECIS"))

// The four parts of a pen style.
EMFLINT_ENUM(LineStyle, uint32_t,
  (kSolid, 0, "PS_SOLID")
  (kDash, 1, "PS_DASH")
  (kDot, 2, "PS_DOT")
  (kDashDot, 3, "PS_DASHDOT")
  (kDashDotDot, 4, "PS_DASHDOTDOT")
  (kNull, 5, "PS_NULL")
  (kInsideFrame, 6, "PS_INSIDEFRAME")
  (kUser, 7, "PS_USERSTYLE")
  (kAlternate, 8, "PS_ALTERNATE"))
EMFLINT_ENUM(EndCap, uint32_t,
  (kRound, 0, "PS_ENDCAP_ROUND")
  (kSquare, 1, "PS_ENDCAP_SQUARE")
  (kFlat, 2, "PS_ENDCAP_FLAT"))
EMFLINT_ENUM(LineJoin, uint32_t,
  (kRound, 0, "PS_JOIN_ROUND")
  (kBevel, 1, "PS_JOIN_BEVEL")
  (kMiter, 2, "PS_JOIN_MITER"))
EMFLINT_ENUM(PenType, uint32_t,
  (kCosmetic, 0, "PS_COSMETIC")
  (kGeometric, 1, "PS_GEOMETRIC"))

EMFLINT_ENUM(PolygonFillMode, uint32_t,
  (kAlternate, 1, "ALTERNATE")
  (kWinding, 2, "WINDING"))

EMFLINT_ENUM(StretchMode, uint32_t,
  (kAndScans, 1, "STRETCH_ANDSCANS")
  (kOrScans, 2, "STRETCH_ORSCANS")
  (kDeleteScans, 3, "STRETCH_DELETESCANS")
  (kHalftone, 4, "STRETCH_HALFTONE"))

// Parts of a text alignment, shifted down.
EMFLINT_ENUM(HorizontalAlignment, uint32_t,
  (kLeft, 0, "TA_LEFT")
  (kRight, 1, "TA_RIGHT")
  (kCenter, 3, "TA_CENTER"))
EMFLINT_ENUM(VerticalAlignment, uint32_t,
  (kTop, 0, "TA_TOP")
  (kBottom, 1, "TA_BOTTOM")
  (kBaseline, 3, "TA_BASELINE"))

EMFLINT_ENUM(WmfVersion, uint16_t,
  (kWithoutDibs, 0x0100, "METAVERSION100")
  (kWithDibs, 0x0300, "METAVERSION300"))
// clang-format on

}  // namespace emflint::common

#endif  // EMFLINT_VALIDATOR_FORMAT_COMMON_ENUMS_H_
