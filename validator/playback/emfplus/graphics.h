// The state machine of GDI+, which the EMF+ player drives. Figures are given in world units.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_GRAPHICS_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_GRAPHICS_H_

#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "validator/playback/emfplus/objects.h"
#include "validator/playback/gdi/device_context.h"
#include "validator/raster/brush/effects.h"
#include "validator/raster/canvas.h"

namespace emflint::gdiplus {

// The part of the state on which nothing else depends; read and write it freely.
struct Modes {
  bool smooth = false;
  bool smooth_text = true;
  bool source_copy = false;
  bool gamma_corrected = false;
  raster::TextureFilter filter = raster::TextureFilter::kBilinear;
  bool prefilters = false;
  raster::Point rendering_origin;  // in device units
};

// The device that the units of a metafile refer to.
struct Resolution {
  raster::Point dpi = {96, 96};
  bool is_display = true;
};

class Graphics {
 public:
  // The canvas and the resources' targets must outlive it.
  Graphics(raster::Canvas& canvas, const gdi::Placement& placement, const Resources& resources);

  raster::Canvas& canvas() const { return canvas_; }
  Budget& budget() const { return canvas_.budget(); }
  const Resources& resources() const { return resources_; }
  Modes& modes() { return state_.modes; }

  // Saved states and containers share a stack. Going back to one drops all that came after it, and
  // is ignored when there is none with that number.
  void Save(uint32_t number) { Push(number, false); }
  void Restore(uint32_t number) { Pop(number, false); }
  // Inside, `to_world` leads from device units to the world outside, and the state starts afresh.
  void BeginContainer(uint32_t number, const raster::Matrix& to_world);
  void EndContainer(uint32_t number) { Pop(number, true); }

  // Coordinates.

  void SetResolution(const Resolution& resolution);
  void SetWorld(const raster::Matrix& world);
  void SetPage(Unit unit, double scale);
  // Whether pixel centres lie on halves rather than on whole numbers.
  void SetHalfPixelOffset(bool half);
  const raster::Matrix& world() const { return state_.world; }
  // From world units to the canvas.
  const raster::Matrix& transform() const { return state_.transform; }
  raster::Matrix UnitToDevice(Unit unit) const;
  Unit page_unit() const { return state_.page_unit; }
  // Of the innermost container.
  const raster::Matrix& device_to_canvas() const { return state_.device_to_canvas; }

  // Clipping. Regions are in canvas pixels.

  const raster::Region& clip() const { return state_.clip; }
  void CombineClip(Combine mode, const raster::Region& region);
  void ResetClip() { CombineClip(Combine::kReplace, raster::Region::Everything()); }
  void OffsetClip(raster::Point offset);
  raster::Region RegionOf(const raster::Rect& rect) const;
  raster::Region RegionOf(const Figure& figure) const;
  raster::Region RegionOf(const RegionTree& tree) const;

  // Drawing.

  void Clear(raster::Color color);
  void Fill(const Figure& figure, const Brush& brush);
  void Fill(const raster::Rect& rect, const Brush& brush);
  void Fill(const RegionTree& tree, const Brush& brush);
  void Stroke(const raster::Path& path, const Pen& pen);
  // Draws the `source` part of the picture, with `to_world` leading from its pixels.
  void DrawPicture(const Picture& picture, const raster::Rect& source,
                   const raster::Matrix& to_world, const ImageAttributes& attributes,
                   const raster::Effect* effect);
  // Calls `draw` with the paint for a brush under the compositing modes, which is good for the
  // pixels of `extent`.
  using Drawing = absl::FunctionRef<void(const raster::Paint&)>;
  void WithPaint(const Brush& brush, const raster::IntRect& extent, Drawing draw);
  bool is_collapsed() const { return state_.collapsed; }
  // False, and an incident, when the transform is singular or not finite.
  bool CanDraw();

  // What happened since the last call.
  gdi::Incidents TakeIncidents() { return std::exchange(incidents_, {}); }
  // Around all that was drawn in colours that let the background through.
  raster::IntRect TakeTranslucentArea() { return std::exchange(translucent_area_, {}); }

 private:
  struct State {
    Modes modes;
    raster::Matrix world;
    Unit page_unit = Unit::kDisplay;
    double page_scale = 1;
    bool half_pixel_offset = false;
    raster::Matrix device_to_canvas;
    raster::Matrix transform;
    bool collapsed = false;
    raster::Region own_clip = raster::Region::Everything();
    raster::Region container_clip;
    raster::Region clip;  // own_clip within container_clip
  };

  struct Saved {
    uint32_t number;
    bool is_container;
    uint64_t held_rects;  // by this state and those before it
    State state;
  };

  void Push(uint32_t number, bool is_container);
  void Pop(uint32_t number, bool is_container);
  raster::Matrix PageToDevice() const;
  void UpdateTransform();
  raster::Path ToCanvas(const raster::Path& path) const;
  raster::Shape Scan(const raster::Path& on_canvas, raster::FillRule rule) const;

  void WithPaint(const raster::Shader& shader, Drawing draw) const;
  void Paint(const raster::Shape& shape, const Brush& brush);
  void NoteTranslucent(const raster::IntRect& extent);
  // Null when the brush cannot be made.
  std::unique_ptr<raster::Shader> MakeShader(const Brush& brush, const raster::IntRect& area);
  // `owner`, if given, is the picture that `bitmap` was decoded from.
  std::unique_ptr<raster::Shader> MakeTexture(std::shared_ptr<const raster::Image> bitmap,
                                              const Picture* owner, const raster::Matrix& to_canvas,
                                              const ImageAttributes& attributes);
  // From the coordinates of a TextureShader. The pixel offset places the centres of a bitmap's
  // pixels as it does those of the canvas.
  raster::Matrix ImageToCanvas(const raster::Matrix& to_canvas) const;

  raster::Canvas& canvas_;
  raster::Matrix outermost_to_canvas_;
  Resources resources_;
  Resolution resolution_;
  State state_;
  std::vector<Saved> saved_;
  gdi::Incidents incidents_;
  raster::IntRect translucent_area_;
};

}  // namespace emflint::gdiplus

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_GRAPHICS_H_
