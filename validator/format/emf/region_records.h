// Clipping (MS-EMF 2.3.2) and the records that paint a region.
#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_REGION_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_REGION_RECORDS_H_

#include "validator/format/emf/enums.h"
#include "validator/format/emf/record_type.h"

namespace emflint::emf {

struct RegionData {
  static constexpr About kAbout{"MS-EMF 2.2.25"};
  uint32_t header_size = 32;
  uint32_t type = 1;
  uint32_t count = 0;
  uint32_t rects_size = 0;
  RectL bounds;
  Array<RectL> rects;
  void Visit(auto& v) {
    v("Size", header_size, Equals(32).Named("header"));
    v("Type", type, Equals(1).Named("header"));
    v("CountRects", count);
    v("RgnSize", rects_size);
    v("Bounds", bounds);
    v.Array("Data", rects, count);
  }
};

struct ExtSelectClipRgn {
  static constexpr RecordType kType = RecordType::kExtSelectClipRgn;
  uint32_t region_size = 0;
  RegionMode mode = RegionMode::kCopy;
  bool has_region = true;
  RegionData region;
  void Visit(auto& v) {
    v("RgnDataSize", region_size);
    v("RegionMode", mode);
    v.Within(region_size, [&] {
      if (v.Optional(has_region, 1)) v("RgnData", region);
    });
  }
};

template <RecordType Type>
struct ClipRectRecord {
  static constexpr RecordType kType = Type;
  RectL clip;
  void Visit(auto& v) { v("Clip", clip); }
};
using ExcludeClipRect = ClipRectRecord<RecordType::kExcludeClipRect>;
using IntersectClipRect = ClipRectRecord<RecordType::kIntersectClipRect>;

struct OffsetClipRgn {
  static constexpr RecordType kType = RecordType::kOffsetClipRgn;
  PointL offset;
  void Visit(auto& v) { v("Offset", offset); }
};

struct SelectClipPath {
  static constexpr RecordType kType = RecordType::kSelectClipPath;
  RegionMode mode = RegionMode::kCopy;
  void Visit(auto& v) { v("RegionMode", mode); }
};

template <RecordType Type>
struct PaintRegionRecord {
  static constexpr RecordType kType = Type;
  static constexpr bool kHasBrush = Type == RecordType::kFillRgn || Type == RecordType::kFrameRgn;
  RectL bounds;
  uint32_t region_size = 0;
  uint32_t brush = kBlackBrush;
  int32_t width = 1;  // of a frame
  int32_t height = 1;
  RegionData region;
  void Visit(auto& v) {
    v("Bounds", bounds);
    v("RgnDataSize", region_size);
    if (kHasBrush) v("ihBrush", brush, NamedBy(kStockObjectNames));
    if (Type == RecordType::kFrameRgn) {
      v("Width", width);
      v("Height", height);
    }
    v.Within(region_size, [&] { v("RgnData", region); });
  }
};
using FillRgn = PaintRegionRecord<RecordType::kFillRgn>;
using FrameRgn = PaintRegionRecord<RecordType::kFrameRgn>;
using InvertRgn = PaintRegionRecord<RecordType::kInvertRgn>;
using PaintRgn = PaintRegionRecord<RecordType::kPaintRgn>;

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_REGION_RECORDS_H_
