#include <algorithm>

#include "validator/playback/emfplus/convert.h"

namespace emflint::emfplus {
namespace {

using raster::Curve;

raster::CurvesEffect OnColors(const Curve& curve) { return {curve, curve, curve}; }

Curve CurveOf(CurveAdjustments adjustment, double intensity) {
  switch (adjustment) {
    case CurveAdjustments::kExposure:
    case CurveAdjustments::kDensity:
      return raster::OffsetCurve(intensity / 255);
    case CurveAdjustments::kContrast:
      return raster::ContrastCurve(intensity / 100);
    case CurveAdjustments::kHighlight:
      return raster::HighlightCurve(intensity / 100);
    case CurveAdjustments::kShadow:
      return raster::ShadowCurve(intensity / 100);
    case CurveAdjustments::kMidtone:
      return raster::MidtoneCurve(intensity / 100);
    case CurveAdjustments::kWhiteSaturation:
      return raster::StretchCurve(0, intensity / 255);
    case CurveAdjustments::kBlackSaturation:
      return raster::StretchCurve(intensity / 255, 1);
  }
  return raster::IdentityCurve();
}

raster::CurvesEffect CurvesOf(const ColorCurveEffect& effect) {
  const Curve curve = CurveOf(effect.adjustment, effect.intensity);
  if (effect.channel == CurveChannel::kRed) return {.red = curve};
  if (effect.channel == CurveChannel::kGreen) return {.green = curve};
  if (effect.channel == CurveChannel::kBlue) return {.blue = curve};
  return OnColors(curve);
}

raster::CurvesEffect CurvesOf(const ColorLookupTableEffect& tables) {
  const auto curve = [](const Array<uint8_t>& table) {
    Curve values;
    for (size_t i = 0; i < values.size(); ++i) values[i] = table[i];
    return values;
  };
  return {curve(tables.red), curve(tables.green), curve(tables.blue), curve(tables.alpha)};
}

raster::ColorMatrixEffect ColorMatrixOf(const ColorMatrixEffect& effect) {
  raster::ColorMatrixEffect matrix;
  std::transform(effect.rows.begin(), effect.rows.end(), matrix.rows.begin(),
                 [](const ColorMatrixRow& row) {
                   return std::array<double, 4>{row.red, row.green, row.blue, row.alpha};
                 });
  return matrix;
}

raster::RedEyeEffect AreasOf(const RedEyeCorrectionEffect& effect, Budget& budget) {
  raster::RedEyeEffect red_eye;
  if (!budget.Allows(&Limits::list_items, effect.areas.size())) return red_eye;
  for (const common::RectL area : effect.areas) {
    red_eye.areas.push_back({area.left, area.top, area.right, area.bottom});
  }
  return red_eye;
}

}  // namespace

std::optional<raster::Effect> Convert(const SerializableObject& effect, Budget& budget) {
  constexpr uint64_t kStepsPerEffect = 4096;
  constexpr double kHueOfBlue = 240;
  if (!budget.Spend(kStepsPerEffect)) return std::nullopt;
  switch (effect.effect()) {
    case Effect::kBlur:
      return raster::BlurEffect{effect.blur.radius, effect.blur.expand_edge != 0};
    case Effect::kBrightnessContrast:
      return OnColors(
          raster::Chain(raster::ContrastCurve(effect.brightness_contrast.contrast / 100.0),
                        raster::OffsetCurve(effect.brightness_contrast.brightness / 255.0)));
    case Effect::kColorBalance:
      return raster::CurvesEffect{raster::MidtoneCurve(effect.color_balance.cyan_red / 100.0),
                                  raster::MidtoneCurve(effect.color_balance.magenta_green / 100.0),
                                  raster::MidtoneCurve(effect.color_balance.yellow_blue / 100.0)};
    case Effect::kColorCurve:
      return CurvesOf(effect.color_curve);
    case Effect::kColorLookupTable:
      return CurvesOf(effect.lookup_table);
    case Effect::kColorMatrix:
      return ColorMatrixOf(effect.color_matrix);
    case Effect::kHueSaturationLightness:
      return raster::HslEffect{1.0 * effect.hue_saturation_lightness.hue,
                               effect.hue_saturation_lightness.saturation / 100.0,
                               effect.hue_saturation_lightness.lightness / 100.0};
    case Effect::kLevels:
      return OnColors(raster::Chain(
          raster::StretchCurve(effect.levels.shadow / 100.0, effect.levels.highlight / 100.0),
          raster::MidtoneCurve(effect.levels.midtone / 100.0)));
    case Effect::kRedEyeCorrection:
      return AreasOf(effect.red_eye, budget);
    case Effect::kSharpen:
      return raster::SharpenEffect{effect.sharpen.radius, effect.sharpen.amount / 100.0};
    case Effect::kTint:
      return raster::TintEffect{kHueOfBlue - effect.tint.hue, effect.tint.amount / 100.0};
    case Effect::kUnknown:
      break;
  }
  return std::nullopt;
}

}  // namespace emflint::emfplus
