// Pens and their caps (MS-EMFPLUS 2.2.1.7, 2.2.1.2). Optional fields that are absent keep their
// defaults, which are those of GDI+.
#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_PEN_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_PEN_H_

#include <cstdint>

#include "validator/format/emfplus/brush.h"

namespace emflint::emfplus {

struct HotSpot {
  float x = 0;
  float y = 0;
  void Visit(auto& v) {
    v("X", x, Reserved().Named("hot-spot"));
    v("Y", y, Reserved().Named("hot-spot"));
  }
};

struct PathCap {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.13"};
  uint32_t flags = 0;
  LineCapType base_cap = LineCapType::kFlat;
  float base_inset = 0;
  LineCapType start_cap = LineCapType::kFlat;
  LineCapType end_cap = LineCapType::kFlat;
  LineJoinType join = LineJoinType::kMiter;
  float miter_limit = 10;
  float width_scale = 1;
  HotSpot fill_hot_spot;
  HotSpot stroke_hot_spot;
  Sized<Path> fill_path;
  Sized<Path> line_path;
  void Visit(auto& v) {
    v("CustomLineCapDataFlags", flags, FlagsOf(kCustomLineCapDataNames));
    v("BaseCap", base_cap);
    v("BaseInset", base_inset);
    v("StrokeStartCap", start_cap);
    v("StrokeEndCap", end_cap);
    v("StrokeJoin", join);
    v("StrokeMiterLimit", miter_limit);
    v("WidthScale", width_scale);
    v("FillHotSpot", fill_hot_spot);
    v("StrokeHotSpot", stroke_hot_spot);
    if (flags & kCapFillPath) v("", fill_path, "FillPathLength", "FillPath");
    if (flags & kCapLinePath) v("", line_path, "LinePathLength", "LinePath");
  }
};

struct ArrowCap {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.12"};
  float width = 1;
  float height = 1;
  float middle_inset = 0;
  uint32_t filled = 1;
  LineCapType start_cap = LineCapType::kFlat;
  LineCapType end_cap = LineCapType::kFlat;
  LineJoinType join = LineJoinType::kMiter;
  float miter_limit = 10;
  float width_scale = 1;
  HotSpot fill_hot_spot;
  HotSpot line_hot_spot;
  void Visit(auto& v) {
    v("Width", width);
    v("Height", height);
    v("MiddleInset", middle_inset);
    v("FillState", filled, Boolean());
    v("LineStartCap", start_cap);
    v("LineEndCap", end_cap);
    v("LineJoin", join);
    v("LineMiterLimit", miter_limit);
    v("WidthScale", width_scale);
    v("FillHotSpot", fill_hot_spot);
    v("LineHotSpot", line_hot_spot);
  }
};

struct CustomLineCap {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.1.2", "emfplus.cap"};
  Version version;
  CustomLineCapDataType type = CustomLineCapDataType::kDefault;
  PathCap shape;
  ArrowCap arrow;
  void Visit(auto& v) {
    v("Version", version);
    v("Type", type, OneOf(kCustomLineCapDataTypeNames).Named("type"));
    if (type == CustomLineCapDataType::kDefault) v("CapData", shape);
    if (type == CustomLineCapDataType::kAdjustableArrow) v("ArrowData", arrow);
  }
};

struct PenData {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.2.33"};
  uint32_t flags = 0;
  UnitType unit = UnitType::kWorld;
  float width = 1;
  Matrix transform;
  LineCapType start_cap = LineCapType::kFlat;
  LineCapType end_cap = LineCapType::kFlat;
  LineJoinType join = LineJoinType::kMiter;
  float miter_limit = 10;
  LineStyle style = LineStyle::kSolid;
  DashedLineCapType dash_cap = DashedLineCapType::kFlat;
  float dash_offset = 0;
  uint32_t dash_count = 0;
  Array<float> dashes;
  PenAlignment alignment = PenAlignment::kCenter;
  uint32_t compound_count = 0;
  Array<float> compound;
  Sized<CustomLineCap> custom_start_cap;
  Sized<CustomLineCap> custom_end_cap;

  void Visit(auto& v) {
    v("PenDataFlags", flags, FlagsOf(kPenDataNames));
    v("PenUnit", unit, OneOf(kUnitTypeNames).Named("unit"));
    v("PenWidth", width);
    if (flags & kPenTransform) v("TransformMatrix", transform);
    if (flags & kPenStartCap) v("StartCap", start_cap);
    if (flags & kPenEndCap) v("EndCap", end_cap);
    if (flags & kPenJoin) v("Join", join);
    if (flags & kPenMiterLimit) v("MiterLimit", miter_limit);
    if (flags & kPenLineStyle) v("LineStyle", style);
    if (flags & kPenDashedLineCap) {
      v("DashedLineCapType", dash_cap, OneOf(kDashedLineCapTypeNames).Named("dash-cap"));
    }
    if (flags & kPenDashedLineOffset) v("DashOffset", dash_offset);
    if (flags & kPenDashedLine) {
      v("DashedLineDataSize", dash_count);
      v.Array("DashedLineData", dashes, dash_count);
    }
    if (flags & kPenNonCenter) v("PenAlignment", alignment);
    if (flags & kPenCompoundLine) {
      v("CompoundLineDataSize", compound_count);
      v.Array("CompoundLineData", compound, compound_count);
    }
    if (flags & kPenCustomStartCap) v("", custom_start_cap, "CustomStartCapSize", "CustomStartCap");
    if (flags & kPenCustomEndCap) v("", custom_end_cap, "CustomEndCapSize", "CustomEndCap");
  }
};

struct Pen {
  static constexpr About kAbout{"MS-EMFPLUS 2.2.1.7", "emfplus.pen"};
  Version version;
  uint32_t type = 0;
  PenData data;
  Brush brush;
  void Visit(auto& v) {
    v("Version", version);
    v("Type", type, Reserved().Named("type"));
    v("PenData", data);
    v("BrushObject", brush);
  }
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_PEN_H_
