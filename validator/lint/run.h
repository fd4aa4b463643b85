#ifndef EMFLINT_VALIDATOR_LINT_RUN_H_
#define EMFLINT_VALIDATOR_LINT_RUN_H_

#include <optional>

#include "rules/context.h"
#include "rules/render/record_areas.h"
#include "validator/lint/options.h"
#include "validator/raster/image.h"

namespace emflint {
namespace raster {
class FontLibrary;
}

// What the passes over one input, and over the metafiles nested in it, share.
struct Run {
  // Call for each record of any format. False means stop.
  [[nodiscard, gnu::always_inline]] bool Admit(Context& context) {
    constexpr uint64_t kStepsPerRecord = 16;
    return context.budget().Allows(&Limits::records, ++records) &&
           context.budget().Spend(kStepsPerRecord);
  }

  // Call when a pass ends early on an exhausted budget, so that the finding says where.
  void NoteStop(const Context& context) {
    if (!stopped_at) stopped_at = context.PlaceOfRecord();
  }

  const Options& options;
  raster::FontLibrary* fonts = nullptr;
  render_rules::RecordAreas* areas = nullptr;
  uint64_t records = 0;
  std::optional<Place> stopped_at;
  std::optional<raster::Image> picture;  // set by the outermost replay, if options ask for it
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_LINT_RUN_H_
