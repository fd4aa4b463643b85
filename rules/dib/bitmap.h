// Rules on a bitmap in any format's record. Arguments are members of the current record, which is
// not damaged.
#ifndef EMFLINT_RULES_DIB_BITMAP_H_
#define EMFLINT_RULES_DIB_BITMAP_H_

#include <cstdint>
#include <optional>

#include "rules/context.h"
#include "validator/format/dib/dib.h"

namespace emflint::dib_rules {

// What a record says about its bitmap.
struct Holder {
  // The record is one of those that take JPEG and PNG.
  bool takes_image_files = false;
  // The field that gives the size of the bits. A packed DIB has none.
  FieldRef bits_size;
  // For a band of scan lines: how many the bits hold, and the field that says so.
  std::optional<uint32_t> scans;
  FieldRef scans_field;
};

// Header, colour table, masks, profile and pixels.
void CheckDib(const dib::Dib& dib, Context& context, const Holder& holder = {});

void CheckBitmap16(const dib::Bitmap16& bitmap, Context& context);

// That a band of `count` scan lines from `start` lies within the bitmap.
void CheckScans(const dib::BitmapInfo& info, uint32_t start, uint32_t count,
                const FieldRef& start_field, const FieldRef& count_field, Context& context);

// That the low word of a ternary raster operation is the one listed for its index.
void CheckRasterOperation(const uint32_t& code, Context& context);

}  // namespace emflint::dib_rules

#endif  // EMFLINT_RULES_DIB_BITMAP_H_
