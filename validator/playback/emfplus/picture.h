// The images of EMF+, kept as they are stored and decoded only when they are drawn.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_PICTURE_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_PICTURE_H_

#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <vector>

#include "validator/base/budget.h"
#include "validator/base/bytes.h"
#include "validator/raster/image.h"

namespace emflint::raster {
class FontLibrary;
}

namespace emflint::gdiplus {

struct PixelLayout {
  int32_t width = 0;
  int32_t height = 0;
  int32_t stride = 0;
  uint32_t format = 0;  // a PixelFormat of MS-EMFPLUS 2.1.1.24
  std::vector<raster::Color> palette;
};

// Nothing when the format is unknown, rows are missing or the budget refuses.
std::optional<raster::Image> DecodePixels(const PixelLayout& layout, Bytes rows, Budget& budget);

struct Picture {
  enum class Kind { kUnknown, kPixels, kCompressed, kMetafile };

  Kind kind = Kind::kUnknown;
  PixelLayout layout;
  std::vector<uint8_t> data;

  // What has been made of it, for as long as the BitmapCache keeps that.
  mutable std::weak_ptr<const raster::Image> decoded;
  mutable std::weak_ptr<const raster::Image> reduced;
  mutable bool undecodable = false;
  mutable bool has_ink = false;
  mutable bool translucent = false;
};

// Keeps the latest bitmaps alive, so that a table full of images holds little memory.
class BitmapCache {
 public:
  // Call before making a bitmap, with the pixels of any that has to live meanwhile.
  void MakeRoom(uint64_t in_use = 0);
  std::shared_ptr<const raster::Image> Keep(raster::Image image);

 private:
  std::deque<std::shared_ptr<const raster::Image>> kept_;
  uint64_t pixels_ = 0;
};

// What a metafile shares with those nested in it.
struct Resources {
  raster::FontLibrary* fonts = nullptr;
  BitmapCache* bitmaps = nullptr;
  uint64_t depth = 0;
};

// A metafile is drawn at its own size. Null when the picture cannot be decoded.
std::shared_ptr<const raster::Image> BitmapOf(const Picture& picture, const Resources& resources,
                                              Budget& budget);

}  // namespace emflint::gdiplus

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_PICTURE_H_
