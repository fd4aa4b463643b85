// The GDI state machine that the EMF and WMF players drive. Figures are in shapes.h.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_GDI_DEVICE_CONTEXT_H_
#define EMFLINT_VALIDATOR_PLAYBACK_GDI_DEVICE_CONTEXT_H_

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "validator/base/budget.h"
#include "validator/playback/gdi/mapping.h"
#include "validator/playback/gdi/objects.h"
#include "validator/raster/canvas.h"
#include "validator/raster/fill.h"
#include "validator/raster/geometry.h"
#include "validator/raster/paint.h"
#include "validator/raster/path.h"
#include "validator/raster/region.h"

namespace emflint::raster {
class FontLibrary;
}

namespace emflint::gdi {

// The values are those in the files. A setter ignores one that is not listed.
enum class GraphicsMode : uint32_t { kCompatible = 1, kAdvanced };
enum class StretchMode : uint32_t { kAndScans = 1, kOrScans, kDeleteScans, kHalftone };

// The fields of a ColorAdjustment object, neutral by default.
struct ColorAdjustment {
  uint16_t flags = 0;
  uint16_t illuminant = 0;
  std::array<uint16_t, 3> gamma = {10000, 10000, 10000};  // red, green, blue
  uint16_t reference_black = 0;
  uint16_t reference_white = 10000;
  int16_t contrast = 0;
  int16_t brightness = 0;
  int16_t colorfulness = 0;
  int16_t red_green_tint = 0;
  bool operator==(const ColorAdjustment&) const = default;
};

// The part of the state on which nothing else depends; read and write it freely.
struct Attributes {
  // These take a record's value, and ignore one that means nothing.
  void SetBackgroundMode(uint32_t mode);
  void SetFillMode(uint32_t mode);
  void SetRop2(uint32_t mode);
  void SetStretchMode(uint32_t mode);
  void SetArcDirection(uint32_t direction);

  GraphicsMode graphics_mode = GraphicsMode::kCompatible;
  ColorRef text_color = kBlackRef;
  ColorRef background_color = kWhiteRef;
  bool opaque_background = true;
  raster::FillRule fill_rule = raster::FillRule::kEvenOdd;
  raster::Rop2 rop2 = raster::Rop2::kCopyPen;
  StretchMode stretch_mode = StretchMode::kAndScans;
  ColorAdjustment color_adjustment;
  bool clockwise = false;
  double miter_limit = 10;
  raster::Point brush_origin;  // in device units
  raster::Point position;      // in logical units
  uint32_t text_align = 0;
  int32_t character_extra = 0;
  int32_t break_extra = 0;
  int32_t break_count = 0;
};

// Where a picture goes.
struct Placement {
  ReferenceDevice device;
  raster::Matrix device_to_canvas;
  raster::Region clip = raster::Region::Everything();  // no record can draw outside it
};

// What went wrong while playing, beyond what the canvas can tell.
struct Incidents {
  bool zero_extent = false;   // a window or viewport extent of zero was refused
  bool empty_path = false;    // a path with no points was filled, stroked or made the clip
  bool out_of_range = false;  // a point lies beyond the 28 bits of GDI's device space
  bool collapsed = false;     // something was drawn through a singular or non-finite transform
  bool restored = false;  // no fault: an earlier state came back, with whatever was wrong with it
};

class DeviceContext {
 public:
  // `fonts` may be null. It and the canvas must outlive the context.
  explicit DeviceContext(raster::Canvas& canvas, const Placement& placement = {},
                         raster::FontLibrary* fonts = nullptr);

  raster::Canvas& canvas() const { return canvas_; }
  Budget& budget() const { return canvas_.budget(); }
  raster::FontLibrary* fonts() const { return fonts_; }
  Attributes& attributes() { return state_.attributes; }
  const Attributes& attributes() const { return state_.attributes; }

  void Save();
  // A negative level counts back from the latest state saved, a positive one up from the first.
  // Ignored when there is no such state.
  void Restore(int32_t level);

  // Objects.

  // Ignores a region or no object.
  void Select(const Object& object);
  // Goes back to the default if the object is selected.
  void Deselect(const Object& object);
  const Pen& pen() const { return *state_.pen; }
  const Brush& brush() const { return *state_.brush; }
  const Font& font() const { return *state_.font; }
  const Palette& palette() const { return *state_.palette; }
  // Null while the default palette, which cannot change, is selected.
  Palette* mutable_palette();
  raster::Color Resolve(ColorRef color) const;
  // Null for a null or unknown brush. Transparent between hatch lines when the background is.
  std::unique_ptr<raster::Shader> MakeShader(const Brush& brush) const;

  // Coordinates.

