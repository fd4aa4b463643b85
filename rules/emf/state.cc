#include "rules/emf/state.h"

#include <cmath>

namespace emflint::emf_rules {
namespace {

constexpr Rule kStateEnum{"emf.state.enum", Grade::kMust, "MS-EMF 2.3.11",
                          "A mode is not in its enumeration",
                          "A player may keep the mode it had, or pick a default. Writers that "
                          "replay a saved state they never set write a 0 here."};

constexpr Rule kStateFlags{"emf.state.flags", Grade::kMust, "MS-EMF 2.3.11",
                           "The layout or the font mapper's flags have undefined bits",
                           "Players ignore the bits or the whole record."};

constexpr Rule kStateStretchMode{
    "emf.state.stretch-mode", Grade::kAdvice, "MS-EMF 2.3.11.24",
    "The stretch mode is none of the four defined",
    "The specification tolerates it, and Windows records whatever a program passes, often 0. "
    "Players differ on how they then shrink bitmaps."};

constexpr Rule kStateRestoreSign{
    "emf.state.restore-sign", Grade::kMust, "MS-EMF 2.3.11.6",
    "EMR_RESTOREDC does not count back from the last save",
    "The RestoreDC function also takes absolute levels, but in a metafile they would reach into "
    "the states of the program that plays it. A player may ignore the record, so that clipping and "
    "transforms stay."};

constexpr Rule kStateRestoreDepth{
    "emf.state.restore-depth", Grade::kHazard, "MS-EMF 2.3.11.6",
    "EMR_RESTOREDC goes further back than states were saved",
    "A reader that trusts it pops an empty stack, or restores a state of the program that is "
    "playing the picture and draws outside the area it was given."};

constexpr Rule kStateMiterLimit{
    "emf.state.miter-limit", Grade::kAdvice, "MS-EMF 2.3.11.21",
    "The miter limit is below 1 or not finite",
    "A miter is never shorter than the line is wide, so a player may reject the record and keep "
    "the limit it had. The field may hold an integer or a float; emflint reads both."};

constexpr Rule kTransformEnum{
    "emf.transform.enum", Grade::kMust, "MS-EMF 2.3.12",
    "A mapping mode or a way to combine transforms is not defined",
    "Players ignore the record, so what follows may be drawn at the wrong place or scale."};

constexpr Rule kTransformNonFinite{
    "emf.transform.non-finite", Grade::kHazard, "MS-EMF 2.2.28",
    "A transform holds NaN or infinity",
    "Every coordinate that goes through it becomes undefined when converted to an integer, and "
    "slips past a reader's clipping tests, which are all false for NaN."};

constexpr Rule kTransformZeroNumerator{
    "emf.transform.zero-numerator", Grade::kMustVisible, "MS-EMF 2.3.11",
    "An extent is scaled by 0",
    "An extent cannot be 0. A reader that does not reject the record is left with an empty window "
    "or viewport, and draws nothing after it."};

constexpr Rule kTransformZeroDenominator{"emf.transform.zero-denominator", Grade::kHazard,
                                         "MS-EMF 2.3.11", "An extent is divided by 0",
                                         "A reader that does not check stops on the division."};

constexpr Rule kShapeEnum{
    "emf.shape.enum", Grade::kMustVisible, "MS-EMF 2.3.5.6", "A flood fill's mode is not defined",
    "The fill is bounded by a colour or covers one. With any other mode nothing is filled."};

constexpr Rule kShapeNonFinite{
    "emf.shape.non-finite", Grade::kHazard, "MS-EMF 2.3.5.1", "An arc's angle is NaN or infinity",
    "A reader that steps from the start angle through the sweep never finishes."};

}  // namespace

RuleList StateRules::Rules() {
  static constexpr const Rule* kRules[] = {&kStateEnum,
                                           &kStateFlags,
                                           &kStateStretchMode,
                                           &kStateRestoreSign,
                                           &kStateRestoreDepth,
                                           &kStateMiterLimit,
                                           &kTransformEnum,
                                           &kTransformNonFinite,
                                           &kTransformZeroNumerator,
                                           &kTransformZeroDenominator,
                                           &kShapeEnum,
                                           &kShapeNonFinite};
  return kRules;
}

void StateRules::Check(const emf::RestoreDc& record, Context& context) {
  if (record.saved < 0 && !stack_.Restore(record.saved)) {
    context.Report(kStateRestoreDepth, record.saved, "SavedDC is %d but only %d states are saved",
                   record.saved, stack_.depth());
  }
}

void StateRules::Check(const emf::SetMiterLimit& record, Context& context) {
  if (!std::isfinite(record.limit()) || record.limit() < 1) {
    context.Report(kStateMiterLimit, record.stored,
                   "MiterLimit is %s; expected a finite number from 1 up",
                   FormatNumber(record.limit()));
  }
}

}  // namespace emflint::emf_rules
