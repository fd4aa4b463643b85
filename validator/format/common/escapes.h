// The printer driver escapes (MS-WMF 2.1.1.17).
#ifndef EMFLINT_VALIDATOR_FORMAT_COMMON_ESCAPES_H_
#define EMFLINT_VALIDATOR_FORMAT_COMMON_ESCAPES_H_

#include <cstdint>

#include "validator/format/field/constraint.h"

namespace emflint::common {

// clang-format off
EMFLINT_ENUM(Escape, uint32_t,
  (kNewFrame, 0x0001, "NEWFRAME")
  (kAbortDoc, 0x0002, "ABORTDOC")
  (kNextBand, 0x0003, "NEXTBAND")
  (kSetColorTable, 0x0004, "SETCOLORTABLE")
  (kGetColorTable, 0x0005, "GETCOLORTABLE")
  (kFlushOut, 0x0006, "FLUSHOUT")
  (kDraftMode, 0x0007, "DRAFTMODE")
  (kQueryEscSupport, 0x0008, "QUERYESCSUPPORT")
  (kSetAbortProc, 0x0009, "SETABORTPROC")
  (kStartDoc, 0x000A, "STARTDOC")
  (kEndDoc, 0x000B, "ENDDOC")
  (kGetPhysPageSize, 0x000C, "GETPHYSPAGESIZE")
  (kGetPrintingOffset, 0x000D, "GETPRINTINGOFFSET")
  (kGetScalingFactor, 0x000E, "GETSCALINGFACTOR")
  (kEnhancedMetafile, 0x000F, "META_ESCAPE_ENHANCED_METAFILE")
  (kSetPenWidth, 0x0010, "SETPENWIDTH")
  (kSetCopyCount, 0x0011, "SETCOPYCOUNT")
  (kSetPaperSource, 0x0012, "SETPAPERSOURCE")
  (kPassthrough, 0x0013, "PASSTHROUGH")
  (kGetTechnology, 0x0014, "GETTECHNOLOGY")
  (kSetLineCap, 0x0015, "SETLINECAP")
  (kSetLineJoin, 0x0016, "SETLINEJOIN")
  (kSetMiterLimit, 0x0017, "SETMITERLIMIT")
  (kBandInfo, 0x0018, "BANDINFO")
  (kDrawPatternRect, 0x0019, "DRAWPATTERNRECT")
  (kGetVectorPenSize, 0x001A, "GETVECTORPENSIZE")
  (kGetVectorBrushSize, 0x001B, "GETVECTORBRUSHSIZE")
  (kEnableDuplex, 0x001C, "ENABLEDUPLEX")
  (kGetSetPaperBins, 0x001D, "GETSETPAPERBINS")
  (kGetSetPrintOrient, 0x001E, "GETSETPRINTORIENT")
  (kEnumPaperBins, 0x001F, "ENUMPAPERBINS")
  (kSetDibScaling, 0x0020, "SETDIBSCALING")
  (kEpsPrinting, 0x0021, "EPSPRINTING")
  (kEnumPaperMetrics, 0x0022, "ENUMPAPERMETRICS")
  (kGetSetPaperMetrics, 0x0023, "GETSETPAPERMETRICS")
  (kPostscriptData, 0x0025, "POSTSCRIPT_DATA")
  (kPostscriptIgnore, 0x0026, "POSTSCRIPT_IGNORE")
  (kGetDeviceUnits, 0x002A, "GETDEVICEUNITS")
  (kGetExtendedTextMetrics, 0x0100, "GETEXTENDEDTEXTMETRICS")
  (kGetPairKernTable, 0x0102, "GETPAIRKERNTABLE")
  (kExtTextOut, 0x0200, "EXTTEXTOUT")
  (kGetFaceName, 0x0201, "GETFACENAME")
  (kDownloadFace, 0x0202, "DOWNLOADFACE")
  (kMetafileDriver, 0x0801, "METAFILE_DRIVER")
  (kQueryDibSupport, 0x0C01, "QUERYDIBSUPPORT")
  (kBeginPath, 0x1000, "BEGIN_PATH")
  (kClipToPath, 0x1001, "CLIP_TO_PATH")
  (kEndPath, 0x1002, "END_PATH")
  (kOpenChannel, 0x100E, "OPENCHANNEL")
  (kDownloadHeader, 0x100F, "DOWNLOADHEADER")
  (kCloseChannel, 0x1010, "CLOSECHANNEL")
  (kPostscriptPassthrough, 0x1013, "POSTSCRIPT_PASSTHROUGH")
  (kEncapsulatedPostscript, 0x1014, "ENCAPSULATED_POSTSCRIPT")
  (kPostscriptIdentify, 0x1015, "POSTSCRIPT_IDENTIFY")
  (kPostscriptInjection, 0x1016, "POSTSCRIPT_INJECTION")
  (kCheckJpegFormat, 0x1017, "CHECKJPEGFORMAT")
  (kCheckPngFormat, 0x1018, "CHECKPNGFORMAT")
  (kGetPsFeatureSetting, 0x1019, "GET_PS_FEATURESETTING")
  (kMxdcEscape, 0x101A, "MXDC_ESCAPE")
  (kSpclPassthrough2, 0x11D8, "SPCLPASSTHROUGH2"))
// clang-format on

}  // namespace emflint::common

#endif  // EMFLINT_VALIDATOR_FORMAT_COMMON_ESCAPES_H_
