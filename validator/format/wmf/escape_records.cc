#include "validator/format/wmf/escape_records.h"

namespace emflint::wmf {
namespace {

constexpr int32_t kAnyCount = EscapeKind::kAnySize;

#define EMFLINT_ESCAPE(Function, name, section, Struct, size)                  \
  EscapeKind {                                                                 \
    common::Escape::k##Function, RecordType::k##Struct, size, RecordInfo {     \
      "META_ESCAPE_" name, {"MS-WMF 2.3.6." #section, "wmf.escape"}, &kFraming \
    }                                                                          \
  }

// clang-format off
constexpr EscapeKind kEscapeKinds[] = {
    EMFLINT_ESCAPE(AbortDoc, "ABORTDOC", 2, Escape, 0),
    EMFLINT_ESCAPE(BeginPath, "BEGIN_PATH", 3, Escape, 0),
    EMFLINT_ESCAPE(CheckJpegFormat, "CHECKJPEGFORMAT", 4, Escape, kAnyCount),
    EMFLINT_ESCAPE(CheckPngFormat, "CHECKPNGFORMAT", 5, Escape, kAnyCount),
    EMFLINT_ESCAPE(ClipToPath, "CLIP_TO_PATH", 6, ValueEscape, 4),
    EMFLINT_ESCAPE(CloseChannel, "CLOSECHANNEL", 7, Escape, 0),
    EMFLINT_ESCAPE(DownloadFace, "DOWNLOADFACE", 8, Escape, 0),
    EMFLINT_ESCAPE(DownloadHeader, "DOWNLOADHEADER", 9, Escape, 0),
    EMFLINT_ESCAPE(DrawPatternRect, "DRAWPATTERNRECT", 10, DrawPatternRect, 20),
    EMFLINT_ESCAPE(EncapsulatedPostscript, "ENCAPSULATED_POSTSCRIPT", 11, EncapsulatedPostscript, kAnyCount),
    EMFLINT_ESCAPE(EndPath, "END_PATH", 12, Escape, 0),
    EMFLINT_ESCAPE(EndDoc, "ENDDOC", 13, Escape, 0),
    EMFLINT_ESCAPE(EpsPrinting, "EPSPRINTING", 14, ValueEscape, 2),
    EMFLINT_ESCAPE(ExtTextOut, "EXTTEXTOUT", 15, Escape, 0),
    EMFLINT_ESCAPE(GetColorTable, "GETCOLORTABLE", 16, GetColorTable, kAnyCount),
    EMFLINT_ESCAPE(GetDeviceUnits, "GETDEVICEUNITS", 17, Escape, 0),
    EMFLINT_ESCAPE(GetExtendedTextMetrics, "GETEXTENDEDTEXTMETRICS", 18, Escape, 0),
    EMFLINT_ESCAPE(GetFaceName, "GETFACENAME", 19, Escape, 0),
    EMFLINT_ESCAPE(GetPairKernTable, "GETPAIRKERNTABLE", 20, Escape, 0),
    EMFLINT_ESCAPE(GetPhysPageSize, "GETPHYSPAGESIZE", 21, Escape, 0),
    EMFLINT_ESCAPE(GetPrintingOffset, "GETPRINTINGOFFSET", 22, Escape, 0),
    EMFLINT_ESCAPE(GetPsFeatureSetting, "GET_PS_FEATURESETTING", 23, ValueEscape, 4),
    EMFLINT_ESCAPE(GetScalingFactor, "GETSCALINGFACTOR", 24, Escape, 0),
    EMFLINT_ESCAPE(MetafileDriver, "METAFILE_DRIVER", 26, Escape, 0),
    EMFLINT_ESCAPE(NewFrame, "NEWFRAME", 27, Escape, 0),
    EMFLINT_ESCAPE(NextBand, "NEXTBAND", 28, Escape, 0),
    EMFLINT_ESCAPE(Passthrough, "PASSTHROUGH", 29, Escape, kAnyCount),
    EMFLINT_ESCAPE(PostscriptData, "POSTSCRIPT_DATA", 30, Escape, kAnyCount),
    EMFLINT_ESCAPE(PostscriptIdentify, "POSTSCRIPT_IDENTIFY", 31, Escape, kAnyCount),
    EMFLINT_ESCAPE(PostscriptIgnore, "POSTSCRIPT_IGNORE", 32, Escape, 0),
    EMFLINT_ESCAPE(PostscriptInjection, "POSTSCRIPT_INJECTION", 33, PostscriptInjection, kAnyCount),
    EMFLINT_ESCAPE(PostscriptPassthrough, "POSTSCRIPT_PASSTHROUGH", 34, Escape, kAnyCount),
    EMFLINT_ESCAPE(OpenChannel, "OPENCHANNEL", 35, Escape, 0),
    EMFLINT_ESCAPE(QueryDibSupport, "QUERYDIBSUPPORT", 36, Escape, 0),
    EMFLINT_ESCAPE(QueryEscSupport, "QUERYESCSUPPORT", 37, ValueEscape, 2),
    EMFLINT_ESCAPE(SetColorTable, "SETCOLORTABLE", 38, Escape, kAnyCount),
    EMFLINT_ESCAPE(SetCopyCount, "SETCOPYCOUNT", 39, ValueEscape, 2),
    EMFLINT_ESCAPE(SetLineCap, "SETLINECAP", 40, ValueEscape, 4),
    EMFLINT_ESCAPE(SetLineJoin, "SETLINEJOIN", 41, ValueEscape, 4),
    EMFLINT_ESCAPE(SetMiterLimit, "SETMITERLIMIT", 42, ValueEscape, 4),
    EMFLINT_ESCAPE(SpclPassthrough2, "SPCLPASSTHROUGH2", 43, SpecialPassthrough, kAnyCount),
    EMFLINT_ESCAPE(StartDoc, "STARTDOC", 44, StartDoc, kAnyCount),
};
// clang-format on
#undef EMFLINT_ESCAPE

}  // namespace

std::span<const EscapeKind> EscapeKinds() { return kEscapeKinds; }

const EscapeKind* FindEscape(common::Escape function) {
  for (const EscapeKind& kind : kEscapeKinds) {
    if (kind.function == function) return &kind;
  }
  return nullptr;
}

}  // namespace emflint::wmf
