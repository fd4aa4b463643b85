#include "rules/render/picture.h"

#include <algorithm>
#include <string>
#include <utility>

namespace emflint::render_rules {
namespace {

constexpr Rule kBlank{
    "render.blank", Grade::kRenderError, "", "The picture shows nothing",
    "Played on a white page, the metafile leaves every pixel white. The message gives the reason: "
    "nothing is drawn, or all of it is clipped away, outside the frame, collapsed by a transform, "
    "white, or painted over. A picture is never called blank while some record could not be "
    "drawn."};

constexpr Rule kPayloadOnly{
    "render.payload-only", Grade::kRenderWarning, "",
    "The picture is only in data that most players skip",
    "The ordinary records draw nothing, and the file carries PDF, PostScript, OpenGL or driver "
    "data. Only a program that knows that data shows a picture. Export again with a fallback drawn "
    "in plain records, or use the PDF or EPS itself."};

constexpr Rule kNotReplayed{
    "render.not-replayed", Grade::kRenderNote, "", "A record that may draw was not replayed",
    "OpenGL commands, printer escapes and embedded PDF or PostScript mean something only to a "
    "driver or to another renderer. The findings on the picture leave out whatever they draw."};

constexpr Rule kOutsideFrame{
    "render.outside-frame", Grade::kRenderWarning, "", "Much of the drawing lies outside the frame",
    "A player shows only what is inside the frame: an EMF's Frame, or a WMF's bounding box or "
    "window. The usual causes are a frame worked out for another resolution, and a window or "
    "viewport origin that was left out. Make the frame enclose the drawing."};

constexpr Rule kOverhang{
    "render.overhang", Grade::kRenderNote, "", "Some drawing reaches past the frame",
    "Backgrounds and cropped views do this on purpose. Players that cut at the frame lose that "
    "ink, and those that do not draw it over whatever surrounds the picture."};

constexpr Rule kClippedAway{
    "render.clipped-away", Grade::kRenderWarning, "", "A clip hides much of the drawing",
    "The clipping region that this record sets lets nothing of the following records through. It "
    "is often empty because two rectangles that do not meet were intersected, or misplaced because "
    "logical and device units were confused. Correct the region, or restore the state after it."};

constexpr Rule kHiddenByClip{
    "render.hidden-by-clip", Grade::kRenderNote, "", "Some drawing is wholly clipped",
    "Programs often draw more than shows and rely on the clip. Those records only make the file "
    "larger, but a converter that ignores clipping, or anyone who reads the file, will see them."};

constexpr Rule kDegenerateTransform{
    "render.degenerate-transform", Grade::kRenderWarning, "",
    "Drawing goes through a transform that has no area",
    "A singular or non-finite matrix, or a window or viewport extent of zero, maps everything to a "
    "line, a point or nowhere. Some players refuse the record and keep the previous scale; others "
    "draw nothing or divide by zero. It usually comes from scaling an object of no width or "
    "height."};

constexpr Rule kUnusedDegenerateTransform{
    "render.unused-degenerate-transform", Grade::kRenderNote, "",
    "A transform has no area, but nothing is drawn through it",
    "The matrix is singular or not finite, or an extent is zero. The picture does not suffer, "
    "though a player that inverts each transform as it comes may fail on it."};

constexpr Rule kCoordinateRange{
    "render.coordinate-range", Grade::kRenderWarning, "", "A point lies beyond GDI's range",
    "GDI holds device coordinates in 28 bits. A figure with a point farther out, once transformed, "
    "is dropped or distorted by Windows. Clip the geometry before recording it."};

constexpr Rule kEmptyPath{
    "render.empty-path", Grade::kRenderNote, "", "A path with no figure is painted or clipped to",
    "Nothing was drawn between the start and the end of the path, so painting it draws nothing. As "
    "a clip, some players ignore it and others let nothing through."};

// Rounding and the width of a pen take ink this many pixels past a frame that was made to fit.
constexpr int32_t kEdgeTolerance = 3;
// Ordinary cropped views stay below these.
constexpr double kWarnAtShareOutside = 0.25;
constexpr double kWarnAtShareMissed = 0.5;

raster::IntRect WithTolerance(const raster::IntRect& rect) {
  return Round(ToRect(rect).Inflated(kEdgeTolerance, kEdgeTolerance));
}

// "12% of its width to the right, 40% of its height below"
std::string DescribeOverhang(const raster::IntRect& ink, const raster::IntRect& frame) {
  std::string text;
  const auto side = [&text](double pixels, double size, const char* where) {
    if (pixels <= kEdgeTolerance) return;
    absl::StrAppendFormat(&text, "%s%.0f%% of its %s", text.empty() ? "" : ", ",
                          std::ceil(100 * pixels / size), where);
  };
  side(frame.left - ink.left, frame.width(), "width to the left");
  side(ink.right - frame.right, frame.width(), "width to the right");
  side(frame.top - ink.top, frame.height(), "height above");
  side(ink.bottom - frame.bottom, frame.height(), "height below");
  return text.empty() ? "a few pixels" : text;
}

}  // namespace

RuleList PictureRules::Rules() {
  static constexpr const Rule* kRules[] = {&kBlank,
                                           &kPayloadOnly,
                                           &kNotReplayed,
                                           &kOutsideFrame,
                                           &kOverhang,
                                           &kClippedAway,
                                           &kHiddenByClip,
                                           &kDegenerateTransform,
                                           &kUnusedDegenerateTransform,
                                           &kEmptyPath,
                                           &kCoordinateRange};
  return kRules;
}

void PictureRules::Observe(gdi::DeviceContext& dc, const Context& context) {
  Observe({dc.canvas().TakeFacts(), dc.TakeIncidents(), dc.clip(), dc.is_collapsed(),
           dc.mapping().lacks_extent()},
          context);
}

void PictureRules::Observe(const Step& step, const Context& context) {
  if (step.incidents.empty_path) empty_paths_.Add(context);
  if (step.incidents.out_of_range) out_of_range_.Add(context);
  unknown_ink_ |= step.drawn.unknown_ink;
  ObserveTransform(step, context);
  if (step.collapsed) return;
  clips_.Update(step.clip, context);
  if (step.drawn.operations > 0) ObserveDrawing(step.drawn, context);
}

void PictureRules::ObserveTransform(const Step& step, const Context& context) {
  if (step.incidents.zero_extent) {
    zero_extents_.Add(context);
    last_zero_extent_ = context.PlaceOfRecord();
  }
  if (step.lacks_extent && step.drawn.operations > 0 && unscaled_drawing_.count++ == 0) {
    unscaled_drawing_.place = last_zero_extent_;
  }
  const bool was_collapsed = std::exchange(collapsed_, step.collapsed);
  if (!collapsed_) return;
  if (!was_collapsed && !step.incidents.restored) {
    last_collapse_ = context.PlaceOfRecord();
    collapses_.Add(context);
  }
  if ((step.incidents.collapsed || step.drawn.operations > 0) && collapsed_drawing_.count++ == 0) {
    collapsed_drawing_.place = last_collapse_;
  }
}

void PictureRules::ObserveDrawing(const raster::DrawFacts& drawn, const Context& context) {
  if (areas_ != nullptr) {
    const auto asked = areas_->find(context.PlaceOfRecord().offset);
    if (asked != areas_->end()) asked->second = Unite(asked->second, drawn.extent);
  }
  const raster::IntRect frame = canvas_.bounds();
  drawing_.Add(context);
  const bool wipes_unseen_ink = unseen_ink_ && drawn.covered >= frame.area();
  unseen_ink_ = drawn.unseen_ink || (unseen_ink_ && !wipes_unseen_ink);
  if (drawn.changed > 0 || wipes_unseen_ink) last_change_ = context.PlaceOfRecord();
  changed_ = Unite(changed_, drawn.changed_box);
  if (drawn.extent.empty()) return;

  ++inked_records_;
  const bool shows = drawn.touched > 0 || drawn.unseen_ink;
  const bool open_on_canvas = !Intersect(drawn.unclipped, frame).empty();
  if (!shows && (drawn.unclipped.empty() || open_on_canvas || drawn.clipped > 0)) {
    return clips_.CountHidden(!open_on_canvas);
  }
  ink_ = Unite(ink_, drawn.unclipped);
  ++unclipped_records_;
  if (!shows) ++outside_records_;
  const bool is_background = drawn.covered >= frame.area();
  if (is_background) return;
  const raster::IntRect inside = shows && open_on_canvas
                                     ? Intersect(drawn.unclipped, WithTolerance(frame))
                                     : raster::IntRect{};
  shares_outside_ +=
      1 - static_cast<double>(inside.area()) / static_cast<double>(drawn.unclipped.area());
}

void PictureRules::NotReplayed(const char* what, Context& context) {
  if (not_replayed_.count == 0) payload_ = what;
  not_replayed_.Add(context);
  context.ReportRecord(kNotReplayed, "%s is not replayed", what);
}

bool PictureRules::IsBlank() const {
  if (unseen_ink_ || unknown_ink_) return false;
  for (int32_t y = changed_.top; y < changed_.bottom; ++y) {
    for (const raster::Color color :
         canvas_.image().row(y).subspan(changed_.left, changed_.width())) {
      if (color != raster::kWhite) return false;
    }
  }
  return true;
}

void PictureRules::Judge(Context& context) const {
  const bool blank = IsBlank();
  if (blank) JudgeBlank(context);
  JudgeClips(blank, context);
  JudgeFrame(context);
  JudgeIncidents(context);
}

void PictureRules::JudgeBlank(Context& context) const {
  if (not_replayed_.count > 0) {
    context.ReportAt(kPayloadOnly, not_replayed_.place, "the picture is blank apart from %s",
                     payload_);
    return;
  }
  const auto blank = [&context](const Place& cause, const char* reason) {
    context.ReportAt(kBlank, cause, "the picture is blank: %s", reason);
  };
  if (last_change_)
    return blank(*last_change_, "this record paints over the last of the drawing in white");
  const uint64_t most = std::max({collapsed_drawing_.count, clips_.hidden(), outside_records_});
  if (most == 0 && drawing_.count > 0)
    return blank(drawing_.place, "all that is drawn is white on white, or has no size");
  if (most == 0)
    return blank(empty_paths_.count > 0 ? empty_paths_.place : frame_, "nothing is drawn");
  if (most == collapsed_drawing_.count)
    return blank(collapsed_drawing_.place, "this transform collapses the drawing");
  if (most == outside_records_) return blank(frame_, "the drawing lies outside the frame");
  blank(clips_.culprit().cause, "the drawing is clipped away by this record");
}

void PictureRules::JudgeClips(bool blank, Context& context) const {
  if (clips_.hidden() == 0) return;
  const ClipHistory::Clip& clip = clips_.culprit();
  const bool harms =
      clips_.ends_empty() || (blank && clips_.hidden() > outside_records_) ||
      static_cast<double>(clip.missed) >= kWarnAtShareMissed * static_cast<double>(inked_records_);
  context.ReportAt(harms ? kClippedAway : kHiddenByClip, clip.cause,
                   "the %sclip set here wholly hides %d of the %d records that draw",
                   clip.bounds.empty() ? "empty " : "", clip.hidden, inked_records_);
}

void PictureRules::JudgeFrame(Context& context) const {
  const raster::IntRect frame = canvas_.bounds();
  if (unclipped_records_ == 0) return;
  if (outside_records_ < unclipped_records_ && WithTolerance(frame).Contains(ink_)) return;
  const double share = shares_outside_ / static_cast<double>(unclipped_records_);
  const std::string reach = DescribeOverhang(ink_, frame);
  if (share < kWarnAtShareOutside)
    return context.ReportAt(kOverhang, frame_, "ink reaches past the frame by %s", reach);
  context.ReportAt(
      kOutsideFrame, frame_,
      "the frame cuts off %.0f%% of the drawing (%d of %d records wholly); ink reaches "
      "past it by %s",
      std::floor(100 * share), outside_records_, unclipped_records_, reach);
}

void PictureRules::JudgeIncidents(Context& context) const {
  const auto report = [&context](const Rule& rule, const Sighting& seen, const char* message) {
    if (seen.count == 1) context.ReportAt(rule, seen.place, "%s", message);
    if (seen.count > 1) context.ReportAt(rule, seen.place, "%s (first of %d)", message, seen.count);
  };
  const auto degenerate = [&](const Sighting& set, const Sighting& drawn, const char* message) {
    if (drawn.count == 0) return report(kUnusedDegenerateTransform, set, message);
    context.ReportAt(kDegenerateTransform, drawn.place, "%s; drawing records affected: %d", message,
                     drawn.count);
  };
  degenerate(collapses_, collapsed_drawing_, "this leaves the transform singular or not finite");
  degenerate(zero_extents_, unscaled_drawing_,
             "this would make an extent zero, so the previous scale stays in force");
  report(kCoordinateRange, out_of_range_,
         "a point lies more than 2^27 device units from the origin");
  report(kEmptyPath, empty_paths_, "the path holds no figure");
}

}  // namespace emflint::render_rules
