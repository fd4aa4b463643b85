// The rules on a picture as a whole. They know no format: EMF, WMF and EMF+ replays all feed them.
#ifndef EMFLINT_RULES_RENDER_PICTURE_H_
#define EMFLINT_RULES_RENDER_PICTURE_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "rules/context.h"
#include "rules/render/clip_history.h"
#include "rules/render/record_areas.h"
#include "validator/playback/gdi/device_context.h"
#include "validator/raster/canvas.h"

namespace emflint::render_rules {

// What playing one record did, and the state that it left.
struct Step {
  raster::DrawFacts drawn;
  gdi::Incidents incidents;
  const raster::Region& clip;  // in canvas pixels; not looked at while `collapsed`
  bool collapsed;              // the transform is singular or not finite
  bool lacks_extent = false;   // a zero extent was refused and has not been replaced
};

// Watches one canvas. Nothing is reported before Judge.
class PictureRules {
 public:
  static RuleList Rules();

  // `frame` is the field that says which part of the plane the canvas shows.
  PictureRules(const raster::Canvas& canvas, Place frame)
      : canvas_(canvas), frame_(std::move(frame)) {}

  // Call one of these after every record, while it is the context's current one.
  void Observe(const Step& step, const Context& context);
  // Takes the facts from the device context and its canvas.
  void Observe(gdi::DeviceContext& dc, const Context& context);
  // The current record may draw, but only through a driver or another format. `what` is a literal
  // such as "an OpenGL command". Reports that at once.
  void NotReplayed(const char* what, Context& context);

  // From now on fills in `areas`, unless that is null.
  void Locate(RecordAreas* areas) { areas_ = areas; }

  // Whether the canvas is white, and would be had everything been drawn.
  bool IsBlank() const;
  // Around the ink that no clip hid, on the canvas or beyond it.
  const raster::IntRect& ink() const { return ink_; }

  // Call once, when the last record has been played.
  void Judge(Context& context) const;

 private:
  // Records of one kind: how many, and the first.
  struct Sighting {
    void Add(const Context& context) {
      if (count++ == 0) place = context.PlaceOfRecord();
    }
    uint64_t count = 0;
    Place place;
  };

  void ObserveTransform(const Step& step, const Context& context);
  void ObserveDrawing(const raster::DrawFacts& drawn, const Context& context);
  void JudgeBlank(Context& context) const;
  void JudgeClips(bool blank, Context& context) const;
  void JudgeFrame(Context& context) const;
  void JudgeIncidents(Context& context) const;

  const raster::Canvas& canvas_;
  Place frame_;
  RecordAreas* areas_ = nullptr;
  ClipHistory clips_;

  Sighting drawing_;
  uint64_t inked_records_ = 0;
  uint64_t unclipped_records_ = 0;  // those of them that no clip hid
  uint64_t outside_records_ = 0;    // those of these that lie wholly outside the frame
  double shares_outside_ = 0;       // the sum of each one's share that does
  raster::IntRect ink_;
  raster::IntRect changed_;
  std::optional<Place> last_change_;
  bool unseen_ink_ = false;
  bool unknown_ink_ = false;

  bool collapsed_ = false;
  Place last_collapse_;
  Sighting collapses_;
  Sighting collapsed_drawing_;  // its place is that of the transform
  Sighting zero_extents_;
  Place last_zero_extent_;
  Sighting unscaled_drawing_;  // its place is that of the zero extent
  Sighting empty_paths_;
  Sighting out_of_range_;
  Sighting not_replayed_;
  const char* payload_ = "";
};

}  // namespace emflint::render_rules

#endif  // EMFLINT_RULES_RENDER_PICTURE_H_
