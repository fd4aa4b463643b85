// The records that change the graphics state: properties, saved states, transforms, clipping and
// the terminal-server forms of them (MS-EMFPLUS 2.3.1, 2.3.6 to 2.3.9).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_STATE_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_STATE_RECORDS_H_

#include <cstdint>
#include <vector>

#include "validator/format/common/objects.h"
#include "validator/format/emfplus/image.h"

namespace emflint::emfplus {

struct SetRenderingOrigin {
  static constexpr RecordType kType = RecordType::kSetRenderingOrigin;
  uint16_t flags = 0;
  int32_t x = 0;
  int32_t y = 0;
  void Visit(auto& v) {
    VisitUnusedFlags(v, flags);
    v("x", x);
    v("y", y);
  }
};

struct SetAntiAliasMode {
  static constexpr RecordType kType = RecordType::kSetAntiAliasMode;
  static constexpr uint16_t kAntiAlias = 0x0001;
  static constexpr uint16_t kModeMask = 0x00FE;
  uint16_t flags = 0;
  void Visit(auto& v) {
    VisitFlags(v, flags);
    v.Bits("SmoothingMode", flags, kModeMask, OneOf(kSmoothingModeNames));
    v.Bits("A", flags, kAntiAlias);
  }
  SmoothingMode mode() const { return SmoothingMode{BitsOf(flags, kModeMask)}; }
  bool anti_alias() const { return (flags & kAntiAlias) != 0; }
};

template <RecordType Type, typename Mode>
struct ModeRecord {
  static constexpr RecordType kType = Type;
  static constexpr uint16_t kModeMask = 0x00FF;
  static constexpr bool kIsQuality = Type == RecordType::kSetCompositingQuality;
  uint16_t flags = kIsQuality ? 1 : 0;
  void Visit(auto& v) {
    VisitFlags(v, flags);
    v.Bits(Name(), flags, kModeMask,
           DefaultConstraint<Mode>().Named(kIsQuality ? "compositing-quality" : "enum"));
  }
  Mode mode() const { return Mode{BitsOf(flags, kModeMask)}; }

