#include "validator/playback/emfplus/picture.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "validator/format/dib/dib.h"
#include "validator/format/field/decoder.h"
#include "validator/playback/emfplus/metafile.h"
#include "validator/playback/gdi/bitmap.h"
#include "validator/raster/codec/codec.h"
#include "validator/raster/codec/gif.h"

namespace emflint::gdiplus {
namespace {

constexpr uint64_t kMostCachedPixels = uint64_t{16} << 20;
constexpr size_t kMostCachedBitmaps = 128;
constexpr double kLongestMetafileTile = 2048;

std::optional<raster::Image> DecodeBmpFile(Bytes file, Budget& budget) {
  constexpr uint64_t kBitsOffsetAt = 10;
  constexpr uint64_t kFileHeaderSize = 14;
  static constexpr Framing kNoFraming{"dib.header", 0, "", 0};
  static constexpr RecordInfo kInfo{"BMP file", dib::PackedDib::kAbout, &kNoFraming};
  dib::PackedDib packed;
  Decoded decoded(budget);
  Decoder::Decode(SliceUpTo(file, kFileHeaderSize), kInfo, packed, decoded);
  if (decoded.damaged) return std::nullopt;
  const uint32_t bits_offset = LoadOrZero<uint32_t>(file, kBitsOffsetAt);
  if (bits_offset != 0) packed.bits = Array<uint8_t>(SliceUpTo(file, bits_offset));
  return gdi::Bitmap(packed.view()).Decode(gdi::Palette::Default(), budget);
}

std::optional<raster::Image> DecodeFile(Bytes file, Budget& budget) {
  if (AsChars(file).starts_with("BM")) return DecodeBmpFile(file, budget);
  if (AsChars(file).starts_with("GIF")) return raster::DecodeGif(file, budget);
  return raster::DecodeImage(file, budget);
}

std::optional<raster::Image> Rasterize(Bytes metafile, const Resources& resources, Budget& budget) {
  const std::optional<raster::Rect> bounds = MetafileBounds(metafile, budget);
  if (!bounds) return std::nullopt;
  const raster::Point size = {std::abs(bounds->width()), std::abs(bounds->height())};
  if (std::max(size.x, size.y) > kLongestMetafileTile) return std::nullopt;
  std::optional<raster::Image> image = raster::Image::Create(
      raster::RoundToInt(size.x), raster::RoundToInt(size.y), raster::kTransparent, budget);
  if (!image) return std::nullopt;
  raster::Canvas canvas(std::move(*image), budget);
  PlayNested(metafile, *bounds, raster::Matrix::Mapping(*bounds, ToRect(canvas.bounds())),
             raster::Region::Everything(), canvas, resources);
  if (canvas.facts().changed == 0 && (canvas.facts().unknown_ink || canvas.facts().unseen_ink))
    return std::nullopt;
  return std::move(canvas).TakeImage();
}

}  // namespace

void BitmapCache::MakeRoom(uint64_t in_use) {
  while (pixels_ > kMostCachedPixels + in_use || kept_.size() > kMostCachedBitmaps) {
    pixels_ -= kept_.front()->pixels().size();
    kept_.pop_front();
  }
}

std::shared_ptr<const raster::Image> BitmapCache::Keep(raster::Image image) {
  pixels_ += image.pixels().size();
  return kept_.emplace_back(std::make_shared<const raster::Image>(std::move(image)));
}

std::shared_ptr<const raster::Image> BitmapOf(const Picture& picture, const Resources& resources,
                                              Budget& budget) {
  std::shared_ptr<const raster::Image> cached = picture.decoded.lock();
  if (cached != nullptr || picture.undecodable) return cached;
  resources.bitmaps->MakeRoom();
  std::optional<raster::Image> image;
  if (picture.kind == Picture::Kind::kPixels)
    image = DecodePixels(picture.layout, picture.data, budget);
  if (picture.kind == Picture::Kind::kCompressed) image = DecodeFile(picture.data, budget);
  if (picture.kind == Picture::Kind::kMetafile) image = Rasterize(picture.data, resources, budget);
  picture.undecodable = !image || image->empty() || !budget.Spend(image->pixels().size());
  if (picture.undecodable) return nullptr;
  for (const raster::Color color : image->pixels()) {
    picture.translucent |= raster::Alpha(color) < 255;
    picture.has_ink |= raster::Alpha(color) > 0 && (color | raster::kOpaque) != raster::kWhite;
  }
  cached = resources.bitmaps->Keep(std::move(*image));
  picture.decoded = cached;
  return cached;
}

}  // namespace emflint::gdiplus
