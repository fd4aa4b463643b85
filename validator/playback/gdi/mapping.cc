#include "validator/playback/gdi/mapping.h"

#include <array>
#include <cmath>

namespace emflint::gdi {
namespace {

// From MapMode::kLoMetric to kIsotropic, which starts out as kLoMetric.
constexpr std::array kUnitsPerMillimeter = {10.0,        100.0,       100 / 25.4,
                                            1000 / 25.4, 1440 / 25.4, 10.0};

// Zero for a zero denominator. Extents are 32-bit integers in GDI.
raster::Point ScaledExtent(raster::Point extent, raster::Point numerator,
                           raster::Point denominator) {
  if (denominator.x == 0 || denominator.y == 0) return {};
  const auto whole = [](double value) { return std::trunc(std::clamp(value, -0x1p31, 0x1p31)); };
  return {whole(extent.x * numerator.x / denominator.x),
          whole(extent.y * numerator.y / denominator.y)};
}

}  // namespace

Mapping::Mapping(const ReferenceDevice& device)
    : device_(device.is_valid() ? device : ReferenceDevice{}) {}

void Mapping::SetMode(MapMode mode) {
  if (mode < MapMode::kText || mode > MapMode::kAnisotropic || mode == mode_) return;
  mode_ = mode;
  if (mode == MapMode::kText) {
    window_extent_ = viewport_extent_ = {1, 1};
  } else if (mode != MapMode::kAnisotropic) {
    window_extent_ = device_.millimeters * kUnitsPerMillimeter[static_cast<uint32_t>(mode) - 2];
    viewport_extent_ = {device_.pixels.x, -device_.pixels.y};
  }
}

bool Mapping::SetWindowExtent(raster::Point extent) {
  window_refused_ = !SetExtent(window_extent_, extent);
  return !window_refused_;
}

bool Mapping::SetViewportExtent(raster::Point extent) {
  viewport_refused_ = !SetExtent(viewport_extent_, extent);
  return !viewport_refused_;
}

bool Mapping::ScaleWindowExtent(raster::Point numerator, raster::Point denominator) {
  return SetWindowExtent(ScaledExtent(window_extent_, numerator, denominator));
}

bool Mapping::ScaleViewportExtent(raster::Point numerator, raster::Point denominator) {
  return SetViewportExtent(ScaledExtent(viewport_extent_, numerator, denominator));
}

raster::Matrix Mapping::PageToDevice() const {
  const double x = viewport_extent_.x / window_extent_.x;
  const double y = viewport_extent_.y / window_extent_.y;
  return {x,
          0,
          0,
          y,
          viewport_origin_.x - window_origin_.x * x,
          viewport_origin_.y - window_origin_.y * y};
}

bool Mapping::SetExtent(raster::Point& target, raster::Point extent) {
  if (!is_scalable()) return true;
  if (extent.x == 0 || extent.y == 0) return false;
  target = extent;
  if (mode_ == MapMode::kIsotropic) KeepIsotropic();
  return true;
}

// Shrinks the viewport along the axis on which a logical unit is physically longer.
void Mapping::KeepIsotropic() {
  const raster::Matrix page = PageToDevice();
  const double across = std::abs(page.m11) * device_.millimeters.x / device_.pixels.x;
  const double down = std::abs(page.m22) * device_.millimeters.y / device_.pixels.y;
  double& extent = across > down ? viewport_extent_.x : viewport_extent_.y;
  const double shrunk = std::abs(extent) * std::min(across, down) / std::max(across, down);
  extent = std::copysign(std::max(1.0, std::round(shrunk)), extent);
}

}  // namespace emflint::gdi
