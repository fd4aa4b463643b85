#include "validator/playback/emf/object_records.h"

#include <utility>
#include <vector>

#include "validator/playback/emf/bitmap_records.h"
#include "validator/playback/emf/text_records.h"
#include "validator/playback/gdi/convert.h"

namespace emflint::emf {
namespace {

constexpr uint32_t kStockObjectBit = 0x80000000;

// Index 0 is the metafile itself.
template <typename Description>
void PutObject(gdi::ObjectTable& objects, uint32_t index, Description description) {
  if (index != 0) objects.Put(index, gdi::MakeObject(std::move(description)));
}

gdi::Brush PlainBrushOf(common::BrushStyle style, const ColorRef& color, common::HatchStyle hatch) {
  return gdi::Brush::FromLogBrush(static_cast<uint32_t>(style), gdi::ColorOf(color),
                                  static_cast<uint32_t>(hatch));
}

}  // namespace

const gdi::Object& ObjectAt(const gdi::ObjectTable& objects, uint32_t index) {
  if (index < kStockObjectBit) return objects.Get(index);
  return gdi::StockObject(static_cast<gdi::Stock>(index - kStockObjectBit));
}

void Play(gdi::DeviceContext& /*dc*/, gdi::ObjectTable& objects, const CreatePen& record) {
  const LogPen& pen = record.pen;
  PutObject(objects, record.index,
            gdi::Pen::FromLogPen(pen.style.bits, pen.width.x, gdi::ColorOf(pen.color)));
}

void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const ExtCreatePen& record) {
  const LogPenEx& pen = record.pen;
  PutObject(objects, record.index,
            gdi::Pen::FromLogPenEx(
                pen.style.bits, pen.width,
                pen.has_pattern() ? PatternBrushOf(dc, record.pattern,
                                                   pen.brush_style == common::BrushStyle::kPattern)
                                  : PlainBrushOf(pen.brush_style, pen.color, pen.hatch),
                std::vector<double>(pen.dashes.begin(), pen.dashes.end())));
}

void Play(gdi::DeviceContext& /*dc*/, gdi::ObjectTable& objects,
          const CreateBrushIndirect& record) {
  PutObject(objects, record.index,
            PlainBrushOf(record.brush.style, record.brush.color, record.brush.hatch));
}

void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const CreateMonoBrush& record) {
  PutObject(objects, record.index, PatternBrushOf(dc, record.pattern, true));
}

void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects,
          const CreateDibPatternBrushPt& record) {
  PutObject(objects, record.index, PatternBrushOf(dc, record.pattern, false));
}

void Play(gdi::DeviceContext& /*dc*/, gdi::ObjectTable& objects,
          const ExtCreateFontIndirectW& record) {
  PutObject(objects, record.index, FontOf(record));
}

void Play(gdi::DeviceContext& /*dc*/, gdi::ObjectTable& objects, const CreatePalette& record) {
  if (record.palette.entries.empty()) return;
  PutObject(objects, record.index, gdi::Palette{gdi::ColorsOf(record.palette.entries)});
}

void Play(gdi::DeviceContext& /*dc*/, gdi::ObjectTable& objects, const SetPaletteEntries& record) {
  if (auto* palette = gdi::ObjectAs<gdi::Palette>(objects.Get(record.index))) {
    palette->Set(record.start, gdi::ColorsOf(record.entries));
  }
}

void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const ResizePalette& record) {
  auto* palette = gdi::ObjectAs<gdi::Palette>(objects.Get(record.index));
  if (palette && dc.budget().Spend(ResizePalette::kMaxLength)) palette->Resize(record.length);
}

void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const SelectObject& record) {
  const gdi::Object& object = ObjectAt(objects, record.index);
  if (!gdi::ObjectAs<gdi::Palette>(object)) dc.Select(object);
}

void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const SelectPalette& record) {
  const gdi::Object& object = ObjectAt(objects, record.index);
  if (gdi::ObjectAs<gdi::Palette>(object)) dc.Select(object);
}

void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const DeleteObject& record) {
  dc.Deselect(objects.Remove(record.index));
}

}  // namespace emflint::emf
