#include "rules/render/bitmap.h"

namespace emflint::render_rules {
namespace {

constexpr Rule kSourceMissed{
    "render.bitmap.source-missed", Grade::kRenderWarning, "",
    "A transfer's source rectangle lies wholly outside its bitmap",
    "The record carries a bitmap and shows none of it. Usually the writer cut the bitmap down to "
    "the part it needed and kept the coordinates of the whole."};

constexpr Rule kSourceOutside{
    "render.bitmap.source-outside", Grade::kRenderNote, "",
    "A transfer's source rectangle reaches outside its bitmap",
    "GDI draws the part that exists and leaves the rest of the destination alone, except that it "
    "refuses an alpha blend altogether. Other readers stretch what there is over the whole "
    "destination, or fill the rest with black. Keep the rectangle within the bitmap."};

constexpr Rule kNotPremultiplied{
    "render.bitmap.not-premultiplied", Grade::kRenderNote, "MS-EMF 2.3.1.1",
    "A blended bitmap's colours are not premultiplied by their alpha",
    "The blend adds the source's colours as they are, so a channel above its pixel's alpha comes "
    "out too bright: soft edges get a pale fringe, and pixels with an alpha of 0 vanish on white. "
    "GDI's own drawing leaves such pixels in a 32-bit bitmap. Multiply each channel by alpha / "
    "255."};

}  // namespace

RuleList BitmapRules() {
  static constexpr const Rule* kRules[] = {&kSourceMissed, &kSourceOutside, &kNotPremultiplied};
  return kRules;
}

void CheckTransfer(const gdi::TransferFacts& facts, Context& context) {
  const raster::IntRect& wanted = facts.wanted;
  if (!facts.bitmap.Contains(wanted)) {
    context.ReportRecord(Intersect(wanted, facts.bitmap).empty() ? kSourceMissed : kSourceOutside,
                         "the source is %d x %d pixels at (%d, %d) from the top left; expected it "
                         "within the bitmap's %d x %d",
                         wanted.width(), wanted.height(), wanted.left, wanted.top,
                         facts.bitmap.width(), facts.bitmap.height());
  }
  if (facts.unpremultiplied > 0) {
    context.ReportRecord(kNotPremultiplied,
                         "%d of %d pixels have a channel above their alpha; expected none",
                         facts.unpremultiplied, Intersect(wanted, facts.bitmap).area());
  }
}

}  // namespace emflint::render_rules
