// Image effects, and the record that holds one (MS-EMFPLUS 2.2.3, 2.3.5.2).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_EFFECTS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_EFFECTS_H_

#include <array>
#include <cstdint>

#include "validator/format/common/objects.h"
#include "validator/format/emfplus/enums.h"
#include "validator/format/emfplus/flags.h"

namespace emflint::emfplus {

enum class Effect : uint8_t {
  kBlur,
  kBrightnessContrast,
  kColorBalance,
  kColorCurve,
  kColorLookupTable,
  kColorMatrix,
  kHueSaturationLightness,
  kLevels,
  kRedEyeCorrection,
  kSharpen,
  kTint,
  kUnknown,
};
inline constexpr uint32_t kGuidSize = 16;
Effect EffectOf(const Array<uint8_t>& guid);
Array<uint8_t> GuidOf(Effect effect);  // empty for kUnknown

constexpr Constraint PlusOrMinus(double most) { return InRange(-most, most); }

struct BlurEffect {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.3.1"};
  float radius = 0;
  uint32_t expand_edge = 0;
  void Visit(auto& v) {
    v("BlurRadius", radius, InRange(0, 255));
    v("ExpandEdge", expand_edge, InRange(0, 1));
  }
};

struct BrightnessContrastEffect {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.3.2"};
  int32_t brightness = 0;
  int32_t contrast = 0;
  void Visit(auto& v) {
    v("BrightnessLevel", brightness, PlusOrMinus(255));
    v("ContrastLevel", contrast, PlusOrMinus(100));
  }
};

struct ColorBalanceEffect {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.3.3"};
  int32_t cyan_red = 0;
  int32_t magenta_green = 0;
  int32_t yellow_blue = 0;
  void Visit(auto& v) {
    v("CyanRed", cyan_red, PlusOrMinus(100));
    v("MagentaGreen", magenta_green, PlusOrMinus(100));
    v("YellowBlue", yellow_blue, PlusOrMinus(100));
  }
};

struct ColorCurveEffect {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.3.4"};
  CurveAdjustments adjustment = CurveAdjustments::kExposure;
  CurveChannel channel = CurveChannel::kAll;
  int32_t intensity = 0;
  void Visit(auto& v) {
    v("CurveAdjustment", adjustment);
    v("CurveChannel", channel);
    v("AdjustmentIntensity", intensity,
      adjustment <= CurveAdjustments::kDensity           ? PlusOrMinus(255)
      : adjustment <= CurveAdjustments::kMidtone         ? PlusOrMinus(100)
      : adjustment <= CurveAdjustments::kBlackSaturation ? InRange(0, 255)
                                                         : AnyValue());
  }
};

struct ColorLookupTableEffect {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.3.5"};
  Array<uint8_t> blue;
  Array<uint8_t> green;
  Array<uint8_t> red;
  Array<uint8_t> alpha;
  void Visit(auto& v) {
    v.Array("BlueLookupTable", blue, Fixed(256));
    v.Array("GreenLookupTable", green, Fixed(256));
    v.Array("RedLookupTable", red, Fixed(256));
    v.Array("AlphaLookupTable", alpha, Fixed(256));
  }
};

// What one input channel, or the constant 1, adds to each output channel.
struct ColorMatrixRow {
  float red = 0;
  float green = 0;
  float blue = 0;
  float alpha = 0;
  float last = 0;
  void Visit(auto& v, const Constraint& allowed_last) {
    v("Red", red);
    v("Green", green);
    v("Blue", blue);
    v("Alpha", alpha);
    v("Last", last, allowed_last);
  }
};

struct ColorMatrixEffect {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.3.6"};
  // From red, green, blue and alpha, then the translation.
  std::array<ColorMatrixRow, 5> rows{{{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}, {0, 0, 0, 0, 1}}};
  void Visit(auto& v) {
    constexpr Constraint kZero = Equals(0).Named("matrix-column");
    v("Matrix_N_0", rows[0], kZero);
    v("Matrix_N_1", rows[1], kZero);
    v("Matrix_N_2", rows[2], kZero);
    v("Matrix_N_3", rows[3], kZero);
    v("Matrix_N_4", rows[4], Equals(1).Named("matrix-corner"));
  }
};

struct HueSaturationLightnessEffect {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.3.7"};
  int32_t hue = 0;
  int32_t saturation = 0;
  int32_t lightness = 0;
  void Visit(auto& v) {
    v("HueLevel", hue, PlusOrMinus(180));
    v("SaturationLevel", saturation, PlusOrMinus(100));
    v("LightnessLevel", lightness, PlusOrMinus(100));
  }
};

struct LevelsEffect {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.3.8"};
  int32_t highlight = 100;
  int32_t midtone = 0;
  int32_t shadow = 0;
  void Visit(auto& v) {
    v("Highlight", highlight, InRange(0, 100));
    v("MidTone", midtone, PlusOrMinus(100));
    v("Shadow", shadow, InRange(0, 100));
  }
};

struct RedEyeCorrectionEffect {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.3.9"};
  int32_t count = 0;
  Array<common::RectL> areas;
  void Visit(auto& v) {
    v("NumberOfAreas", count);
    v.Array("Areas", areas, count);
  }
};

struct SharpenEffect {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.3.10"};
  float radius = 0;
  float amount = 0;
  void Visit(auto& v) {
    v("Radius", radius);
    v("Amount", amount, InRange(0, 100));
  }
};

struct TintEffect {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.3.11"};
  int32_t hue = 0;
  int32_t amount = 0;
  void Visit(auto& v) {
    v("Hue", hue, PlusOrMinus(180));
    v("Amount", amount, PlusOrMinus(100));
  }
};

struct SerializableObject {
  static constexpr RecordType kType = RecordType::kSerializableObject;
  uint16_t flags = 0;
  Array<uint8_t> guid = GuidOf(Effect::kBlur);
  uint32_t size = 0;
  BlurEffect blur;
  BrightnessContrastEffect brightness_contrast;
  ColorBalanceEffect color_balance;
  ColorCurveEffect color_curve;
  ColorLookupTableEffect lookup_table;
  ColorMatrixEffect color_matrix;
  HueSaturationLightnessEffect hue_saturation_lightness;
  LevelsEffect levels;
  RedEyeCorrectionEffect red_eye;
  SharpenEffect sharpen;
  TintEffect tint;
  Array<uint8_t> rest;  // what the effect leaves of the buffer; all of it for an unknown one

