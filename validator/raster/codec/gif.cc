#include "validator/raster/codec/gif.h"

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

namespace emflint::raster {
namespace {

constexpr uint64_t kStepsPerGif = 4096;
constexpr uint64_t kStepsPerGifByte = 16;
constexpr uint64_t kStepsPerGifPixel = 4;
constexpr uint8_t kGifHasColors = 0x80;
constexpr uint8_t kGifInterlaced = 0x40;

std::vector<Color> ReadGifColors(Reader& reader, uint8_t flags) {
  std::vector<Color> colors((flags & kGifHasColors) != 0 ? 2u << (flags & 7) : 0);
  for (Color& color : colors) {
    color = kOpaque;
    for (const int shift : {16, 8, 0}) color |= Color{reader.Read<uint8_t>()} << shift;
  }
  return colors;
}

// Joins blocks, each behind its length, up to an empty one.
std::vector<uint8_t> ReadGifBlocks(Reader& reader) {
  std::vector<uint8_t> joined;
  while (const uint8_t size = reader.Read<uint8_t>()) {
    const Bytes block = reader.Take(size);
    joined.insert(joined.end(), block.begin(), block.end());
  }
  return joined;
}

// At most `count` bytes. Every string of the dictionary has been written out before, so an entry is
// only a place in the output.
std::vector<uint8_t> ExpandLzw(Bytes codes, uint32_t literal_bits, size_t count) {
  constexpr uint32_t kWidestCode = 12;
  struct Entry {
    size_t start = 0;
    size_t length = 0;
  };
  const uint32_t clear = 1u << literal_bits;
  const uint32_t first_entry = clear + 2;
  std::vector<Entry> entries;
  std::vector<uint8_t> out;
  Entry previous;
  uint32_t width = literal_bits + 1;
  for (uint64_t bit = 0; out.size() < count && bit + width <= codes.size() * 8;) {
    uint32_t code = 0;
    for (uint32_t i = 0; i < 3; ++i)
      code |= uint32_t{LoadOrZero<uint8_t>(codes, bit / 8 + i)} << (8 * i);
    code = (code >> bit % 8) & ((1u << width) - 1);
    bit += width;
    if (code == clear) {
      entries.clear();
      previous = {};
      width = literal_bits + 1;
      continue;
    }
    // The last string and the first byte of this one, which may be that very entry.
    if (previous.length > 0 && first_entry + entries.size() < 1u << kWidestCode) {
      entries.push_back({previous.start, previous.length + 1});
    }
    previous = {out.size(), 1};
    if (code < clear) {
      out.push_back(static_cast<uint8_t>(code));
    } else if (code >= first_entry && code - first_entry < entries.size()) {
      const Entry entry = entries[code - first_entry];
      previous.length = std::min(entry.length, count - out.size());
      for (size_t i = 0; i < previous.length; ++i) out.push_back(out[entry.start + i]);
    } else {
      break;  // the end code, or one that means nothing yet
    }
    if (first_entry + entries.size() >= 1u << width && width < kWidestCode) ++width;
  }
  return out;
}

// In the order in which they are stored.
std::vector<int32_t> GifRows(int32_t height, bool interlaced) {
  static constexpr std::pair<int32_t, int32_t> kPasses[] = {{0, 1}, {0, 8}, {4, 8}, {2, 4}, {1, 2}};
  const std::span<const std::pair<int32_t, int32_t>> passes = kPasses;
  std::vector<int32_t> rows;
  for (const auto& [first, step] : interlaced ? passes.subspan(1) : passes.first(1)) {
    for (int32_t y = first; y < height; y += step) rows.push_back(y);
  }
  return rows;
}

IntPoint ReadGifPair(Reader& reader) { return {reader.Read<uint16_t>(), reader.Read<uint16_t>()}; }

}  // namespace

std::optional<Image> DecodeGif(Bytes data, Budget& budget) {
  constexpr uint8_t kGraphicControl = 0xF9;
  Reader reader(data);
  if (!AsChars(reader.Take(6)).starts_with("GIF8") ||
      !budget.Spend(kStepsPerGif + data.size() * kStepsPerGifByte)) {
    return std::nullopt;
  }
  const IntPoint screen = ReadGifPair(reader);
  const auto screen_flags = LoadOrZero<uint8_t>(reader.Take(3), 0);
  std::vector<Color> colors = ReadGifColors(reader, screen_flags);
  std::optional<uint8_t> transparent;
  char introducer = 0;
  while ((introducer = reader.Read<char>()) == '!') {
    const auto label = reader.Read<uint8_t>();
    const std::vector<uint8_t> body = ReadGifBlocks(reader);
    if (label == kGraphicControl && body.size() >= 4 && (body[0] & 1) != 0) transparent = body[3];
  }

  const IntPoint corner = ReadGifPair(reader);
  const IntPoint size = ReadGifPair(reader);
  const auto flags = reader.Read<uint8_t>();
  if ((flags & kGifHasColors) != 0) colors = ReadGifColors(reader, flags);
  colors.resize(256, kBlack);
  if (transparent) colors[*transparent] = kTransparent;
  const auto literal_bits = reader.Read<uint8_t>();
  if (introducer != ',' || !reader.ok() || literal_bits < 2 || literal_bits > 8)
    return std::nullopt;

  std::optional<Image> image =
      Image::Create(std::max(screen.x, corner.x + size.x), std::max(screen.y, corner.y + size.y),
                    kTransparent, budget);
  if (!image || !budget.Spend(image->pixels().size() * kStepsPerGifPixel)) return std::nullopt;
  const size_t count = static_cast<size_t>(size.x) * size.y;
  const std::vector<uint8_t> indexes = ExpandLzw(ReadGifBlocks(reader), literal_bits, count);
  if (indexes.size() < count) return std::nullopt;
  auto index = indexes.begin();
  for (const int32_t y : GifRows(size.y, (flags & kGifInterlaced) != 0)) {
    for (Color& pixel : image->row(corner.y + y).subspan(corner.x, size.x))
      pixel = colors[*index++];
  }
  return image;
}

}  // namespace emflint::raster
