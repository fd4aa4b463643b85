#include <string_view>

#include "validator/raster/codec/codec.h"

namespace emflint::raster {
namespace {

constexpr std::string_view kPngSignature = "\x89PNG\r\n\x1A\n";
constexpr std::string_view kJpegSignature = "\xFF\xD8\xFF";

uint32_t BigEndian32(Bytes data, uint64_t offset) {
  return __builtin_bswap32(LoadOrZero<uint32_t>(data, offset));
}
uint16_t BigEndian16(Bytes data, uint64_t offset) {
  return __builtin_bswap16(LoadOrZero<uint16_t>(data, offset));
}

ImageProbe ProbePng(Bytes data) {
  constexpr uint64_t kChunkOverhead = 12;  // length, type and checksum
  ImageProbe probe{.codec = Codec::kPng};
  uint64_t at = kPngSignature.size();
  while (!probe.complete) {
    const std::optional<Bytes> chunk = Slice(data, at, kChunkOverhead + BigEndian32(data, at));
    if (!chunk) break;
    const std::string_view type = AsChars(SliceUpTo(*chunk, 4, 4));
    if (at == kPngSignature.size() && type == "IHDR" && chunk->size() == kChunkOverhead + 13) {
      probe.width = BigEndian32(*chunk, 8);
      probe.height = BigEndian32(*chunk, 12);
    }
    probe.complete = type == "IEND";
    at += chunk->size();
    if (probe.complete) probe.end = at;
  }
  return probe;
}

// SOF0 to SOF15; the three gaps are DHT, JPG and DAC.
constexpr bool StartsJpegFrame(uint8_t marker) {
  return (marker & 0xF0) == 0xC0 && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
}

// A stuffed zero, TEM, fill, RST0 to RST7 and SOI have no segment after them.
constexpr bool HasJpegSegment(uint8_t marker) {
  return marker > 0x01 && marker != 0xFF && (marker < 0xD0 || marker > 0xD8);
}

ImageProbe ProbeJpeg(Bytes data) {
  constexpr uint8_t kEndOfImage = 0xD9;
  const std::string_view chars = AsChars(data);
  ImageProbe probe{.codec = Codec::kJpeg};
  bool has_frame = false;
  for (size_t at = 0; at < chars.size(); at = chars.find('\xFF', at)) {
    const auto marker = LoadOrZero<uint8_t>(data, ++at);
    if (!HasJpegSegment(marker)) continue;
    probe.complete = marker == kEndOfImage;
    if (probe.complete) probe.end = at + 1;
    const std::optional<Bytes> segment = Slice(data, at + 1, BigEndian16(data, at + 1));
    if (probe.complete || !segment) break;
    if (StartsJpegFrame(marker) && !has_frame && segment->size() >= 8) {
      has_frame = true;
      probe.height = BigEndian16(*segment, 3);
      probe.width = BigEndian16(*segment, 5);
    }
    at += 1 + segment->size();
  }
  return probe;
}

}  // namespace

ImageProbe ProbeImage(Bytes data) {
  if (AsChars(data).starts_with(kPngSignature)) return ProbePng(data);
  if (AsChars(data).starts_with(kJpegSignature)) return ProbeJpeg(data);
  return {};
}

std::optional<Image> DecodeImage(Bytes data, Budget& budget) {
  if (AsChars(data).starts_with(kPngSignature)) return DecodePng(data, budget);
  if (AsChars(data).starts_with(kJpegSignature)) return DecodeJpeg(data, budget);
  return std::nullopt;
}

}  // namespace emflint::raster
