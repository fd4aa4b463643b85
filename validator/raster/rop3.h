// The ternary raster operations of MS-WMF 2.1.1.31. An operation's index is its truth table, with
// the result for pattern bit p, source bit s and destination bit d in bit 4p + 2s + d.
#ifndef EMFLINT_VALIDATOR_RASTER_ROP3_H_
#define EMFLINT_VALIDATOR_RASTER_ROP3_H_

#include <cstdint>
#include <span>
#include <vector>

#include "validator/raster/blit.h"
#include "validator/raster/paint.h"

namespace emflint::raster {

inline constexpr uint8_t kRop3CopySource = 0xCC;
inline constexpr uint8_t kRop3KeepDestination = 0xAA;

constexpr bool Rop3UsesPattern(uint8_t rop) { return (rop >> 4) != (rop & 0x0F); }

// The binary operation that does the same as one that does not use its source.
constexpr Rop2 Rop2Of(uint8_t rop) {
  return static_cast<Rop2>(1 + ((rop & 0x03) | (rop >> 2 & 0x0C)));
}

// What the operations read. All of it must outlive the paint.
struct Rop3Operands {
  const Layer* source = nullptr;    // null counts as black
  const Shader* pattern = nullptr;  // likewise; where it is transparent the canvas stays as it is
  const Layer* mask = nullptr;      // null counts as white
};

// Applies `foreground` where the mask is white and `background` where it is black.
class Rop3Paint final : public Paint {
 public:
  Rop3Paint(const Rop3Operands& operands, uint8_t foreground, uint8_t background)
      : operands_(operands), foreground_(foreground), background_(background) {}

  void Apply(int32_t x, int32_t y, std::span<Color> pixels) const override;
  bool marks_white() const override;
  uint32_t cost() const override;

 private:
  bool only_copies() const {
    return foreground_ == kRop3CopySource && operands_.source && !operands_.mask;
  }

  Rop3Operands operands_;
  uint8_t foreground_;
  uint8_t background_;
  mutable std::vector<Color> pattern_;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_ROP3_H_
