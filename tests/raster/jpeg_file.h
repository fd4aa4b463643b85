#ifndef EMFLINT_TESTS_RASTER_JPEG_FILE_H_
#define EMFLINT_TESTS_RASTER_JPEG_FILE_H_

#include <cstdio>
#include <cstdlib>
#include <vector>

#include "validator/raster/image.h"

// After <cstdio>, which it needs and does not include.
#include <jpeglib.h>

namespace emflint::raster {

// At the best quality, so that a flat colour comes back within a level or two. With JCS_CMYK the
// four bytes of each pixel are written as they are.
inline std::vector<uint8_t> JpegFile(Image image, bool progressive = false,
                                     J_COLOR_SPACE space = JCS_EXT_BGRA) {
  jpeg_compress_struct encoder{};
  jpeg_error_mgr errors{};
  encoder.err = jpeg_std_error(&errors);
  jpeg_create_compress(&encoder);
  unsigned char* buffer = nullptr;
  unsigned long size = 0;  // NOLINT(google-runtime-int)
  jpeg_mem_dest(&encoder, &buffer, &size);
  encoder.image_width = image.width();
  encoder.image_height = image.height();
  encoder.input_components = 4;
  encoder.in_color_space = space;
  jpeg_set_defaults(&encoder);
  jpeg_set_quality(&encoder, 100, TRUE);
  if (progressive) jpeg_simple_progression(&encoder);
  jpeg_start_compress(&encoder, TRUE);
  for (int32_t y = 0; y < image.height(); ++y) {
    auto* row = reinterpret_cast<JSAMPROW>(image.row(y).data());
    jpeg_write_scanlines(&encoder, &row, 1);
  }
  jpeg_finish_compress(&encoder);
  jpeg_destroy_compress(&encoder);
  std::vector<uint8_t> file(buffer, buffer + size);
  std::free(buffer);
  return file;
}

// No channel differs by more than 2.
inline bool IsNear(Color a, Color b) {
  for (int shift = 0; shift < 32; shift += 8) {
    if (std::abs(static_cast<int>(a >> shift & 0xFF) - static_cast<int>(b >> shift & 0xFF)) > 2) {
      return false;
    }
  }
  return true;
}

}  // namespace emflint::raster

#endif  // EMFLINT_TESTS_RASTER_JPEG_FILE_H_
