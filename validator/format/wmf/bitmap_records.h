// The block transfers (MS-WMF 2.3.1) and the pattern brushes.
#ifndef EMFLINT_VALIDATOR_FORMAT_WMF_BITMAP_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_WMF_BITMAP_RECORDS_H_

#include <type_traits>

#include "validator/format/dib/dib.h"
#include "validator/format/wmf/geometry.h"
#include "validator/format/wmf/record_type.h"

namespace emflint::wmf {

struct PatBlt {
  static constexpr RecordType kType = RecordType::kPatBlt;
  static constexpr uint32_t kPatternCopy = 0x00F00021;
  uint32_t operation = kPatternCopy;
  PointS dest;
  PointS dest_size;
  void Visit(auto& v) {
    v("RasterOperation", operation);
    VisitReversed(v, dest_size, "Width", "Height");
    VisitReversed(v, dest, "XLeft", "YLeft");
  }
};

template <RecordType Type>
struct TransferRecord {
  static constexpr RecordType kType = Type;
  static constexpr bool kStretches =
      Type == RecordType::kStretchBlt || Type == RecordType::kDibStretchBlt;
  static constexpr bool kHasDib =
      Type == RecordType::kDibBitBlt || Type == RecordType::kDibStretchBlt;

  uint16_t function = FunctionOf(Type);
  uint32_t operation = common::kSourceCopy;
  PointS dest;
  PointS dest_size;
  PointS source;
  PointS source_size;  // only when it stretches
  bool has_bitmap = true;
  uint16_t reserved = 0;
  std::conditional_t<kHasDib, dib::PackedDib, dib::Bitmap16> bitmap;

  void Visit(auto& v) {
    v("RecordFunction", function);
    v.Bits("HighByte", function, 0xFF00, Equals(FunctionOf(Type) >> 8).Named("function"));
    v.Decide(has_bitmap,
             [&](Bytes rest) { return rest.size() / kWordSize != BitsOf(function, 0xFF00); });
    v("RasterOperation", operation);
    if (kStretches) VisitReversed(v, source_size, "SrcWidth", "SrcHeight");
    VisitReversed(v, source, "XSrc", "YSrc");
    if (!has_bitmap) v("Reserved", reserved);
    VisitReversed(v, dest_size, kStretches ? "DestWidth" : "Width",
                  kStretches ? "DestHeight" : "Height");
    VisitReversed(v, dest, "XDest", "YDest");
    if (has_bitmap) v("Target", bitmap);
  }
};
using BitBlt = TransferRecord<RecordType::kBitBlt>;
using DibBitBlt = TransferRecord<RecordType::kDibBitBlt>;
using DibStretchBlt = TransferRecord<RecordType::kDibStretchBlt>;
using StretchBlt = TransferRecord<RecordType::kStretchBlt>;

void VisitColorUsage(auto& v, common::ColorUsage& usage) {
  v.template As<uint16_t>("ColorUsage", usage, OneOf(common::kColorUsageNames).Named("usage"));
}

// The specification calls its coordinates unsigned; GDI takes negative ones.
struct SetDibToDev {
  static constexpr RecordType kType = RecordType::kSetDibToDev;
  common::ColorUsage usage = common::ColorUsage::kRgbColors;
  uint16_t scans = 0;
  uint16_t first_scan = 0;
  PointS dest;
  PointS size;
  PointS source;
  dib::PackedDib bitmap;
  void Visit(auto& v) {
    VisitColorUsage(v, usage);
    v("ScanCount", scans);
    v("StartScan", first_scan);
    VisitReversed(v, source, "xDib", "yDib");
    VisitReversed(v, size, "Width", "Height");
    VisitReversed(v, dest, "xDest", "yDest");
    v("DIB", bitmap, usage);
  }
};

struct StretchDib {
  static constexpr RecordType kType = RecordType::kStretchDib;
  uint32_t operation = common::kSourceCopy;
  common::ColorUsage usage = common::ColorUsage::kRgbColors;
  PointS dest;
  PointS dest_size;
  PointS source;
  PointS source_size;
  dib::PackedDib bitmap;
  void Visit(auto& v) {
    v("RasterOperation", operation);
    VisitColorUsage(v, usage);
    VisitReversed(v, source_size, "SrcWidth", "SrcHeight");
    VisitReversed(v, source, "XSrc", "YSrc");
    VisitReversed(v, dest_size, "DestWidth", "DestHeight");
    VisitReversed(v, dest, "xDst", "yDst");
    v("DIB", bitmap, usage);
  }
};

struct CreatePatternBrush {
  static constexpr RecordType kType = RecordType::kCreatePatternBrush;
  static constexpr uint32_t kIgnoredBytes = 22;  // Bits and Reserved
  dib::Bitmap16 bitmap;
  void Visit(auto& v) { v("Bitmap16", bitmap, kIgnoredBytes); }
};

struct DibCreatePatternBrush {
  static constexpr RecordType kType = RecordType::kDibCreatePatternBrush;
  common::BrushStyle style = common::BrushStyle::kDibPattern;
  common::ColorUsage stored_usage = common::ColorUsage::kRgbColors;
  // For BS_PATTERN the specification names a Bitmap16, but Windows writes a DIB.
  bool has_dib = true;
  dib::PackedDib bitmap;
  dib::Bitmap16 device_bitmap;

  bool is_pattern() const { return style == common::BrushStyle::kPattern; }
  common::ColorUsage usage() const {
    return is_pattern() ? common::ColorUsage::kRgbColors : stored_usage;
  }

  void Visit(auto& v) {
    v.template As<uint16_t>("Style", style, NamedBy(common::kBrushStyleNames));
    if (is_pattern()) {
      v.template As<uint16_t>("ColorUsage", stored_usage, AnyValue());
    } else {
      VisitColorUsage(v, stored_usage);
    }
    // A Bitmap16 has its width, never 0, where a DIB has the upper half of its header's size.
    v.Decide(has_dib,
             [&](Bytes rest) { return !is_pattern() || LoadOrZero<uint16_t>(rest, 2) == 0; });
    if (has_dib) return v("Target", bitmap, usage());
    v("Target", device_bitmap);
  }
};

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_FORMAT_WMF_BITMAP_RECORDS_H_
