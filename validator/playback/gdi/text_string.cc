#include "validator/playback/gdi/text_string.h"

#include <algorithm>

#include "validator/format/emf/enums.h"
#include "validator/raster/font/characters.h"
#include "validator/raster/font/font_library.h"

namespace emflint::gdi {
namespace {

using common::CharacterSet;

constexpr uint64_t kStepsPerTextUnit = 60;

char32_t TakeNarrow(const DeviceContext& dc, const raster::CodePage& page, const Array<char>& text,
                    size_t& at) {
  uint16_t code = static_cast<uint8_t>(text[at++]);
  if (page.IsLeadByte(code) && at < text.size()) {
    code = code << 8 | static_cast<uint8_t>(text[at++]);
  }
  if (dc.fonts()) return dc.fonts()->code_pages().ToUnicode(page, code);
  // A stand-in needs only the width, which spares loading a converter.
  if (code < 0x80 || !page.name) return code;
  return code > 0xFF ? U'\u4E00' : raster::kReplacementCharacter;
}

// The sum over the units of one character.
std::optional<raster::Point> RecordedAdvance(const TextOut& text, size_t first, size_t end) {
  const size_t stride = (text.options & emf::kTextPdy) != 0 ? 2 : 1;
  if (end * stride > std::max(text.advances.size(), text.short_advances.size())) {
    return std::nullopt;
  }
  const auto value = [&text](size_t i) -> double {
    return text.advances.empty() ? text.short_advances[i] : text.advances[i];
  };
  raster::Point sum;
  for (size_t i = first * stride; i < end * stride; i += stride) {
    sum = sum + raster::Point{value(i), stride == 2 ? -value(i + 1) : 0};
  }
  return sum;
}

// The player has no locale, so the font's character set stands for it.
void UseLocalDigits(CharacterSet charset, std::vector<TextCell>& cells) {
  if (charset != CharacterSet::kArabic && charset != CharacterSet::kThai) return;
  const char32_t zero = charset == CharacterSet::kArabic ? 0x660 : 0xE50;
  for (TextCell& cell : cells) {
    if (cell.code >= '0' && cell.code <= '9') cell.code += zero - '0';
  }
}

void PutInVisualOrder(const DeviceContext& dc, uint32_t options, std::vector<TextCell>& cells) {
  const auto charset = static_cast<CharacterSet>(dc.font().charset);
  if (charset != CharacterSet::kHebrew && charset != CharacterSet::kArabic &&
      std::none_of(cells.begin(), cells.end(),
                   [](const TextCell& cell) { return raster::IsRightToLeft(cell.code); })) {
    return;
  }
  const bool asked = (options & emf::kTextRightToLeft) != 0 ||
                     (dc.attributes().text_align & common::TextAlignment::kRightToLeft) != 0;
  std::vector<char32_t> line;
  line.reserve(cells.size());
  for (const TextCell& cell : cells) line.push_back(cell.code);
  std::vector<TextCell> ordered;
  ordered.reserve(cells.size());
  for (const uint32_t i : raster::VisualOrder(line, asked != dc.right_to_left())) {
    ordered.push_back({line[i], cells[i].advance});
  }
  cells = std::move(ordered);
}

}  // namespace

raster::CodePage CodePageOf(uint8_t charset) {
  using Width = raster::CodePage::Width;
  static constexpr std::pair<CharacterSet, raster::CodePage> kPages[] = {
      {CharacterSet::kAnsi, {"CP1252"}},
      {CharacterSet::kDefault, {"CP1252"}},
      {CharacterSet::kMac, {"MACINTOSH"}},
      {CharacterSet::kShiftJis, {"CP932", Width::kShiftJis}},
      {CharacterSet::kHangul, {"CP949", Width::kDouble}},
      {CharacterSet::kJohab, {"CP1361", Width::kDouble}},
      {CharacterSet::kGb2312, {"CP936", Width::kDouble}},
      {CharacterSet::kChineseBig5, {"CP950", Width::kDouble}},
      {CharacterSet::kGreek, {"CP1253"}},
      {CharacterSet::kTurkish, {"CP1254"}},
      {CharacterSet::kVietnamese, {"CP1258"}},
      {CharacterSet::kHebrew, {"CP1255"}},
      {CharacterSet::kArabic, {"CP1256"}},
      {CharacterSet::kBaltic, {"CP1257"}},
      {CharacterSet::kRussian, {"CP1251"}},
      {CharacterSet::kThai, {"CP874"}},
      {CharacterSet::kEastEurope, {"CP1250"}},
      {CharacterSet::kOem, {"CP437"}},
  };
  for (const auto& [set, page] : kPages) {
    if (static_cast<uint8_t>(set) == charset) return page;
  }
  return {};
}

std::vector<TextCell> CellsOf(const DeviceContext& dc, const TextOut& text, bool symbol_font) {
  const size_t units = text.wide.empty() ? text.narrow.size() : text.wide.size();
  // Each character takes about the memory of eight points.
  if (!dc.budget().Allows(&Limits::path_points, uint64_t{units} * 8) ||
      !dc.budget().Spend(units * kStepsPerTextUnit)) {
    return {};
  }
  const bool indexes = (text.options & emf::kTextGlyphIndex) != 0;
  const bool translated = !indexes && !symbol_font && (text.options & emf::kTextSmallChars) == 0;
  const raster::CodePage page = translated ? CodePageOf(dc.font().charset) : raster::CodePage{};

  std::vector<TextCell> cells;
  cells.reserve(units);
  for (size_t at = 0; at < units;) {
    const size_t first = at;
    const char32_t code = text.wide.empty() ? TakeNarrow(dc, page, text.narrow, at)
                          : indexes         ? text.wide[at++]
                                            : raster::TakeUtf16(text.wide, at);
    cells.push_back({code, RecordedAdvance(text, first, at)});
  }
  if (indexes || (text.options & emf::kTextIgnoreLanguage) != 0) return cells;
  if ((text.options & (emf::kTextLocalDigits | emf::kTextLatinDigits)) == emf::kTextLocalDigits) {
    UseLocalDigits(static_cast<CharacterSet>(dc.font().charset), cells);
  }
  PutInVisualOrder(dc, text.options, cells);
  return cells;
}

}  // namespace emflint::gdi
