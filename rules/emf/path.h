#ifndef EMFLINT_RULES_EMF_PATH_H_
#define EMFLINT_RULES_EMF_PATH_H_

#include "rules/gdi/saved_state.h"
#include "validator/format/emf/records.h"

namespace emflint::emf_rules {

// Path brackets, and the records that need a path.
class PathRules {
 public:
  enum class Effect { kNone, kExtendsFigure, kAddsClosedFigure, kChangesPath, kConsumesPath };

  static constexpr Effect EffectOf(emf::RecordType type) {
    using enum emf::RecordType;
    switch (type) {
      case kMoveToEx:
      case kLineTo:
      case kArc:
      case kArcTo:
      case kAngleArc:
      case kPolyline:
      case kPolyline16:
      case kPolylineTo:
      case kPolylineTo16:
      case kPolyBezier:
      case kPolyBezier16:
      case kPolyBezierTo:
      case kPolyBezierTo16:
      case kPolyPolyline:
      case kPolyPolyline16:
      case kPolyDraw:
      case kPolyDraw16:
        return Effect::kExtendsFigure;
      case kRectangle:
      case kRoundRect:
      case kEllipse:
      case kChord:
      case kPie:
      case kPolygon:
      case kPolygon16:
      case kPolyPolygon:
      case kPolyPolygon16:
        return Effect::kAddsClosedFigure;
      case kFlattenPath:
      case kWidenPath:
        return Effect::kChangesPath;
      case kFillPath:
      case kStrokePath:
      case kStrokeAndFillPath:
      case kSelectClipPath:
        return Effect::kConsumesPath;
      default:
        return Effect::kNone;
    }
  }

  static RuleList Rules();

  void Check(const emf::SaveDc& /*record*/, Context& context) { path_.Save(context); }
  void Check(const emf::RestoreDc& record, Context& /*context*/) {
    if (record.saved < 0) path_.Restore(record.saved);
  }
  void Check(const emf::BeginPath& record, Context& context);
  void Check(const emf::EndPath& record, Context& context);
  void Check(const emf::AbortPath& /*record*/, Context& /*context*/) {
    path_->stage = Stage::kNone;
  }
  void Check(const emf::CloseFigure& record, Context& context);
  template <typename Record>
  requires(EffectOf(Record::kType) != Effect::kNone) void Check(const Record& /*record*/,
                                                                Context& context) {
    constexpr Effect kEffect = EffectOf(Record::kType);
    if constexpr (kEffect == Effect::kChangesPath || kEffect == Effect::kConsumesPath) {
      UsePath(kEffect == Effect::kConsumesPath, context);
    } else {
      path_->figure_open = kEffect == Effect::kExtendsFigure;
    }
  }
  void Finish(Context& context);

 private:
  enum class Stage : uint8_t { kNone, kOpen, kClosed };
  struct Path {
    Stage stage = Stage::kNone;
    bool figure_open = false;
    RecordPlace begun;
  };

  void UsePath(bool consume, Context& context);

  gdi_rules::SavedState<Path> path_;
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_PATH_H_
