// The five kinds of brush (MS-EMFPLUS 2.2.1.1). Optional fields that are absent keep their
// defaults.
#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_BRUSH_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_BRUSH_H_

#include <cstdint>

#include "validator/format/emfplus/image.h"
#include "validator/format/emfplus/path.h"

namespace emflint::emfplus {

struct BlendColors {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.4", "emfplus.gradient"};
  uint32_t count = 0;
  Array<float> positions;
  Array<Argb> colors;
  void Visit(auto& v) {
    v("PositionCount", count, AtLeast(2).Named("too-few"));
    v.Array("BlendPositions", positions, count);
    v.Array("BlendColors", colors, Derived(count, count));
  }
};

struct BlendFactors {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.5", "emfplus.gradient"};
  uint32_t count = 0;
  Array<float> positions;
  Array<float> factors;
  void Visit(auto& v) {
    v("PositionCount", count, AtLeast(2).Named("too-few"));
    v.Array("BlendPositions", positions, count);
    v.Array("BlendFactors", factors, Derived(count, count));
  }
};

struct FocusScales {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.18", "emfplus.gradient"};
  uint32_t count = 2;
  float x = 0;
  float y = 0;
  void Visit(auto& v) {
    v("FocusScaleCount", count, Equals(2).Named("focus-count"));
    v("FocusScaleX", x);
    v("FocusScaleY", y);
  }
};

struct Hatch {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.20"};
  HatchStyle style = HatchStyle::kHorizontal;
  Argb fore_color = 0xFF000000;
  Argb back_color = 0xFFFFFFFF;
  void Visit(auto& v) {
    v("HatchStyle", style, OneOf(kHatchStyleNames).Named("hatch-style"));
    v("ForeColor", fore_color);
    v("BackColor", back_color);
  }
};

void VisitBrushFlags(auto& v, auto& data) {
  v("BrushDataFlags", data.flags, FlagsOf(kBrushDataNames));
  v("WrapMode", data.wrap, OneOf(kWrapModeNames).Named("wrap-mode"));
}

void VisitTransformAndBlend(auto& v, auto& gradient) {
  if (gradient.flags & kBrushTransform) v("TransformMatrix", gradient.transform);
  if (gradient.flags & kBrushPresetColors) v("PresetColors", gradient.preset_colors);
  if (gradient.flags & kBrushBlendFactorsH) v("BlendFactorsH", gradient.factors);
}

struct Texture {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.45"};
  uint32_t flags = 0;
  WrapMode wrap = WrapMode::kTile;
  Matrix transform;
  bool has_image = true;
  Image image;
  void Visit(auto& v) {
    VisitBrushFlags(v, *this);
    if (flags & kBrushTransform) v("TransformMatrix", transform);
    if (v.Optional(has_image, sizeof(Version))) v("ImageObject", image);
  }
};

struct PathGradient {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.29"};
  uint32_t flags = 0;
  WrapMode wrap = WrapMode::kClamp;
  Argb center_color = 0xFF000000;
  PointF center;
  uint32_t color_count = 0;
  Array<Argb> surrounding_colors;
  Sized<Path> boundary_path;  // with kBrushPath
  uint32_t point_count = 0;
  Array<PointF> boundary_points;  // without
  Matrix transform;
  BlendColors preset_colors;
  BlendFactors factors;
  FocusScales focus;
  void Visit(auto& v) {
    VisitBrushFlags(v, *this);
    v("CenterColor", center_color);
    v("CenterPointF", center);
    v("SurroundingColorCount", color_count);
    v.Array("SurroundingColor", surrounding_colors, color_count);
    if (flags & kBrushPath) {
      v("", boundary_path, "BoundaryPathSize", "BoundaryPathData");
    } else {
      v("BoundaryPointCount", point_count);
      v.Array("BoundaryPointData", boundary_points, point_count);
    }
    VisitTransformAndBlend(v, *this);
    if (flags & kBrushFocusScales) v("FocusScaleData", focus);
  }
};

struct LinearGradient {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.24"};
  uint32_t flags = 0;
  WrapMode wrap = WrapMode::kTile;
  RectF rect{0, 0, 1, 1};
  Argb start_color = 0xFF000000;
  Argb end_color = 0xFFFFFFFF;
  Argb reserved1 = start_color;  // GDI+ repeats the two colours
  Argb reserved2 = end_color;
  Matrix transform;
  BlendColors preset_colors;
  BlendFactors factors;
  BlendFactors vertical_factors;  // GDI+ ignores them
  void Visit(auto& v) {
    VisitBrushFlags(v, *this);
    v("RectF", rect);
    v("StartColor", start_color);
    v("EndColor", end_color);
    v("Reserved1", reserved1);
    v("Reserved2", reserved2);
    VisitTransformAndBlend(v, *this);
    if (flags & kBrushBlendFactorsV) v("BlendFactorsV", vertical_factors);
  }
};

struct Brush {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.1.1", "emfplus.brush"};
  Version version;
  BrushType type = BrushType::kSolidColor;
  Argb color = 0xFF000000;
  Hatch hatch;
  Texture texture;
  PathGradient path_gradient;
  LinearGradient linear_gradient;
  void Visit(auto& v) {
    v("Version", version);
    v("Type", type, OneOf(kBrushTypeNames).Named("type"));
    if (type == BrushType::kSolidColor) v("SolidColor", color);
    if (type == BrushType::kHatchFill) v("Hatch", hatch);
    if (type == BrushType::kTextureFill) v("Texture", texture);
    if (type == BrushType::kPathGradient) v("PathGradient", path_gradient);
    if (type == BrushType::kLinearGradient) v("LinearGradient", linear_gradient);
  }
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_BRUSH_H_
