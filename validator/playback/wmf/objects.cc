// The records that create, select and change objects.
#include <algorithm>
#include <utility>
#include <vector>

#include "validator/format/field/text.h"
#include "validator/playback/gdi/convert.h"
#include "validator/playback/wmf/player.h"

namespace emflint::wmf {
namespace {

constexpr uint64_t kStepsToChangePalette = 1024;

}  // namespace

void Player::Play(const CreateBrushIndirect& record) {
  const LogBrush& brush = record.brush;
  // The styles that need a bitmap cannot have one here.
  objects_.Add(
      gdi::MakeObject(brush.style > common::BrushStyle::kHatched
                          ? gdi::Brush::Solid(gdi::kBlackRef)
                          : gdi::Brush::FromLogBrush(static_cast<uint32_t>(brush.style),
                                                     gdi::ColorOf(brush.color), brush.hatch)));
}

void Player::Play(const CreatePatternBrush& record) {
  objects_.Add(gdi::MakeObject(gdi::PatternBrush(dc_, gdi::Bitmap(record.bitmap))));
}

void Player::Play(const DibCreatePatternBrush& record) {
  const gdi::Bitmap bitmap = record.has_dib ? gdi::Bitmap(record.bitmap.view(record.usage()))
                                            : gdi::Bitmap(record.device_bitmap);
  objects_.Add(gdi::MakeObject(
      gdi::PatternBrush(dc_, bitmap, record.is_pattern() && bitmap.is_monochrome())));
}

void Player::Play(const CreatePenIndirect& record) {
  const Pen& pen = record.pen;
  objects_.Add(
      gdi::MakeObject(gdi::Pen::FromLogPen(pen.style.bits, pen.width.x, gdi::ColorOf(pen.color))));
}

void Player::Play(const CreateFontIndirect& record) {
  const Font& stored = record.font;
  gdi::Font font = gdi::FontWith(stored.traits);
  font.height = stored.height;
  font.width = stored.width;
  font.escapement = stored.escapement;
  font.orientation = stored.orientation;
  font.weight = stored.weight;
  for (const char letter : UpToNul(stored.face)) font.face += static_cast<uint8_t>(letter);
  objects_.Add(gdi::MakeObject(std::move(font)));
}

void Player::Play(const CreatePalette& record) {
  gdi::Object object = gdi::MakeObject(gdi::Palette{gdi::ColorsOf(record.entries)});
  const gdi::Palette& palette = *gdi::ObjectAs<gdi::Palette>(object);
  animated_.erase(&palette);
  NoteAnimated(palette, 0, record.entries);
  objects_.Add(std::move(object));
}

void Player::Play(const CreateRegion& record) {
  std::vector<raster::IntRect> rects;
  for (const Scan& scan : record.region.scans) {
    if (!dc_.budget().Allows(&Limits::region_rects, rects.size() + scan.edges.size() / 2)) return;
    for (size_t i = 0; i + 1 < scan.edges.size(); i += 2) {
      rects.push_back({scan.edges[i], scan.top, scan.edges[i + 1], scan.bottom});
    }
  }
  objects_.Add(gdi::MakeObject(raster::Region::FromRects(rects, dc_.budget())));
}

// Unlike in EMF, an object that is selected stays in use.
void Player::Play(const DeleteObject& record) {
  animated_.erase(gdi::ObjectAs<gdi::Palette>(objects_.Remove(record.index)));
}

void Player::Play(const SelectObject& record) {
  const gdi::Object& object = objects_.Get(record.index);
  if (const auto* region = gdi::ObjectAs<const raster::Region>(object)) return ClipTo(*region);
  if (!gdi::ObjectAs<gdi::Palette>(object)) dc_.Select(object);
}

void Player::Play(const SelectPalette& record) {
  const gdi::Object& object = objects_.Get(record.index);
  if (gdi::ObjectAs<gdi::Palette>(object)) dc_.Select(object);
}

// Windows records the removal of the clip as index 0.
void Player::Play(const SelectClipRegion& record) {
  if (const auto* region = gdi::ObjectAs<const raster::Region>(objects_.Get(record.index))) {
    ClipTo(*region);
  } else if (record.index == 0) {
    dc_.ResetClip();
  }
}

void Player::ClipTo(const raster::Region& logical) {
  dc_.CombineClip(raster::RegionOp::kReplace,
                  dc_.MapRegion(logical, dc_.mapping().LogicalToDevice()));
}

void Player::Play(const SetPalEntries& record) {
  gdi::Palette* palette = dc_.mutable_palette();
  if (palette == nullptr) return;
  palette->Set(record.start, gdi::ColorsOf(record.entries));
  NoteAnimated(*palette, record.start, record.entries);
}

void Player::Play(const AnimatePalette& record) {
  gdi::Palette* palette = dc_.mutable_palette();
  const auto found = animated_.find(palette);
  if (found == animated_.end()) return;
  const std::vector<raster::Color> colors = gdi::ColorsOf(record.entries);
  const size_t end = std::min(record.start + colors.size(), found->second.size());
  for (uint32_t i = record.start; i < end; ++i) {
    if (found->second.at(i)) palette->Set(i, std::span(colors).subspan(i - record.start, 1));
  }
}

void Player::Play(const ResizePalette& record) {
  gdi::Palette* palette = dc_.mutable_palette();
  if (palette != nullptr && dc_.budget().Spend(kStepsToChangePalette))
    palette->Resize(record.length);
}

void Player::NoteAnimated(const gdi::Palette& palette, uint32_t start,
                          const Array<common::PaletteEntry>& entries) {
  if (!dc_.budget().Spend(kStepsToChangePalette)) return;
  std::vector<bool>& animated = animated_[&palette];
  animated.resize(palette.entries.size());
  for (size_t i = 0; i < entries.size() && start + i < animated.size(); ++i) {
    animated.at(start + i) = (entries[i].flags & kEntryAnimated) != 0;
  }
}

}  // namespace emflint::wmf