  static constexpr const char* Name() {
    if (Type == RecordType::kSetTextRenderingHint) return "TextRenderingHint";
    if (Type == RecordType::kSetInterpolationMode) return "InterpolationMode";
    if (Type == RecordType::kSetPixelOffsetMode) return "PixelOffsetMode";
    return kIsQuality ? "CompositingQuality" : "CompositingMode";
  }
};
using SetTextRenderingHint = ModeRecord<RecordType::kSetTextRenderingHint, TextRenderingHint>;
using SetInterpolationMode = ModeRecord<RecordType::kSetInterpolationMode, InterpolationMode>;
using SetPixelOffsetMode = ModeRecord<RecordType::kSetPixelOffsetMode, PixelOffsetMode>;
using SetCompositingMode = ModeRecord<RecordType::kSetCompositingMode, CompositingMode>;
using SetCompositingQuality = ModeRecord<RecordType::kSetCompositingQuality, CompositingQuality>;

struct SetTextContrast {
  static constexpr RecordType kType = RecordType::kSetTextContrast;
  static constexpr uint16_t kContrastMask = 0x0FFF;
  uint16_t flags = 1400;
  void Visit(auto& v) {
    VisitFlags(v, flags);
    v.Bits("TextContrast", flags, kContrastMask, InRange(1000, 2200).Named("text-contrast"));
  }
};

template <RecordType Type>
struct StackRecord {
  static constexpr RecordType kType = Type;
  uint16_t flags = 0;
  uint32_t index = 0;
  void Visit(auto& v) {
    VisitUnusedFlags(v, flags);
    v("StackIndex", index);
  }
};
using Save = StackRecord<RecordType::kSave>;
using Restore = StackRecord<RecordType::kRestore>;
using BeginContainerNoParams = StackRecord<RecordType::kBeginContainerNoParams>;
using EndContainer = StackRecord<RecordType::kEndContainer>;

inline constexpr uint16_t kPageUnitMask = 0x00FF;

// MS-EMFPLUS 2.3.7.1 draws a container's unit in the high byte, but GDI+ keeps it in the low one,
// as in EmfPlusSetPageTransform.
void VisitPageUnit(auto& v, uint16_t& flags) {
  VisitFlags(v, flags);
  v.Bits("PageUnit", flags, kPageUnitMask, OneOf(kUnitTypeNames).Named("unit"));
  v.Bits("Reserved", flags, 0xFF00, Reserved());
}

struct BeginContainer {
  static constexpr RecordType kType = RecordType::kBeginContainer;
  uint16_t flags = static_cast<uint16_t>(UnitType::kPixel);
  RectF destination{0, 0, 1, 1};
  RectF source{0, 0, 1, 1};
  uint32_t index = 0;
  void Visit(auto& v) {
    VisitPageUnit(v, flags);
    v("DestRect", destination);
    v("SrcRect", source);
    v("StackIndex", index);
  }
  UnitType unit() const { return UnitType{BitsOf(flags, kPageUnitMask)}; }
};

struct SetPageTransform {
  static constexpr RecordType kType = RecordType::kSetPageTransform;
  uint16_t flags = static_cast<uint16_t>(UnitType::kPixel);
  float scale = 1;
  bool has_scale = true;  // LibreOffice leaves it out
  void Visit(auto& v) {
    VisitPageUnit(v, flags);
    if (v.Optional(has_scale, 1)) v("PageScale", scale);
  }
  UnitType unit() const { return UnitType{BitsOf(flags, kPageUnitMask)}; }
};

struct SetWorldTransform {
  static constexpr RecordType kType = RecordType::kSetWorldTransform;
  uint16_t flags = 0;
  Matrix matrix;
  void Visit(auto& v) {
    VisitUnusedFlags(v, flags);
    v("MatrixData", matrix);
  }
};

struct ResetWorldTransform {
  static constexpr RecordType kType = RecordType::kResetWorldTransform;
  uint16_t flags = 0;
  void Visit(auto& v) { VisitUnusedFlags(v, flags); }
};

struct MultiplyWorldTransform {
  static constexpr RecordType kType = RecordType::kMultiplyWorldTransform;
  uint16_t flags = 0;
  Matrix matrix;
  void Visit(auto& v) {
    VisitFlags(v, flags);
    v("MatrixData", matrix);
  }
};

template <RecordType Type>
struct OffsetRecord {
  static constexpr RecordType kType = Type;
  uint16_t flags = 0;
  float dx = 0;
  float dy = 0;
  void Visit(auto& v) {
    VisitFlags(v, flags);
    v("dx", dx);
    v("dy", dy);
  }
};
using TranslateWorldTransform = OffsetRecord<RecordType::kTranslateWorldTransform>;
using OffsetClip = OffsetRecord<RecordType::kOffsetClip>;

struct ScaleWorldTransform {
  static constexpr RecordType kType = RecordType::kScaleWorldTransform;
  uint16_t flags = 0;
  float sx = 1;
  float sy = 1;
  void Visit(auto& v) {
    VisitFlags(v, flags);
    v("Sx", sx);
    v("Sy", sy);
  }
};

struct RotateWorldTransform {
  static constexpr RecordType kType = RecordType::kRotateWorldTransform;
  uint16_t flags = 0;
  float angle = 0;
  void Visit(auto& v) {
    VisitFlags(v, flags);
    v("Angle", angle);
  }
};

inline constexpr uint16_t kCombineModeMask = 0x0F00;
constexpr CombineMode CombineModeOf(uint16_t flags) {
  return CombineMode{BitsOf(flags, kCombineModeMask)};
}
constexpr uint16_t ClipFlags(CombineMode mode, uint8_t object = 0) {
  return static_cast<uint16_t>(static_cast<uint32_t>(mode) << 8 | object);
}

void VisitCombineMode(auto& v, uint16_t& flags) {
  v.Bits("CM", flags, kCombineModeMask, OneOf(kCombineModeNames).Named("combine-mode"));
}

struct ResetClip {
  static constexpr RecordType kType = RecordType::kResetClip;
  uint16_t flags = 0;
  void Visit(auto& v) { VisitFlags(v, flags); }
};

struct SetClipRect {
  static constexpr RecordType kType = RecordType::kSetClipRect;
  uint16_t flags = 0;
  RectF rect;
  void Visit(auto& v) {
    VisitFlags(v, flags);
    VisitCombineMode(v, flags);
    v("ClipRect", rect);
  }
};

template <RecordType Type>
struct ClipObjectRecord {
  static constexpr RecordType kType = Type;
  uint16_t flags = 0;
  void Visit(auto& v) {
    VisitFlagsWithObject(v, flags);
    VisitCombineMode(v, flags);
  }
};
using SetClipPath = ClipObjectRecord<RecordType::kSetClipPath>;
using SetClipRegion = ClipObjectRecord<RecordType::kSetClipRegion>;

struct ClipEdges {
  int16_t left = 0;
  int16_t top = 0;
  int16_t right = 0;
  int16_t bottom = 0;
  constexpr void Visit(auto& v) {
    v("Left", left);
    v("Top", top);
    v("Right", right);
    v("Bottom", bottom);
  }
};

struct SetTsClip {
  static constexpr RecordType kType = RecordType::kSetTsClip;
  static constexpr uint16_t kPacked = 0x8000;
  static constexpr uint16_t kCountMask = 0x7FFF;
  uint16_t flags = 0;  // Encode does not work out the count in it
  Array<ClipEdges> plain;
  Array<uint8_t> packed;
  void Visit(auto& v) {
    VisitFlags(v, flags);
    v.Bits("NumRects", flags, kCountMask);
    const uint64_t count = flags & kCountMask;
    if ((flags & kPacked) == 0) return v.Array("Rects", plain, Derived(count, flags));
    uint64_t size = 0;
    v.Decide(size, [&](Bytes left) { return PackedSize(left, count * 4, LongForm::kTopBitClear); });
    v.Array("Rects", packed, Derived(size, flags));
  }
  // In device units, from either form.
  std::vector<common::RectL> Unpack() const;
};

struct SetTsGraphics {
  static constexpr RecordType kType = RecordType::kSetTsGraphics;
  static constexpr uint16_t kHasPalette = 0x0001;
  static constexpr uint16_t kVgaOnly = 0x0002;
  uint16_t flags = 0;
  SmoothingMode smoothing = SmoothingMode::kDefault;
  TextRenderingHint text_hint = TextRenderingHint::kSystemDefault;
  CompositingMode compositing = CompositingMode::kSourceOver;
  CompositingQuality quality = CompositingQuality::kDefault;
  int16_t origin_x = 0;
  int16_t origin_y = 0;
  uint16_t text_contrast = 4;
  FilterType filter = FilterType::kNone;
  PixelOffsetMode pixel_offset = PixelOffsetMode::kDefault;
  Matrix world_to_device;
  Palette palette;
  void Visit(auto& v) {
    VisitFlags(v, flags);
    v.template As<uint8_t>("AntiAliasMode", smoothing);
    v.template As<uint8_t>("TextRenderHint", text_hint);
    v.template As<uint8_t>("CompositingMode", compositing);
    v.template As<uint8_t>("CompositingQuality", quality);
    v("RenderOriginX", origin_x);
    v("RenderOriginY", origin_y);
    v("TextContrast", text_contrast, InRange(0, 12).Named("text-contrast"));
    v.template As<uint8_t>("FilterType", filter);
    v.template As<uint8_t>("PixelOffset", pixel_offset);
    v("WorldToDevice", world_to_device);
    if (flags & kHasPalette) v("Palette", palette);
  }
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_STATE_RECORDS_H_
