#include "validator/raster/font/families.h"

#include <array>

#include "validator/raster/font/characters.h"

namespace emflint::raster {
namespace {

constexpr GenericFamily kSansKind = GenericFamily::kSans;
constexpr GenericFamily kSerifKind = GenericFamily::kSerif;
constexpr GenericFamily kMonoKind = GenericFamily::kMono;
constexpr size_t kLongestFamilyName = 64;
constexpr double kBoldWidening = 1.07;

// In the order of GenericFamily.
constexpr KnownFamily kUsualFamilies[] = {
    {u"", kSansKind, 1854, 434, 67, 904, 100, u"", GlyphOrder::kAscii},
    {u"", kSerifKind, 1825, 443, 87, 821, 91, u"", GlyphOrder::kAscii},
    {u"", kMonoKind, 1705, 615, 0, 1229, 100, u"", GlyphOrder::kAscii},
};

// A key also stands for the names that start with it ("Arial CE", "Segoe UI Light"); first wins.
constexpr KnownFamily kTextFamilies[] = {
    {u"arialnarrow", kSansKind, 1888, 431, 31, 741, 82, u"liberationsansnarrow",
     GlyphOrder::kMacintosh},
    {u"arial", kSansKind, 1854, 434, 67, 904, 100, u"", GlyphOrder::kCoreFonts},
    {u"calibri", kSansKind, 1950, 550, 0, 1037, 91, u"carlito"},
    {u"times", kSerifKind, 1825, 443, 87, 821, 91, u"", GlyphOrder::kCoreFonts},
    {u"courier", kMonoKind, 1705, 615, 0, 1229, 100, u"", GlyphOrder::kCoreFonts},
    {u"helv", kSansKind, 1854, 434, 67, 904, 100, u"", GlyphOrder::kAscii},
    {u"segoeui", kSansKind, 2210, 514, 0, 1104, 100, u"", GlyphOrder::kAscii},
    {u"tahoma", kSansKind, 2049, 423, 0, 910, 100, u"", GlyphOrder::kMacintosh},
    {u"msshelldlg", kSansKind, 2049, 423, 0, 910, 100, u"", GlyphOrder::kMacintosh},
    {u"verdana", kSansKind, 2059, 430, 0, 1041, 115, u"dejavusans", GlyphOrder::kMacintosh},
    {u"cambria", kSerifKind, 1946, 455, 0, 1260, 97, u"caladea"},
    {u"carlito", kSansKind, 1950, 550, 0, 1048, 91, u""},
    {u"consolas", kMonoKind, 1884, 514, 0, 1126, 92, u""},
    {u"lucidaconsole", kMonoKind, 1616, 432, 0, 1234, 100, u"dejavusansmono",
     GlyphOrder::kMacintosh},
    {u"georgia", kSerifKind, 1878, 449, 0, 901, 100, u"gelasio", GlyphOrder::kMacintosh},
    {u"garamond", kSerifKind, 1765, 539, 0, 793, 87, u"", GlyphOrder::kMacintosh},
    {u"microsoftsansserif", kSansKind, 1888, 430, 0, 901, 100, u"", GlyphOrder::kMacintosh},
    {u"mssansserif", kSansKind, 1888, 430, 0, 901, 100, u""},
    {u"msserif", kSerifKind, 1825, 443, 87, 821, 91, u""},
    {u"tmsrmn", kSerifKind, 1825, 443, 87, 821, 91, u""},
    {u"fixedsys", kMonoKind, 1843, 461, 0, 1229, 100, u""},
    {u"terminal", kMonoKind, 1707, 341, 0, 1229, 100, u""},
    {u"microsoftyahei", kSansKind, 2167, 536, 0, 1187, 108, u""},
    {u"simsun", kSerifKind, 1760, 288, 288, 1024, 100, u""},
    {u"宋体", kSerifKind, 1760, 288, 288, 1024, 100, u""},
    {u"msgothic", kSansKind, 1760, 288, 0, 1024, 100, u""},
    {u"mspgothic", kSansKind, 1760, 288, 0, 856, 95, u""},
    {u"msuigothic", kSansKind, 1760, 288, 0, 856, 95, u""},
};

constexpr KnownFamily SymbolFamily(std::u16string_view key, SymbolSet set) {
  if (set == SymbolSet::kWingdings || set == SymbolSet::kOther) {
    return {key, kSansKind, 1841, 432, 0, 1822, 150, u"dejavusans", GlyphOrder::kUnknown, set};
  }
  const GlyphOrder order = set == SymbolSet::kSymbol ? GlyphOrder::kAscii : GlyphOrder::kUnknown;
  return {key, kSerifKind, 2059, 450, 0, 1229, 100, u"", order, set};
}

constexpr KnownFamily kSymbolFamilies[] = {
    SymbolFamily(u"symbol", SymbolSet::kSymbol),
    SymbolFamily(u"symbolmt", SymbolSet::kSymbol),
    SymbolFamily(u"euclidsymbol", SymbolSet::kSymbol),
    SymbolFamily(u"wingdings", SymbolSet::kWingdings),
    SymbolFamily(u"mtextra", SymbolSet::kMtExtra),
    SymbolFamily(u"euclidextra", SymbolSet::kMtExtra),
    SymbolFamily(u"wingdings2", SymbolSet::kOther),
    SymbolFamily(u"wingdings3", SymbolSet::kOther),
    SymbolFamily(u"webdings", SymbolSet::kOther),
    SymbolFamily(u"marlett", SymbolSet::kOther),
    SymbolFamily(u"zapfdingbats", SymbolSet::kOther),
    SymbolFamily(u"monotypesorts", SymbolSet::kOther),
};
constexpr KnownFamily kUnknownSymbolFamily = SymbolFamily(u"", SymbolSet::kOther);

// Thousandths of an em, from the space to the tilde.
constexpr std::array<int16_t, 95> kArialWidths = {
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333,  278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
    611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667,  611, 722, 667, 944, 667,
    667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278,  556, 556, 222, 222, 500,
    222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500,  500, 334, 260, 334, 584};

}  // namespace

FontMetrics KnownFamily::Metrics(FontStyle style) const {
  constexpr double kUnit = 1.0 / 2048;
  const double widening = style.is_bold() && generic != kMonoKind ? kBoldWidening : 1;
  return {.ascent = ascent * kUnit,
          .descent = descent * kUnit,
          .line_gap = line_gap * kUnit,
          .average_width = average_width * kUnit * widening};
}

double KnownFamily::Advance(char32_t character, FontStyle style) const {
  if (IsFullWidth(character)) return 1;
  const double scale = percent_of_arial / 100.0;
  if (generic == kMonoKind) return 0.6 * scale;
  const char32_t like = character >= ' ' && character <= '~' ? character
                        : IsSpace(character)                 ? ' '
                                                             : 'n';
  return kArialWidths[like - ' '] / 1000.0 * scale * (style.is_bold() ? kBoldWidening : 1);
}

char32_t KnownFamily::CharacterOfGlyph(uint16_t index) const {
  constexpr char32_t kSpaceIndex = 3;
  constexpr char32_t kPastAscii = 98;
  constexpr char32_t kAlefIndex = 672;
  constexpr char32_t kHebrewLetters = 27;
  constexpr std::u16string_view kAfterAscii =
      u"ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø¿¡¬√ƒ≈∆«»…";
  if (index == 1 || index == 2) return 0;  // the null glyph and the carriage return
  if (index == kSpaceIndex) return ' ';
  if (order >= GlyphOrder::kAscii && index > kSpaceIndex && index < kPastAscii) {
    return index - kSpaceIndex + ' ';
  }
  if (order >= GlyphOrder::kMacintosh && index - kPastAscii < kAfterAscii.size()) {
    return kAfterAscii[index - kPastAscii];
  }
  if (order == GlyphOrder::kCoreFonts && index - kAlefIndex < kHebrewLetters) {
    return index - kAlefIndex + U'\u05D0';
  }
  return kReplacementCharacter;
}

std::u16string FamilyKey(std::u16string_view name) {
  std::u16string key;
  for (const char16_t c : name.substr(0, kLongestFamilyName)) {
    if (c != ' ') key += c >= 'A' && c <= 'Z' ? static_cast<char16_t>(c | 0x20) : c;
  }
  return key;
}

const KnownFamily& FamilyFor(std::u16string_view key, GenericFamily generic, bool symbols) {
  for (const KnownFamily& family : kTextFamilies) {
    if (key.starts_with(family.key)) return family;
  }
  for (const KnownFamily& family : kSymbolFamilies) {
    if (key == family.key) return family;
  }
  return symbols ? kUnknownSymbolFamily : kUsualFamilies[static_cast<size_t>(generic)];
}

std::span<const std::u16string_view> SubstitutesFor(GenericFamily generic) {
  static constexpr std::u16string_view kSubstitutes[3][5] = {
      {u"liberationsans", u"arimo", u"arial", u"dejavusans", u"notosans"},
      {u"liberationserif", u"tinos", u"timesnewroman", u"dejavuserif", u"dejavusans"},
      {u"liberationmono", u"cousine", u"couriernew", u"dejavusansmono", u"dejavusans"},
  };
  return kSubstitutes[static_cast<size_t>(generic)];
}

SymbolSet SymbolSetOf(const FontRequest& request) {
  return FamilyFor(FamilyKey(request.family), request.generic, request.symbols).symbols;
}

}  // namespace emflint::raster
