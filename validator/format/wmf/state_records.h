// The records that change the device context (MS-WMF 2.3.5).
#ifndef EMFLINT_VALIDATOR_FORMAT_WMF_STATE_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_WMF_STATE_RECORDS_H_

#include "validator/format/wmf/control_records.h"
#include "validator/format/wmf/object_records.h"

namespace emflint::wmf {

using AnimatePalette = PaletteRecord<RecordType::kAnimatePalette>;
using SetPalEntries = PaletteRecord<RecordType::kSetPalEntries>;
using RealizePalette = EmptyRecord<RecordType::kRealizePalette>;
using SaveDc = EmptyRecord<RecordType::kSaveDc>;
using SetRelAbs = UndefinedRecord<RecordType::kSetRelAbs>;
using MoveTo = PointRecord<RecordType::kMoveTo>;
using SetViewportExt = PointRecord<RecordType::kSetViewportExt>;
using SetViewportOrg = PointRecord<RecordType::kSetViewportOrg>;
using SetWindowExt = PointRecord<RecordType::kSetWindowExt>;
using SetWindowOrg = PointRecord<RecordType::kSetWindowOrg>;

template <RecordType Type>
struct ClipRectRecord {
  static constexpr RecordType kType = Type;
  Rect box;
  void Visit(auto& v) {
    v("Bottom", box.bottom);
    v("Right", box.right);
    v("Top", box.top);
    v("Left", box.left);
  }
};
using ExcludeClipRect = ClipRectRecord<RecordType::kExcludeClipRect>;
using IntersectClipRect = ClipRectRecord<RecordType::kIntersectClipRect>;

template <RecordType Type>
struct OffsetRecord {
  static constexpr RecordType kType = Type;
  PointS offset;
  void Visit(auto& v) { VisitReversed(v, offset, "XOffset", "YOffset"); }
};
using OffsetClipRgn = OffsetRecord<RecordType::kOffsetClipRgn>;
using OffsetViewportOrg = OffsetRecord<RecordType::kOffsetViewportOrg>;
using OffsetWindowOrg = OffsetRecord<RecordType::kOffsetWindowOrg>;

template <RecordType Type>
struct ScaleRecord {
  static constexpr RecordType kType = Type;
  PointS numerator = {1, 1};
  PointS denominator = {1, 1};
  void Visit(auto& v) {
    v("yDenom", denominator.y, NonZero().Named("zero-denominator"));
    v("yNum", numerator.y);
    v("xDenom", denominator.x, NonZero().Named("zero-denominator"));
    v("xNum", numerator.x);
  }
};
using ScaleViewportExt = ScaleRecord<RecordType::kScaleViewportExt>;
using ScaleWindowExt = ScaleRecord<RecordType::kScaleWindowExt>;

struct ResizePalette {
  static constexpr RecordType kType = RecordType::kResizePalette;
  uint16_t length = 1;
  void Visit(auto& v) { v("NumberOfEntries", length); }
};

struct RestoreDc {
  static constexpr RecordType kType = RecordType::kRestoreDc;
  int16_t level = -1;
  void Visit(auto& v) { v("nSavedDC", level); }
};

template <RecordType Type>
struct ColorRecord {
  static constexpr RecordType kType = Type;
  ColorRef color;
  void Visit(auto& v) { v("ColorRef", color); }
};
using SetBkColor = ColorRecord<RecordType::kSetBkColor>;
using SetTextColor = ColorRecord<RecordType::kSetTextColor>;

// The upper half of a 32-bit argument, which early versions of Windows leave out.
struct OptionalWord {
  bool present = true;
  uint16_t value = 0;
  void Visit(auto& v) {
    if (v.Optional(present, sizeof(value))) v("Reserved", value);
  }
};

template <RecordType Type, auto Default>
struct ModeRecord {
  static constexpr RecordType kType = Type;
  decltype(Default) mode = Default;
  OptionalWord reserved;
  void Visit(auto& v) {
    const auto visit = [&](const char* name, const char* fault) {
      v.template As<uint16_t>(name, mode, OneOf(NamesOf(Default)).Named(fault));
    };
    if (Type == RecordType::kSetBkMode) visit("BkMode", "background-mode");
    if (Type == RecordType::kSetPolyFillMode) visit("PolyFillMode", "fill-mode");
    if (Type == RecordType::kSetRop2) visit("DrawMode", "rop2");
    if (Type == RecordType::kSetStretchBltMode) visit("StretchMode", "stretch-mode");
    v("", reserved);
  }
};
using SetBkMode = ModeRecord<RecordType::kSetBkMode, common::BackgroundMode::kOpaque>;
using SetPolyFillMode =
    ModeRecord<RecordType::kSetPolyFillMode, common::PolygonFillMode::kAlternate>;
using SetRop2 = ModeRecord<RecordType::kSetRop2, common::BinaryRasterOperation::kCopyPen>;
using SetStretchBltMode =
    ModeRecord<RecordType::kSetStretchBltMode, common::StretchMode::kAndScans>;

struct SetTextAlign {
  static constexpr RecordType kType = RecordType::kSetTextAlign;
  common::TextAlignment alignment;
  OptionalWord reserved;
  void Visit(auto& v) {
    v("TextAlignmentMode", alignment, uint16_t{});
    v("", reserved);
  }
};

struct SetLayout {
  static constexpr RecordType kType = RecordType::kSetLayout;
  uint16_t layout = 0;
  uint16_t reserved = 0;
  void Visit(auto& v) {
    v("Layout", layout, FlagsOf(common::kLayoutNames).Named("layout"));
    v("Reserved", reserved);
  }
};

struct SetMapMode {
  static constexpr RecordType kType = RecordType::kSetMapMode;
  common::MapMode mode = common::MapMode::kAnisotropic;
  void Visit(auto& v) {
    v.template As<uint16_t>("MapMode", mode, OneOf(common::kMapModeNames).Named("map-mode"));
  }
};

struct SetMapperFlags {
  static constexpr RecordType kType = RecordType::kSetMapperFlags;
  uint32_t flags = 0;
  void Visit(auto& v) { v("MapperValues", flags); }
};

// The specification calls the two kinds of extra space unsigned; GDI takes negative ones.
struct SetTextCharExtra {
  static constexpr RecordType kType = RecordType::kSetTextCharExtra;
  int16_t extra = 0;
  void Visit(auto& v) { v("CharExtra", extra); }
};

struct SetTextJustification {
  static constexpr RecordType kType = RecordType::kSetTextJustification;
  uint16_t break_count = 0;
  int16_t break_extra = 0;
  void Visit(auto& v) {
    v("BreakCount", break_count);
    v("BreakExtra", break_extra);
  }
};

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_FORMAT_WMF_STATE_RECORDS_H_
