// The records that set the device context's state, transforms and path (MS-EMF 2.3.10 to 2.3.12).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_STATE_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_STATE_RECORDS_H_

#include <bit>

#include "validator/format/emf/enums.h"
#include "validator/format/emf/record_type.h"

namespace emflint::emf {

template <RecordType Type>
struct EmptyRecord {
  static constexpr RecordType kType = Type;
  void Visit(auto& /*v*/) {}
};
using SaveDc = EmptyRecord<RecordType::kSaveDc>;
using RealizePalette = EmptyRecord<RecordType::kRealizePalette>;
using SetMetaRgn = EmptyRecord<RecordType::kSetMetaRgn>;
using BeginPath = EmptyRecord<RecordType::kBeginPath>;
using EndPath = EmptyRecord<RecordType::kEndPath>;
using AbortPath = EmptyRecord<RecordType::kAbortPath>;
using CloseFigure = EmptyRecord<RecordType::kCloseFigure>;
using FlattenPath = EmptyRecord<RecordType::kFlattenPath>;
using WidenPath = EmptyRecord<RecordType::kWidenPath>;

struct RestoreDc {
  static constexpr RecordType kType = RecordType::kRestoreDc;
  int32_t saved = -1;
  void Visit(auto& v) { v("SavedDC", saved, InRange(INT32_MIN, -1).Named("restore-sign")); }
};

struct XForm {
  static constexpr About kAbout{"MS-EMF 2.2.28", "emf.transform"};
  float m11 = 1;
  float m12 = 0;
  float m21 = 0;
  float m22 = 1;
  float dx = 0;
  float dy = 0;
  void Visit(auto& v) {
    v("M11", m11);
    v("M12", m12);
    v("M21", m21);
    v("M22", m22);
    v("Dx", dx);
    v("Dy", dy);
  }
};

struct SetWorldTransform {
  static constexpr RecordType kType = RecordType::kSetWorldTransform;
  XForm transform;
  void Visit(auto& v) { v("Xform", transform); }
};

struct ModifyWorldTransform {
  static constexpr RecordType kType = RecordType::kModifyWorldTransform;
  XForm transform;
  TransformMode mode = TransformMode::kLeftMultiply;
  void Visit(auto& v) {
    v("Xform", transform);
    v("ModifyWorldTransformMode", mode);
  }
};

template <RecordType Type>
struct ExtentRecord {
  static constexpr RecordType kType = Type;
  SizeL extent{1, 1};
  void Visit(auto& v) { v("Extent", extent); }
};
using SetWindowExtEx = ExtentRecord<RecordType::kSetWindowExtEx>;
using SetViewportExtEx = ExtentRecord<RecordType::kSetViewportExtEx>;

template <RecordType Type>
struct OriginRecord {
  static constexpr RecordType kType = Type;
  PointL origin;
  void Visit(auto& v) { v("Origin", origin); }
};
using SetWindowOrgEx = OriginRecord<RecordType::kSetWindowOrgEx>;
using SetViewportOrgEx = OriginRecord<RecordType::kSetViewportOrgEx>;
using SetBrushOrgEx = OriginRecord<RecordType::kSetBrushOrgEx>;

template <RecordType Type>
struct ScaleRecord {
  static constexpr RecordType kType = Type;
  int32_t x_numerator = 1;
  int32_t x_denominator = 1;
  int32_t y_numerator = 1;
  int32_t y_denominator = 1;
  void Visit(auto& v) {
    v("xNum", x_numerator, NonZero().Named("zero-numerator"));
    v("xDenom", x_denominator, NonZero().Named("zero-denominator"));
    v("yNum", y_numerator, NonZero().Named("zero-numerator"));
    v("yDenom", y_denominator, NonZero().Named("zero-denominator"));
  }
};
using ScaleWindowExtEx = ScaleRecord<RecordType::kScaleWindowExtEx>;
using ScaleViewportExtEx = ScaleRecord<RecordType::kScaleViewportExtEx>;

struct SetMapMode {
  static constexpr RecordType kType = RecordType::kSetMapMode;
  common::MapMode mode = common::MapMode::kText;
  void Visit(auto& v) { v("MapMode", mode); }
};

struct SetBkMode {
  static constexpr RecordType kType = RecordType::kSetBkMode;
  common::BackgroundMode mode = common::BackgroundMode::kOpaque;
  void Visit(auto& v) { v("BackgroundMode", mode); }
};

struct SetPolyFillMode {
  static constexpr RecordType kType = RecordType::kSetPolyFillMode;
  common::PolygonFillMode mode = common::PolygonFillMode::kAlternate;
  void Visit(auto& v) { v("PolygonFillMode", mode); }
};

struct SetRop2 {
  static constexpr RecordType kType = RecordType::kSetRop2;
  common::BinaryRasterOperation mode = common::BinaryRasterOperation::kCopyPen;
  void Visit(auto& v) { v("ROP2Mode", mode); }
};

struct SetStretchBltMode {
  static constexpr RecordType kType = RecordType::kSetStretchBltMode;
  common::StretchMode mode = common::StretchMode::kDeleteScans;
  void Visit(auto& v) {
    v("StretchMode", mode, OneOf(common::kStretchModeNames).Named("stretch-mode"));
  }
};

struct SetArcDirection {
  static constexpr RecordType kType = RecordType::kSetArcDirection;
  ArcDirection direction = ArcDirection::kCounterClockwise;
  void Visit(auto& v) { v("ArcDirection", direction); }
};

struct SetIcmMode {
  static constexpr RecordType kType = RecordType::kSetIcmMode;
  IcmMode mode = IcmMode::kOff;
  void Visit(auto& v) { v("ICMMode", mode); }
};

struct SetLayout {
  static constexpr RecordType kType = RecordType::kSetLayout;
  uint32_t layout = 0;
  void Visit(auto& v) { v("LayoutMode", layout, FlagsOf(common::kLayoutNames)); }
};

struct SetMapperFlags {
  static constexpr RecordType kType = RecordType::kSetMapperFlags;
  uint32_t match_aspect = 0;
  void Visit(auto& v) { v("Flags", match_aspect, Boolean().Named("flags")); }
};

struct SetTextAlign {
  static constexpr RecordType kType = RecordType::kSetTextAlign;
  common::TextAlignment alignment;
  void Visit(auto& v) { v("TextAlignmentMode", alignment); }
};

struct SetTextJustification {
  static constexpr RecordType kType = RecordType::kSetTextJustification;
  int32_t break_extra = 0;
  int32_t break_count = 0;
  void Visit(auto& v) {
    v("nBreakExtra", break_extra);
    v("nBreakCount", break_count);
  }
};

template <RecordType Type>
struct ColorRecord {
  static constexpr RecordType kType = Type;
  ColorRef color;
  void Visit(auto& v) { v("Color", color); }
};
using SetTextColor = ColorRecord<RecordType::kSetTextColor>;
using SetBkColor = ColorRecord<RecordType::kSetBkColor>;

struct SetMiterLimit {
  static constexpr RecordType kType = RecordType::kSetMiterLimit;
  uint32_t stored = 10;
  void Visit(auto& v) { v("MiterLimit", stored); }

  // Writers store an integer or a float. No usable integer is as large as a normal float's bits.
  bool is_float() const { return stored >= 0x00800000; }
  float limit() const {
    return is_float() ? std::bit_cast<float>(stored) : static_cast<float>(stored);
  }
};

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_STATE_RECORDS_H_
