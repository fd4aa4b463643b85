// The enumerations and flags of EMF+ (MS-EMFPLUS 2.1).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_ENUMS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_ENUMS_H_

#include <cstdint>

#include "validator/format/field/constraint.h"

namespace emflint::emfplus {

// The members that only say "invalid", "unknown" or "undefined" are left out: no data fits them.
// clang-format off
EMFLINT_ENUM(BitmapDataType, uint32_t,
  (kPixel, 0, "BitmapDataTypePixel") (kCompressed, 1, "BitmapDataTypeCompressed"))
EMFLINT_ENUM(BrushType, uint32_t,
  (kSolidColor, 0, "BrushTypeSolidColor") (kHatchFill, 1, "BrushTypeHatchFill")
  (kTextureFill, 2, "BrushTypeTextureFill") (kPathGradient, 3, "BrushTypePathGradient")
  (kLinearGradient, 4, "BrushTypeLinearGradient"))
EMFLINT_ENUM(CombineMode, uint32_t,
  (kReplace, 0, "CombineModeReplace") (kIntersect, 1, "CombineModeIntersect")
  (kUnion, 2, "CombineModeUnion") (kXor, 3, "CombineModeXOR") (kExclude, 4, "CombineModeExclude")
  (kComplement, 5, "CombineModeComplement"))
EMFLINT_ENUM(CompositingMode, uint32_t,
  (kSourceOver, 0, "CompositingModeSourceOver") (kSourceCopy, 1, "CompositingModeSourceCopy"))
EMFLINT_ENUM(CompositingQuality, uint32_t,
  (kDefault, 1, "CompositingQualityDefault") (kHighSpeed, 2, "CompositingQualityHighSpeed")
  (kHighQuality, 3, "CompositingQualityHighQuality")
  (kGammaCorrected, 4, "CompositingQualityGammaCorrected")
  (kAssumeLinear, 5, "CompositingQualityAssumeLinear"))
EMFLINT_ENUM(CurveAdjustments, uint32_t,
  (kExposure, 0, "AdjustExposure") (kDensity, 1, "AdjustDensity")
  (kContrast, 2, "AdjustContrast") (kHighlight, 3, "AdjustHighlight")
  (kShadow, 4, "AdjustShadow") (kMidtone, 5, "AdjustMidtone")
  (kWhiteSaturation, 6, "AdjustWhiteSaturation") (kBlackSaturation, 7, "AdjustBlackSaturation"))
EMFLINT_ENUM(CurveChannel, uint32_t,
  (kAll, 0, "CurveChannelAll") (kRed, 1, "CurveChannelRed") (kGreen, 2, "CurveChannelGreen")
  (kBlue, 3, "CurveChannelBlue"))
EMFLINT_ENUM(CustomLineCapDataType, uint32_t,
  (kDefault, 0, "CustomLineCapDataTypeDefault")
  (kAdjustableArrow, 1, "CustomLineCapDataTypeAdjustableArrow"))
EMFLINT_ENUM(DashedLineCapType, uint32_t,
  (kFlat, 0, "DashedLineCapTypeFlat") (kRound, 2, "DashedLineCapTypeRound")
  (kTriangle, 3, "DashedLineCapTypeTriangle"))
EMFLINT_ENUM(FilterType, uint32_t,
  (kNone, 0, "FilterTypeNone") (kPoint, 1, "FilterTypePoint") (kLinear, 2, "FilterTypeLinear")
  (kTriangle, 3, "FilterTypeTriangle") (kBox, 4, "FilterTypeBox")
  (kPyramidalQuad, 6, "FilterTypePyramidalQuad") (kGaussianQuad, 7, "FilterTypeGaussianQuad"))
EMFLINT_ENUM(GraphicsVersion, uint32_t,
  (k1, 1, "GraphicsVersion1") (k1_1, 2, "GraphicsVersion1_1"))
EMFLINT_ENUM(HatchStyle, uint32_t,
  (kHorizontal, 0, "HatchStyleHorizontal") (kVertical, 1, "HatchStyleVertical")
  (kForwardDiagonal, 2, "HatchStyleForwardDiagonal")
  (kBackwardDiagonal, 3, "HatchStyleBackwardDiagonal") (kLargeGrid, 4, "HatchStyleLargeGrid")
  (kDiagonalCross, 5, "HatchStyleDiagonalCross") (k05Percent, 6, "HatchStyle05Percent")
  (k10Percent, 7, "HatchStyle10Percent") (k20Percent, 8, "HatchStyle20Percent")
  (k25Percent, 9, "HatchStyle25Percent") (k30Percent, 10, "HatchStyle30Percent")
  (k40Percent, 11, "HatchStyle40Percent") (k50Percent, 12, "HatchStyle50Percent")
  (k60Percent, 13, "HatchStyle60Percent") (k70Percent, 14, "HatchStyle70Percent")
  (k75Percent, 15, "HatchStyle75Percent") (k80Percent, 16, "HatchStyle80Percent")
  (k90Percent, 17, "HatchStyle90Percent")
  (kLightDownwardDiagonal, 18, "HatchStyleLightDownwardDiagonal")
  (kLightUpwardDiagonal, 19, "HatchStyleLightUpwardDiagonal")
  (kDarkDownwardDiagonal, 20, "HatchStyleDarkDownwardDiagonal")
  (kDarkUpwardDiagonal, 21, "HatchStyleDarkUpwardDiagonal")
  (kWideDownwardDiagonal, 22, "HatchStyleWideDownwardDiagonal")
  (kWideUpwardDiagonal, 23, "HatchStyleWideUpwardDiagonal")
  (kLightVertical, 24, "HatchStyleLightVertical")
  (kLightHorizontal, 25, "HatchStyleLightHorizontal")
  (kNarrowVertical, 26, "HatchStyleNarrowVertical")
  (kNarrowHorizontal, 27, "HatchStyleNarrowHorizontal")
  (kDarkVertical, 28, "HatchStyleDarkVertical") (kDarkHorizontal, 29, "HatchStyleDarkHorizontal")
  (kDashedDownwardDiagonal, 30, "HatchStyleDashedDownwardDiagonal")
  (kDashedUpwardDiagonal, 31, "HatchStyleDashedUpwardDiagonal")
  (kDashedHorizontal, 32, "HatchStyleDashedHorizontal")
  (kDashedVertical, 33, "HatchStyleDashedVertical")
  (kSmallConfetti, 34, "HatchStyleSmallConfetti") (kLargeConfetti, 35, "HatchStyleLargeConfetti")
  (kZigZag, 36, "HatchStyleZigZag") (kWave, 37, "HatchStyleWave")
  (kDiagonalBrick, 38, "HatchStyleDiagonalBrick")
  (kHorizontalBrick, 39, "HatchStyleHorizontalBrick") (kWeave, 40, "HatchStyleWeave")
  (kPlaid, 41, "HatchStylePlaid") (kDivot, 42, "HatchStyleDivot")
  (kDottedGrid, 43, "HatchStyleDottedGrid") (kDottedDiamond, 44, "HatchStyleDottedDiamond")
  (kShingle, 45, "HatchStyleShingle") (kTrellis, 46, "HatchStyleTrellis")
  (kSphere, 47, "HatchStyleSphere") (kSmallGrid, 48, "HatchStyleSmallGrid")
  (kSmallCheckerBoard, 49, "HatchStyleSmallCheckerBoard")
  (kLargeCheckerBoard, 50, "HatchStyleLargeCheckerBoard")
  (kOutlinedDiamond, 51, "HatchStyleOutlinedDiamond")
  (kSolidDiamond, 52, "HatchStyleSolidDiamond"))
EMFLINT_ENUM(HotkeyPrefix, uint32_t,
  (kNone, 0, "HotkeyPrefixNone") (kShow, 1, "HotkeyPrefixShow") (kHide, 2, "HotkeyPrefixHide"))
EMFLINT_ENUM(ImageDataType, uint32_t,
  (kBitmap, 1, "ImageDataTypeBitmap") (kMetafile, 2, "ImageDataTypeMetafile"))
EMFLINT_ENUM(InterpolationMode, uint32_t,
  (kDefault, 0, "InterpolationModeDefault") (kLowQuality, 1, "InterpolationModeLowQuality")
  (kHighQuality, 2, "InterpolationModeHighQuality") (kBilinear, 3, "InterpolationModeBilinear")
  (kBicubic, 4, "InterpolationModeBicubic")
  (kNearestNeighbor, 5, "InterpolationModeNearestNeighbor")
  (kHighQualityBilinear, 6, "InterpolationModeHighQualityBilinear")
  (kHighQualityBicubic, 7, "InterpolationModeHighQualityBicubic"))
EMFLINT_ENUM(LineCapType, uint32_t,
  (kFlat, 0, "LineCapTypeFlat") (kSquare, 1, "LineCapTypeSquare") (kRound, 2, "LineCapTypeRound")
  (kTriangle, 3, "LineCapTypeTriangle") (kNoAnchor, 0x10, "LineCapTypeNoAnchor")
  (kSquareAnchor, 0x11, "LineCapTypeSquareAnchor") (kRoundAnchor, 0x12, "LineCapTypeRoundAnchor")
  (kDiamondAnchor, 0x13, "LineCapTypeDiamondAnchor")
  (kArrowAnchor, 0x14, "LineCapTypeArrowAnchor") (kAnchorMask, 0xF0, "LineCapTypeAnchorMask")
  (kCustom, 0xFF, "LineCapTypeCustom"))
EMFLINT_ENUM(LineJoinType, uint32_t,
  (kMiter, 0, "LineJoinTypeMiter") (kBevel, 1, "LineJoinTypeBevel")
  (kRound, 2, "LineJoinTypeRound") (kMiterClipped, 3, "LineJoinTypeMiterClipped"))
EMFLINT_ENUM(LineStyle, uint32_t,
  (kSolid, 0, "LineStyleSolid") (kDash, 1, "LineStyleDash") (kDot, 2, "LineStyleDot")
  (kDashDot, 3, "LineStyleDashDot") (kDashDotDot, 4, "LineStyleDashDotDot")
  (kCustom, 5, "LineStyleCustom"))
EMFLINT_ENUM(MetafileDataType, uint32_t,
  (kWmf, 1, "MetafileDataTypeWmf") (kWmfPlaceable, 2, "MetafileDataTypeWmfPlaceable")
  (kEmf, 3, "MetafileDataTypeEmf") (kEmfPlusOnly, 4, "MetafileDataTypeEmfPlusOnly")
  (kEmfPlusDual, 5, "MetafileDataTypeEmfPlusDual"))
EMFLINT_ENUM(ObjectType, uint32_t,
  (kBrush, 1, "ObjectTypeBrush") (kPen, 2, "ObjectTypePen") (kPath, 3, "ObjectTypePath")
  (kRegion, 4, "ObjectTypeRegion") (kImage, 5, "ObjectTypeImage") (kFont, 6, "ObjectTypeFont")
  (kStringFormat, 7, "ObjectTypeStringFormat") (kImageAttributes, 8, "ObjectTypeImageAttributes")
  (kCustomLineCap, 9, "ObjectTypeCustomLineCap"))
EMFLINT_ENUM(PathPointType, uint32_t,
  (kStart, 0, "PathPointTypeStart") (kLine, 1, "PathPointTypeLine")
  (kBezier, 3, "PathPointTypeBezier"))
EMFLINT_ENUM(PenAlignment, uint32_t,
  (kCenter, 0, "PenAlignmentCenter") (kInset, 1, "PenAlignmentInset")
  (kLeft, 2, "PenAlignmentLeft") (kOutset, 3, "PenAlignmentOutset")
  (kRight, 4, "PenAlignmentRight"))
EMFLINT_ENUM(PixelFormat, uint32_t,
  (k1bppIndexed, 0x30101, "PixelFormat1bppIndexed")
  (k4bppIndexed, 0x30402, "PixelFormat4bppIndexed")
  (k8bppIndexed, 0x30803, "PixelFormat8bppIndexed")
  (k16bppGrayScale, 0x101004, "PixelFormat16bppGrayScale")
  (k16bppRgb555, 0x21005, "PixelFormat16bppRGB555")
  (k16bppRgb565, 0x21006, "PixelFormat16bppRGB565")
  (k16bppArgb1555, 0x61007, "PixelFormat16bppARGB1555")
  (k24bppRgb, 0x21808, "PixelFormat24bppRGB") (k32bppRgb, 0x22009, "PixelFormat32bppRGB")
  (k32bppArgb, 0x26200A, "PixelFormat32bppARGB") (k32bppPargb, 0xE200B, "PixelFormat32bppPARGB")
  (k48bppRgb, 0x10300C, "PixelFormat48bppRGB") (k64bppArgb, 0x34400D, "PixelFormat64bppARGB")
  (k64bppPargb, 0x1A400E, "PixelFormat64bppPARGB"))
EMFLINT_ENUM(PixelOffsetMode, uint32_t,
  (kDefault, 0, "PixelOffsetModeDefault") (kHighSpeed, 1, "PixelOffsetModeHighSpeed")
  (kHighQuality, 2, "PixelOffsetModeHighQuality") (kNone, 3, "PixelOffsetModeNone")
  (kHalf, 4, "PixelOffsetModeHalf"))
EMFLINT_ENUM(RegionNodeDataType, uint32_t,
  (kAnd, 1, "RegionNodeDataTypeAnd") (kOr, 2, "RegionNodeDataTypeOr")
  (kXor, 3, "RegionNodeDataTypeXor") (kExclude, 4, "RegionNodeDataTypeExclude")
  (kComplement, 5, "RegionNodeDataTypeComplement") (kRect, 0x10000000, "RegionNodeDataTypeRect")
  (kPath, 0x10000001, "RegionNodeDataTypePath") (kEmpty, 0x10000002, "RegionNodeDataTypeEmpty")
  (kInfinite, 0x10000003, "RegionNodeDataTypeInfinite"))
EMFLINT_ENUM(SmoothingMode, uint32_t,
  (kDefault, 0, "SmoothingModeDefault") (kHighSpeed, 1, "SmoothingModeHighSpeed")
  (kHighQuality, 2, "SmoothingModeHighQuality") (kNone, 3, "SmoothingModeNone")
  (kAntiAlias8x4, 4, "SmoothingModeAntiAlias8x4") (kAntiAlias8x8, 5, "SmoothingModeAntiAlias8x8"))
EMFLINT_ENUM(StringAlignment, uint32_t,
  (kNear, 0, "StringAlignmentNear") (kCenter, 1, "StringAlignmentCenter")
  (kFar, 2, "StringAlignmentFar"))
EMFLINT_ENUM(StringDigitSubstitution, uint32_t,
  (kUser, 0, "StringDigitSubstitutionUser") (kNone, 1, "StringDigitSubstitutionNone")
  (kNational, 2, "StringDigitSubstitutionNational")
  (kTraditional, 3, "StringDigitSubstitutionTraditional"))
EMFLINT_ENUM(StringTrimming, uint32_t,
  (kNone, 0, "StringTrimmingNone") (kCharacter, 1, "StringTrimmingCharacter")
  (kWord, 2, "StringTrimmingWord") (kEllipsisCharacter, 3, "StringTrimmingEllipsisCharacter")
  (kEllipsisWord, 4, "StringTrimmingEllipsisWord")
  (kEllipsisPath, 5, "StringTrimmingEllipsisPath"))
EMFLINT_ENUM(TextRenderingHint, uint32_t,
  (kSystemDefault, 0, "TextRenderingHintSystemDefault")
  (kSingleBitPerPixelGridFit, 1, "TextRenderingHintSingleBitPerPixelGridFit")
  (kSingleBitPerPixel, 2, "TextRenderingHintSingleBitPerPixel")
  (kAntialiasGridFit, 3, "TextRenderingHintAntialiasGridFit")
  (kAntialias, 4, "TextRenderingHintAntialias")
  (kClearTypeGridFit, 5, "TextRenderingHintClearTypeGridFit"))
EMFLINT_ENUM(UnitType, uint32_t,
  (kWorld, 0, "UnitTypeWorld") (kDisplay, 1, "UnitTypeDisplay") (kPixel, 2, "UnitTypePixel")
  (kPoint, 3, "UnitTypePoint") (kInch, 4, "UnitTypeInch") (kDocument, 5, "UnitTypeDocument")
  (kMillimeter, 6, "UnitTypeMillimeter"))
EMFLINT_ENUM(WrapMode, uint32_t,
  (kTile, 0, "WrapModeTile") (kTileFlipX, 1, "WrapModeTileFlipX")
  (kTileFlipY, 2, "WrapModeTileFlipY") (kTileFlipXY, 3, "WrapModeTileFlipXY")
  (kClamp, 4, "WrapModeClamp"))

EMFLINT_FLAGS(BrushData,
  (kBrushPath, 0x1, "BrushDataPath") (kBrushTransform, 0x2, "BrushDataTransform")
  (kBrushPresetColors, 0x4, "BrushDataPresetColors")
  (kBrushBlendFactorsH, 0x8, "BrushDataBlendFactorsH")
  (kBrushBlendFactorsV, 0x10, "BrushDataBlendFactorsV")
  (kBrushFocusScales, 0x40, "BrushDataFocusScales")
  (kBrushIsGammaCorrected, 0x80, "BrushDataIsGammaCorrected")
  (kBrushDoNotTransform, 0x100, "BrushDataDoNotTransform"))
EMFLINT_FLAGS(CustomLineCapData,
  (kCapFillPath, 0x1, "CustomLineCapDataFillPath")
  (kCapLinePath, 0x2, "CustomLineCapDataLinePath"))
EMFLINT_FLAGS(DriverStringOptions,
  (kDriverCmapLookup, 0x1, "DriverStringOptionsCmapLookup")
  (kDriverVertical, 0x2, "DriverStringOptionsVertical")
  (kDriverRealizedAdvance, 0x4, "DriverStringOptionsRealizedAdvance")
  (kDriverLimitSubpixel, 0x8, "DriverStringOptionsLimitSubpixel"))
EMFLINT_FLAGS(FontStyle,
  (kFontBold, 0x1, "FontStyleBold") (kFontItalic, 0x2, "FontStyleItalic")
  (kFontUnderline, 0x4, "FontStyleUnderline") (kFontStrikeout, 0x8, "FontStyleStrikeout"))
EMFLINT_FLAGS(PaletteStyle,
  (kPaletteHasAlpha, 0x1, "PaletteStyleHasAlpha")
  (kPaletteGrayScale, 0x2, "PaletteStyleGrayScale")
  (kPaletteHalftone, 0x4, "PaletteStyleHalftone"))
EMFLINT_FLAGS(PenData,
  (kPenTransform, 0x1, "PenDataTransform") (kPenStartCap, 0x2, "PenDataStartCap")
  (kPenEndCap, 0x4, "PenDataEndCap") (kPenJoin, 0x8, "PenDataJoin")
  (kPenMiterLimit, 0x10, "PenDataMiterLimit") (kPenLineStyle, 0x20, "PenDataLineStyle")
  (kPenDashedLineCap, 0x40, "PenDataDashedLineCap")
  (kPenDashedLineOffset, 0x80, "PenDataDashedLineOffset")
  (kPenDashedLine, 0x100, "PenDataDashedLine") (kPenNonCenter, 0x200, "PenDataNonCenter")
  (kPenCompoundLine, 0x400, "PenDataCompoundLine")
  (kPenCustomStartCap, 0x800, "PenDataCustomStartCap")
  (kPenCustomEndCap, 0x1000, "PenDataCustomEndCap"))
EMFLINT_FLAGS(StringFormat,
  (kFormatDirectionRightToLeft, 0x1, "StringFormatDirectionRightToLeft")
  (kFormatDirectionVertical, 0x2, "StringFormatDirectionVertical")
  (kFormatNoFitBlackBox, 0x4, "StringFormatNoFitBlackBox")
  (kFormatDisplayFormatControl, 0x20, "StringFormatDisplayFormatControl")
  (kFormatNoFontFallback, 0x400, "StringFormatNoFontFallback")
  (kFormatMeasureTrailingSpaces, 0x800, "StringFormatMeasureTrailingSpaces")
  (kFormatNoWrap, 0x1000, "StringFormatNoWrap")
  (kFormatLineLimit, 0x2000, "StringFormatLineLimit")
  (kFormatNoClip, 0x4000, "StringFormatNoClip")
  (kFormatBypassGdi, 0x80000000, "StringFormatBypassGDI"))
// clang-format on

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_ENUMS_H_
