#include "validator/lint/stage.h"

#include <algorithm>
#include <cmath>

namespace emflint {
namespace {

constexpr double kLongestCheckedSide = 768;
// Nobody looks at the picture of a nested metafile; it is played for the rules on its records.
constexpr double kLongestNestedSide = 64;

raster::Point CanvasSize(raster::Point own, const Options& options, bool nested) {
  if (nested || !options.picture || options.picture->as_checked) {
    const double longest = nested ? kLongestNestedSide : kLongestCheckedSide;
    return own * std::min(1.0, longest / std::max(own.x, own.y));
  }
  if (const double longest = options.picture->longest_side; longest > 0)
    return own * (longest / std::max({own.x, own.y, 1.0}));
  const double width = options.picture->width;
  const double height = options.picture->height;
  if (width > 0 && height > 0) return {width, height};
  return own * (width > 0 ? width / own.x : height > 0 ? height / own.y : 1);
}

}  // namespace

std::unique_ptr<Stage> Stage::Create(raster::Point own_size, Place frame, const Run& run,
                                     const Context& context) {
  const raster::IntPoint size = Round(
      CanvasSize({std::abs(own_size.x), std::abs(own_size.y)}, run.options, context.depth() > 0));
  std::optional<raster::Image> image =
      raster::Image::Create(std::max(size.x, 1), std::max(size.y, 1), raster::kWhite,
                            context.budget(), &Limits::canvas_pixels);
  if (!image) return nullptr;
  auto stage = std::make_unique<Stage>(*std::move(image), std::move(frame), context.budget());
  if (context.depth() == 0) stage->rules().Locate(run.areas);
  return stage;
}

void Stage::Judge(Context& context) const {
  if (context.depth() == 0) rules_.Judge(context);
}

void Stage::Deliver(Run& run, const Context& context) {
  if (context.depth() == 0 && run.options.picture) run.picture = std::move(canvas_).TakeImage();
}

}  // namespace emflint
