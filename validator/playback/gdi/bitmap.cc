#include "validator/playback/gdi/bitmap.h"

#include <algorithm>
#include <bit>
#include <utility>
#include <vector>

#include "validator/format/dib/rle.h"
#include "validator/playback/gdi/bitmap_color.h"
#include "validator/raster/codec/codec.h"

namespace emflint::gdi {
namespace {

using raster::Color;

constexpr uint64_t kStepsToOpenBitmap = 100;
constexpr uint64_t kStepsPerTableEntry = 4;
constexpr uint64_t kStepsPerRleRun = 12;
constexpr uint64_t kStepsPerFreshByte = 2;  // a vast buffer costs mostly page faults
// Patterns can all stay in memory at once, so the work limit has to bound their total size too.
constexpr uint64_t kStepsPerKeptByte = 8;

// Stored rows, counted from the top.
struct StoredRows {
  Bytes From(int32_t y, uint64_t byte) const {
    const uint64_t row = bottom_up ? height - 1 - y : y;
    return SliceUpTo(bytes, row * stride + byte);
  }

  Bytes bytes;
  uint64_t stride;
  uint64_t height;
  bool bottom_up;
};

// Win32's CMYK value: cyan in the top byte and black in the bottom one.
Color ColorOfInks(uint32_t inks) {
  const auto left = [inks](int shift) {
    return raster::Divide255((~inks >> shift & 0xFF) * (~inks & 0xFF));
  };
  return raster::Rgb(left(24), left(16), left(8));
}

class IndexedPixels final : public raster::Shader {
 public:
  // `table` has an entry for every index. `rows` may be a view of `expanded`.
  IndexedPixels(const StoredRows& rows, uint32_t bit_count, std::vector<Color> table,
                std::vector<uint8_t> expanded = {})
      : rows_(rows),
        bit_count_(bit_count),
        table_(std::move(table)),
        expanded_(std::move(expanded)) {}

  void Shade(int32_t x, int32_t y, std::span<Color> out) const override {
    if (bit_count_ == 1) return Look<1>(x, y, out);
    if (bit_count_ == 4) return Look<4>(x, y, out);
    Look<8>(x, y, out);
  }

 private:
  template <uint32_t BitCount>
  void Look(uint64_t x, int32_t y, std::span<Color> out) const {
    const Bytes row = rows_.From(y, 0);
    const std::span<const Color> table = table_;
    for (Color& color : out) color = table[dib::IndexAt(row, x++, BitCount)];
  }

  StoredRows rows_;
  uint32_t bit_count_;
  std::vector<Color> table_;
  std::vector<uint8_t> expanded_;
};

// The bits of a pixel under a mask, scaled to 0 to 255.
class BitField {
 public:
  BitField(uint32_t mask, uint8_t if_empty) : mask_(mask), bias_(if_empty << 16) {
    if (mask == 0) return;
    shift_ = std::max<int>(std::countr_zero(mask), 24 - std::countl_zero(mask));
    scale_ = (255 << 16) / (mask >> shift_);
    bias_ = 1 << 15;
  }
  uint8_t operator()(uint32_t pixel) const {
    return (((pixel & mask_) >> shift_) * scale_ + bias_) >> 16;
  }

 private:
  uint32_t mask_;
  uint32_t bias_;
  int shift_ = 0;
  uint32_t scale_ = 0;
};

class DirectPixels final : public raster::Shader {
 public:
  DirectPixels(const StoredRows& rows, const dib::BitmapInfo& info)
      : rows_(rows), size_(info.bit_count / 8), inks_(info.is_cmyk()) {
    const bool masked = info.compression == dib::Compression::kBitFields;
    if (!masked) {
      if (size_ == 2) fields_.emplace(0x7C00, 0x03E0, 0x001F, 0);
    } else if (size_ == 2 || info.red_mask != 0xFF0000 || info.green_mask != 0xFF00 ||
               info.blue_mask != 0xFF) {
      fields_.emplace(info.red_mask, info.green_mask, info.blue_mask, info.alpha_mask);
    }
  }

