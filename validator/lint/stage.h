#ifndef EMFLINT_VALIDATOR_LINT_STAGE_H_
#define EMFLINT_VALIDATOR_LINT_STAGE_H_

#include <memory>
#include <utility>

#include "rules/render/picture.h"
#include "validator/lint/run.h"
#include "validator/raster/canvas.h"

namespace emflint {

// The canvas of one replay, of any format, and the rules that watch it.
class Stage {
 public:
  // A white canvas for a picture that measures `own_size` pixels, at the size that the run asks
  // for. Null when the budget refuses. `frame` is the field that gives the picture's place.
  static std::unique_ptr<Stage> Create(raster::Point own_size, Place frame, const Run& run,
                                       const Context& context);

  Stage(raster::Image image, Place frame, Budget& budget)
      : canvas_(std::move(image), budget), rules_(canvas_, std::move(frame)) {}
  Stage(const Stage&) = delete;
  Stage& operator=(const Stage&) = delete;

  raster::Canvas& canvas() { return canvas_; }
  render_rules::PictureRules& rules() { return rules_; }

  // Both do nothing for a nested metafile, which is only a part of a picture.
  void Judge(Context& context) const;
  // Hands the image to the run if that asked for one. Call it last.
  void Deliver(Run& run, const Context& context);

 private:
  raster::Canvas canvas_;
  render_rules::PictureRules rules_;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_STAGE_H_
