// libpng reports an error by longjmp. No frame that it jumps over holds an object with a
// destructor, and whatever outlives the jump belongs to the caller of the function that calls
// setjmp.
#include <png.h>

#include <algorithm>
#include <csetjmp>
#include <utility>

#include "validator/raster/codec/codec.h"

namespace emflint::raster {
namespace {

constexpr uint64_t kPngStepsToSetUp = 20'000;
constexpr uint64_t kPngStepsPerInputByte = 16;
constexpr uint64_t kPngStepsPerRow = 40;
constexpr uint64_t kPngStepsPerPixel = 7;
constexpr uint64_t kPngStepsPerInflatedByte = 3;

[[noreturn]] void JumpOnPngError(png_structp png, png_const_charp /*message*/) {
  png_longjmp(png, 1);
}
void IgnorePngWarning(png_structp /*png*/, png_const_charp /*message*/) {}

struct PngReading {
  Budget& budget;
  bool only_verifies = false;  // so checksums count, and no pixel is converted or kept
  uint32_t height = 0;
  std::optional<Image> image;
  int last_pass = 0;
  bool finished = false;
};

PngReading& ReadingOf(png_structp png) {
  return *static_cast<PngReading*>(png_get_progressive_ptr(png));
}

void PrepareForPixels(png_structp png, png_infop info, PngReading& reading) {
  const uint32_t width = png_get_image_width(png, info);
  reading.image = Image::Create(width, reading.height, kTransparent, reading.budget);
  if (!reading.image) png_longjmp(png, 1);
  png_set_expand(png);
  png_set_scale_16(png);
  png_set_gray_to_rgb(png);
  png_set_add_alpha(png, 0xFF, PNG_FILLER_AFTER);
  png_set_bgr(png);
  png_read_update_info(png, info);
  if (png_get_rowbytes(png, info) != width * sizeof(Color)) png_longjmp(png, 1);
}

void StartPngRows(png_structp png, png_infop info) {
  PngReading& reading = ReadingOf(png);
  const uint64_t width = png_get_image_width(png, info);
  const uint64_t height = png_get_image_height(png, info);
  const int passes = png_set_interlace_handling(png);
  const uint64_t steps_per_row = passes * (kPngStepsPerRow + width * kPngStepsPerPixel) +
                                 png_get_rowbytes(png, info) * kPngStepsPerInflatedByte;
  if (!reading.budget.Allows(&Limits::bitmap_pixels, width * height) ||
      !reading.budget.Spend(height * steps_per_row)) {
    png_longjmp(png, 1);
  }
  reading.height = height;
  if (reading.only_verifies) {
    png_read_update_info(png, info);
  } else {
    PrepareForPixels(png, info, reading);
  }
  // Adam7 leaves out the passes that a very small image has no pixel in.
  reading.last_pass = passes - 1;
  while (reading.last_pass > 0 && (PNG_PASS_ROWS(height, reading.last_pass) == 0 ||
                                   PNG_PASS_COLS(width, reading.last_pass) == 0)) {
    --reading.last_pass;
  }
}

void StorePngRow(png_structp png, png_bytep row, png_uint_32 y, int pass) {
  PngReading& reading = ReadingOf(png);
  if (y >= reading.height) return;
  reading.finished |= pass >= reading.last_pass && y + 1 == reading.height;
  if (!reading.image) return;
  const std::span<Color> pixels = reading.image->row(static_cast<int32_t>(y));
  png_progressive_combine_row(png, reinterpret_cast<png_bytep>(pixels.data()), row);
}

// The progressive reader stops inflating at the last row. The sequential one would go on through
// whatever the stream has after it.
bool FeedPng(png_structp png, png_infop info, Bytes data, PngReading& reading) {
  if (setjmp(png_jmpbuf(png)) != 0) return false;
  // Ancillary checksums have to be computed too: when they are skipped, the progressive reader
  // also skips the type of the chunk after them, and then rejects that chunk.
  png_set_crc_action(png, reading.only_verifies ? PNG_CRC_ERROR_QUIT : PNG_CRC_QUIET_USE,
                     reading.only_verifies ? PNG_CRC_WARN_USE : PNG_CRC_QUIET_USE);
  // Skips every ancillary chunk but tRNS, so that no text or profile is inflated.
  png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
  png_set_progressive_read_fn(png, &reading, StartPngRows, StorePngRow, nullptr);
  png_process_data(png, info, const_cast<png_bytep>(data.data()), data.size());
  return true;
}

// False after an error, which may have come after the last row.
bool ReadPng(Bytes data, PngReading& reading) {
  if (!reading.budget.Spend(kPngStepsToSetUp + data.size() * kPngStepsPerInputByte)) return false;
  png_structp png =
      png_create_read_struct(PNG_LIBPNG_VER_STRING, nullptr, JumpOnPngError, IgnorePngWarning);
  png_infop info = png_create_info_struct(png);
  const bool read = info != nullptr && FeedPng(png, info, data, reading);
  png_destroy_read_struct(&png, &info, nullptr);
  return read;
}

void AppendPngBytes(png_structp png, png_bytep bytes, size_t size) {
  auto& file = *static_cast<std::vector<uint8_t>*>(png_get_io_ptr(png));
  const Bytes piece(bytes, size);
  file.insert(file.end(), piece.begin(), piece.end());
}

bool WritePng(png_structp png, png_infop info, const Image& image, std::vector<uint8_t>& file) {
  if (setjmp(png_jmpbuf(png)) != 0) return false;
  const bool opaque = std::all_of(image.pixels().begin(), image.pixels().end(),
                                  [](Color color) { return Alpha(color) == 255; });
  png_set_write_fn(png, &file, AppendPngBytes, [](png_structp) {});
  png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
  png_set_IHDR(png, info, image.width(), image.height(), 8,
               opaque ? PNG_COLOR_TYPE_RGB : PNG_COLOR_TYPE_RGB_ALPHA, PNG_INTERLACE_NONE,
               PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  // Several times faster than the defaults, and about as small for drawings.
  png_set_filter(png, PNG_FILTER_TYPE_DEFAULT, PNG_FILTER_UP);
  png_set_compression_level(png, 3);
  png_write_info(png, info);
  png_set_bgr(png);
  if (opaque) png_set_filler(png, 0, PNG_FILLER_AFTER);
  for (int32_t y = 0; y < image.height(); ++y) {
    png_write_row(png, reinterpret_cast<png_const_bytep>(image.row(y).data()));
  }
  png_write_end(png, nullptr);
  return true;
}

}  // namespace

std::optional<Image> DecodePng(Bytes data, Budget& budget) {
  PngReading reading{budget};
  ReadPng(data, reading);
  return reading.finished ? std::move(reading.image) : std::nullopt;
}

bool IsIntactPng(Bytes data, Budget& budget) {
  PngReading reading{.budget = budget, .only_verifies = true};
  return ReadPng(data, reading) && reading.finished;
}

std::vector<uint8_t> EncodePng(const Image& image) {
  png_structp png =
      png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, JumpOnPngError, IgnorePngWarning);
  png_infop info = png_create_info_struct(png);
  std::vector<uint8_t> file;
  if (info == nullptr || !WritePng(png, info, image, file)) file.clear();
  png_destroy_write_struct(&png, &info);
  return file;
}

}  // namespace emflint::raster