  void Shade(int32_t x, int32_t y, std::span<Color> out) const override {
    const Bytes row = rows_.From(y, uint64_t{size_} * x);
    uint64_t at = 0;
    if (size_ == 2) {
      for (Color& color : out) color = LoadOrZero<uint16_t>(row, 2 * at++);
    } else if (size_ == 3) {
      for (Color& color : out) {
        color = raster::kOpaque | LoadOrZero<uint16_t>(row, at) |
                Color{LoadOrZero<uint8_t>(row, at + 2)} << 16;
        at += 3;
      }
    } else {
      for (Color& color : out) color = LoadOrZero<uint32_t>(row, 4 * at++);
    }
    if (inks_) std::transform(out.begin(), out.end(), out.begin(), ColorOfInks);
    if (fields_) std::transform(out.begin(), out.end(), out.begin(), *fields_);
  }
  uint32_t cost() const override { return fields_ || inks_ ? 4 : 1; }

 private:
  struct Fields {
    Fields(uint32_t r, uint32_t g, uint32_t b, uint32_t a)
        : red(r, 0), green(g, 0), blue(b, 0), alpha(a, 255) {}
    Color operator()(uint32_t pixel) const {
      return raster::Argb(alpha(pixel), red(pixel), green(pixel), blue(pixel));
    }
    BitField red, green, blue, alpha;
  };

