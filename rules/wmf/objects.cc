#include "rules/wmf/objects.h"

#include <algorithm>

#include "rules/gdi/objects.h"
#include "validator/format/field/text.h"
#include "validator/raster/geometry.h"

namespace emflint::wmf_rules {
namespace {

constexpr Rule kPenStyle{"wmf.pen.style", Grade::kMust, "MS-WMF 2.2.1.4",
                         "A pen's line, cap or join is not defined",
                         "The style is one of nine lines combined with one of three caps and one "
                         "of three joins. Players draw a solid, round pen instead, or none."};

constexpr Rule kBrushStyle{"wmf.brush.style", Grade::kMust, "MS-WMF 2.2.2.10",
                           "A brush's style is not defined",
                           "Players substitute a default brush or keep the previous one, so areas "
                           "take different colours in different programs."};

constexpr Rule kBrushPattern{
    "wmf.brush.no-pattern", Grade::kShould, "MS-WMF 2.3.4.1",
    "A brush has a pattern style but no pattern",
    "This record cannot hold a bitmap, so recent versions of Windows paint solid black and older "
    "ones anything. Use META_DIBCREATEPATTERNBRUSH."};

constexpr Rule kBrushHatch{
    "wmf.brush.hatch", Grade::kMust, "MS-WMF 2.2.2.10", "A brush's hatch is not defined",
    "WMF has six hatches, from 0 to 5. Players fill with a solid colour instead, or not at all."};

constexpr Rule kFontShort{
    "wmf.font.short-name", Grade::kMustHabit, "MS-WMF 2.2.1.2",
    "A font's Facename has fewer than 32 bytes",
    "16-bit Windows ends the record just after the name. A reader that copies all 32 bytes takes "
    "in the start of the next record, which the terminator makes harmless."};

constexpr Rule kFontUnterminated{
    "wmf.font.unterminated", Grade::kMust, "MS-WMF 2.2.1.2", "A font's Facename has no terminator",
    "The name ends with a NUL within its 32 bytes. Without one, a reader that takes it for a C "
    "string runs on into the next record's size, and finds no such font."};

constexpr Rule kPaletteVersion{
    "wmf.palette.version", Grade::kMust, "MS-WMF 2.3.4.3", "A new palette's Start is not 0x0300",
    "Here the field is the version of the structure. A player may refuse a palette with any other, "
    "so that colours that refer to it come out wrong."};

constexpr Rule kPaletteEntryFlags{"wmf.palette.entry-flags", Grade::kMust, "MS-WMF 2.2.2.13",
                                  "A palette entry's Values is not defined",
                                  "It is 0, PC_RESERVED, PC_EXPLICIT or PC_NOCOLLAPSE. Programs "
                                  "that fill in only the colour leave it uninitialised. It matters "
                                  "only for animation and on displays with a hardware palette."};

constexpr Rule kRegionType{"wmf.region.type", Grade::kMust, "MS-WMF 2.2.1.5",
                           "A region's ObjectType is not 6",
                           "The record is a copy of a 16-bit GDI object, which starts with its "
                           "type. Strict readers refuse the region."};

constexpr Rule kRegionSize{
    "wmf.region.size", Grade::kMust, "MS-WMF 2.2.1.5",
    "A region's RegionSize disagrees with its scans",
    "It is the size of the fixed fields and the scans; Windows adds 2, which is accepted. Readers "
    "that go by it lose scans or take other bytes for them."};

constexpr Rule kRegionSizePastEnd{"wmf.region.size-past-end", Grade::kHazard, "MS-WMF 2.2.1.5",
                                  "A region's RegionSize runs past its record",
                                  "A reader that copies RegionSize bytes reads beyond the record."};

constexpr Rule kRegionMaxScan{
    "wmf.region.max-scan", Grade::kHazard, "MS-WMF 2.2.1.5",
    "A scan has more coordinates than the region's maxScan",
    "A reader that sizes its buffer for one scan by maxScan overruns it."};

constexpr Rule kRegionBounds{"wmf.region.bounds", Grade::kMust, "MS-WMF 2.2.1.5",
                             "A region reaches outside its BoundingRectangle",
                             "Readers that use the rectangle in place of the scans, or to skip "
                             "work, clip or paint another area than the rest do."};

constexpr Rule kRegionOdd{"wmf.region.odd-count", Grade::kHazard, "MS-WMF 2.2.2.21",
                          "A scan has an odd number of coordinates",
                          "They come in pairs of left and right. A reader that takes pairs loses "
                          "its place in the scans, and reads a coordinate as the next count."};

constexpr Rule kRegionCount2{
    "wmf.region.count2", Grade::kHazard, "MS-WMF 2.2.2.21", "A scan's two counts differ",
    "The second count lets a reader step back to the start of the scan. With a wrong one it lands "
    "among the coordinates, or before the record."};

constexpr Rule kRegionInverted{"wmf.region.inverted", Grade::kMust, "MS-WMF 2.2.2.21",
                               "A scan's edges are the wrong way round",
                               "Top comes before bottom and left before right. Some players swap "
                               "the edges and others drop the rectangle."};

// Returns the box around the scan.
raster::IntRect CheckScan(const wmf::Scan& scan, Context& context) {
  if (scan.count % 2 != 0) {
    context.Report(kRegionOdd, scan.count, "Count is %d; expected a multiple of 2", scan.count);
  }
  if (scan.count_again != scan.count) {
    context.Report(kRegionCount2, scan.count_again, "Count2 is %d; expected %d, the same as Count",
                   scan.count_again, scan.count);
  }
  if (scan.bottom < scan.top) {
    context.Report(kRegionInverted, scan.bottom, "Bottom is %d; expected at least Top, %d",
                   scan.bottom, scan.top);
  }
  raster::IntRect box;
  for (size_t i = 0; i + 1 < scan.edges.size(); i += 2) {
    const raster::IntRect rect = {scan.edges[i], scan.top, scan.edges[i + 1], scan.bottom};
    if (rect.right < rect.left) {
      context.Report(kRegionInverted, ElementOf(scan.edges, i + 1),
                     "Right is %d; expected at least Left, %d", rect.right, rect.left);
    }
    box = Unite(box, rect);
  }
  return box;
}

void CheckRegionSize(const wmf::Region& region, int64_t needed, Context& context) {
  // Windows counts RecordFunction too.
  const auto size = static_cast<uint16_t>(region.size);
  if (size == needed || size == needed + wmf::kWordSize) return;
  const bool past_end = !Contains(context.record_bytes(), wmf::kFunctionOffset, size);
  context.Report(past_end ? kRegionSizePastEnd : kRegionSize, region.size,
                 "RegionSize is %d; expected %d", size, needed);
}

}  // namespace

RuleList ObjectRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kPenStyle,     &kBrushStyle,       &kBrushPattern,      &kBrushHatch,
      &kFontShort,    &kFontUnterminated, &kPaletteVersion,    &kPaletteEntryFlags,
      &kRegionType,   &kRegionSize,       &kRegionSizePastEnd, &kRegionMaxScan,
      &kRegionBounds, &kRegionOdd,        &kRegionCount2,      &kRegionInverted};
  return kRules;
}

