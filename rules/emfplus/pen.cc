#include "rules/emfplus/pen.h"

#include "rules/emfplus/brush.h"
#include "rules/emfplus/framing.h"
#include "rules/emfplus/path.h"

namespace emflint::emfplus_rules {
namespace {

constexpr Rule kPenType{
    "emfplus.pen.type", Grade::kMust, "MS-EMFPLUS 2.2.1.7", "A pen's Type is not 0",
    "There is only one type of pen, and a player may refuse any other. The remaining fields are "
    "checked as usual."};

constexpr Rule kPenFlags{
    "emfplus.pen.flags", Grade::kMust, "MS-EMFPLUS 2.1.2.7", "A pen has unknown flags",
    "The flags say which optional fields follow. Readers ignore bits that they do not know, but "
    "if one announces a field, the pen's brush is misread."};

constexpr Rule kPenUnit{
    "emfplus.pen.unit", Grade::kMustVisible, "MS-EMFPLUS 2.2.2.33",
    "A pen's width is in no known unit",
    "Players cannot tell how wide the line is, and either refuse the pen or guess."};

constexpr Rule kPenEnum{
    "emfplus.pen.enum", Grade::kMust, "MS-EMFPLUS 2.2.2.34",
    "A pen's cap, join, style or alignment is not defined",
    "Players fall back on a flat cap, a mitred join or a solid, centred line, or refuse the pen."};

constexpr Rule kPenDashCap{
    "emfplus.pen.dash-cap", Grade::kMust, "MS-EMFPLUS 2.1.1.10",
    "A pen's dash cap is not flat, round or triangular",
    "Only those three shapes can end a dash. Players draw flat ends for any other."};

constexpr Rule kPenWidth{
    "emfplus.pen.width", Grade::kAdvice, "MS-EMFPLUS 2.2.2.33", "A pen's width is negative",
    "The specification gives it no meaning. Players draw the thinnest line, the absolute width or "
    "nothing."};

constexpr Rule kPenDashPattern{
    "emfplus.pen.dash-pattern", Grade::kHazard, "MS-EMFPLUS 2.2.2.16",
    "A dash pattern never advances",
    "It has a negative length, or no length above 0. A reader that lays dashes until the line is "
    "used up loops for ever."};

constexpr Rule kPenDashMissing{
    "emfplus.pen.dash-missing", Grade::kAdvice, "MS-EMFPLUS 2.2.2.34",
    "A pen has the custom line style but no dash lengths",
    "Players draw a solid line, or divide by the length of the empty pattern."};

constexpr Rule kPenCompoundRange{
    "emfplus.pen.compound-range", Grade::kMust, "MS-EMFPLUS 2.2.2.9",
    "An edge of a compound line is outside 0 to 1",
    "The edges are fractions of the pen's width. A player may refuse the pen, or draw stripes "
    "outside the line."};

constexpr Rule kPenCompoundOrder{
    "emfplus.pen.compound-order", Grade::kMust, "MS-EMFPLUS 2.2.2.9",
    "The edges of a compound line do not rise",
    "They mark where each stripe starts and ends, from one side of the line to the other. A "
    "player may refuse the pen, or draw stripes that overlap. Equal neighbours pass: they only "
    "make a stripe or a gap of no width."};

constexpr Rule kPenCompoundOdd{
    "emfplus.pen.compound-odd", Grade::kMust, "MS-EMFPLUS 2.2.2.9",
    "A compound line has an odd number of edges",
    "Each stripe has a start and an end. A player may refuse the pen, and a reader that takes "
    "edges in pairs reads one too many."};

constexpr Rule kPenCustomCap{
    "emfplus.pen.custom-cap", Grade::kMust, "MS-EMFPLUS 2.2.2.34",
    "A pen asks for a custom cap but does not hold one",
    "LineCapTypeCustom needs the cap's shape to follow in the pen. Players draw a flat end, or "
    "follow a null pointer."};

constexpr Rule kCapType{
    "emfplus.cap.type", Grade::kHazard, "MS-EMFPLUS 2.1.1.9",
    "A custom line cap is of no known type",
    "Readers pick a decoder by the type, and nothing says what the data means, so it cannot be "
    "checked."};

constexpr Rule kCapFlags{"emfplus.cap.flags", Grade::kMust, "MS-EMFPLUS 2.1.2.2",
                         "A custom line cap has unknown flags",
                         "Only a fill path and an outline can follow. Readers ignore other bits."};

constexpr Rule kCapEnum{"emfplus.cap.enum", Grade::kMust, "MS-EMFPLUS 2.2.2.13",
                        "A custom cap's own cap or join is not defined",
                        "Players fall back on a flat cap or a mitred join, or refuse the pen."};

constexpr Rule kCapBoolean{
    "emfplus.cap.boolean", Grade::kMust, "MS-EMFPLUS 2.2.2.12",
    "An arrow cap's FillState is neither 0 nor 1",
    "Most readers fill the arrow for any value but 0; those that compare with 1 do not."};

constexpr Rule kCapHotSpot{"emfplus.cap.hot-spot", Grade::kMust, "MS-EMFPLUS 2.2.2.13",
                           "A custom cap's hot spot is not at the origin",
                           "The two points are unused and have to be 0, 0. Players ignore them."};

void CheckCustomCap(const emfplus::CustomLineCap& cap, Context& context) {
  if (cap.shape.flags & emfplus::kCapFillPath) CheckPath(cap.shape.fill_path, context);
  if (cap.shape.flags & emfplus::kCapLinePath) CheckPath(cap.shape.line_path, context);
}

void CheckPenEnd(const emfplus::LineCapType& type, bool has_custom,
                 const emfplus::Sized<emfplus::CustomLineCap>& custom, Context& context) {
  if (has_custom) {
    CheckCustomCap(custom.object, context);
    FramingRules::CheckNestedSize(custom.size, custom.surplus, context);
  } else if (type == emfplus::LineCapType::kCustom) {
    context.Report(
        kPenCustomCap, type,
        "the cap is LineCapTypeCustom but its flag in PenDataFlags is clear; expected it set");
  }
}

void CheckDashes(const emfplus::PenData& pen, Context& context) {
  if (pen.dashes.empty()) {
    if (pen.style != emfplus::LineStyle::kCustom) return;
    return context.Report(kPenDashMissing, pen.style,
                          "LineStyleCustom comes with no dash lengths; expected some");
  }
  if (!context.budget().Spend(pen.dashes.bytes().size())) return;
  bool advances = false;
  for (size_t i = 0; i < pen.dashes.size(); ++i) {
    const float length = pen.dashes[i];
    if (length < 0) {
      return context.Report(kPenDashPattern, ElementOf(pen.dashes, i),
                            "length %d is %g; expected at least 0", i, length);
    }
    advances |= length != 0;
  }
  if (!advances) {
    context.Report(kPenDashPattern, pen.dashes, "all %d lengths are 0; expected one above 0",
                   pen.dashes.size());
  }
}

}  // namespace

RuleList PenRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kPenType,        &kPenFlags,       &kPenUnit,        &kPenEnum,          &kPenDashCap,
      &kPenWidth,       &kPenDashPattern, &kPenDashMissing, &kPenCompoundRange, &kPenCompoundOrder,
      &kPenCompoundOdd, &kPenCustomCap,   &kCapType,        &kCapFlags,         &kCapEnum,
      &kCapBoolean,     &kCapHotSpot};
  return kRules;
}

void PenRules::Check(const emfplus::PenObject& record, Context& context) {
  const emfplus::PenData& pen = record.object.data;
  if (pen.width < 0)
    context.Report(kPenWidth, pen.width, "PenWidth is %g; expected at least 0", pen.width);
  CheckDashes(pen, context);
  CheckFractions(pen.compound, kPenCompoundRange, &kPenCompoundOrder, context);
  if (pen.compound_count % 2 != 0) {
    context.Report(kPenCompoundOdd, pen.compound_count,
                   "CompoundLineDataSize is %d; expected an even number", pen.compound_count);
  }
  CheckPenEnd(pen.start_cap, (pen.flags & emfplus::kPenCustomStartCap) != 0, pen.custom_start_cap,
              context);
  CheckPenEnd(pen.end_cap, (pen.flags & emfplus::kPenCustomEndCap) != 0, pen.custom_end_cap,
              context);
  CheckBrush(record.object.brush, context);
}

void PenRules::Check(const emfplus::CustomLineCapObject& record, Context& context) {
  CheckCustomCap(record.object, context);
}

}  // namespace emflint::emfplus_rules
