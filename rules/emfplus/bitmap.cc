#include "rules/emfplus/bitmap.h"

#include "rules/opaque.h"
#include "validator/format/dib/dib.h"
#include "validator/raster/codec/codec.h"

namespace emflint::emfplus_rules {
namespace {

constexpr Rule kBitmapType{"emfplus.bitmap.type", Grade::kHazard, "MS-EMFPLUS 2.1.1.2",
                           "A bitmap is neither pixels nor a compressed image",
                           "Nothing says what the data means, so it cannot be checked."};

constexpr Rule kBitmapFormat{
    "emfplus.bitmap.format", Grade::kHazard, "MS-EMFPLUS 2.1.1.24",
    "A bitmap's pixel format is not defined",
    "The value packs a table index, a depth and flags. Readers size their buffers by one part and "
    "convert by another, so a value whose parts disagree leads them out of bounds."};

constexpr Rule kBitmapDimensions{
    "emfplus.bitmap.dimensions", Grade::kHazard, "MS-EMFPLUS 2.2.2.2",
    "A bitmap's width or height is not positive",
    "Readers divide by them to scale the image, and a negative one becomes a vast size."};

constexpr Rule kBitmapStride{
    "emfplus.bitmap.stride", Grade::kHazard, "MS-EMFPLUS 2.2.2.2",
    "A bitmap's stride is less than a row",
    "A reader that allocates Stride times Height and converts Width pixels in each row runs past "
    "the buffer. A negative stride leads it before the start."};

constexpr Rule kBitmapStrideAlignment{
    "emfplus.bitmap.stride-alignment", Grade::kMust, "MS-EMFPLUS 2.2.2.2",
    "A bitmap's stride is not a multiple of 4",
    "Rows have to be padded to 32 bits. A reader may refuse such a bitmap, or round the stride up "
    "and show it sheared."};

constexpr Rule kBitmapPixels{
    "emfplus.bitmap.pixels", Grade::kHazard, "MS-EMFPLUS 2.2.2.3",
    "A bitmap has fewer bytes than its rows need",
    "A reader that trusts Stride and Height reads the records that follow, or beyond the file, "
    "and shows that memory as pixels."};

constexpr Rule kBitmapSurplus{
    "emfplus.bitmap.surplus", Grade::kAdvice, "MS-EMFPLUS 2.2.2.3",
    "A bitmap has bytes after its last row",
    "Players ignore them. Height or Stride may be too small, or the bytes may hide other data."};

constexpr Rule kBitmapIndex{
    "emfplus.bitmap.index", Grade::kHazard, "MS-EMFPLUS 2.2.2.3",
    "A pixel's index is past the palette",
    "A reader that keeps only PaletteCount entries looks the colour up beyond them."};

constexpr Rule kBitmapCorrupt{"emfplus.bitmap.corrupt", Grade::kMustVisible, "MS-EMFPLUS 2.2.2.10",
                              "A compressed image is missing, cut short or malformed",
                              "There is no data, or a PNG or JPEG image lacks its header, does not "
                              "lead to its end marker or does not decode. "
                              "Players show part of the image or none."};

constexpr Rule kBitmapClaim{
    "emfplus.bitmap.claim", Grade::kAdvice, "MS-EMFPLUS 2.2.2.2",
    "A compressed bitmap's stated size is not that of its image",
    "Width and Height are to be ignored for compressed data. A reader that allocates by them and "
    "decodes by the image's own header overruns its buffer."};

constexpr Rule kBitmapOpaque{
    "emfplus.bitmap.opaque", Grade::kOpaque, "MS-EMFPLUS 2.2.2.10",
    "A compressed bitmap is in a format that emflint does not read",
    "Only PNG and JPEG are checked. The format also allows GIF and TIFF, and a player hands the "
    "data to whichever codec claims it."};

constexpr Rule kBitmapTrailing{
    "emfplus.bitmap.trailing", Grade::kOpaque, "MS-EMFPLUS 2.2.2.10",
    "Data follows the end of an embedded PNG or JPEG image",
    "Decoders stop at the end marker, so the bytes do not show and cannot be checked. Office "
    "files can have leftovers there, even parts of other images, but it can also hide a file."};

constexpr Rule kPaletteFlags{
    "emfplus.palette.flags", Grade::kMust, "MS-EMFPLUS 2.2.2.28", "A palette has unknown flags",
    "Only the flags for alpha, greys and halftoning are defined. Readers ignore other bits."};

constexpr Rule kPaletteAlpha{"emfplus.palette.alpha", Grade::kMust, "MS-EMFPLUS 2.1.2.5",
                             "A palette claims transparency but every entry is opaque",
                             "The picture is the same; players only take a slower path."};

constexpr Rule kPaletteGray{
    "emfplus.palette.gray", Grade::kMust, "MS-EMFPLUS 2.1.2.5",
    "A palette claims to be grey but has a colour",
    "Players that trust the flag read one channel, and show the image in greys."};

constexpr Rule kPaletteSize{
    "emfplus.palette.size", Grade::kHazard, "MS-EMFPLUS 2.2.2.28",
    "A palette has more than 256 entries",
    "No pixel format can index more, so readers copy the palette into a table of that size."};

constexpr uint32_t kLargestPalette = 256;

bool IsGray(emfplus::Argb color) { return (color & 0xFFFFFF) == (color & 0xFF) * 0x010101; }

void CheckPaletteIndexes(const emfplus::Bitmap& bitmap, Context& context) {
  const uint32_t depth = bitmap.bits_per_pixel();
  const uint32_t entries = bitmap.palette.count;
  if (entries >= 1U << depth) return;
  const uint64_t width = bitmap.width;
  const uint64_t height = bitmap.height;
  if (!context.budget().Spend(width * height * 2)) return;
  for (uint64_t y = 0; y < height; ++y) {
    const Bytes row = SliceUpTo(bitmap.data.bytes(), y * bitmap.stride);
    for (uint64_t x = 0; x < width; ++x) {
      if (const uint8_t index = dib::IndexAt(row, x, depth); index >= entries) {
        return context.Report(
            kBitmapIndex, ElementOf(bitmap.data, y * bitmap.stride + x * depth / 8),
            "pixel (%d, %d) is index %d; expected less than PaletteCount, which is %d", x, y, index,
            entries);
      }
    }
  }
}

void CheckPixels(const emfplus::Bitmap& bitmap, Context& context) {
  constexpr Constraint kFormats = OneOf(emfplus::kPixelFormatNames);
  if (!kFormats.Allows(AsNumber(bitmap.format()))) {
    return context.Report(kBitmapFormat, bitmap.stored_format,
                          "PixelFormat is 0x%08X; expected one of the %d defined formats",
                          static_cast<uint32_t>(bitmap.stored_format), kFormats.names.size());
  }
  if (bitmap.has_palette()) CheckPalette(bitmap.palette, context);
  if (bitmap.width <= 0 || bitmap.height <= 0) {
    return context.Report(kBitmapDimensions, bitmap.width <= 0 ? bitmap.width : bitmap.height,
                          "the bitmap is %d by %d; expected at least 1 by 1", bitmap.width,
                          bitmap.height);
  }
  const int64_t row_size = (int64_t{bitmap.width} * bitmap.bits_per_pixel() + 7) / 8;
  if (bitmap.stride < row_size) {
    return context.Report(kBitmapStride, bitmap.stride,
                          "Stride is %d; expected at least %d for %d pixels of %d bits",
                          bitmap.stride, row_size, bitmap.width, bitmap.bits_per_pixel());
  }
  if (bitmap.stride % 4 != 0) {
    context.Report(kBitmapStrideAlignment, bitmap.stride, "Stride is %d; expected a multiple of 4",
                   bitmap.stride);
  }
  const uint64_t needed = SaturatingMultiply(bitmap.stride, bitmap.height);
  if (bitmap.data.size() < needed) {
    return context.Report(kBitmapPixels, bitmap.height,
                          "%d rows of %d bytes need %d but PixelData has %d", bitmap.height,
                          bitmap.stride, needed, bitmap.data.size());
  }
  if (bitmap.data.size() >= needed + 4) {
    context.Report(kBitmapSurplus, ElementOf(bitmap.data, needed),
                   "PixelData has %d bytes; expected %d", bitmap.data.size(), needed);
  }
  if (bitmap.has_palette()) CheckPaletteIndexes(bitmap, context);
}

void CheckImageFile(const emfplus::Bitmap& bitmap, Context& context) {
  if (bitmap.data.empty()) {
    return context.Report(kBitmapCorrupt, bitmap.type,
                          "the bitmap ends after Type; expected a compressed image");
  }
  if (!context.budget().Spend(bitmap.data.size())) return;
  const raster::ImageProbe probe = raster::ProbeImage(bitmap.data.bytes());
  if (probe.codec == raster::Codec::kUnknown) {
    return ReportOpaque(kBitmapOpaque, bitmap.data, "compressed image data", context);
  }
  const char* codec = probe.codec == raster::Codec::kPng ? "PNG" : "JPEG";
  if (probe.width == 0 || probe.height == 0) {
    return context.Report(kBitmapCorrupt, bitmap.data,
                          "the %s data gives no size; expected a whole header", codec);
  }
  if (!probe.complete) {
    context.Report(kBitmapCorrupt, bitmap.data,
                   "the %d bytes of %s data do not lead to an end marker; expected one",
                   bitmap.data.size(), codec);
  } else if (const Bytes rest = SliceUpTo(bitmap.data.bytes(), probe.end); rest.size() >= 4) {
    const std::string_view content = DescribeContent(rest);
    context.Report(kBitmapTrailing, ElementOf(bitmap.data, probe.end),
                   "opaque payload: %d bytes of %s after the %s image", rest.size(),
                   content.empty() ? "unknown data" : content, codec);
  }
  const bool wrong_width = bitmap.width != 0 && bitmap.width != int64_t{probe.width};
  if (wrong_width || (bitmap.height != 0 && bitmap.height != int64_t{probe.height})) {
    context.Report(kBitmapClaim, wrong_width ? bitmap.width : bitmap.height,
                   "the bitmap is %d by %d; expected 0 by 0, or the %s image's %d by %d",
                   bitmap.width, bitmap.height, codec, probe.width, probe.height);
  }
  // A few bytes can unpack to gigabytes. The linter reports the limit.
  Budget& budget = context.budget();
  if (!budget.Allows(&Limits::bitmap_pixels, uint64_t{probe.width} * probe.height) ||
      !probe.complete)
    return;
  const auto is_intact =
      probe.codec == raster::Codec::kPng ? raster::IsIntactPng : raster::IsIntactJpeg;
  if (!is_intact(bitmap.data.bytes(), budget) && !budget.exhausted()) {
    context.Report(kBitmapCorrupt, bitmap.data,
                   "the %d bytes of %s data are damaged; expected them to decode without error",
                   bitmap.data.size(), codec);
  }
}

}  // namespace

RuleList BitmapRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kBitmapType,    &kBitmapFormat,          &kBitmapDimensions,
      &kBitmapStride,  &kBitmapStrideAlignment, &kBitmapPixels,
      &kBitmapSurplus, &kBitmapIndex,           &kBitmapCorrupt,
      &kBitmapClaim,   &kBitmapOpaque,          &kPaletteFlags,
      &kPaletteAlpha,  &kPaletteGray,           &kPaletteSize,
      &kBitmapTrailing};
  return kRules;
}

