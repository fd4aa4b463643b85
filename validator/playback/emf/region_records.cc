#include "validator/playback/emf/region_records.h"

#include <vector>

#include "validator/playback/emf/object_records.h"
#include "validator/playback/gdi/convert.h"
#include "validator/playback/gdi/shapes.h"

namespace emflint::emf {
namespace {

raster::Region RegionOf(const RegionData& data, Budget& budget) {
  if (!budget.Allows(&Limits::region_rects, data.rects.size())) return {};
  std::vector<raster::IntRect> rects;
  for (const RectL rect : data.rects) rects.push_back(Round(gdi::RectOf(rect)));
  return raster::Region::FromRects(rects, budget);
}

std::optional<raster::RegionOp> RegionOpOf(RegionMode mode) {
  if (mode < RegionMode::kAnd || mode > RegionMode::kCopy) return std::nullopt;
  return static_cast<raster::RegionOp>(static_cast<uint32_t>(mode) - 1);
}

gdi::Brush BrushAt(const gdi::ObjectTable& objects, uint32_t index) {
  const gdi::Brush* brush = gdi::ObjectAs<const gdi::Brush>(ObjectAt(objects, index));
  return brush ? *brush : gdi::Brush{.style = gdi::Brush::Style::kUnknown};
}

}  // namespace

void Play(gdi::DeviceContext& dc, const IntersectClipRect& record) {
  dc.IntersectClip(gdi::RectOf(record.clip));
}

void Play(gdi::DeviceContext& dc, const ExcludeClipRect& record) {
  dc.ExcludeClip(gdi::RectOf(record.clip));
}

void Play(gdi::DeviceContext& dc, const OffsetClipRgn& record) {
  dc.OffsetClip(gdi::PointOf(record.offset));
}

void Play(gdi::DeviceContext& dc, const SetMetaRgn& /*record*/) { dc.SetMetaRegion(); }

void Play(gdi::DeviceContext& dc, const SelectClipPath& record) {
  if (const auto op = RegionOpOf(record.mode)) dc.ClipToPath(*op);
}

// MS-EMF 2.3.2.2 says logical units, but GDI's clipping regions are in device units, and so are
// those in real files.
void Play(gdi::DeviceContext& dc, const ExtSelectClipRgn& record) {
  if (!record.has_region) {
    if (record.mode == RegionMode::kCopy) dc.ResetClip();
  } else if (const auto op = RegionOpOf(record.mode)) {
    dc.CombineClip(*op, RegionOf(record.region, dc.budget()));
  }
}

void Play(gdi::DeviceContext& dc, const PaintRgn& record) {
  gdi::FillRegion(dc, RegionOf(record.region, dc.budget()), dc.brush());
}

void Play(gdi::DeviceContext& dc, const InvertRgn& record) {
  gdi::InvertRegion(dc, RegionOf(record.region, dc.budget()));
}

void Play(gdi::DeviceContext& dc, const gdi::ObjectTable& objects, const FillRgn& record) {
  gdi::FillRegion(dc, RegionOf(record.region, dc.budget()), BrushAt(objects, record.brush));
}

void Play(gdi::DeviceContext& dc, const gdi::ObjectTable& objects, const FrameRgn& record) {
  gdi::FrameRegion(dc, RegionOf(record.region, dc.budget()), BrushAt(objects, record.brush),
                   raster::ToPoint({record.width, record.height}));
}

}  // namespace emflint::emf
