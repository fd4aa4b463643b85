#ifndef EMFLINT_VALIDATOR_PLAYBACK_GDI_MAPPING_H_
#define EMFLINT_VALIDATOR_PLAYBACK_GDI_MAPPING_H_

#include <cstdint>

#include "validator/raster/geometry.h"

namespace emflint::gdi {

enum class MapMode : uint32_t {
  kText = 1,
  kLoMetric,
  kHiMetric,
  kLoEnglish,
  kHiEnglish,
  kTwips,
  kIsotropic,
  kAnisotropic,
};

// The device that a metafile was recorded for, which gives the metric modes their scale.
struct ReferenceDevice {
  bool is_valid() const { return std::min({pixels.x, pixels.y, millimeters.x, millimeters.y}) > 0; }

  raster::Point pixels = {960, 960};
  raster::Point millimeters = {254, 254};
};

// From logical units, through the world transform, window and viewport, to device units. As in GDI,
// a request that makes no sense changes nothing.
class Mapping {
 public:
  // A device with a size that is not positive counts as one of 96 DPI.
  explicit Mapping(const ReferenceDevice& device = {});

  void SetMode(MapMode mode);
  // Turns a mode of fixed scale into MapMode::kIsotropic, at that scale.
  void MakeScalable() { mode_ = std::max(mode_, MapMode::kIsotropic); }
  void SetWindowOrigin(raster::Point origin) { window_origin_ = origin; }
  void SetViewportOrigin(raster::Point origin) { viewport_origin_ = origin; }
  // Extents change only in the two scalable modes. False when that is refused for a zero.
  bool SetWindowExtent(raster::Point extent);
  bool SetViewportExtent(raster::Point extent);
  bool ScaleWindowExtent(raster::Point numerator, raster::Point denominator);
  bool ScaleViewportExtent(raster::Point numerator, raster::Point denominator);
  void SetWorld(const raster::Matrix& world) { world_ = world; }

  MapMode mode() const { return mode_; }
  raster::Point window_origin() const { return window_origin_; }
  raster::Point window_extent() const { return window_extent_; }
  raster::Point viewport_origin() const { return viewport_origin_; }
  raster::Point viewport_extent() const { return viewport_extent_; }
  const raster::Matrix& world() const { return world_; }

  // An extent is out of date, because the last attempt to set it was refused.
  bool lacks_extent() const { return is_scalable() && (window_refused_ || viewport_refused_); }

  raster::Matrix PageToDevice() const;
  raster::Matrix LogicalToDevice() const { return world_.Then(PageToDevice()); }

 private:
  bool is_scalable() const { return mode_ >= MapMode::kIsotropic; }
  bool SetExtent(raster::Point& target, raster::Point extent);
  void KeepIsotropic();

  ReferenceDevice device_;
  MapMode mode_ = MapMode::kText;
  raster::Point window_origin_;
  raster::Point window_extent_ = {1, 1};
  raster::Point viewport_origin_;
  raster::Point viewport_extent_ = {1, 1};
  raster::Matrix world_;
  bool window_refused_ = false;
  bool viewport_refused_ = false;
};

}  // namespace emflint::gdi

#endif  // EMFLINT_VALIDATOR_PLAYBACK_GDI_MAPPING_H_
