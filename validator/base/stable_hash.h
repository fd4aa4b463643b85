#ifndef EMFLINT_VALIDATOR_BASE_STABLE_HASH_H_
#define EMFLINT_VALIDATOR_BASE_STABLE_HASH_H_

#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace emflint {

// FNV-1a over each part and a zero byte after it. Shards and fingerprints rest on it, so it is the
// same in every process and release, which Abseil's hash is not.
constexpr uint64_t StableHash(std::initializer_list<std::string_view> parts) {
  constexpr uint64_t kPrime = 0x100000001B3;
  uint64_t hash = 0xCBF29CE484222325;
  for (const std::string_view part : parts) {
    for (const char byte : part) hash = (hash ^ static_cast<uint8_t>(byte)) * kPrime;
    hash *= kPrime;
  }
  // The low bits of a product depend only on the low bits of its factors.
  return hash ^ (hash >> 32);
}

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_BASE_STABLE_HASH_H_
