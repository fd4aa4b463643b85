#include "rules/emfplus/brush.h"

#include "rules/emfplus/image.h"
#include "rules/emfplus/path.h"

namespace emflint::emfplus_rules {
namespace {

constexpr Rule kBrushType{
    "emfplus.brush.type", Grade::kHazard, "MS-EMFPLUS 2.1.1.3", "A brush is of no known type",
    "Readers pick a decoder by the type, and nothing says what the data means, so it cannot be "
    "checked."};

constexpr Rule kBrushFlags{
    "emfplus.brush.flags", Grade::kMust, "MS-EMFPLUS 2.1.2.1", "A brush has unknown flags",
    "The flags say which optional fields follow. Readers ignore bits that they do not know, but "
    "if one announces a field, all later ones are misread."};

constexpr Rule kBrushForeignFlag{
    "emfplus.brush.foreign-flag", Grade::kAdvice, "MS-EMFPLUS 2.1.2.1",
    "A brush has a flag that belongs to another kind of brush",
    "The flag means nothing for this kind, and the field that it announces elsewhere is not read. "
    "Readers that share one decoder among the kinds may look for it."};

constexpr Rule kBrushWrapMode{
    "emfplus.brush.wrap-mode", Grade::kMustVisible, "MS-EMFPLUS 2.1.1.33",
    "A brush has no known wrap mode",
    "The mode says how a texture or gradient repeats. Players refuse the brush or pick a mode of "
    "their own."};

constexpr Rule kBrushHatchStyle{"emfplus.brush.hatch-style", Grade::kHazard, "MS-EMFPLUS 2.1.1.13",
                                "A hatch brush has no known style",
                                "Readers index a table of 53 patterns with it."};

constexpr Rule kBrushNoTexture{
    "emfplus.brush.no-texture", Grade::kAdvice, "MS-EMFPLUS 2.2.2.46",
    "A texture brush has no image",
    "The format allows it, but there is nothing to paint with, and readers may not expect it."};

constexpr Rule kGradientTooFew{
    "emfplus.gradient.too-few", Grade::kMustVisible, "MS-EMFPLUS 2.2.2.5",
    "A gradient's blend has fewer than two positions",
    "A blend runs from a first position to a last one. With fewer there is nothing to "
    "interpolate, and a player may refuse the brush."};

constexpr Rule kGradientPosition{
    "emfplus.gradient.position", Grade::kMust, "MS-EMFPLUS 2.2.2",
    "A blend position is outside 0 to 1",
    "Positions are fractions of the way along the gradient. Players clamp them or refuse the "
    "brush."};

constexpr Rule kGradientEnds{
    "emfplus.gradient.ends", Grade::kMust, "MS-EMFPLUS 2.2.2.5",
    "A blend does not start at 0 and end at 1",
    "The first position has to be 0 and the last 1. A player may refuse the brush, or fill the "
    "gap in its own way."};

constexpr Rule kGradientOrder{
    "emfplus.gradient.order", Grade::kAdvice, "MS-EMFPLUS 2.2.2.5",
    "A gradient's positions do not rise",
    "Players search them in order, so the colours beyond the step back differ from one player to "
    "another."};

constexpr Rule kGradientFactor{
    "emfplus.gradient.factor", Grade::kMust, "MS-EMFPLUS 2.2.2.5",
    "A blend factor is outside 0 to 1",
    "A factor is the share of one of the two colours. Outside that range the mix overflows, and "
    "players clamp it or wrap it round."};

constexpr Rule kGradientBlendConflict{
    "emfplus.gradient.blend-conflict", Grade::kMust, "MS-EMFPLUS 2.2.2",
    "A gradient has both preset colours and blend factors",
    "It may have one or the other. Readers that expect only one misread the rest, and the others "
    "have to choose."};

constexpr Rule kGradientFocusCount{
    "emfplus.gradient.focus-count", Grade::kMust, "MS-EMFPLUS 2.2.2.18", "FocusScaleCount is not 2",
    "There is always one horizontal and one vertical scale. A reader that trusts the count takes "
    "other data for scales."};

constexpr Rule kGradientFocusScale{
    "emfplus.gradient.focus-scale", Grade::kMust, "MS-EMFPLUS 2.2.2.18",
    "A focus scale is outside 0 to 1",
    "The scales shrink the boundary to the area that has the centre colour, which has to lie "
    "inside it."};

constexpr Rule kGradientFocusEdge{
    "emfplus.gradient.focus-edge", Grade::kMustHabit, "MS-EMFPLUS 2.2.2.18",
    "A focus scale is exactly 0 or 1",
    "The specification excludes both ends, but GDI+ lets a program set them: 0 is its default for "
    "a direction that has no focus."};

constexpr Rule kGradientReservedColors{
    "emfplus.gradient.reserved-colors", Grade::kAdvice, "MS-EMFPLUS 2.2.2.24",
    "A linear gradient's reserved fields do not repeat its colours",
    "They are to be ignored, but according to the specification's notes, Windows draws nothing "
    "when both differ from StartColor and EndColor."};

constexpr Rule kGradientEmpty{
    "emfplus.gradient.empty", Grade::kAdvice, "MS-EMFPLUS 2.2.2", "A gradient has no extent",
    "Its rectangle has no width or height, or its boundary has fewer than two points. There is "
    "nothing to shade across, and a reader that scales by the extent divides by zero."};

constexpr Rule kGradientNoColors{
    "emfplus.gradient.no-colors", Grade::kHazard, "MS-EMFPLUS 2.2.2.29",
    "A path gradient has no surrounding colour",
    "Boundary points without a colour of their own take the last one, so a reader fetches element "
    "-1."};

void CheckBrushFlags(const uint32_t& flags, uint32_t relevant, Context& context) {
  const uint32_t foreign = flags & FlagsOf(emfplus::kBrushDataNames).KnownBits() & ~relevant;
  if (foreign == 0) return;
  context.Report(kBrushForeignFlag, flags,
                 "BrushDataFlags is 0x%X; expected only the flags in 0x%X for this kind", flags,
                 relevant);
}

void CheckBlendFactors(const emfplus::BlendFactors& blend, Context& context) {
  const Array<float>& positions = blend.positions;
  CheckFractions(positions, kGradientPosition, &kGradientOrder, context);
  CheckFractions(blend.factors, kGradientFactor, nullptr, context);
  if (positions.size() < 2) return;
  const size_t last = positions.size() - 1;
  if (positions[0] == 0 && positions[last] == 1) return;
  context.Report(kGradientEnds, ElementOf(positions, positions[0] == 0 ? last : 0),
                 "the positions run from %.9g to %.9g; expected 0 to 1", positions[0],
                 positions[last]);
}

// `factor_flags` are those that announce blend factors in this kind of gradient.
void CheckBlend(const auto& gradient, uint32_t factor_flags, Context& context) {
  if ((gradient.flags & emfplus::kBrushPresetColors) && (gradient.flags & factor_flags)) {
    context.Report(
        kGradientBlendConflict, gradient.flags,
        "BrushDataFlags is 0x%X; expected preset colours (0x4) or blend factors (0x%X), not both",
        gradient.flags, factor_flags);
  }
  CheckFractions(gradient.preset_colors.positions, kGradientPosition, &kGradientOrder, context);
  CheckBlendFactors(gradient.factors, context);
}

constexpr uint32_t kFlagsOfEveryBrush = emfplus::kBrushTransform | emfplus::kBrushIsGammaCorrected;

void CheckTexture(const emfplus::Texture& texture, Context& context) {
  CheckBrushFlags(texture.flags, kFlagsOfEveryBrush | emfplus::kBrushDoNotTransform, context);
  if (texture.has_image) return CheckImage(texture.image, context);
  context.Report(kBrushNoTexture, texture, "the brush ends before ImageObject; expected an image");
}

void CheckLinearGradient(const emfplus::LinearGradient& gradient, Context& context) {
  constexpr uint32_t kFactors = emfplus::kBrushBlendFactorsH | emfplus::kBrushBlendFactorsV;
  CheckBrushFlags(gradient.flags, kFlagsOfEveryBrush | emfplus::kBrushPresetColors | kFactors,
                  context);
  CheckBlend(gradient, kFactors, context);
  CheckBlendFactors(gradient.vertical_factors, context);
  const emfplus::RectF& rect = gradient.rect;
  if (rect.width == 0 || rect.height == 0) {
    context.Report(kGradientEmpty, rect.width == 0 ? rect.width : rect.height,
                   "RectF is %g by %g; expected neither side to be 0", rect.width, rect.height);
  }
  if (gradient.reserved1 != gradient.start_color && gradient.reserved2 != gradient.end_color) {
    context.Report(kGradientReservedColors, gradient.reserved1,
                   "Reserved1 and Reserved2 are 0x%08X and 0x%08X; expected 0x%08X and 0x%08X",
                   gradient.reserved1, gradient.reserved2, gradient.start_color,
                   gradient.end_color);
  }
}

void CheckFocusScale(const float& scale, Context& context) {
  if (scale < 0 || scale > 1 || scale == 0 || scale == 1) {
    context.Report(scale == 0 || scale == 1 ? kGradientFocusEdge : kGradientFocusScale, scale,
                   "the scale is %g; expected more than 0 and less than 1", scale);
  }
}

void CheckPathGradient(const emfplus::PathGradient& gradient, Context& context) {
  CheckBrushFlags(gradient.flags,
                  kFlagsOfEveryBrush | emfplus::kBrushPath | emfplus::kBrushPresetColors |
                      emfplus::kBrushBlendFactorsH | emfplus::kBrushFocusScales,
                  context);
  CheckBlend(gradient, emfplus::kBrushBlendFactorsH, context);
  if (gradient.color_count == 0) {
    context.Report(kGradientNoColors, gradient.color_count,
                   "SurroundingColorCount is 0; expected at least 1");
  }
  const bool has_path = (gradient.flags & emfplus::kBrushPath) != 0;
  if (has_path) CheckPath(gradient.boundary_path, context);
  const uint32_t& points =
      has_path ? gradient.boundary_path.object.points.count : gradient.point_count;
  if (points < 2) {
    context.Report(kGradientEmpty, points, "the boundary has %d points; expected at least 2",
                   points);
  }
  if (gradient.flags & emfplus::kBrushFocusScales) {
    CheckFocusScale(gradient.focus.x, context);
    CheckFocusScale(gradient.focus.y, context);
  }
}

}  // namespace

RuleList BrushRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kBrushType,          &kBrushFlags,         &kBrushForeignFlag,  &kBrushWrapMode,
      &kBrushHatchStyle,    &kBrushNoTexture,     &kGradientTooFew,    &kGradientPosition,
      &kGradientEnds,       &kGradientOrder,      &kGradientFactor,    &kGradientBlendConflict,
      &kGradientFocusCount, &kGradientFocusScale, &kGradientFocusEdge, &kGradientReservedColors,
      &kGradientEmpty,      &kGradientNoColors};
  return kRules;
}

void CheckFractions(const Array<float>& values, const Rule& range, const Rule* order,
                    Context& context) {
  if (!context.budget().Spend(values.bytes().size())) return;
  for (size_t i = 0; i < values.size(); ++i) {
    if (values[i] < 0 || values[i] > 1) {
      context.Report(range, ElementOf(values, i), "element %d is %.9g; expected 0 to 1", i,
                     values[i]);
      break;
    }
  }
  for (size_t i = 1; order != nullptr && i < values.size(); ++i) {
    if (values[i] < values[i - 1]) {
      return context.Report(*order, ElementOf(values, i),
                            "element %d is %.9g; expected at least the %.9g before it", i,
                            values[i], values[i - 1]);
    }
  }
}

void CheckBrush(const emfplus::Brush& brush, Context& context) {
  using enum emfplus::BrushType;
  if (brush.type == kTextureFill) CheckTexture(brush.texture, context);
  if (brush.type == kPathGradient) CheckPathGradient(brush.path_gradient, context);
  if (brush.type == kLinearGradient) CheckLinearGradient(brush.linear_gradient, context);
}

}  // namespace emflint::emfplus_rules