void ObjectRules::Check(const wmf::CreatePenIndirect& record, Context& context) {
  if (record.pen.style.line() != common::LineStyle::kNull)
    gdi_rules::CheckColor(record.pen.color, context);
}

void ObjectRules::Check(const wmf::CreateBrushIndirect& record, Context& context) {
  using enum common::BrushStyle;
  const wmf::LogBrush& brush = record.brush;
  if (brush.style == kSolid || brush.style == kHatched) {
    gdi_rules::CheckColor(brush.color, context);
  } else if (brush.style != kNull && brush.style <= kMonoPattern) {
    context.Report(kBrushPattern, brush.style,
                   "BrushStyle is %s; expected BS_SOLID, BS_NULL or BS_HATCHED",
                   NamedBy(common::kBrushStyleNames).NameOf(static_cast<uint32_t>(brush.style)));
  }
}

void ObjectRules::Check(const wmf::CreateFontIndirect& record, Context& context) {
  const wmf::Font& font = record.font;
  gdi_rules::CheckFontTraits(font.traits, context);
  if (!font.full_size) {
    context.Report(kFontShort, font.face, "Facename has %d bytes; expected %d", font.face.size(),
                   wmf::Font::kFaceSize);
  }
  if (!HasNul(font.face)) {
    context.Report(kFontUnterminated, font.face,
                   "Facename has no NUL in its %d bytes; expected one to end it", font.face.size());
  }
}

void ObjectRules::Check(const wmf::CreateRegion& record, Context& context) {
  const wmf::Region& region = record.region;
  int64_t size = wmf::Region::kFixedSize;
  uint16_t longest = 0;
  raster::IntRect box;
  for (const wmf::Scan& scan : region.scans) {
    box = Unite(box, CheckScan(scan, context));
    size += wmf::Scan::kMinSize + std::ssize(scan.edges.bytes());
    longest = std::max(longest, scan.count);
  }
  CheckRegionSize(region, size, context);
  if (region.longest_scan < longest) {
    context.Report(kRegionMaxScan, region.longest_scan, "maxScan is %d; expected %d",
                   region.longest_scan, longest);
  }
  const wmf::Rect& bounds = region.bounds;
  if (!raster::IntRect{bounds.left, bounds.top, bounds.right, bounds.bottom}.Contains(box)) {
    context.Report(kRegionBounds, bounds,
                   "BoundingRectangle is (%d, %d, %d, %d); expected it to hold (%d, %d, %d, %d)",
                   bounds.left, bounds.top, bounds.right, bounds.bottom, box.left, box.top,
                   box.right, box.bottom);
  }
}

void ObjectRules::CheckEntries(const Array<common::PaletteEntry>& entries, Context& context) {
  for (size_t i = 0; i < entries.size(); ++i) {
    const uint8_t flags = entries[i].flags;
    if (flags == 0 || OneOf(wmf::kPaletteEntryFlagNames).Allows(flags)) continue;
    FieldRef values = ElementOf(entries, i);
    values.byte_in_array += kWireSize<common::PaletteEntry> - 1;
    values.part = "Values";
    return context.Report(kPaletteEntryFlags, values,
                          "Values of entry %d is 0x%02X; expected 0, 1, 2 or 4", i, flags);
  }
}

}  // namespace emflint::wmf_rules
