#include "rules/emfplus/path.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "rules/emfplus/framing.h"

namespace emflint::emfplus_rules {
namespace {

constexpr Rule kPathFlags{
    "emfplus.path.flags", Grade::kMust, "MS-EMFPLUS 2.2.1.6", "A path has unknown flags",
    "Only the bits for relative points, run-length types, 16-bit points and the winding fill mode "
    "mean something. The last is missing from the specification, but GDI+ writes it."};

constexpr Rule kPathPointType{
    "emfplus.path.point-type", Grade::kMustVisible, "MS-EMFPLUS 2.1.1.22",
    "A path point is of no known type",
    "A point starts a figure, ends a line or belongs to a Bezier curve. A player may refuse a "
    "path with any other kind, or guess."};

constexpr Rule kPathPointFlags{
    "emfplus.path.point-flags", Grade::kMust, "MS-EMFPLUS 2.1.2.6",
    "A path point has an unknown flag",
    "A point may be dashed, be a marker or close its figure. Readers that compare the whole byte "
    "do not recognise the point."};

constexpr Rule kPathStart{
    "emfplus.path.start", Grade::kMust, "MS-EMFPLUS 2.1.1.22",
    "A path's first point is not a start point",
    "A player may treat it as one anyway, or draw a line to it from the origin or from wherever "
    "the last path ended."};

constexpr Rule kPathBezier{
    "emfplus.path.bezier", Grade::kHazard, "MS-EMFPLUS 2.2.1.6",
    "A path's Bezier points do not come in threes",
    "Each curve takes two control points and an end point. A reader that fetches three at a time "
    "swallows the next point, or reads past the array."};

constexpr Rule kPathRunMarker{
    "emfplus.path.run-marker", Grade::kMust, "MS-EMFPLUS 2.2.2.32",
    "A run of point types lacks its fixed bit",
    "Bit 6 of a run's first byte is always set. Without it the data is probably plain types under "
    "the wrong flag."};

constexpr Rule kPathRunKind{"emfplus.path.run-kind", Grade::kMust, "MS-EMFPLUS 2.2.2.32",
                            "A run's Bezier bit disagrees with its point type",
                            "Readers go by one or the other, so some draw curves and some lines."};

constexpr Rule kPathRunLength{
    "emfplus.path.run-length", Grade::kHazard, "MS-EMFPLUS 2.2.2.32",
    "The runs give more types than the path has points",
    "A reader that expands them into an array of PathPointCount bytes writes past its end."};

constexpr Rule kRegionNodeType{
    "emfplus.region.node-type", Grade::kHazard, "MS-EMFPLUS 2.1.1.26",
    "A region node is of no known type",
    "The type says how much data follows, so nothing after the node can be trusted."};

constexpr Rule kRegionTree{
    "emfplus.region.tree", Grade::kHazard, "MS-EMFPLUS 2.2.1.8",
    "RegionNodeCount disagrees with the region's tree",
    "Every operator has two children, and the count is of all nodes but the root. A reader that "
    "allocates by the count and descends by the operators leaves its array, or uses nodes that it "
    "never filled."};

constexpr Rule kRegionDepth{
    "emfplus.region.depth", Grade::kAdvice, "MS-EMFPLUS 2.2.1.8", "A region's tree is very deep",
    "Most readers descend it by recursion, and one that is deep enough exhausts their stack. "
    "Programs get there by adding thousands of shapes to a region one at a time; a single path "
    "holds them better."};

constexpr size_t kDeepestPlainTree = 1000;

// Takes a path's types in order, a stretch of equal ones at a time. Each fault is reported once.
class PointTypeChecker {
 public:
  PointTypeChecker(const emfplus::Path& path, Context& context) : path_(path), context_(context) {}

  // `element` is the place in the path's array of types or of runs.
  void Add(uint8_t type, uint32_t points, size_t element) {
    using enum emfplus::PathPointType;
    const emfplus::PathPointType kind = emfplus::PointTypeOf(type);
    if (kind != kStart && kind != kLine && kind != kBezier) {
      if (!std::exchange(bad_type_, true)) {
        context_.Report(kPathPointType, At(element),
                        "point %d has type %d; expected 0 (start), 1 (line) or 3 (Bezier)", seen_,
                        type & emfplus::kPointTypeMask);
      }
    } else if (seen_ == 0 && kind != kStart) {
      context_.Report(kPathStart, At(element), "the first point has type %d; expected 0 (start)",
                      type & emfplus::kPointTypeMask);
    }
    if ((type & ~kKnownBits) != 0 && !std::exchange(bad_flags_, true)) {
      context_.Report(kPathPointFlags, At(element),
                      "point %d has the flags 0x%X; expected only those in 0xB0", seen_,
                      type & ~emfplus::kPointTypeMask);
    }
    if (kind == kBezier) {
      curve_points_ += seen_ == 0 ? points - 1 : points;
      curve_element_ = element;
    } else {
      EndCurves();
    }
    seen_ += points;
  }

