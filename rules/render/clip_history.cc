#include "rules/render/clip_history.h"

#include <algorithm>

namespace emflint::render_rules {

void ClipHistory::Update(const raster::Region& clip, const Context& context) {
  constexpr size_t kMostRemembered = 32;
  const auto same = std::find_if(recent_.rbegin(), recent_.rend(), [&clip](const Clip& earlier) {
    return earlier.bounds == clip.bounds() && earlier.rects == clip.rects().size();
  });
  if (same != recent_.rend()) {
    recent_.erase(same.base(), recent_.end());
    return;
  }
  // The oldest ones are those that a restore is likeliest to bring back.
  if (recent_.size() == kMostRemembered) recent_.resize(kMostRemembered / 2);
  recent_.push_back({clip.bounds(), clip.rects().size(), context.PlaceOfRecord()});
}

void ClipHistory::CountHidden(bool missed) {
  if (missed) ++recent_.back().missed;
  ++hidden_;
  if (++recent_.back().hidden > worst_.hidden) worst_ = recent_.back();
}

}  // namespace emflint::render_rules
