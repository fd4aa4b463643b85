#include "validator/playback/emfplus/text_layout.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>

#include "validator/raster/font/characters.h"

namespace emflint::gdiplus {
namespace {

using Letters = std::vector<Letter>;
using Trimming = TextFormat::Trimming;

constexpr uint64_t kStepsPerLetter = 192;
constexpr double kUnlimited = std::numeric_limits<double>::infinity();
constexpr char32_t kEllipsis = 0x2026;
constexpr char32_t kControlPictures = 0x2400;

bool IsBlank(const Letter& letter) { return letter.code == U' ' || letter.code == U'\t'; }

bool MayBreakBetween(const Letter& before, const Letter& after) {
  return !IsBlank(after) && (IsBlank(before) || before.code == U'-' ||
                             raster::IsFullWidth(before.code) || raster::IsFullWidth(after.code));
}

// From the order of reading to that on the page.
Letters InVisualOrder(const Letters& line, bool right_to_left) {
  std::vector<char32_t> codes;
  for (const Letter& letter : line) codes.push_back(letter.code);
  Letters ordered;
  for (const uint32_t index : raster::VisualOrder(codes, right_to_left)) {
    ordered.push_back(line[index]);
    ordered.back().code = codes[index];
  }
  return ordered;
}

double WidthOf(std::span<const Letter> letters) {
  double width = 0;
  for (const Letter& letter : letters) width += letter.advance;
  return width;
}

class Typesetter {
 public:
  Typesetter(const TextFormat& format, raster::Point box, const TextMetrics& metrics)
      : format_(format),
        box_(box),
        metrics_(metrics),
        margins_((format.leading_margin + format.trailing_margin) * metrics.em),
        room_(box.x > 0 ? box.x - margins_ + metrics.em / 1000 : kUnlimited) {
    double stop = format.first_tab;
    for (const double tab : format.tabs) tab_stops_.push_back(stop += tab > 0 ? tab : 0);
  }

  std::vector<TextLine> Set(std::u16string_view text) {
    Read(text);
    std::vector<TextLine> lines;
    for (size_t start = 0; start < letters_.size();) {
      const bool is_last = !HasRoomFor(lines.size() + 1);
      lines.push_back({TakeLine(start, is_last)});
      if (is_last) break;
    }
    // Columns that follow one another to the right lie ever higher in their own coordinates.
    const bool upward = format_.vertical && !format_.right_to_left;
    if (upward) std::reverse(lines.begin(), lines.end());
    double top = (box_.y - metrics_.line_spacing * static_cast<double>(lines.size())) *
                 (upward ? 1 - format_.line_alignment : format_.line_alignment);
    for (TextLine& line : lines) {
      Place(line.letters);
      line.top = top;
      top += metrics_.line_spacing;
    }
    return lines;
  }

 private:
  Letter Measured(char32_t code) const { return {code, metrics_.advance(code) * format_.tracking}; }

  void Read(std::u16string_view text) {
    bool after_prefix = false;
    for (size_t at = 0; at < text.size();) {
      char32_t code = raster::TakeUtf16(text, at);
      if (code == U'&' && format_.hotkeys != TextFormat::Hotkeys::kNone && !after_prefix) {
        after_prefix = true;
        continue;
      }
      if (code >= U'0' && code <= U'9') code += format_.zero_digit - U'0';
      if (code < U' ' && code != U'\n' && code != U'\t') {
        if (!format_.shows_controls || code == U'\r') continue;
        code += kControlPictures;
      }
      letters_.push_back(Measured(code));
      letters_.back().is_hotkey =
          after_prefix && code != U'&' && format_.hotkeys == TextFormat::Hotkeys::kShow;
      after_prefix = false;
    }
  }

  bool HasRoomFor(size_t line) const {
    const double top = metrics_.line_spacing * static_cast<double>(line);
    if (!(box_.y > 0)) return true;
    if (format_.whole_lines) return top + metrics_.line_spacing <= box_.y + metrics_.em / 1000;
    return top < box_.y || format_.trimming == Trimming::kNone;
  }

  double TabAdvance(double x) const {
    const auto next = std::upper_bound(tab_stops_.begin(), tab_stops_.end(), x);
    if (next != tab_stops_.end()) return *next - x;
    if (tab_stops_.empty() || !(format_.tabs.back() > 0)) return 0;
    return format_.tabs.back() - std::fmod(x - tab_stops_.back(), format_.tabs.back());
  }

