// The enumerations and flags of MS-EMF 2.1 that WMF does not share.
#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_ENUMS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_ENUMS_H_

#include <cstdint>

#include "validator/format/common/objects.h"

namespace emflint::emf {

using common::ColorRef;
using common::PointL;
using common::PointS;
using common::RectL;
using common::SizeL;

// clang-format off
EMFLINT_ENUM(ArcDirection, uint32_t,
  (kCounterClockwise, 1, "AD_COUNTERCLOCKWISE")
  (kClockwise, 2, "AD_CLOCKWISE"))

EMFLINT_FLAGS(ColorAdjustment,
  (kAdjustNegative, 0x1, "CA_NEGATIVE")
  (kAdjustLogFilter, 0x2, "CA_LOG_FILTER"))

EMFLINT_ENUM(ColorMatchProfile, uint32_t,
  (kNotEmbedded, 0, "COLORMATCHTOTARGET_NOTEMBEDDED")
  (kEmbedded, 1, "COLORMATCHTOTARGET_EMBEDDED"))

EMFLINT_ENUM(ColorMatchAction, uint32_t,
  (kEnable, 1, "CS_ENABLE")
  (kDisable, 2, "CS_DISABLE")
  (kDeleteTransform, 3, "CS_DELETE_TRANSFORM"))

EMFLINT_ENUM(PublicCommentKind, uint32_t,
  (kBeginGroup, 0x00000002, "EMR_COMMENT_BEGINGROUP")
  (kEndGroup, 0x00000003, "EMR_COMMENT_ENDGROUP")
  (kUnicodeString, 0x00000040, "EMR_COMMENT_UNICODE_STRING")
  (kUnicodeEnd, 0x00000080, "EMR_COMMENT_UNICODE_END")
  (kMultiFormats, 0x40000004, "EMR_COMMENT_MULTIFORMATS")
  (kWindowsMetafile, 0x80000001, "EMR_COMMENT_WINDOWS_METAFILE"))

EMFLINT_FLAGS(TextOption,
  (kTextOpaque, 0x00002, "ETO_OPAQUE")
  (kTextClipped, 0x00004, "ETO_CLIPPED")
  (kTextGlyphIndex, 0x00010, "ETO_GLYPH_INDEX")
  (kTextRightToLeft, 0x00080, "ETO_RTLREADING")
  (kTextNoRect, 0x00100, "ETO_NO_RECT")
  (kTextSmallChars, 0x00200, "ETO_SMALL_CHARS")
  (kTextLocalDigits, 0x00400, "ETO_NUMERICSLOCAL")
  (kTextLatinDigits, 0x00800, "ETO_NUMERICSLATIN")
  (kTextIgnoreLanguage, 0x01000, "ETO_IGNORELANGUAGE")
  (kTextPdy, 0x02000, "ETO_PDY")
  (kTextReverseIndexMap, 0x10000, "ETO_REVERSE_INDEX_MAP"))

EMFLINT_ENUM(FormatSignature, uint32_t,
  (kEmf, 0x464D4520, "ENHMETA_SIGNATURE")
  (kEps, 0x46535045, "EPS_SIGNATURE"))

EMFLINT_ENUM(GradientMode, uint32_t,
  (kRectHorizontal, 0, "GRADIENT_FILL_RECT_H")
  (kRectVertical, 1, "GRADIENT_FILL_RECT_V")
  (kTriangle, 2, "GRADIENT_FILL_TRIANGLE"))

EMFLINT_ENUM(GraphicsMode, uint32_t,
  (kCompatible, 1, "GM_COMPATIBLE")
  (kAdvanced, 2, "GM_ADVANCED"))

EMFLINT_ENUM(IcmMode, uint32_t,
  (kOff, 1, "ICM_OFF")
  (kOn, 2, "ICM_ON")
  (kQuery, 3, "ICM_QUERY")
  (kDoneOutsideDc, 4, "ICM_DONE_OUTSIDEDC"))

EMFLINT_ENUM(Illuminant, uint16_t,
  (kDeviceDefault, 0, "ILLUMINANT_DEVICE_DEFAULT")
  (kTungsten, 1, "ILLUMINANT_TUNGSTEN")
  (kB, 2, "ILLUMINANT_B")
  (kDaylight, 3, "ILLUMINANT_DAYLIGHT")
  (kD50, 4, "ILLUMINANT_D50")
  (kD55, 5, "ILLUMINANT_D55")
  (kD65, 6, "ILLUMINANT_D65")
  (kD75, 7, "ILLUMINANT_D75")
  (kFluorescent, 8, "ILLUMINANT_FLUORESCENT"))

EMFLINT_ENUM(TransformMode, uint32_t,
  (kIdentity, 1, "MWT_IDENTITY")
  (kLeftMultiply, 2, "MWT_LEFTMULTIPLY")
  (kRightMultiply, 3, "MWT_RIGHTMULTIPLY")
  (kSet, 4, "MWT_SET"))

// PT_CLOSEFIGURE is a bit that only a line or a curve may carry.
EMFLINT_ENUM(PointType, uint8_t,
  (kLineTo, 2, "PT_LINETO")
  (kLineToAndClose, 3, "PT_LINETO|PT_CLOSEFIGURE")
  (kBezierTo, 4, "PT_BEZIERTO")
  (kBezierToAndClose, 5, "PT_BEZIERTO|PT_CLOSEFIGURE")
  (kMoveTo, 6, "PT_MOVETO"))

EMFLINT_ENUM(RegionMode, uint32_t,
  (kAnd, 1, "RGN_AND")
  (kOr, 2, "RGN_OR")
  (kXor, 3, "RGN_XOR")
  (kDiff, 4, "RGN_DIFF")
  (kCopy, 5, "RGN_COPY"))

EMFLINT_FLAGS(StockObject,
  (kWhiteBrush, 0x80000000, "WHITE_BRUSH")
  (kLightGrayBrush, 0x80000001, "LTGRAY_BRUSH")
  (kGrayBrush, 0x80000002, "GRAY_BRUSH")
  (kDarkGrayBrush, 0x80000003, "DKGRAY_BRUSH")
  (kBlackBrush, 0x80000004, "BLACK_BRUSH")
  (kNullBrush, 0x80000005, "NULL_BRUSH")
  (kWhitePen, 0x80000006, "WHITE_PEN")
  (kBlackPen, 0x80000007, "BLACK_PEN")
  (kNullPen, 0x80000008, "NULL_PEN")
  (kOemFixedFont, 0x8000000A, "OEM_FIXED_FONT")
  (kAnsiFixedFont, 0x8000000B, "ANSI_FIXED_FONT")
  (kAnsiVariableFont, 0x8000000C, "ANSI_VAR_FONT")
  (kSystemFont, 0x8000000D, "SYSTEM_FONT")
  (kDeviceDefaultFont, 0x8000000E, "DEVICE_DEFAULT_FONT")
  (kDefaultPalette, 0x8000000F, "DEFAULT_PALETTE")
  (kSystemFixedFont, 0x80000010, "SYSTEM_FIXED_FONT")
  (kDefaultGuiFont, 0x80000011, "DEFAULT_GUI_FONT")
  (kDcBrush, 0x80000012, "DC_BRUSH")
  (kDcPen, 0x80000013, "DC_PEN"))

EMFLINT_FLAGS(PixelFormatFlag,
  (kPixelsDoubleBuffer, 0x00000001, "PFD_DOUBLEBUFFER")
  (kPixelsStereo, 0x00000002, "PFD_STEREO")
  (kPixelsDrawToWindow, 0x00000004, "PFD_DRAW_TO_WINDOW")
  (kPixelsDrawToBitmap, 0x00000008, "PFD_DRAW_TO_BITMAP")
  (kPixelsSupportGdi, 0x00000010, "PFD_SUPPORT_GDI")
  (kPixelsSupportOpenGl, 0x00000020, "PFD_SUPPORT_OPENGL")
  (kPixelsGenericFormat, 0x00000040, "PFD_GENERIC_FORMAT")
  (kPixelsNeedPalette, 0x00000080, "PFD_NEED_PALETTE")
  (kPixelsNeedSystemPalette, 0x00000100, "PFD_NEED_SYSTEM_PALETTE")
  (kPixelsSwapExchange, 0x00000200, "PFD_SWAP_EXCHANGE")
  (kPixelsSwapCopy, 0x00000400, "PFD_SWAP_COPY")
  (kPixelsSwapLayerBuffers, 0x00000800, "PFD_SWAP_LAYER_BUFFERS")
  (kPixelsGenericAccelerated, 0x00001000, "PFD_GENERIC_ACCELERATED")
  (kPixelsSupportDirectDraw, 0x00002000, "PFD_SUPPORT_DIRECTDRAW")
  (kPixelsDirect3dAccelerated, 0x00004000, "PFD_DIRECT3D_ACCELERATED")
  (kPixelsSupportComposition, 0x00008000, "PFD_SUPPORT_COMPOSITION")
  (kPixelsAnyDepth, 0x20000000, "PFD_DEPTH_DONTCARE")
  (kPixelsAnyBuffering, 0x40000000, "PFD_DOUBLEBUFFER_DONTCARE")
  (kPixelsAnyStereo, 0x80000000, "PFD_STEREO_DONTCARE"))

EMFLINT_ENUM(PixelType, uint8_t,
  (kRgba, 0, "PFD_TYPE_RGBA")
  (kColorIndex, 1, "PFD_TYPE_COLORINDEX"))
// clang-format on

constexpr bool IsStockIndex(uint32_t index) { return (index & 0x80000000) != 0; }

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_ENUMS_H_
