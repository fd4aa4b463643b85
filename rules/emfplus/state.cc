#include "rules/emfplus/state.h"

#include "rules/emfplus/bitmap.h"

namespace emflint::emfplus_rules {
namespace {

constexpr Rule kStateEnum{
    "emfplus.state.enum", Grade::kMust, "MS-EMFPLUS 2.3.6", "A rendering mode is not defined",
    "Players keep the mode that they had or take the default, so smoothing, scaling or blending "
    "differs from one to another."};

constexpr Rule kStateCompositingQuality{
    "emfplus.state.compositing-quality", Grade::kMustHabit, "MS-EMFPLUS 2.3.6.3",
    "The compositing quality is not defined",
    "The specification numbers the qualities from 1, but GDI+ numbers them from 0 and writes its "
    "own numbers, so 0 is common in files from Office and Visio. Windows takes any unknown value "
    "for the default."};

constexpr Rule kStateTextContrast{
    "emfplus.state.text-contrast", Grade::kMustHabit, "MS-EMFPLUS 2.3.6.7",
    "The text contrast is outside 1000 to 2200",
    "The specification wants the gamma times 1000, but programs give GDI+ a level from 0 to 12. "
    "It only changes how the edges of glyphs are shaded."};

constexpr Rule kTransformUnit{
    "emfplus.transform.unit", Grade::kMustVisible, "MS-EMFPLUS 2.1.1.32",
    "A page unit is not defined",
    "Players cannot tell the scale of what follows, and either skip the record or guess."};

constexpr Rule kTransformReserved{
    "emfplus.transform.reserved", Grade::kMust, "MS-EMFPLUS 2.3.9.5",
    "The byte beside a page unit is not 0",
    "Readers that take all of Flags for the unit find an unknown one. The specification draws a "
    "container's unit in that byte, but GDI+ keeps it in the low one."};

constexpr Rule kTransformDeviceUnit{
    "emfplus.transform.device-unit", Grade::kShould, "MS-EMFPLUS 2.3",
    "A page unit is World or Display",
    "Neither has a fixed size, so the scale of what follows depends on the player and its device."};

constexpr Rule kTransformPageScale{
    "emfplus.transform.page-scale", Grade::kAdvice, "MS-EMFPLUS 2.3.9.5",
    "The page scale is not positive",
    "A player may keep the scale that it had, or collapse or mirror what follows."};

constexpr Rule kTransformNoScale{
    "emfplus.transform.no-scale", Grade::kMust, "MS-EMFPLUS 2.3.9.5",
    "EmfPlusSetPageTransform ends before its PageScale",
    "LibreOffice writes the record so at the start of its EMF+ stream, so readers have to expect "
    "it. emflint takes the scale as 1; a reader that does not check takes the next record's type "
    "for the scale."};

constexpr Rule kTransformContainerSource{
    "emfplus.transform.container-source", Grade::kHazard, "MS-EMFPLUS 2.3.7.1",
    "A container's source rectangle has no width or height",
    "The container's scale is the destination's size divided by the source's, so readers divide "
    "by zero."};

constexpr Rule kClipCombineMode{
    "emfplus.clip.combine-mode", Grade::kMustVisible, "MS-EMFPLUS 2.1.1.4",
    "A clip is combined in no known way",
    "Players skip the record or replace the clip, so what follows is clipped differently from one "
    "to another."};

constexpr Rule kClipInverted{
    "emfplus.clip.inverted", Grade::kAdvice, "MS-EMFPLUS 2.3.1.4",
    "A clip rectangle has a negative width or height",
    "Some players take it for empty and others turn it round, so what follows shows in some and "
    "not in others."};

constexpr Rule kTerminalEnum{"emfplus.terminal.enum", Grade::kMust, "MS-EMFPLUS 2.3.8.2",
                             "A mode in EmfPlusSetTSGraphics is not defined",
                             "Players keep the mode that they had or take the default."};

constexpr Rule kTerminalTextContrast{
    "emfplus.terminal.text-contrast", Grade::kMust, "MS-EMFPLUS 2.3.8.2",
    "The text contrast in EmfPlusSetTSGraphics is above 12",
    "It selects one of 13 gamma tables. Players that check it keep the contrast that they had."};

constexpr Rule kTerminalVga{
    "emfplus.terminal.vga", Grade::kMust, "MS-EMFPLUS 2.3.8.2",
    "A palette that is flagged as VGA has another colour",
    "The V flag promises only the 16 basic colours, and players that trust it dither to those."};

void CheckPageUnit(const uint16_t& flags, emfplus::UnitType unit, Context& context) {
  if (unit != emfplus::UnitType::kWorld && unit != emfplus::UnitType::kDisplay) return;
  context.Report(kTransformDeviceUnit, flags, "PageUnit is %s; expected pixels or a physical unit",
                 unit == emfplus::UnitType::kWorld ? "UnitTypeWorld" : "UnitTypeDisplay");
}

bool IsVgaColor(emfplus::Argb color) {
  const uint32_t rgb = color & 0xFFFFFF;
  const uint32_t lit = rgb >> 7 & 0x010101;
  return rgb == lit * 0x80 || rgb == lit * 0xFF || rgb == 0xC0C0C0;
}

}  // namespace

RuleList StateRules::Rules() {
  static constexpr const Rule* kRules[] = {&kStateEnum,
                                           &kStateCompositingQuality,
                                           &kStateTextContrast,
                                           &kTransformUnit,
                                           &kTransformReserved,
                                           &kTransformDeviceUnit,
                                           &kTransformPageScale,
                                           &kTransformNoScale,
                                           &kTransformContainerSource,
                                           &kClipCombineMode,
                                           &kClipInverted,
                                           &kTerminalEnum,
                                           &kTerminalTextContrast,
                                           &kTerminalVga};
  return kRules;
}

void StateRules::Check(const emfplus::SetPageTransform& record, Context& context) {
  CheckPageUnit(record.flags, record.unit(), context);
  if (!record.has_scale) {
    context.ReportAt(kTransformNoScale, context.PlaceOfSize(), "Size is 12; expected 16");
  }
  if (record.scale <= 0)
    context.Report(kTransformPageScale, record.scale, "PageScale is %g; expected more than 0",
                   record.scale);
}

void StateRules::Check(const emfplus::BeginContainer& record, Context& context) {
  CheckPageUnit(record.flags, record.unit(), context);
  const emfplus::RectF& source = record.source;
  if (source.width != 0 && source.height != 0) return;
  context.Report(kTransformContainerSource, source.width == 0 ? source.width : source.height,
                 "SrcRect is %g by %g; expected neither side to be 0", source.width, source.height);
}

void StateRules::Check(const emfplus::SetClipRect& record, Context& context) {
  const emfplus::RectF& rect = record.rect;
  if (rect.width < 0 || rect.height < 0) {
    context.Report(kClipInverted, rect.width < 0 ? rect.width : rect.height,
                   "ClipRect is %g by %g; expected neither side below 0", rect.width, rect.height);
  }
}

void StateRules::Check(const emfplus::SetTsGraphics& record, Context& context) {
  CheckPalette(record.palette, context);
  const Array<emfplus::Argb>& entries = record.palette.entries;
  if ((record.flags & emfplus::SetTsGraphics::kVgaOnly) == 0 ||
      !context.budget().Spend(entries.size()))
    return;
  for (size_t i = 0; i < entries.size(); ++i) {
    if (IsVgaColor(entries[i])) continue;
    return context.Report(kTerminalVga, ElementOf(entries, i),
                          "entry %d is 0x%08X; expected one of the 16 VGA colours", i, entries[i]);
  }
}

}  // namespace emflint::emfplus_rules
