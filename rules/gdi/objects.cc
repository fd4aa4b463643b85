#include "rules/gdi/objects.h"

namespace emflint::gdi_rules {
namespace {

constexpr Rule kPaletteColor{
    "gdi.color.palette", Grade::kMustHabit, "MS-WMF 2.2.2.8",
    "A colour refers to the palette through its reserved byte",
    "The specification wants the top byte of a ColorRef to be 0. Windows records the PALETTERGB "
    "(2) and PALETTEINDEX (1) colours that a program gives it unchanged, and plays them back "
    "through the selected palette. Readers that ignore the byte show a PALETTEINDEX colour as a "
    "dark red."};

constexpr Rule kColorReserved{
    "gdi.color.reserved", Grade::kMust, "MS-WMF 2.2.2.8", "A colour's reserved byte is not 0",
    "Programs that pass an ARGB value where GDI wants a COLORREF leave an alpha, usually 0xFF, in "
    "the top byte. GDI has no use for it, but reads some of its bits as palette flags. Write 0."};

constexpr Rule kAlignmentEnum{"gdi.text-align.enum", Grade::kMust, "MS-WMF 2.1.2.3",
                              "A text alignment is none of the three for its axis",
                              "TA_CENTER and TA_BASELINE are each two bits; the upper bit alone "
                              "means nothing. Readers differ on where they then place the text."};

constexpr Rule kAlignmentReserved{"gdi.text-align.reserved", Grade::kMust, "MS-WMF 2.1.2.3",
                                  "A text alignment has undefined bits",
                                  "Only the position, horizontal, vertical and reading-order flags "
                                  "exist. Players ignore the rest."};

constexpr Rule kFontWeight{
    "gdi.font.weight", Grade::kMust, "MS-EMF 2.2.13", "A font's weight is outside 0 to 1000",
    "400 is normal, 700 bold and 0 the default. The font mapper takes the nearest weight it has, "
    "so text may come out bolder or lighter than was meant."};

constexpr Rule kFontBoolean{
    "gdi.font.boolean", Grade::kMustHabit, "MS-EMF 2.2.13",
    "Italic, Underline or StrikeOut is neither 0 nor 1",
    "Windows treats any other value as true, and itself stores 255 when a program copies the flags "
    "from a font's metrics. A reader that compares with 1 loses the style."};

constexpr Rule kFontCharset{
    "gdi.font.charset", Grade::kMust, "MS-WMF 2.1.1.5", "A font's character set is not defined",
    "The character set picks the code page for 8-bit text and steers font substitution. With an "
    "unknown one a player cannot translate the text. Use DEFAULT_CHARSET (1) when unsure."};

constexpr Rule kFontPrecision{
    "gdi.font.precision", Grade::kMustHabit, "MS-WMF 2.1.1.21",
    "A font's output or clipping precision is not defined",
    "Windows records whatever a program passes, including OUT_CHARACTER_PRECIS (2), which Win32 "
    "defines and the specification omits. Both fields are only hints to the font mapper."};

constexpr Rule kFontQuality{
    "gdi.font.quality", Grade::kMustHabit, "MS-WMF 2.1.1.10", "A font's quality is not defined",
    "Windows records whatever a program passes, including CLEARTYPE_NATURAL_QUALITY (6), which "
    "Win32 defines and the specification omits. The field only chooses how glyphs are smoothed."};

constexpr Rule kFontPitchFamily{"gdi.font.pitch-family", Grade::kMustHabit, "MS-WMF 2.2.2.14",
                                "A font's pitch or family is not defined",
                                "Programs copy this byte from a font's metrics, where the low bits "
                                "mean something else, and Windows records it unchanged. It matters "
                                "only when the typeface is missing and a substitute is chosen."};

constexpr Rule kFontPitchBits{
    "gdi.font.pitch-bits", Grade::kMustHabit, "MS-WMF 2.2.2.14",
    "The two bits between a font's pitch and family are set",
    "They hold TMPF_TRUETYPE and TMPF_DEVICE when a program copies the byte from a font's metrics, "
    "and Windows records them unchanged. Players ignore them."};

constexpr Rule kFontClipPrecision{
    "gdi.font.obsolete-clip-precision", Grade::kShould, "MS-WMF 2.1.2.1",
    "A font asks for an obsolete clipping precision",
    "CLIP_CHARACTER_PRECIS and CLIP_TT_ALWAYS should not be used. A player may ignore them."};

}  // namespace

RuleList Rules() {
  static constexpr const Rule* kRules[] = {
      &kPaletteColor, &kColorReserved,   &kAlignmentEnum, &kAlignmentReserved,
      &kFontWeight,   &kFontBoolean,     &kFontCharset,   &kFontPrecision,
      &kFontQuality,  &kFontPitchFamily, &kFontPitchBits, &kFontClipPrecision};
  return kRules;
}

void ReportColor(const common::ColorRef& color, Context& context) {
  const bool by_palette = color.reserved <= common::ColorRef::kPaletteRelative;
  context.Report(by_palette ? kPaletteColor : kColorReserved, color.reserved,
                 "the colour's top byte is 0x%02X%s; expected 0", color.reserved,
                 by_palette ? ", a palette reference" : "");
}

void CheckFontTraits(const common::FontTraits& traits, Context& context) {
  if ((traits.clip_precision & (common::kClipCharacter | common::kClipTrueTypeAlways)) != 0) {
    context.Report(kFontClipPrecision, traits.clip_precision,
                   "ClipPrecision is 0x%02X; expected neither CLIP_CHARACTER_PRECIS (0x01) nor "
                   "CLIP_TT_ALWAYS (0x20)",
                   traits.clip_precision);
  }
}

}  // namespace emflint::gdi_rules
