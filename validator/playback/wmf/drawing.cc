// The records that draw: figures, regions, text and bitmaps.
#include <vector>

#include "validator/playback/gdi/convert.h"
#include "validator/playback/gdi/shapes.h"
#include "validator/playback/wmf/player.h"

namespace emflint::wmf {
namespace {

using gdi::PointOf;

gdi::Area AreaOf(PointS corner, PointS size) {
  return {1.0 * corner.x, 1.0 * corner.y, 1.0 * size.x, 1.0 * size.y};
}

// A record with no bitmap fails when its operation needs one.
void TransferWithoutSource(gdi::DeviceContext& dc, const gdi::Area& dest, uint32_t operation) {
  const uint8_t index = common::Rop3Index(operation);
  if (!common::Rop3UsesSource(index)) gdi::BitBlt(dc, dest, {}, index);
}

gdi::Bitmap BitmapOf(const dib::PackedDib& bitmap) { return gdi::Bitmap(bitmap.view()); }
gdi::Bitmap BitmapOf(const dib::Bitmap16& bitmap) { return gdi::Bitmap(bitmap); }

}  // namespace

void Player::Play(const LineTo& record) { gdi::LineTo(dc_, PointOf(record.point)); }

void Player::Play(const Rectangle& record) { gdi::Rectangle(dc_, RectOf(record.box)); }

void Player::Play(const RoundRect& record) {
  gdi::RoundRect(dc_, RectOf(record.box), PointOf(record.corner));
}

void Player::Play(const Ellipse& record) { gdi::Ellipse(dc_, RectOf(record.box)); }

template <RecordType Type>
void Player::Play(const ArcRecord<Type>& record) {
  const gdi::ArcKind kind = Type == RecordType::kArc     ? gdi::ArcKind::kArc
                            : Type == RecordType::kChord ? gdi::ArcKind::kChord
                                                         : gdi::ArcKind::kPie;
  gdi::Arc(dc_, kind, RectOf(record.box), PointOf(record.start), PointOf(record.end));
}
template void Player::Play(const Arc&);
template void Player::Play(const Chord&);
template void Player::Play(const Pie&);

void Player::Play(const Polyline& record) {
  gdi::Polyline(dc_, gdi::PointsOf(record.points, dc_.budget()));
}

void Player::Play(const Polygon& record) {
  gdi::Polygon(dc_, gdi::PointsOf(record.points, dc_.budget()));
}

void Player::Play(const PolyPolygon& record) {
  gdi::PolyPolygon(dc_, gdi::PointsOf(record.points, dc_.budget()),
                   std::vector<uint32_t>(record.counts.begin(), record.counts.end()));
}

template <RecordType Type>
void Player::Play(const PixelRecord<Type>& record) {
  const gdi::ColorRef color = gdi::ColorOf(record.color);
  if (Type == RecordType::kSetPixel) return gdi::SetPixel(dc_, PointOf(record.point), color);
  gdi::FloodFill(dc_, PointOf(record.point), color, record.mode == common::FloodFillMode::kSurface);
}
template void Player::Play(const SetPixel&);
template void Player::Play(const FloodFill&);
template void Player::Play(const ExtFloodFill&);

template <RecordType Type>
void Player::Play(const RegionRecord<Type>& record) {
  const auto* region = gdi::ObjectAs<const raster::Region>(objects_.Get(record.region));
  const gdi::Brush* brush = RegionRecord<Type>::kHasBrush
                                ? gdi::ObjectAs<const gdi::Brush>(objects_.Get(record.brush))
                                : &dc_.brush();
  if (region == nullptr || brush == nullptr) {
    dc_.AssumeFigure();
  } else if (Type == RecordType::kInvertRegion) {
    gdi::InvertRegion(dc_, *region);
  } else if (Type == RecordType::kFrameRegion) {
    gdi::FrameRegion(dc_, *region, *brush, PointOf(record.thickness));
  } else {
    gdi::FillRegion(dc_, *region, *brush);
  }
}
template void Player::Play(const FillRegion&);
template void Player::Play(const FrameRegion&);
template void Player::Play(const InvertRegion&);
template void Player::Play(const PaintRegion&);

gdi::TextFacts Player::Play(const TextOut& record) {
  return gdi::DrawText(dc_, {.reference = PointOf(record.point), .narrow = record.string});
}

gdi::TextFacts Player::Play(const ExtTextOut& record) {
  gdi::TextOut text = {.reference = PointOf(record.point),
                       .options = record.options & FlagsOf(kTextOptionNames).KnownBits(),
                       .narrow = record.string,
                       .short_advances = record.advances};
  if (record.has_rectangle()) text.rectangle = RectOf(record.rectangle);
  return gdi::DrawText(dc_, text);
}

void Player::Play(const PatBlt& record) {
  TransferWithoutSource(dc_, AreaOf(record.dest, record.dest_size), record.operation);
}

template <RecordType Type>
gdi::TransferFacts Player::Play(const TransferRecord<Type>& record) {
  const gdi::Area dest = AreaOf(record.dest, record.dest_size);
  if (!record.has_bitmap) {
    TransferWithoutSource(dc_, dest, record.operation);
    return {};
  }
  const gdi::Bitmap bitmap = BitmapOf(record.bitmap);
  const uint8_t index = common::Rop3Index(record.operation);
  if (TransferRecord<Type>::kStretches) {
    return gdi::StretchBlt(dc_, dest, {&bitmap, AreaOf(record.source, record.source_size)}, index);
  }
  return gdi::BitBlt(dc_, dest, {&bitmap, AreaOf(record.source, record.dest_size)}, index);
}
template gdi::TransferFacts Player::Play(const BitBlt&);
template gdi::TransferFacts Player::Play(const DibBitBlt&);
template gdi::TransferFacts Player::Play(const DibStretchBlt&);
template gdi::TransferFacts Player::Play(const StretchBlt&);

gdi::TransferFacts Player::Play(const SetDibToDev& record) {
  const gdi::Bitmap bitmap(record.bitmap.view(record.usage));
  return gdi::SetDiBitsToDevice(dc_, PointOf(record.dest),
                                {&bitmap, AreaOf(record.source, record.size)}, record.first_scan,
                                record.scans);
}

gdi::TransferFacts Player::Play(const StretchDib& record) {
  const gdi::Bitmap bitmap(record.bitmap.view(record.usage));
  return gdi::StretchDiBits(dc_, AreaOf(record.dest, record.dest_size),
                            {&bitmap, AreaOf(record.source, record.source_size)},
                            common::Rop3Index(record.operation));
}

}  // namespace emflint::wmf
