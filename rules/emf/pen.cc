#include "rules/emf/pen.h"

#include <algorithm>

#include "rules/gdi/objects.h"

namespace emflint::emf_rules {
namespace {

using common::BrushStyle;
using common::LineStyle;

constexpr Rule kPenStyle{"emf.pen.style", Grade::kMust, "MS-EMF 2.1.25",
                         "Part of a pen's style is not defined",
                         "A style combines one line style, end cap, join and pen type. Players "
                         "fall back to a solid line or refuse the pen."};

constexpr Rule kPenCosmeticWidth{
    "emf.pen.cosmetic-width", Grade::kMustHabit, "MS-EMF 2.2.19", "A cosmetic pen's width is not 1",
    "Windows records every CreatePen call without PS_GEOMETRIC, whatever its width, and plays the "
    "width in logical units, with 0 meaning one pixel. About half of all real files have it. A "
    "reader that follows the specification draws hairlines instead."};

constexpr Rule kPenAlternate{
    "emf.pen.alternate", Grade::kMust, "MS-EMF 2.1.25",
    "A geometric pen has the style PS_ALTERNATE",
    "Setting every other pixel makes sense only for a cosmetic pen. A player may refuse this one."};

constexpr Rule kPenBrushStyle{
    "emf.pen.brush-style", Grade::kMust, "MS-EMF 2.2.20",
    "A pen's brush style is not one that pens have",
    "A pen is solid, null, hatched or a bitmap pattern. A player may refuse any other."};

constexpr Rule kPenPattern{
    "emf.pen.pattern", Grade::kMustHabit, "MS-EMF 2.2.20", "A geometric pen paints with a bitmap",
    "The text allows a geometric pen only a solid or hatched brush, though its own table lists "
    "patterns and Windows writes and plays them. Most other readers draw a solid line."};

constexpr Rule kPenPatternUsage{
    "emf.pen.pattern-usage", Grade::kShould, "MS-EMF 2.2.20",
    "A pattern pen's colour is not a colour usage",
    "For a bitmap pattern the low word of ColorRef says how to read the bitmap's colour table."};

constexpr Rule kPenNullBrush{
    "emf.pen.null-brush", Grade::kMust, "MS-EMF 2.2.20", "A visible line style has a null brush",
    "BS_NULL goes only with PS_NULL. A player may draw nothing with this pen, or a line."};

constexpr Rule kPenHatch{
    "emf.pen.hatch", Grade::kMust, "MS-EMF 2.2.20", "A hatched pen's hatch is not defined",
    "There are six patterns and six solid styles. Players draw a solid line or none."};

constexpr Rule kPenCosmeticHatch{
    "emf.pen.cosmetic-hatch", Grade::kMust, "MS-EMF 2.2.20", "A cosmetic pen has a hatch pattern",
    "A line one pixel wide can only take the text colour or the background colour as its hatch."};

constexpr Rule kPenUnusedDashes{
    "emf.pen.unused-dashes", Grade::kShould, "MS-EMF 2.2.20",
    "A pen has dash lengths but not PS_USERSTYLE",
    "Only that style has a use for them. A player may refuse the pen, or ignore the lengths."};

constexpr Rule kPenNoDashes{"emf.pen.no-dashes", Grade::kMust, "MS-EMF 2.1.25",
                            "A PS_USERSTYLE pen has no dash lengths",
                            "The style is defined by an array that this pen lacks; EMR_CREATEPEN "
                            "cannot carry one. Players draw a solid line or refuse the pen."};

constexpr Rule kPenZeroDashes{
    "emf.pen.zero-dashes", Grade::kHazard, "MS-EMF 2.2.20",
    "Every dash and gap of a pen has length 0",
    "A reader that steps along the line by these lengths never gets to its end."};

constexpr Rule kBrushStyle{
    "emf.brush.style", Grade::kMust, "MS-EMF 2.3.7.1", "A brush is not solid, null or hatched",
    "Pattern brushes have records of their own, which carry the bitmap. A player may refuse this "
    "one, so that fills use the brush that was selected before."};

constexpr Rule kBrushHatch{
    "emf.brush.hatch", Grade::kMust, "MS-EMF 2.2.12", "A hatched brush's hatch is not defined",
    "There are six patterns and six solid styles. Players fill solid or not at all."};

constexpr Rule kBrushUsage{"emf.brush.usage", Grade::kMustVisible, "MS-EMF 2.1.9",
                           "A pattern brush's colour usage is not defined",
                           "It says whether the colour table holds colours or palette indexes, and "
                           "so how long the table is. A player may refuse the brush."};

void CheckStyleAndWidth(const common::PenStyle& style, int64_t width, const FieldRef& width_field,
                        const char* section, Context& context) {
  if (style.geometric()) {
    if (style.line() != LineStyle::kAlternate) return;
    context.Report(kPenAlternate, style,
                   "PenStyle is 0x%X; expected PS_ALTERNATE only without PS_GEOMETRIC", style.bits);
  } else if (width != 1) {
    if (Finding* finding = context.Add(kPenCosmeticWidth, width_field)) {
      finding->message =
          absl::StrFormat("the width is %d; expected 1, as the style lacks PS_GEOMETRIC", width);
      finding->spec = section;
    }
  }
}

void CheckDashes(const emf::LogPenEx& pen, Context& context) {
  if (pen.style.line() != LineStyle::kUser) {
    if (pen.dash_count == 0) return;
    context.Report(kPenUnusedDashes, pen.dash_count,
                   "NumStyleEntries is %d; expected 0 without PS_USERSTYLE", pen.dash_count);
  } else if (pen.dashes.empty()) {
    context.Report(kPenNoDashes, pen.dash_count,
                   "NumStyleEntries is 0; expected at least 1 with PS_USERSTYLE");
  } else if (std::all_of(pen.dashes.begin(), pen.dashes.end(),
                         [](uint32_t length) { return length == 0; })) {
    context.Report(kPenZeroDashes, pen.dashes, "all %d lengths are 0; expected some to be positive",
                   pen.dash_count);
  }
}

void CheckPenBrush(const emf::LogPenEx& pen, Context& context) {
  const auto brush_style = static_cast<uint32_t>(pen.brush_style);
  if (pen.has_pattern()) {
    if (pen.style.geometric())
      context.Report(kPenPattern, pen.brush_style,
                     "BrushStyle is %d; expected BS_SOLID (0) or BS_HATCHED (2)", brush_style);
    if (pen.color.low_word() > static_cast<uint32_t>(common::ColorUsage::kPaletteIndices)) {
      context.Report(kPenPatternUsage, pen.color,
                     "the low word is %d; expected a ColorUsage, 0 to 2", pen.color.low_word());
    }
  } else if (pen.brush_style != BrushStyle::kNull) {
    gdi_rules::CheckColor(pen.color, context);
  } else if (pen.style.line() != LineStyle::kNull) {
    context.Report(kPenNullBrush, pen.brush_style,
                   "BrushStyle is BS_NULL but the line style is %d; expected PS_NULL (5)",
                   static_cast<uint32_t>(pen.style.line()));
  }
  if (pen.brush_style == BrushStyle::kHatched && !pen.style.geometric() &&
      pen.hatch != common::HatchStyle::kSolidTextColor &&
      pen.hatch != common::HatchStyle::kSolidBackgroundColor) {
    context.Report(kPenCosmeticHatch, pen.hatch,
                   "BrushHatch is %d; expected HS_SOLIDTEXTCLR (8) or HS_SOLIDBKCLR (10)",
                   static_cast<uint32_t>(pen.hatch));
  }
}

}  // namespace

RuleList PenRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kPenStyle,        &kPenCosmeticWidth, &kPenAlternate, &kPenBrushStyle,    &kPenPattern,
      &kPenPatternUsage, &kPenNullBrush,     &kPenHatch,     &kPenCosmeticHatch, &kPenUnusedDashes,
      &kPenNoDashes,     &kPenZeroDashes,    &kBrushStyle,   &kBrushHatch,       &kBrushUsage};
  return kRules;
}

void PenRules::Check(const emf::CreatePen& record, Context& context) {
  const emf::LogPen& pen = record.pen;
  CheckStyleAndWidth(pen.style, pen.width.x, pen.width.x, emf::LogPen::kAbout.section, context);
  gdi_rules::CheckColor(pen.color, context);
  if (pen.style.line() == LineStyle::kUser) {
    context.Report(kPenNoDashes, pen.style,
                   "the line style is PS_USERSTYLE; expected it only in EMR_EXTCREATEPEN");
  }
}

void PenRules::Check(const emf::ExtCreatePen& record, Context& context) {
  const emf::LogPenEx& pen = record.pen;
  CheckStyleAndWidth(pen.style, pen.width, pen.width, emf::LogPenEx::kAbout.section, context);
  CheckDashes(pen, context);
  CheckPenBrush(pen, context);
}

void PenRules::Check(const emf::CreateBrushIndirect& record, Context& context) {
  if (record.brush.style != BrushStyle::kNull) gdi_rules::CheckColor(record.brush.color, context);
}

}  // namespace emflint::emf_rules
