#ifndef EMFLINT_VALIDATOR_PLAYBACK_WMF_PLAYER_H_
#define EMFLINT_VALIDATOR_PLAYBACK_WMF_PLAYER_H_

#include <map>
#include <type_traits>
#include <vector>

#include "validator/format/wmf/records.h"
#include "validator/playback/gdi/bitmap_transfer.h"
#include "validator/playback/gdi/device_context.h"
#include "validator/playback/gdi/object_table.h"
#include "validator/playback/gdi/text.h"

namespace emflint::wmf {

// Keeps the order of the edges.
constexpr raster::Rect RectOf(const Rect& rect) {
  return {1.0 * rect.left, 1.0 * rect.top, 1.0 * rect.right, 1.0 * rect.bottom};
}

// Plays the records of one WMF on a canvas, which other players may share.
class Player {
 public:
  // `fonts` may be null.
  Player(raster::Canvas& canvas, const gdi::Placement& placement, const gdi::Mapping& mapping,
         raster::FontLibrary* fonts);

  // What a text or bitmap record found out goes to `take_facts`. A damaged record is not played: it
  // counts as ink of which nothing is known, or takes a slot.
  template <typename Record, typename TakeFacts>
  void Step(const Record& record, bool damaged, const TakeFacts& take_facts) {
    if constexpr (IsSkipped(Record::kType)) {
      return;
    } else if (damaged) {
      if (TakesSlot(Record::kType)) objects_.Add({});
      dc_.AssumeFigure();
    } else if constexpr (std::is_void_v<decltype(Play(record))>) {
      Play(record);
    } else {
      take_facts(Play(record));
    }
  }

  // Every record of `metafile`.
  void PlayAll(Bytes metafile);

  gdi::DeviceContext& dc() { return dc_; }

 private:
  // Those that change no pixel of a display. Escapes speak only to printer drivers.
  static constexpr bool IsSkipped(RecordType type) {
    using enum RecordType;
    return IsHeader(type) || FunctionOf(type) == FunctionOf(kEscape) || type == kEof ||
           type == kRealizePalette || type == kSetMapperFlags || type == kSetRelAbs ||
           type == kUnknown;
  }

  // drawing.cc
  void Play(const LineTo& record);
  void Play(const Rectangle& record);
  void Play(const RoundRect& record);
  void Play(const Ellipse& record);
  template <RecordType Type>
  void Play(const ArcRecord<Type>& record);
  void Play(const Polyline& record);
  void Play(const Polygon& record);
  void Play(const PolyPolygon& record);
  template <RecordType Type>
  void Play(const PixelRecord<Type>& record);
  template <RecordType Type>
  void Play(const RegionRecord<Type>& record);
  gdi::TextFacts Play(const TextOut& record);
  gdi::TextFacts Play(const ExtTextOut& record);
  void Play(const PatBlt& record);
  template <RecordType Type>
  gdi::TransferFacts Play(const TransferRecord<Type>& record);
  gdi::TransferFacts Play(const SetDibToDev& record);
  gdi::TransferFacts Play(const StretchDib& record);

  // objects.cc
  void Play(const CreateBrushIndirect& record);
  void Play(const CreatePatternBrush& record);
  void Play(const DibCreatePatternBrush& record);
  void Play(const CreatePenIndirect& record);
  void Play(const CreateFontIndirect& record);
  void Play(const CreatePalette& record);
  void Play(const CreateRegion& record);
  void Play(const DeleteObject& record);
  void Play(const SelectObject& record);
  void Play(const SelectPalette& record);
  void Play(const SelectClipRegion& record);
  void Play(const SetPalEntries& record);
  void Play(const AnimatePalette& record);
  void Play(const ResizePalette& record);
  void ClipTo(const raster::Region& logical);
  void NoteAnimated(const gdi::Palette& palette, uint32_t start,
                    const Array<common::PaletteEntry>& entries);

  // state.cc
  void Play(const SaveDc& record);
  void Play(const RestoreDc& record);
  void Play(const MoveTo& record);
  void Play(const ExcludeClipRect& record);
  void Play(const IntersectClipRect& record);
  void Play(const OffsetClipRgn& record);
  void Play(const SetMapMode& record);
  void Play(const SetWindowOrg& record);
  void Play(const SetWindowExt& record);
  void Play(const SetViewportOrg& record);
  void Play(const SetViewportExt& record);
  void Play(const OffsetWindowOrg& record);
  void Play(const OffsetViewportOrg& record);
  void Play(const ScaleWindowExt& record);
  void Play(const ScaleViewportExt& record);
  void Play(const SetLayout& record);
  void Play(const SetBkColor& record);
  void Play(const SetTextColor& record);
  void Play(const SetBkMode& record);
  void Play(const SetPolyFillMode& record);
  void Play(const SetRop2& record);
  void Play(const SetStretchBltMode& record);
  void Play(const SetTextAlign& record);
  void Play(const SetTextCharExtra& record);
  void Play(const SetTextJustification& record);

  gdi::DeviceContext dc_;
  gdi::ObjectTable objects_;
  std::map<const gdi::Palette*, std::vector<bool>> animated_;  // the entries with PC_RESERVED
};

// What an escape would have a printer draw ("embedded PostScript"), or null.
const char* PayloadOf(common::Escape function);

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_PLAYBACK_WMF_PLAYER_H_
