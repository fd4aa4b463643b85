// A bitmap in a record, as colours.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_GDI_BITMAP_H_
#define EMFLINT_VALIDATOR_PLAYBACK_GDI_BITMAP_H_

#include <cstdint>
#include <memory>
#include <optional>

#include "validator/format/dib/dib.h"
#include "validator/playback/gdi/device_context.h"

namespace emflint::gdi {

// A view of the record's bytes. Nothing is decoded until it is asked for, and uncompressed pixels
// are then read in place.
class Bitmap {
 public:
  // What the pixels of a monochrome bitmap stand for.
  struct TwoColors {
    raster::Color zero;
    raster::Color one;
  };
  static constexpr TwoColors kBlackAndWhite = {raster::kBlack, raster::kWhite};

  explicit Bitmap(const dib::Dib& dib);
  explicit Bitmap(const dib::Bitmap16& bitmap);

  // The same bits, taken as only `scans` rows. A compressed bitmap stays whole.
  Bitmap Band(uint32_t scans) const;

  // Empty when the header makes no sense or the bits are too few.
  raster::IntRect bounds() const;
  const dib::BitmapInfo& info() const { return info_; }
  bool is_monochrome() const { return info_.bit_count == 1 && !info_.is_compressed(); }
  // It has no colours of its own: it takes the text and background colours.
  bool takes_device_colors(DeviceContext& dc) const;

  // The pixels within bounds(), from the top down; null when they cannot be had. Alpha is what a
  // 32-bit pixel stores, whether or not it means anything, and otherwise opaque. `two_colors`
  // replaces a monochrome bitmap's colour table.
  std::unique_ptr<raster::Shader> Open(const Palette& palette, Budget& budget,
                                       std::optional<TwoColors> two_colors = {}) const;
  // All of them, opaque.
  std::optional<raster::Image> Decode(const Palette& palette, Budget& budget,
                                      std::optional<TwoColors> two_colors = {}) const;

 private:
  dib::BitmapInfo info_;
  Array<uint8_t> bits_;
  common::ColorUsage usage_;
  uint64_t stride_;
  bool device_dependent_ = false;
};

// A brush that repeats the bitmap. With `monochrome`, and for a Bitmap16 in any case, one bit a
// pixel selects the text (0) or background (1) colour at the time of drawing.
Brush PatternBrush(DeviceContext& dc, const Bitmap& bitmap, bool monochrome = false);

}  // namespace emflint::gdi

#endif  // EMFLINT_VALIDATOR_PLAYBACK_GDI_BITMAP_H_