  StoredRows rows_;
  uint32_t size_;  // bytes a pixel
  bool inks_;
  std::optional<Fields> fields_;
};

// An index that the table lacks is black.
std::vector<Color> TableOf(const dib::BitmapInfo& info, common::ColorUsage usage,
                           const Palette& palette) {
  std::vector<Color> table(size_t{1} << info.bit_count, raster::kBlack);
  const dib::ColorTable& stored = info.colors;
  for (uint32_t i = 0; i < table.size(); ++i) {
    if (usage == common::ColorUsage::kPaletteIndices) {
      table[i] = palette.At(i);
    } else if (i >= stored.size()) {
      break;
    } else if (usage == common::ColorUsage::kPaletteColors) {
      table[i] = palette.At(stored.palette_indexes[i]);
    } else if (info.is_core()) {
      const dib::RgbTriple entry = stored.triples[i];
      table[i] = raster::Rgb(entry.red, entry.green, entry.blue);
    } else {
      const dib::RgbQuad entry = stored.quads[i];
      const Color color = raster::Argb(entry.reserved, entry.red, entry.green, entry.blue);
      table[i] = info.is_cmyk() ? ColorOfInks(color) : color | raster::kOpaque;
    }
  }
  return table;
}

// A byte a pixel, in the stored order of rows. Pixels that the stream skips have index 0.
std::optional<std::vector<uint8_t>> ExpandRle(const dib::Dib& dib, Budget& budget) {
  const uint64_t width = dib.info.width;
  const uint64_t pixels = width * dib.info.rows();
  if (!budget.Allows(&Limits::bitmap_pixels, pixels) ||
      !budget.Spend(pixels * kStepsPerFreshByte)) {
    return std::nullopt;
  }
  std::vector<uint8_t> indexes(pixels);
  dib::RleWalker walker(dib);
  while (const std::optional<dib::RleRun> run = walker.Next()) {
    if (!budget.Spend(kStepsPerRleRun + run->length * 2)) return std::nullopt;
    if (run->y >= dib.info.rows()) break;
    if (run->x >= width) continue;
    run->CopyTo(std::span(indexes).subspan(run->y * width, width).subspan(run->x));
  }
  return indexes;
}

// Only printers take these, so what is transparent shows white paper.
std::unique_ptr<raster::Shader> OpenImageFile(const dib::Dib& dib, Budget& budget) {
  std::optional<raster::Image> image = raster::DecodeImage(dib.payload(), budget);
  if (!image) return nullptr;
  for (Color& pixel : image->pixels()) pixel = raster::Over(pixel, raster::kWhite);
  return std::make_unique<raster::TileShader>(std::make_shared<raster::Image>(std::move(*image)),
                                              raster::IntPoint{});
}

}  // namespace

Bitmap::Bitmap(const dib::Dib& dib)
    : info_(dib.info), bits_(dib.bits), usage_(dib.usage), stride_(dib.info.stride()) {
  if (!info_.is_image_file()) return;
  // Where the header claims more than the file has, the rest is not drawn.
  const raster::ImageProbe probe = raster::ProbeImage(dib.payload());
  if (probe.width != 0 && std::cmp_less(probe.width, info_.width)) {
    info_.width = static_cast<int32_t>(probe.width);
  }
  if (probe.height != 0 && probe.height < info_.rows()) {
    info_.height = static_cast<int32_t>(probe.height) * (info_.height < 0 ? -1 : 1);
  }
}

Bitmap::Bitmap(const dib::Bitmap16& bitmap)
    : info_{.width = bitmap.width,
            .height = -std::max<int32_t>(bitmap.height, 0),
            .bit_count = bitmap.bit_count},
      bits_(bitmap.bits),
      usage_(common::ColorUsage::kPaletteIndices),
      stride_(bitmap.stride()),
      device_dependent_(true) {}

Bitmap Bitmap::Band(uint32_t scans) const {
  Bitmap band = *this;
  if (!info_.is_compressed() && scans < info_.rows()) {
    band.info_.height = static_cast<int32_t>(scans) * (info_.height < 0 ? -1 : 1);
  }
  return band;
}

raster::IntRect Bitmap::bounds() const {
  if (!info_.has_valid_fields() || !info_.depth_fits_compression() ||
      std::max<uint64_t>(info_.width, info_.rows()) > raster::kMaxCoordinate ||
      (!info_.is_compressed() && stride_ * info_.rows() > bits_.size())) {
    return {};
  }
  return {0, 0, info_.width, static_cast<int32_t>(info_.rows())};
}

// Windows records a monochrome device bitmap as a DIB without a colour table.
bool Bitmap::takes_device_colors(DeviceContext& dc) const {
  return is_monochrome() && usage_ == common::ColorUsage::kPaletteIndices &&
         (device_dependent_ || dc.mutable_palette() == nullptr);
}

std::unique_ptr<raster::Shader> Bitmap::Open(const Palette& palette, Budget& budget,
                                             std::optional<TwoColors> two_colors) const {
  if (bounds().empty() || !budget.Spend(kStepsToOpenBitmap)) return nullptr;
  const dib::Dib dib{info_, bits_, usage_};
  if (info_.is_image_file()) return OpenImageFile(dib, budget);
  StoredRows rows{bits_.bytes(), stride_, info_.rows(), info_.height > 0};
  if (!info_.is_indexed()) return std::make_unique<DirectPixels>(rows, info_);
  if (!budget.Spend(kStepsPerTableEntry << info_.bit_count)) return nullptr;
  std::vector<Color> table = TableOf(info_, usage_, palette);
  if (two_colors && is_monochrome()) table = {two_colors->zero, two_colors->one};
  if (!info_.is_rle()) {
    return std::make_unique<IndexedPixels>(rows, info_.bit_count, std::move(table));
  }
  std::optional<std::vector<uint8_t>> indexes = ExpandRle(dib, budget);
  if (!indexes) return nullptr;
  rows.bytes = *indexes;
  rows.stride = info_.width;
  return std::make_unique<IndexedPixels>(rows, 8, std::move(table), std::move(*indexes));
}

std::optional<raster::Image> Bitmap::Decode(const Palette& palette, Budget& budget,
                                            std::optional<TwoColors> two_colors) const {
  const std::unique_ptr<raster::Shader> pixels = Open(palette, budget, two_colors);
  const raster::IntRect all = bounds();
  if (!pixels || !budget.Allows(&Limits::bitmap_pixels, all.area()) ||
      !budget.Spend(all.area() * (pixels->cost() + kStepsPerKeptByte * sizeof(Color)) +
                    uint64_t{8} * all.bottom)) {
    return std::nullopt;
  }
  std::optional<raster::Image> image =
      raster::Image::Create(all.right, all.bottom, raster::kBlack, budget);
  if (!image) return std::nullopt;
  for (int32_t y = 0; y < image->height(); ++y) pixels->Shade(0, y, image->row(y));
  for (Color& pixel : image->pixels()) pixel |= raster::kOpaque;
  if (!two_colors) CalibrateColors(info_, image->pixels(), budget);
  return image;
}

Brush PatternBrush(DeviceContext& dc, const Bitmap& bitmap, bool monochrome) {
  if ((monochrome && bitmap.is_monochrome()) || bitmap.takes_device_colors(dc)) {
    return Brush::FromPattern(bitmap.Decode(dc.palette(), dc.budget(), Bitmap::kBlackAndWhite),
                              true);
  }
  return Brush::FromPattern(bitmap.Decode(dc.palette(), dc.budget()));
}

}  // namespace emflint::gdi
