#include "validator/container/inflate.h"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <memory>

namespace emflint::container {
namespace {

constexpr uint64_t kStepsToStartInflating = 2'000;
constexpr uint64_t kStepsPerInflatedByte = 2;
// A stream of empty blocks yields nothing, and has a Huffman table built every dozen bytes.
constexpr uint64_t kStepsPerPackedByte = 8;
constexpr uint64_t kStepsPerBlock = 4'000;

int WindowBitsOf(Wrapping wrapping) {
  constexpr int kGzipFlag = 16;
  if (wrapping == Wrapping::kNone) return -MAX_WBITS;
  return wrapping == Wrapping::kGzip ? MAX_WBITS + kGzipFlag : MAX_WBITS;
}

}  // namespace

Inflated Inflate(Bytes packed, Wrapping wrapping, uint64_t most, Budget& budget, Buffer& out) {
  using End = Inflated::End;
  constexpr uint64_t kChunk = 256 << 10;
  constexpr int kAtBlockBoundary = 128;
  if (!budget.Spend(kStepsToStartInflating)) return {End::kOverBudget, 0};
  z_stream stream{};
  if (inflateInit2(&stream, WindowBitsOf(wrapping)) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_streamp)> closer(&stream, inflateEnd);

  uint64_t consumed = 0;
  while (most > 0) {
    const Bytes next = SliceUpTo(packed, consumed, kChunk);
    const std::span<uint8_t> room = out.Room(std::min(most, kChunk));
    stream.next_in = next.data();
    stream.avail_in = next.size();
    stream.next_out = room.data();
    stream.avail_out = room.size();
    const int status = inflate(&stream, Z_BLOCK);
    const uint64_t read = next.size() - stream.avail_in;
    const uint64_t written = room.size() - stream.avail_out;
    out.Commit(written);
    consumed += read;
    most -= written;
    if (!budget.Take(&Limits::unpacked_bytes, written) ||
        !budget.Spend(read * kStepsPerPackedByte + written * kStepsPerInflatedByte +
                      ((stream.data_type & kAtBlockBoundary) != 0 ? kStepsPerBlock : 0))) {
      return {End::kOverBudget, consumed};
    }
    if (status == Z_STREAM_END) return {End::kFinished, consumed};
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status == Z_BUF_ERROR && next.empty()) return {End::kCut, consumed};
    if (status != Z_OK && status != Z_BUF_ERROR) return {End::kCorrupt, consumed};
  }
  return {End::kEnough, consumed};
}

// RFC 1950: deflate, a window of at most 32 KiB, no dictionary, and a multiple of 31.
bool HasZlibHeader(Bytes data) {
  const uint32_t method = LoadOrZero<uint8_t>(data, 0);
  const uint32_t flags = LoadOrZero<uint8_t>(data, 1);
  return (method & 0x8F) == Z_DEFLATED && (flags & 0x20) == 0 && (method << 8 | flags) % 31 == 0;
}

uint32_t Crc32(Bytes data) { return crc32_z(0, data.data(), data.size()); }

}  // namespace emflint::container