  // Where the letters from `start` stop fitting in `room`, or else where their paragraph ends. One
  // always fits, and so does white space.
  size_t Fit(size_t start, double room, bool whole_words) {
    size_t last_break = start;
    double x = 0;
    size_t end = start;
    for (; end < letters_.size() && letters_[end].code != U'\n'; ++end) {
      Letter& letter = letters_[end];
      if (end > start && MayBreakBetween(letters_[end - 1], letter)) last_break = end;
      if (letter.code == U'\t') letter.advance = TabAdvance(x);
      x += letter.advance;
      if (x > room && end > start && !IsBlank(letter)) {
        return whole_words && last_break > start ? last_break : end;
      }
    }
    return end;
  }

  Letters Copy(size_t start, size_t end) const {
    const std::span<const Letter> part = std::span(letters_).subspan(start, end - start);
    return {part.begin(), part.end()};
  }

  // Moves `start` to the next line's first letter.
  Letters TakeLine(size_t& start, bool is_last) {
    const size_t first = start;
    const bool trims = format_.trimming != Trimming::kNone && (is_last || !format_.wraps);
    const size_t end = Fit(first, format_.wraps && !trims ? room_ : kUnlimited, true);
    start = end < letters_.size() && letters_[end].code == U'\n' ? end + 1 : end;
    return trims ? Trimmed(first, end, is_last && start < letters_.size()) : Copy(first, end);
  }

  Letters Trimmed(size_t start, size_t end, bool more_follows) {
    const Trimming how = format_.trimming;
    const bool by_word = how == Trimming::kWord || how == Trimming::kEllipsisWord;
    const size_t fits = Fit(start, room_, by_word);
    if (how < Trimming::kEllipsisCharacter || (fits == end && !more_follows))
      return Copy(start, fits);
    const Letter ellipsis = Measured(kEllipsis);
    double room = room_ - ellipsis.advance;
    size_t tail = end;
    if (how == Trimming::kEllipsisPath && fits != end) {
      for (double left = room / 2; tail > start + 1 && letters_[tail - 1].advance <= left;) {
        left -= letters_[--tail].advance;
      }
      room -= WidthOf(Copy(tail, end));
    }
    Letters line = Copy(start, std::min(Fit(start, room, by_word), tail));
    while (!line.empty() && IsBlank(line.back())) line.pop_back();
    line.push_back(ellipsis);
    for (size_t i = tail; i < end; ++i) line.push_back(letters_[i]);
    return line;
  }

  void Place(Letters& line) const {
    while (!format_.measures_trailing_spaces && !line.empty() && IsBlank(line.back()))
      line.pop_back();
    if (line.empty()) return;
    const bool mirrored = format_.right_to_left && !format_.vertical;
    line = InVisualOrder(line, mirrored);
    const double width = WidthOf(line);
    double x = metrics_.em * (mirrored ? format_.trailing_margin : format_.leading_margin) +
               (box_.x - margins_ - width) * (mirrored ? 1 - format_.alignment : format_.alignment);
    if (!format_.may_overhang && box_.x > 0 && width <= room_) {
      const Letter& last = line.back();
      x = std::min(x, box_.x - (width - last.advance + metrics_.ink(last.code).right));
      x = std::max(x, -metrics_.ink(line.front().code).left);
    }
    for (Letter& letter : line) {
      letter.x = x;
      x += letter.advance;
    }
  }

  const TextFormat& format_;
  raster::Point box_;
  const TextMetrics& metrics_;
  double margins_;
  double room_;  // for the letters of a line
  std::vector<double> tab_stops_;
  Letters letters_;
};

}  // namespace

std::vector<TextLine> LayOut(std::u16string_view text, const TextFormat& format, raster::Point box,
                             const TextMetrics& metrics, Budget& budget) {
  // A letter takes the memory of several points.
  if (!budget.Allows(&Limits::path_points, 8 * text.size()) ||
      !budget.Spend(text.size() * kStepsPerLetter + 2 * format.tabs.size())) {
    return {};
  }
  return Typesetter(format, box, metrics).Set(text);
}

}  // namespace emflint::gdiplus
