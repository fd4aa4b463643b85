#include "validator/format/emfplus/effects.h"

#include <algorithm>

namespace emflint::emfplus {
namespace {

// The first three groups are stored little-endian, the last two as they are written.
constexpr std::array<uint8_t, kGuidSize> StoredGuid(uint64_t a, uint64_t b, uint64_t c, uint64_t d,
                                                    uint64_t e) {
  const uint64_t little = a | b << 32 | c << 48;
  const uint64_t big = d << 48 | e;
  std::array<uint8_t, kGuidSize> bytes{};
  for (size_t i = 0; i < 8; ++i) {
    bytes[i] = static_cast<uint8_t>(little >> (8 * i));
    bytes[15 - i] = static_cast<uint8_t>(big >> (8 * i));
  }
  return bytes;
}

// In the order of Effect.
constexpr std::array kEffectGuids = {
    StoredGuid(0x633C80A4, 0x1843, 0x482B, 0x9EF2, 0xBE2834C5FDD4),
    StoredGuid(0xD3A1DBE1, 0x8EC4, 0x4C17, 0x9F4C, 0xEA97AD1C343D),
    StoredGuid(0x537E597D, 0x251E, 0x48DA, 0x9664, 0x29CA496B70F8),
    StoredGuid(0xDD6A0022, 0x58E4, 0x4A67, 0x9D9B, 0xD48EB881A53D),
    StoredGuid(0xA7CE72A9, 0x0F7F, 0x40D7, 0xB3CC, 0xD0C02D5C3212),
    StoredGuid(0x718F2615, 0x7933, 0x40E3, 0xA511, 0x5F68FE14DD74),
    StoredGuid(0x8B2DD6C3, 0xEB07, 0x4D87, 0xA5F0, 0x7108E26A9C5F),
    StoredGuid(0x99C354EC, 0x2A31, 0x4F3A, 0x8C34, 0x17A803B33A25),
    StoredGuid(0x74D29D05, 0x69A4, 0x4266, 0x9549, 0x3CC52836B632),
    StoredGuid(0x63CBF3EE, 0xC526, 0x402C, 0x8F71, 0x62C540BF5142),
    StoredGuid(0x1077AF00, 0x2848, 0x4441, 0x9489, 0x44AD4C2D7A2C),
};
static_assert(kEffectGuids.size() == static_cast<size_t>(Effect::kUnknown));

}  // namespace

Effect EffectOf(const Array<uint8_t>& guid) {
  const auto* found = std::find_if(kEffectGuids.begin(), kEffectGuids.end(), [&](const auto& each) {
    return AsChars(each) == AsChars(guid.bytes());
  });
  return static_cast<Effect>(found - kEffectGuids.begin());
}

Array<uint8_t> GuidOf(Effect effect) {
  if (effect == Effect::kUnknown) return {};
  return Array<uint8_t>(kEffectGuids[static_cast<size_t>(effect)]);
}

}  // namespace emflint::emfplus
