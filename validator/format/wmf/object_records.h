// The records that create, select and delete objects (MS-WMF 2.3.4), pattern brushes aside.
#ifndef EMFLINT_VALIDATOR_FORMAT_WMF_OBJECT_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_WMF_OBJECT_RECORDS_H_

#include <vector>

#include "validator/format/wmf/drawing_records.h"

namespace emflint::wmf {

// clang-format off
EMFLINT_FLAGS(PaletteEntryFlag,
  (kEntryAnimated, 0x01, "PC_RESERVED")
  (kEntryExplicit, 0x02, "PC_EXPLICIT")
  (kEntryNoCollapse, 0x04, "PC_NOCOLLAPSE"))
// clang-format on

struct LogBrush {
  static constexpr About kAbout{"MS-WMF 2.2.2.10"};
  static constexpr size_t kHatchStyles = 6;
  common::BrushStyle style = common::BrushStyle::kSolid;
  ColorRef color;
  uint16_t hatch = 0;
  void Visit(auto& v) {
    v.template As<uint16_t>("BrushStyle", style, OneOf(common::kBrushStyleNames).Named("style"));
    v("ColorRef", color);
    v("BrushHatch", hatch,
      style == common::BrushStyle::kHatched
          ? OneOf(std::span(common::kHatchStyleNames).first(kHatchStyles)).Named("hatch")
          : AnyValue());
  }
};

struct CreateBrushIndirect {
  static constexpr RecordType kType = RecordType::kCreateBrushIndirect;
  LogBrush brush;
  void Visit(auto& v) { v("LogBrush", brush); }
};

struct Pen {
  static constexpr About kAbout{"MS-WMF 2.2.1.4"};
  common::PenStyle style;
  PointS width;
  ColorRef color;
  void Visit(auto& v) {
    v("PenStyle", style, uint16_t{});
    v("Width", width);
    v("ColorRef", color);
  }
};

struct CreatePenIndirect {
  static constexpr RecordType kType = RecordType::kCreatePenIndirect;
  Pen pen;
  void Visit(auto& v) { v("Pen", pen); }
};

struct Font {
  static constexpr About kAbout{"MS-WMF 2.2.1.2", "gdi.font"};
  static constexpr uint32_t kFaceSize = 32;
  int16_t height = 0;
  int16_t width = 0;
  int16_t escapement = 0;
  int16_t orientation = 0;
  int16_t weight = 400;
  common::FontTraits traits;
  bool full_size = true;  // 16-bit Windows ends the record with the name
  Array<char> face;
  void Visit(auto& v) {
    v("Height", height);
    v("Width", width);
    v("Escapement", escapement);
    v("Orientation", orientation);
    v("Weight", weight, InRange(0, 1000).Named("weight"));
    v("", traits);
    if (v.Optional(full_size, kFaceSize)) return v.Array("Facename", face, Fixed(kFaceSize));
    v.Array("Facename", face, Rest{});
  }
};

struct CreateFontIndirect {
  static constexpr RecordType kType = RecordType::kCreateFontIndirect;
  Font font;
  void Visit(auto& v) { v("Font", font); }
};

template <RecordType Type>
struct PaletteRecord {
  static constexpr RecordType kType = Type;
  static constexpr bool kCreates = Type == RecordType::kCreatePalette;
  static constexpr uint16_t kVersion = 0x0300;
  uint16_t start = kCreates ? kVersion : 0;
  uint16_t length = 0;
  Array<common::PaletteEntry> entries;
  void Visit(auto& v) {
    v("Start", start, kCreates ? Equals(kVersion).Named("version") : AnyValue());
    v("NumberOfEntries", length);
    v.Array("aPaletteEntries", entries, length);
  }
};
using CreatePalette = PaletteRecord<RecordType::kCreatePalette>;

// The specification calls its coordinates unsigned, but Windows stores negative ones.
struct Scan {
  static constexpr About kAbout{"MS-WMF 2.2.2.21"};
  static constexpr uint32_t kMinSize = 8;
  uint16_t count = 0;
  int16_t top = 0;
  int16_t bottom = 0;
  Array<int16_t> edges;  // left and right by turns
  uint16_t count_again = 0;
  void Visit(auto& v) {
    v("Count", count);
    v("Top", top);
    v("Bottom", bottom);
    v.Array("ScanLines", edges, count);
    v("Count2", count_again);
  }
};

struct Region {
  static constexpr About kAbout{"MS-WMF 2.2.1.5"};
  static constexpr uint32_t kFixedSize = 22;
  uint16_t next_in_chain = 0;
  int16_t object_type = 6;
  uint32_t object_count = 0;
  int16_t size = kFixedSize;
  int16_t scan_count = 0;
  int16_t longest_scan = 0;
  Rect bounds;
  std::vector<Scan> scans;
  void Visit(auto& v) {
    v("nextInChain", next_in_chain);
    v("ObjectType", object_type, Equals(6).Named("type"));
    v("ObjectCount", object_count);
    v("RegionSize", size);
    v("ScanCount", scan_count);
    v("maxScan", longest_scan);
    v("BoundingRectangle", bounds);
    v.List("aScans", scans, scan_count, Scan::kMinSize);
  }
};

struct CreateRegion {
  static constexpr RecordType kType = RecordType::kCreateRegion;
  Region region;
  void Visit(auto& v) { v("Region", region); }
};

template <RecordType Type>
struct IndexRecord {
  static constexpr RecordType kType = Type;
  uint16_t index = 0;
  void Visit(auto& v) {
    v(Type == RecordType::kSelectPalette      ? "Palette"
      : Type == RecordType::kSelectClipRegion ? "Region"
                                              : "ObjectIndex",
      index);
  }
};
using DeleteObject = IndexRecord<RecordType::kDeleteObject>;
using SelectClipRegion = IndexRecord<RecordType::kSelectClipRegion>;
using SelectObject = IndexRecord<RecordType::kSelectObject>;
using SelectPalette = IndexRecord<RecordType::kSelectPalette>;

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_FORMAT_WMF_OBJECT_RECORDS_H_
