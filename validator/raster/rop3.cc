#include "validator/raster/rop3.h"

#include <algorithm>

namespace emflint::raster {
namespace {

constexpr Color ChooseBits(Color by, Color where_set, Color where_clear) {
  return (by & where_set) | (~by & where_clear);
}

constexpr Color ApplyRop3(uint8_t rop, Color pattern, Color source, Color under) {
  const auto row = [rop](int bit) { return 0 - (Color{rop} >> bit & 1); };
  const auto from = [&](int bit) {
    return ChooseBits(source, ChooseBits(under, row(bit + 3), row(bit + 2)),
                      ChooseBits(under, row(bit + 1), row(bit)));
  };
  return kOpaque | ChooseBits(pattern, from(4), from(0));
}

}  // namespace

void Rop3Paint::Apply(int32_t x, int32_t y, std::span<Color> pixels) const {
  const auto run = [&](const Layer* layer) {
    return layer ? layer->Run(x, y, pixels.size()) : std::span<const Color>();
  };
  const std::span<const Color> source = run(operands_.source);
  if (only_copies()) {
    std::transform(source.begin(), source.end(), pixels.begin(),
                   [](Color color) { return color | kOpaque; });
    return;
  }
  const std::span<const Color> mask = run(operands_.mask);
  pattern_.assign(pixels.size(), kBlack);
  if (operands_.pattern) operands_.pattern->Shade(x, y, pattern_);
  for (size_t i = 0; i < pixels.size(); ++i) {
    const uint8_t rop = mask.empty() || mask[i] == kWhite ? foreground_ : background_;
    if (rop == kRop3KeepDestination || (Alpha(pattern_[i]) == 0 && Rop3UsesPattern(rop))) continue;
    pixels[i] = ApplyRop3(rop, pattern_[i], source.empty() ? kBlack : source[i], pixels[i]);
  }
}

bool Rop3Paint::marks_white() const {
  return (foreground_ & background_ & kRop3KeepDestination) != kRop3KeepDestination;
}

uint32_t Rop3Paint::cost() const {
  return only_copies() ? 1 : 4 + (operands_.pattern ? operands_.pattern->cost() : 0);
}

}  // namespace emflint::raster
