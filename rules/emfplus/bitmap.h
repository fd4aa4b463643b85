// Bitmaps, as pixels or as image files, and palettes.
#ifndef EMFLINT_RULES_EMFPLUS_BITMAP_H_
#define EMFLINT_RULES_EMFPLUS_BITMAP_H_

#include "rules/context.h"
#include "validator/format/emfplus/image.h"

namespace emflint::emfplus_rules {

void CheckBitmap(const emfplus::Bitmap& bitmap, Context& context);
void CheckPalette(const emfplus::Palette& palette, Context& context);

class BitmapRules {
 public:
  static RuleList Rules();
};

}  // namespace emflint::emfplus_rules

#endif  // EMFLINT_RULES_EMFPLUS_BITMAP_H_