  const Mapping& mapping() const { return state_.mapping; }
  // dc.ChangeMapping([&](Mapping& m) { m.SetMode(mode); }); a change that returns false is noted as
  // a zero extent.
  template <typename Change>
  void ChangeMapping(const Change& change) {
    if constexpr (std::is_void_v<decltype(change(state_.mapping))>) {
      change(state_.mapping);
    } else if (!change(state_.mapping)) {
      incidents_.zero_extent = true;
    }
    UpdateTransform();
  }
  // Takes the flags of SetLayout. Right to left mirrors everything about the middle of the canvas.
  void SetLayout(uint32_t flags);
  bool right_to_left() const { return (state_.layout & 1) != 0; }
  bool preserves_bitmap_orientation() const { return (state_.layout & 8) != 0; }
  // From logical units to the canvas, layout included.
  const raster::Matrix& transform() const { return state_.transform; }
  const raster::Matrix& device_to_canvas() const { return placement_.device_to_canvas; }
  // The transform is singular or not finite, so that nothing can be drawn.
  bool is_collapsed() const { return state_.collapsed; }
  // Applies the transform and rounds as GDI does in the current graphics mode.
  raster::Point ToCanvas(raster::Point logical);
  // The pixels of a rectangle without its right and bottom edges, or of the box around it when the
  // transform turns it.
  raster::IntRect ToCanvas(const raster::Rect& logical);

  // Clipping.

  // What to clip drawing to, in canvas pixels. Empty while the transform is collapsed.
  const raster::Region& clip() const;
  void IntersectClip(const raster::Rect& logical);
  void ExcludeClip(const raster::Rect& logical);
  void OffsetClip(raster::Point logical);
  void CombineClip(raster::RegionOp op, const raster::Region& in_device_units);
  void ResetClip();
  void SetMetaRegion();
  // A region, or a rectangle that may be turned, in canvas pixels.
  raster::Region MapRegion(const raster::Region& region, const raster::Matrix& to_canvas) const;
  raster::Region MapRect(const raster::Rect& logical) const;

  // Path brackets. The path is kept in canvas coordinates.

  void BeginPath();
  void EndPath();
  void AbortPath();
  void CloseFigure();
  void FlattenPath();
  void WidenPath();
  // These use up the path.
  void PaintPath(bool fill, bool stroke);
  void ClipToPath(raster::RegionOp op);
  // Between BeginPath and EndPath, when figures and text add to the path instead of drawing.
  bool in_path() const { return state_.path.bracket == Bracket::kOpen; }

  // Drawing, of figures in canvas coordinates. Inside a bracket both add to the path instead.

  // Outlines with the pen, after filling with the brush if asked to.
  void Draw(const raster::Path& figures, bool fill);
  // Outlines a figure that starts at the current position; in a path it continues the open figure.
  void DrawOnward(const raster::Path& figure);
  void MoveTo(raster::Point logical);
  // Stands in for a figure that cannot be made (text without a font, a damaged record), so that
  // neither the picture nor the open path is taken for empty.
  void AssumeFigure();
  // Call before drawing straight on the canvas. False, and an incident, when the transform is
  // collapsed.
  bool CanDraw();
  // Paints canvas pixels with a brush under the current mix mode.
  void Paint(const raster::Shape& shape, const Brush& brush, const raster::Region& clip);

  // The incidents since the last call.
  Incidents TakeIncidents() { return std::exchange(incidents_, {}); }

 private:
  enum class Bracket { kNone, kOpen, kEnded };

  enum class LastStep { kMove, kOnward, kWholeFigure };

  struct PathState {
    Bracket bracket = Bracket::kNone;
    raster::Path figures;
    LastStep last_step = LastStep::kMove;
    bool incomplete = false;
  };

  struct State {
    Attributes attributes;
    Mapping mapping;
    uint32_t layout = 0;
    raster::Matrix transform;
    bool collapsed = false;
    std::shared_ptr<const Pen> pen;
    std::shared_ptr<const Brush> brush;
    std::shared_ptr<const Font> font;
    std::shared_ptr<Palette> palette;
    raster::Region own_clip = raster::Region::Everything();
    bool has_clip = false;
    raster::Region meta_region;
    raster::Region clip;  // own_clip within meta_region
    PathState path;
    // What this state and those saved before it keep alive.
    uint64_t held_points = 0;
    uint64_t held_pixels = 0;
  };

  void UpdateTransform();
  raster::Region RegionOf(const raster::Path& path, raster::FillRule rule) const;
  void AddToPath(const raster::Path& figures, LastStep step);
  // Nothing unless a path has been ended.
  std::optional<PathState> TakePath();
  void FillAndOutline(const raster::Path& figures, bool fill, bool outline);
  void SetClip(raster::RegionOp op, const raster::Region& region);

  raster::Canvas& canvas_;
  Placement placement_;
  raster::FontLibrary* fonts_;
  raster::Rect device_range_;  // on the canvas
  raster::Region nowhere_;
  State state_;
  std::vector<State> saved_;
  Incidents incidents_;
};

}  // namespace emflint::gdi

#endif  // EMFLINT_VALIDATOR_PLAYBACK_GDI_DEVICE_CONTEXT_H_
