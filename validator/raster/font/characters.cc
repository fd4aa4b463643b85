#include "validator/raster/font/characters.h"

#include <algorithm>
#include <numeric>
#include <string_view>

namespace emflint::raster {
namespace {

enum class BidiClass : uint8_t { kLeft, kRight, kNumber, kNeutral };

BidiClass BidiClassOf(char32_t c) {
  if ((c >= '0' && c <= '9') || (c >= 0x660 && c <= 0x669) || (c >= 0x6F0 && c <= 0x6F9)) {
    return BidiClass::kNumber;
  }
  if (IsRightToLeft(c) || c == 0x200F) return BidiClass::kRight;
  const bool latin = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  const bool sign = (c < 0xC0 && !latin) || (c >= 0x2000 && c < 0x2C00 && c != 0x200E);
  return sign ? BidiClass::kNeutral : BidiClass::kLeft;
}

// Leaves no neutrals, and numbers only where they follow right-to-left text.
std::vector<BidiClass> ResolveBidiClasses(std::span<const char32_t> line, BidiClass base) {
  constexpr std::u32string_view kWithinNumbers = U".,:/+-";
  std::vector<BidiClass> classes(line.size());
  BidiClass strong = base;
  for (size_t i = 0; i < line.size(); ++i) {
    BidiClass kind = BidiClassOf(line[i]);
    const bool after_number = i > 0 && classes[i - 1] == BidiClass::kNumber;
    const bool before_digit = i + 1 < line.size() && BidiClassOf(line[i + 1]) == BidiClass::kNumber;
    const bool joins = before_digit && kWithinNumbers.find(line[i]) != kWithinNumbers.npos;
    if (after_number && (joins || line[i] == '%')) kind = BidiClass::kNumber;
    if (kind == BidiClass::kLeft || kind == BidiClass::kRight) strong = kind;
    classes[i] = kind == BidiClass::kNumber && strong == BidiClass::kLeft ? strong : kind;
  }
  const auto side = [](BidiClass c) { return c == BidiClass::kLeft ? c : BidiClass::kRight; };
  for (auto run = classes.begin(); run != classes.end();) {
    run = std::find(run, classes.end(), BidiClass::kNeutral);
    const auto end =
        std::find_if(run, classes.end(), [](BidiClass c) { return c != BidiClass::kNeutral; });
    const BidiClass before = run == classes.begin() ? base : side(*(run - 1));
    const BidiClass after = end == classes.end() ? base : side(*end);
    std::fill(run, end, before == after ? before : base);
    run = end;
  }
  return classes;
}

char32_t MirrorImage(char32_t c) {
  constexpr std::u32string_view kPairs = U"()[]{}<>«»";
  const size_t at = kPairs.find(c);
  return at == kPairs.npos ? c : kPairs[at ^ 1];
}

}  // namespace

std::vector<uint32_t> VisualOrder(std::span<char32_t> line, bool right_to_left) {
  const std::vector<BidiClass> classes =
      ResolveBidiClasses(line, right_to_left ? BidiClass::kRight : BidiClass::kLeft);
  const auto level = [&](uint32_t i) {
    if (classes[i] == BidiClass::kRight) return 1;
    return classes[i] == BidiClass::kNumber || right_to_left ? 2 : 0;
  };
  std::vector<uint32_t> order(line.size());
  std::iota(order.begin(), order.end(), 0);
  for (const uint32_t i : order) {
    if (level(i) == 1) line[i] = MirrorImage(line[i]);
  }
  for (const int least : {2, 1}) {
    const auto within = [&](uint32_t i) { return level(i) >= least; };
    for (auto run = order.begin(); run != order.end();) {
      run = std::find_if(run, order.end(), within);
      const auto end = std::find_if_not(run, order.end(), within);
      std::reverse(run, end);
      run = end;
    }
  }
  return order;
}

}  // namespace emflint::raster
