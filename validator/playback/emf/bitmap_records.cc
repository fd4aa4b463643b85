#include "validator/playback/emf/bitmap_records.h"

#include <optional>

#include "validator/playback/gdi/convert.h"

namespace emflint::emf {
namespace {

gdi::Area AreaOf(const Area& area) {
  return {1.0 * area.x, 1.0 * area.y, 1.0 * area.cx, 1.0 * area.cy};
}

// A record's bitmap, if it has one, for the length of a call.
class HeldBitmap {
 public:
  explicit HeldBitmap(const Bitmap& stored) {
    if (stored.present()) bitmap_.emplace(stored.view());
  }

  gdi::Source Part(const Area& area) const { return {get(), AreaOf(area)}; }

  // GDI refuses a source that is turned or sheared; here it counts as one that cannot be read.
  gdi::Source Part(const Area& area, const XForm& to_pixels) const {
    const gdi::Area a = AreaOf(area);
    if (!bitmap_ || !IsUpright(to_pixels)) return {nullptr, a};
    return {get(),
            {a.x * to_pixels.m11 + to_pixels.dx, a.y * to_pixels.m22 + to_pixels.dy,
             a.cx * to_pixels.m11, a.cy * to_pixels.m22}};
  }

  gdi::Mask AsMask(const PointL& origin) const { return {get(), gdi::PointOf(origin)}; }

 private:
  const gdi::Bitmap* get() const { return bitmap_ ? &*bitmap_ : nullptr; }

  std::optional<gdi::Bitmap> bitmap_;
};

}  // namespace

gdi::TransferFacts Play(gdi::DeviceContext& dc, const BitBlt& record) {
  const Area area = {record.src.x, record.src.y, record.dest.cx, record.dest.cy};
  return gdi::BitBlt(dc, AreaOf(record.dest),
                     HeldBitmap(record.source).Part(area, record.source_transform),
                     record.operation.index());
}

gdi::TransferFacts Play(gdi::DeviceContext& dc, const StretchBlt& record) {
  return gdi::StretchBlt(dc, AreaOf(record.dest),
                         HeldBitmap(record.source).Part(record.src, record.source_transform),
                         record.operation.index());
}

gdi::TransferFacts Play(gdi::DeviceContext& dc, const MaskBlt& record) {
  const Area area = {record.src.x, record.src.y, record.dest.cx, record.dest.cy};
  return gdi::MaskBlt(dc, AreaOf(record.dest),
                      HeldBitmap(record.source).Part(area, record.source_transform),
                      HeldBitmap(record.mask).AsMask(record.mask_origin),
                      record.operation.foreground, record.operation.background);
}

gdi::TransferFacts Play(gdi::DeviceContext& dc, const PlgBlt& record) {
  const Array<PointL>& corners = record.corners;
  return gdi::PlgBlt(dc,
                     {gdi::PointOf(corners[0]), gdi::PointOf(corners[1]), gdi::PointOf(corners[2])},
                     HeldBitmap(record.source).Part(record.src, record.source_transform),
                     HeldBitmap(record.mask).AsMask(record.mask_origin));
}

gdi::TransferFacts Play(gdi::DeviceContext& dc, const SetDiBitsToDevice& record) {
  return gdi::SetDiBitsToDevice(dc, gdi::PointOf(record.dest),
                                HeldBitmap(record.source).Part(record.src), record.start_scan,
                                record.scan_count);
}

gdi::TransferFacts Play(gdi::DeviceContext& dc, const StretchDiBits& record) {
  return gdi::StretchDiBits(dc, AreaOf(record.dest), HeldBitmap(record.source).Part(record.src),
                            record.operation.index());
}

gdi::TransferFacts Play(gdi::DeviceContext& dc, const AlphaBlend& record) {
  return gdi::AlphaBlend(dc, AreaOf(record.dest),
                         HeldBitmap(record.source).Part(record.src, record.source_transform),
                         record.operation.constant_alpha, record.operation.has_source_alpha());
}

gdi::TransferFacts Play(gdi::DeviceContext& dc, const TransparentBlt& record) {
  return gdi::TransparentBlt(dc, AreaOf(record.dest),
                             HeldBitmap(record.source).Part(record.src, record.source_transform),
                             gdi::ColorOf(record.operation));
}

gdi::Brush PatternBrushOf(gdi::DeviceContext& dc, const Bitmap& pattern, bool monochrome) {
  return gdi::PatternBrush(dc, gdi::Bitmap(pattern.view()), monochrome);
}

}  // namespace emflint::emf