  void Visit(auto& v) {
    VisitUnusedFlags(v, flags);
    v.Array("ObjectGUID", guid, Fixed(kGuidSize));
    v("BufferSize", size);
    v.Within(size, [&] {
      const Effect kind = effect();
      if (kind == Effect::kBlur) v("BlurEffect", blur);
      if (kind == Effect::kBrightnessContrast) v("BrightnessContrastEffect", brightness_contrast);
      if (kind == Effect::kColorBalance) v("ColorBalanceEffect", color_balance);
      if (kind == Effect::kColorCurve) v("ColorCurveEffect", color_curve);
      if (kind == Effect::kColorLookupTable) v("ColorLookupTableEffect", lookup_table);
      if (kind == Effect::kColorMatrix) v("ColorMatrixEffect", color_matrix);
      if (kind == Effect::kHueSaturationLightness) {
        v("HueSaturationLightnessEffect", hue_saturation_lightness);
      }
      if (kind == Effect::kLevels) v("LevelsEffect", levels);
      if (kind == Effect::kRedEyeCorrection) v("RedEyeCorrectionEffect", red_eye);
      if (kind == Effect::kSharpen) v("SharpenEffect", sharpen);
      if (kind == Effect::kTint) v("TintEffect", tint);
      v.Array("Buffer", rest, Rest{});
    });
  }
  Effect effect() const { return EffectOf(guid); }
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_EFFECTS_H_
