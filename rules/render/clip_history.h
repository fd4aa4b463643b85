#ifndef EMFLINT_RULES_RENDER_CLIP_HISTORY_H_
#define EMFLINT_RULES_RENDER_CLIP_HISTORY_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "rules/context.h"
#include "validator/raster/region.h"

namespace emflint::render_rules {

// Remembers which record made the current clip, through saves and restores of any format: a clip
// that comes back is known by its shape.
class ClipHistory {
 public:
  struct Clip {
    raster::IntRect bounds;
    size_t rects = 0;
    Place cause;
    uint64_t hidden = 0;  // drawing records of which it let nothing through
    uint64_t missed = 0;  // those of them that lie wholly beyond its bounds
  };

  // `clip` is what the context's current record has left.
  void Update(const raster::Region& clip, const Context& context);
  // The current clip has hidden a record. Call Update first.
  void CountHidden(bool missed);

  uint64_t hidden() const { return hidden_; }
  // Whether the current clip has no area and has hidden something.
  bool ends_empty() const {
    return !recent_.empty() && recent_.back().bounds.empty() && recent_.back().hidden > 0;
  }
  // That clip if so, and otherwise the one that hid the most.
  const Clip& culprit() const { return ends_empty() ? recent_.back() : worst_; }

 private:
  std::vector<Clip> recent_;
  Clip worst_;
  uint64_t hidden_ = 0;
};

}  // namespace emflint::render_rules

#endif  // EMFLINT_RULES_RENDER_CLIP_HISTORY_H_
