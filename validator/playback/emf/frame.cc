#include "validator/playback/emf/frame.h"

#include "validator/playback/gdi/convert.h"

namespace emflint::emf {

gdi::ReferenceDevice DeviceOf(const Header& header) {
  const gdi::ReferenceDevice device = {gdi::PointOf(header.device),
                                       gdi::PointOf(header.millimeters)};
  return device.is_valid() ? device : gdi::ReferenceDevice{};
}

raster::Rect FrameOf(const Header& header) {
  if (!HasFrame(header)) {
    const raster::Rect bounds = gdi::RectOf(header.bounds);
    return {bounds.left, bounds.top, std::max(bounds.left, bounds.right) + 1,
            std::max(bounds.top, bounds.bottom) + 1};
  }
  const auto [pixels, millimeters] = DeviceOf(header);
  const raster::Rect frame = gdi::RectOf(header.frame);
  const raster::Point hundredths = millimeters * 100;
  return {frame.left * pixels.x / hundredths.x, frame.top * pixels.y / hundredths.y,
          frame.right * pixels.x / hundredths.x, frame.bottom * pixels.y / hundredths.y};
}

gdi::Placement PlacementOf(const Header& header, const raster::Rect& area) {
  return {.device = DeviceOf(header),
          .device_to_canvas = raster::Matrix::Mapping(FrameOf(header), area)};
}

}  // namespace emflint::emf
