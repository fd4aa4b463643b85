// What an EMF's header says of the picture's place and size, against where the ink fell.
#ifndef EMFLINT_RULES_RENDER_EMF_FRAME_H_
#define EMFLINT_RULES_RENDER_EMF_FRAME_H_

#include "rules/context.h"
#include "validator/format/emf/control_records.h"
#include "validator/raster/geometry.h"

namespace emflint::render_rules {

class EmfFrameRules {
 public:
  static RuleList Rules();

  // Checks what the header, the context's current record, shows by itself.
  EmfFrameRules(const emf::Header& header, Context& context);

  const Place& frame_place() const { return frame_place_; }

  // `ink` is in the pixels of a canvas that shows the frame. `maps` says whether any record moved
  // or scaled the coordinates.
  void Judge(const raster::IntRect& ink, const raster::IntRect& canvas, bool maps,
             Context& context) const;

 private:
  raster::Rect frame_;  // in device units
  raster::Rect bounds_;
  Place frame_place_;
  Place bounds_place_;
};

}  // namespace emflint::render_rules

#endif  // EMFLINT_RULES_RENDER_EMF_FRAME_H_