void CheckBitmap(const emfplus::Bitmap& bitmap, Context& context) {
  if (bitmap.type == emfplus::BitmapDataType::kPixel) CheckPixels(bitmap, context);
  if (bitmap.type == emfplus::BitmapDataType::kCompressed) CheckImageFile(bitmap, context);
}

void CheckPalette(const emfplus::Palette& palette, Context& context) {
  if (palette.count > kLargestPalette) {
    return context.Report(kPaletteSize, palette.count, "PaletteCount is %d; expected at most %d",
                          palette.count, kLargestPalette);
  }
  bool has_alpha = false;
  for (const emfplus::Argb color : palette.entries) has_alpha |= color >> 24 != 0xFF;
  if ((palette.flags & emfplus::kPaletteHasAlpha) && !has_alpha) {
    context.Report(
        kPaletteAlpha, palette.flags,
        "PaletteStyleHasAlpha is set but all %d entries are opaque; expected one that is not",
        palette.count);
  }
  if ((palette.flags & emfplus::kPaletteGrayScale) == 0) return;
  for (size_t i = 0; i < palette.entries.size(); ++i) {
    if (IsGray(palette.entries[i])) continue;
    return context.Report(kPaletteGray, ElementOf(palette.entries, i),
                          "entry %d is 0x%08X; expected a grey, since PaletteStyleGrayScale is set",
                          i, palette.entries[i]);
  }
}

}  // namespace emflint::emfplus_rules
