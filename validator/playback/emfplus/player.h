#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_PLAYER_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_PLAYER_H_

#include <array>
#include <memory>
#include <optional>
#include <variant>

#include "validator/format/emfplus/records.h"
#include "validator/playback/emf/player.h"
#include "validator/playback/emfplus/convert.h"
#include "validator/playback/emfplus/graphics.h"

namespace emflint::emfplus {

// GDI+ looks for EmfPlusHeader only in this EMF record, and otherwise plays the file as plain EMF.
inline constexpr uint64_t kHeaderRecordIndex = 1;

// Plays the EMF+ half of one metafile: its EMF+ records, and the GDI records after EmfPlusGetDC.
// Whatever cannot be drawn counts as ink.
class Player {
 public:
  Player(raster::Canvas& canvas, const gdi::Placement& placement,
         const gdiplus::Resources& resources);

  template <typename Record>
  void Step(const Record& record, bool damaged) {
    lends_dc_ = Record::kType == RecordType::kGetDc;
    if constexpr (requires { record.object; }) {
      Define(record.flags, damaged ? Object{} : Object{Convert(record.object, graphics_.budget())});
    } else if (damaged) {
      graphics_.canvas().AssumeInk();
    } else {
      Play(record);
    }
  }

  // Whether the next GDI record is part of this half. If so, hand it to gdi().
  bool lends_dc() const { return lends_dc_; }
  emf::Player& gdi() { return gdi_; }
  gdiplus::Graphics& graphics() { return graphics_; }
  // Null when the slot holds none.
  const gdiplus::Font* font(uint32_t slot) const { return Find<gdiplus::Font>(slot); }

 private:
  using Object = std::variant<std::monostate, gdiplus::Brush, gdiplus::Pen, gdiplus::Figure,
                              gdiplus::RegionTree, gdiplus::Picture, gdiplus::ImageAttributes,
                              gdiplus::Font, gdiplus::TextFormat, gdiplus::LineEnd>;
  struct Slot {
    std::unique_ptr<Object> object;
    uint64_t points = 0;
  };

  void Define(uint16_t flags, Object object);
  // Null when the slot holds something else.
  template <typename T>
  const T* Find(uint32_t slot) const {
    return slot < slots_.size() ? std::get_if<T>(slots_[slot].object.get()) : nullptr;
  }
  // The same for an object that a record cannot do without, which then counts as ink.
  template <typename T>
  const T* Need(uint32_t slot) {
    const T* object = Find<T>(slot);
    if (object == nullptr) graphics_.canvas().AssumeInk();
    return object;
  }
  // Good until the next call.
  const gdiplus::Brush& BrushOf(uint16_t flags, uint32_t brush);
  void Stroke(const raster::Path& path, uint32_t pen);
  void Multiply(const raster::Matrix& matrix, uint16_t flags);
  template <typename Record>
  void DrawPicture(const Record& record, std::span<const raster::Point> corners, bool with_effect);

  // Control and state, in player.cc.
  void Play(const Header& record);
  void Play(const EndOfFile& /*record*/) {}
  void Play(const GetDc& /*record*/) {}
  void Play(const Comment& /*record*/) {}
  template <RecordType Type>
  void Play(const RawRecord<Type>& /*record*/) {
    graphics_.canvas().AssumeInk();
  }
  void Play(const UnknownObject& record) { Define(record.flags, {}); }
  void Play(const ObjectPiece& record) { Define(record.flags, {}); }
  void Play(const SerializableObject& record);
  void Play(const SetRenderingOrigin& record);
  void Play(const SetAntiAliasMode& record);
  void Play(const SetTextRenderingHint& record);
  void Play(const SetTextContrast& /*record*/) {}
  void Play(const SetInterpolationMode& record);
  void Play(const SetPixelOffsetMode& record);
  void Play(const SetCompositingMode& record);
  void Play(const SetCompositingQuality& record);
  void Play(const Save& record) { graphics_.Save(record.index); }
  void Play(const Restore& record) { graphics_.Restore(record.index); }
  void Play(const BeginContainer& record);
  void Play(const BeginContainerNoParams& record) { graphics_.BeginContainer(record.index, {}); }
  void Play(const EndContainer& record) { graphics_.EndContainer(record.index); }
  void Play(const SetWorldTransform& record) { graphics_.SetWorld(MatrixOf(record.matrix)); }
  void Play(const ResetWorldTransform& /*record*/) { graphics_.SetWorld({}); }
  void Play(const MultiplyWorldTransform& record);
  void Play(const TranslateWorldTransform& record);
  void Play(const ScaleWorldTransform& record);
  void Play(const RotateWorldTransform& record);
  void Play(const SetPageTransform& record) { graphics_.SetPage(record.unit(), record.scale); }
  void Play(const ResetClip& /*record*/) { graphics_.ResetClip(); }
  void Play(const SetClipRect& record);
  void Play(const SetClipPath& record);
  void Play(const SetClipRegion& record);
  void Play(const OffsetClip& record) { graphics_.OffsetClip({record.dx, record.dy}); }
  void Play(const SetTsGraphics& record);
  void Play(const SetTsClip& record);

  // Drawing, in player_drawing.cc.
  void Play(const Clear& record);
  void Play(const FillRects& record);
  void Play(const DrawRects& record);
  void Play(const FillPolygon& record);
  void Play(const DrawLines& record);
  void Play(const FillEllipse& record);
  void Play(const DrawEllipse& record);
  void Play(const FillPie& record);
  void Play(const DrawPie& record);
  void Play(const DrawArc& record);
  void Play(const FillRegion& record);
  void Play(const FillPath& record);
  void Play(const DrawPath& record);
  void Play(const FillClosedCurve& record);
  void Play(const DrawClosedCurve& record);
  void Play(const DrawCurve& record);
  void Play(const DrawBeziers& record);
  void Play(const DrawImage& record);
  void Play(const DrawImagePoints& record);
  void Play(const DrawString& record);
  void Play(const DrawDriverString& record);

  gdiplus::Graphics graphics_;
  emf::Player gdi_;
  gdi::ReferenceDevice device_;
  bool lends_dc_ = false;
  bool has_header_ = false;
  std::array<Slot, kObjectSlots> slots_;
  uint64_t held_points_ = 0;
  gdiplus::Brush record_brush_;
  std::optional<raster::Effect> effect_;
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_PLAYER_H_
