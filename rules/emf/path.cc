#include "rules/emf/path.h"

namespace emflint::emf_rules {
namespace {

constexpr Rule kPathNested{"emf.path.nested", Grade::kMust, "MS-EMF 2.3.10",
                           "A path is begun while one is open",
                           "Brackets do not nest. Windows discards what the open one held, so "
                           "those figures are never drawn."};

constexpr Rule kPathUnclosed{
    "emf.path.unclosed", Grade::kMust, "MS-EMF 2.3.10", "A path is begun and never ended",
    "Inside a bracket, drawing records only add to the path, so nothing after this one shows."};

constexpr Rule kPathUnopened{
    "emf.path.unopened", Grade::kMust, "MS-EMF 2.3.10", "A path is ended that was not begun",
    "Players ignore the record. The figures before it were drawn at once rather than collected."};

constexpr Rule kPathMissing{
    "emf.path.missing", Grade::kMust, "MS-EMF 2.3.10", "A path is used when none is complete",
    "Filling, stroking or clipping needs a path that EMR_ENDPATH closed, and uses it up. A player "
    "has nothing to draw otherwise, so a writer that fills and then strokes one path loses the "
    "outline. Programs built on libUEMF add one after a rectangle that is already drawn, which "
    "does no harm."};

constexpr Rule kPathCloseFigure{"emf.path.close-figure", Grade::kShould, "MS-EMF 2.3.10",
                                "EMR_CLOSEFIGURE has no open figure to close",
                                "Players ignore it. Many writers add one after every figure, "
                                "including those that are closed already."};

}  // namespace

RuleList PathRules::Rules() {
  static constexpr const Rule* kRules[] = {&kPathNested, &kPathUnclosed, &kPathUnopened,
                                           &kPathMissing, &kPathCloseFigure};
  return kRules;
}

void PathRules::Check(const emf::BeginPath& /*record*/, Context& context) {
  if (path_->stage == Stage::kOpen) {
    context.ReportRecord(
        kPathNested,
        "the path begun by record %d is still open; expected EMR_ENDPATH or EMR_ABORTPATH first",
        path_->begun.index);
  }
  path_->stage = Stage::kOpen;
  path_->figure_open = false;
  path_->begun = context.PlaceOfRecord().record.value_or(RecordPlace{});
}

void PathRules::Check(const emf::EndPath& /*record*/, Context& context) {
  if (path_->stage != Stage::kOpen)
    return context.ReportRecord(kPathUnopened,
                                "no path is open; expected EMR_BEGINPATH before this");
  path_->stage = Stage::kClosed;
}

void PathRules::Check(const emf::CloseFigure& /*record*/, Context& context) {
  if (path_->stage != Stage::kOpen || !path_->figure_open) {
    context.ReportRecord(kPathCloseFigure,
                         "no %s is open; expected an open figure in a path bracket",
                         path_->stage == Stage::kOpen ? "figure" : "path");
  }
  path_->figure_open = false;
}

void PathRules::UsePath(bool consume, Context& context) {
  if (path_->stage != Stage::kClosed) {
    context.ReportRecord(
        kPathMissing, "%s; expected EMR_ENDPATH before this",
        path_->stage == Stage::kOpen ? "the path is still open" : "there is no path");
  } else if (consume) {
    path_->stage = Stage::kNone;
  }
}

void PathRules::Finish(Context& context) {
  if (path_->stage != Stage::kOpen) return;
  context.ReportAt(kPathUnclosed, {path_->begun.offset, path_->begun},
                   "the path is still open at EMR_EOF; expected EMR_ENDPATH or EMR_ABORTPATH");
}

}  // namespace emflint::emf_rules
