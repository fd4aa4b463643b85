#include "rules/emf/driver.h"

#include "rules/opaque.h"
#include "validator/format/field/text.h"

namespace emflint::emf_rules {
namespace {

constexpr Rule kEscapeEnum{
    "emf.escape.enum", Grade::kMustHabit, "MS-EMF 2.3.6", "An escape function is not defined",
    "Printer drivers have private escapes, which Windows records when a page is spooled. Any other "
    "driver ignores the number or gives it a meaning of its own."};

constexpr Rule kEscapeAbortProc{
    "emf.escape.abort-procedure", Grade::kHazard, "MS-EMF 2.3.6",
    "An escape sets the abort procedure",
    "SETABORTPROC registers a function for the player to call, and a player that passes it on runs "
    "the record's data as code. No picture needs it."};

constexpr Rule kEscapeData{"emf.escape.data", Grade::kOpaque, "MS-EMF 2.3.6",
                           "An escape carries data for a printer driver",
                           "The driver, not the player, interprets it, so it is unchecked. It can "
                           "be PostScript or other commands that go straight to the printer."};

constexpr Rule kEscapeDriverSize{"emf.escape.driver-size", Grade::kMust, "MS-EMF 2.3.6.3",
                                 "A driver name's size is odd",
                                 "The name is UTF-16, so it takes an even number of bytes. Readers "
                                 "differ on where the data starts."};

constexpr Rule kEscapeDriverName{"emf.escape.driver-name", Grade::kHazard, "MS-EMF 2.3.6.3",
                                 "A driver name has no terminator",
                                 "The name is handed on as a C string, so the reader runs through "
                                 "the escape's data and beyond."};

constexpr Rule kOpenGlData{"emf.opengl.data", Grade::kOpaque, "MS-EMF 2.3.9",
                           "A record carries an OpenGL command",
                           "The specification leaves its format to OpenGL, so it is neither "
                           "checked nor drawn. Only Windows plays such records."};

constexpr Rule kPixelFormatValue{
    "emf.pixel-format.value", Grade::kMust, "MS-EMF 2.2.22",
    "A pixel format's nSize or nVersion is wrong",
    "The structure is 40 bytes and of version 1. A player may refuse any other."};

constexpr Rule kPixelFormatFlags{
    "emf.pixel-format.flags", Grade::kMust, "MS-EMF 2.2.22", "A pixel format has undefined flags",
    "No driver offers such a format, so OpenGL records may not be drawn."};

constexpr Rule kPixelFormatEnum{"emf.pixel-format.enum", Grade::kMust, "MS-EMF 2.2.22",
                                "A pixel format's type is not defined",
                                "Pixels are either RGBA or indexes into a colour table."};

constexpr Rule kPixelFormatDoubleBuffer{"emf.pixel-format.double-buffer", Grade::kMust,
                                        "MS-EMF 2.2.22",
                                        "A pixel format is both double-buffered and for GDI",
                                        "GDI cannot draw into a back buffer, so PFD_DOUBLEBUFFER "
                                        "and PFD_SUPPORT_GDI exclude each other."};

constexpr Rule kPixelFormatGdi{"emf.pixel-format.gdi", Grade::kShould, "MS-EMF 2.2.22",
                               "A pixel format asks for GDI support",
                               "PFD_SUPPORT_GDI should be clear. Windows sets it for "
                               "single-buffered formats, which only its software OpenGL has."};

}  // namespace

RuleList DriverRules::Rules() {
  static constexpr const Rule* kRules[] = {&kEscapeEnum,       &kEscapeAbortProc,
                                           &kEscapeData,       &kEscapeDriverSize,
                                           &kEscapeDriverName, &kOpenGlData,
                                           &kPixelFormatValue, &kPixelFormatFlags,
                                           &kPixelFormatEnum,  &kPixelFormatDoubleBuffer,
                                           &kPixelFormatGdi};
  return kRules;
}

void DriverRules::CheckEscape(const common::Escape& escape, const Array<uint8_t>& data,
                              Context& context) {
  if (escape == common::Escape::kSetAbortProc) {
    context.Report(kEscapeAbortProc, escape,
                   "iEscape is SETABORTPROC (9), with %d bytes of data; expected no such escape",
                   data.size());
  }
  ReportOpaque(kEscapeData, data, "printer driver data", context);
}

void DriverRules::CheckDriverName(const uint32_t& size, const Array<char16_t>& name,
                                  Context& context) {
  if (size % 2 != 0)
    context.Report(kEscapeDriverSize, size, "cjDriver is %d; expected an even number", size);
  if (!HasNul(name)) {
    context.Report(kEscapeDriverName, name,
                   "none of the name's %d characters is NUL; expected the last to be", name.size());
  }
}

void DriverRules::CheckOpenGl(const Array<uint8_t>& data, Context& context) {
  ReportOpaque(kOpenGlData, data, "OpenGL commands", context);
}

void DriverRules::CheckPixelFormat(const emf::PixelFormatDescriptor& format, Context& context) {
  if ((format.flags & emf::kPixelsSupportGdi) == 0) return;
  if ((format.flags & emf::kPixelsDoubleBuffer) != 0) {
    context.Report(kPixelFormatDoubleBuffer, format.flags,
                   "dwFlags is 0x%X; expected at most one of PFD_DOUBLEBUFFER (0x1) and "
                   "PFD_SUPPORT_GDI (0x10)",
                   format.flags);
  } else {
    context.Report(kPixelFormatGdi, format.flags,
                   "dwFlags is 0x%X; expected PFD_SUPPORT_GDI (0x10) to be clear", format.flags);
  }
}

}  // namespace emflint::emf_rules
