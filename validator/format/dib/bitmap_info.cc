#include "validator/format/dib/bitmap_info.h"

namespace emflint::dib {

bool BitmapInfo::has_valid_fields() const {
  return width > 0 && height != 0 && OneOf(kBitCountNames).Allows(bit_count) &&
         OneOf(kCompressionNames).Allows(AsNumber(compression));
}

bool BitmapInfo::depth_fits_compression() const {
  if (is_rle()) return bit_count == (is_rle4() ? 4 : 8);
  if (compression == Compression::kBitFields) return bit_count == 16 || bit_count == 32;
  if (compression == Compression::kCmyk) return is_indexed() || bit_count == 32;
  return is_image_file() || bit_count != 0;
}

}  // namespace emflint::dib
