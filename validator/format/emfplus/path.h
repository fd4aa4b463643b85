// Paths and regions (MS-EMFPLUS 2.2.1.6, 2.2.1.8).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_PATH_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_PATH_H_

#include <cstdint>
#include <vector>

#include "validator/format/emfplus/geometry.h"
#include "validator/format/emfplus/version.h"

namespace emflint::emfplus {

// A point's type byte: a PathPointType, and flags above it.
inline constexpr uint8_t kPointTypeMask = 0x0F;
inline constexpr uint8_t kPointDashMode = 0x10;
inline constexpr uint8_t kPointMarker = 0x20;
inline constexpr uint8_t kPointCloses = 0x80;
constexpr PathPointType PointTypeOf(uint8_t type) {
  return static_cast<PathPointType>(type & kPointTypeMask);
}

struct TypeRun {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.32"};
  static constexpr uint8_t kBezier = 0x80;
  static constexpr uint8_t kMarker = 0x40;
  static constexpr uint8_t kLengthMask = 0x3F;
  uint8_t control = kMarker;
  uint8_t type = 0;
  constexpr void Visit(auto& v) {
    v("Run", control);
    v.Bits("Marker", control, kMarker, Equals(1).Named("run-marker"));
    v.Bits("RunCount", control, kLengthMask);
    v("PointType", type);
  }
  uint32_t length() const { return control & kLengthMask; }
};

// How many runs cover `points`; more than `bytes` holds when they do not.
uint64_t RunsNeeded(Bytes bytes, uint64_t points);

struct Path {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.1.6", "emfplus.path"};
  // Run-length types without relative points, which earlier editions of the specification define.
  static constexpr uint32_t kRunLength = 0x1000;
  // The specification leaves out the fill mode, which GDI+ keeps here.
  static constexpr NamedValue kFlagNames[] = {{kRelative, "Relative"},
                                              {kRunLength, "RunLength"},
                                              {kWinding, "Winding"},
                                              {kCompressed, "Compressed"}};
  Version version;
  uint32_t flags = 0;
  Points points;
  Array<uint8_t> types;
  Array<TypeRun> runs;  // instead, if has_runs()

  void Visit(auto& v) {
    v("Version", version);
    v("PathPointCount", points.count);
    v("PathPointFlags", flags, FlagsOf(kFlagNames));
    points.VisitData(v, "PathPoints", flags);
    if (has_runs()) {
      uint64_t run_count = 0;
      v.Decide(run_count, [&](Bytes left) { return RunsNeeded(left, points.count); });
      v.Array("PathPointTypes", runs, Derived(run_count, points.count));
    } else {
      v.Array("PathPointTypes", types, Derived(points.count, points.count));
    }
    v.Align(4);
  }

  bool has_runs() const { return (flags & (kRelative | kRunLength)) != 0; }
  bool winding() const { return (flags & kWinding) != 0; }

  // Calls `visit(PointF point, uint8_t type)` for each point that has a type.
  void ForEach(auto visit) const {
    size_t next = 0;
    TypeRun run;
    uint32_t left_in_run = 0;
    for (const PointF point : points) {
      if (!has_runs()) {
        if (next == types.size()) return;
        visit(point, types[next++]);
        continue;
      }
      for (; left_in_run == 0; left_in_run = run.length()) {
        if (next == runs.size()) return;
        run = runs[next++];
      }
      --left_in_run;
      visit(point, run.type);
    }
  }
};

// An object behind its size in bytes.
template <typename Object>
struct Sized {
  uint32_t size = 0;
  Object object;
  Array<uint8_t> surplus;  // what the object leaves of `size`
  void Visit(auto& v, const char* size_name, const char* name) {
    v(size_name, size);
    v.Within(size, [&] {
      v(name, object);
      uint64_t surplus_size = surplus.size();
      v.Decide(surplus_size, [](Bytes left) { return left.size(); });
      if (surplus_size > 0) v.Array("Surplus", surplus, Rest{});
    });
  }
};

struct RegionNode {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.40"};
  RegionNodeDataType type = RegionNodeDataType::kInfinite;
  RectF rect;
  Sized<Path> path;
  void Visit(auto& v) {
    v("Type", type, OneOf(kRegionNodeDataTypeNames).Named("node-type"));
    if (type == RegionNodeDataType::kRect) v("Rect", rect);
    if (type == RegionNodeDataType::kPath) v("", path, "RegionNodePathLength", "RegionNodePath");
  }
  bool has_children() const {
    return type >= RegionNodeDataType::kAnd && type <= RegionNodeDataType::kComplement;
  }
};

struct Region {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.1.8", "emfplus.region"};
  // RegionNodeCount leaves out the root.
  struct WithRoot {
    uint64_t SizeOf(size_t element_size) const { return (uint64_t{children} + 1) * element_size; }
    void Fit(uint64_t size, size_t element_size) const {
      children = static_cast<uint32_t>(size / element_size - 1);
    }
    FieldRef field() const { return children; }
    uint32_t& children;
  };

  Version version;
  uint32_t child_count = 0;
  // The tree in prefix order: a node with children, its left subtree, then its right one. In a bad
  // file they need not make a whole tree.
  std::vector<RegionNode> nodes;
  void Visit(auto& v) {
    v("Version", version);
    v("RegionNodeCount", child_count);
    v.List("RegionNode", nodes, WithRoot{child_count}, sizeof(RegionNodeDataType));
  }
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_PATH_H_
