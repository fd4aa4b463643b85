// PNG and JPEG, from and to memory. Nothing here prints, and colour profiles are not applied.
#ifndef EMFLINT_VALIDATOR_RASTER_CODEC_CODEC_H_
#define EMFLINT_VALIDATOR_RASTER_CODEC_CODEC_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "validator/base/budget.h"
#include "validator/base/bytes.h"
#include "validator/raster/image.h"

namespace emflint::raster {

enum class Codec { kUnknown, kPng, kJpeg };

struct ImageProbe {
  Codec codec = Codec::kUnknown;  // by the signature
  // Both 0 when the header that gives them is missing or cut.
  uint32_t width = 0;
  uint32_t height = 0;
  // The chunks or segments lead, within the data, to the end marker.
  bool complete = false;
  uint64_t end = 0;  // just past that marker, if complete
};

// Reads the framing only: one pass over the data at most, and nothing is decompressed.
ImageProbe ProbeImage(Bytes data);

// Nothing when the data cannot be decoded or the budget refuses. Alpha is straight.
std::optional<Image> DecodePng(Bytes data, Budget& budget);
std::optional<Image> DecodeJpeg(Bytes data, Budget& budget);
// Either, by its signature.
std::optional<Image> DecodeImage(Bytes data, Budget& budget);

// Stricter than decoding, which makes what it can of damaged data: every row is there, the coded
// data has no error, and a PNG's critical chunks match their checksums. Costs as much as decoding;
// false too when the budget refuses.
bool IsIntactPng(Bytes data, Budget& budget);
bool IsIntactJpeg(Bytes data, Budget& budget);

// With an alpha channel only if some pixel needs it. Empty for an empty image.
std::vector<uint8_t> EncodePng(const Image& image);

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_CODEC_CODEC_H_