  void EndCurves() {
    if (curve_points_ % 3 != 0 && !std::exchange(bad_curve_, true)) {
      context_.Report(kPathBezier, At(curve_element_),
                      "%d Bezier points in a row end at point %d; expected a multiple of 3",
                      curve_points_, seen_ - 1);
    }
    curve_points_ = 0;
  }

  uint64_t seen() const { return seen_; }

 private:
  static constexpr uint8_t kKnownBits = emfplus::kPointTypeMask | emfplus::kPointDashMode |
                                        emfplus::kPointMarker | emfplus::kPointCloses;

  FieldRef At(size_t element) const {
    return path_.has_runs() ? ElementOf(path_.runs, element) : ElementOf(path_.types, element);
  }

  const emfplus::Path& path_;
  Context& context_;
  uint64_t seen_ = 0;
  uint64_t curve_points_ = 0;
  size_t curve_element_ = 0;
  bool bad_type_ = false;
  bool bad_flags_ = false;
  bool bad_curve_ = false;
};

void CheckTypeRuns(const emfplus::Path& path, PointTypeChecker& checker, Context& context) {
  bool bad_kind = false;
  for (size_t i = 0; i < path.runs.size(); ++i) {
    const emfplus::TypeRun run = path.runs[i];
    if (run.length() == 0) continue;
    checker.Add(run.type, run.length(), i);
    const bool says_curve = (run.control & emfplus::TypeRun::kBezier) != 0;
    const emfplus::PathPointType kind = emfplus::PointTypeOf(run.type);
    const auto opposite =
        says_curve ? emfplus::PathPointType::kLine : emfplus::PathPointType::kBezier;
    if (kind == opposite && !std::exchange(bad_kind, true)) {
      context.Report(kPathRunKind, ElementOf(path.runs, i),
                     "B is %d for points of type %d; expected %d", says_curve,
                     run.type & emfplus::kPointTypeMask, !says_curve);
    }
  }
  if (checker.seen() > path.points.count) {
    context.Report(kPathRunLength, ElementOf(path.runs, path.runs.size() - 1),
                   "the runs give %d types; expected %d, one for each point", checker.seen(),
                   path.points.count);
  }
}

void CheckRegionTree(const emfplus::Region& region, Context& context) {
  std::vector<size_t> awaited = {1};  // the depths of the nodes that are still to come
  size_t deepest = 0;
  for (size_t i = 0; i < region.nodes.size(); ++i) {
    if (awaited.empty()) {
      return context.Report(kRegionTree, region.child_count,
                            "RegionNodeCount is %d; expected %d, after which the tree is whole",
                            region.child_count, i - 1);
    }
    const size_t depth = awaited.back();
    awaited.pop_back();
    deepest = std::max(deepest, depth);
    if (region.nodes[i].has_children()) awaited.insert(awaited.end(), 2, depth + 1);
  }
  if (!awaited.empty()) {
    context.Report(kRegionTree, region.child_count,
                   "RegionNodeCount is %d; expected at least %d for the tree's operators",
                   region.child_count, region.child_count + awaited.size());
  }
  if (deepest > kDeepestPlainTree) {
    context.Report(kRegionDepth, region.child_count,
                   "the tree is %d levels deep; expected at most %d", deepest, kDeepestPlainTree);
  }
}

}  // namespace

RuleList PathRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kPathFlags,   &kPathPointType, &kPathPointFlags, &kPathStart,  &kPathBezier, &kPathRunMarker,
      &kPathRunKind, &kPathRunLength, &kRegionNodeType, &kRegionTree, &kRegionDepth};
  return kRules;
}

void CheckPath(const emfplus::Path& path, Context& context) {
  constexpr uint64_t kStepsPerType = 4;
  if (!context.budget().Spend((path.types.size() + path.runs.size()) * kStepsPerType)) return;
  PointTypeChecker checker(path, context);
  for (size_t i = 0; i < path.types.size(); ++i) checker.Add(path.types[i], 1, i);
  if (path.has_runs()) CheckTypeRuns(path, checker, context);
  checker.EndCurves();
}

void CheckPath(const emfplus::Sized<emfplus::Path>& path, Context& context) {
  CheckPath(path.object, context);
  FramingRules::CheckNestedSize(path.size, path.surplus, context);
}

void PathRules::Check(const emfplus::RegionObject& record, Context& context) {
  CheckRegionTree(record.object, context);
  for (const emfplus::RegionNode& node : record.object.nodes) {
    if (node.type == emfplus::RegionNodeDataType::kPath) CheckPath(node.path, context);
  }
}

}  // namespace emflint::emfplus_rules
