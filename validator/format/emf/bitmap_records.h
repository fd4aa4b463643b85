// The block transfers (MS-EMF 2.3.1).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_BITMAP_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_BITMAP_RECORDS_H_

#include "validator/format/dib/dib.h"
#include "validator/format/emf/state_records.h"

namespace emflint::emf {

struct BitmapFieldNames {
  const char* info_offset;
  const char* info_size;
  const char* bits_offset;
  const char* bits_size;
  const char* info;
  const char* bits;
};
inline constexpr BitmapFieldNames kSourceNames{"offBmiSrc", "cbBmiSrc", "offBitsSrc",
                                               "cbBitsSrc", "BmiSrc",   "BitsSrc"};
inline constexpr BitmapFieldNames kMaskNames{"offBmiMask", "cbBmiMask", "offBitsMask",
                                             "cbBitsMask", "BmiMask",   "BitsMask"};
inline constexpr BitmapFieldNames kPatternNames{"offBmi", "cbBmi",  "offBits",
                                                "cbBits", "BmiSrc", "BitsSrc"};

// A DIB in a record. Records scatter its fields, so it is listed in parts.
struct Bitmap {
  common::ColorUsage usage = common::ColorUsage::kRgbColors;
  uint32_t info_offset = 0;
  uint32_t info_size = 0;
  uint32_t bits_offset = 0;
  uint32_t bits_size = 0;
  dib::BitmapInfo info;
  Array<uint8_t> bits;  // may be fewer than `info` needs

  // A record that is being built has no sizes yet.
  bool present() const { return info_size != 0 || info.width != 0; }
  dib::Dib view() const { return {info, bits, usage}; }

  void VisitUsage(auto& v, const char* name) {
    v(name, usage, OneOf(common::kColorUsageNames).Named("usage"));
  }
  void VisitLocation(auto& v, const BitmapFieldNames& names) {
    v(names.info_offset, info_offset);
    v(names.info_size, info_size);
    v(names.bits_offset, bits_offset);
    v(names.bits_size, bits_size);
  }
  void VisitBuffers(auto& v, const BitmapFieldNames& names) {
    if (present()) {
      v.At(info_offset, [&] {
        info.VisitStart(v);
        v.Within(info_size, [&] { v(names.info, info, usage); });
      });
    }
    v.ArrayAt(names.bits, bits, bits_offset, bits_size);
  }
};

// A corner and a signed size.
struct Area {
  int32_t x = 0;
  int32_t y = 0;
  int32_t cx = 0;
  int32_t cy = 0;
};

// The fields from xDest to cyDest, and from XformSrc to cbBitsSrc, which most transfers share.
void VisitDestination(auto& v, Area& dest, const Constraint& size = AnyValue()) {
  v("xDest", dest.x);
  v("yDest", dest.y);
  v("cxDest", dest.cx, size);
  v("cyDest", dest.cy, size);
}
void VisitSourceDevice(auto& v, auto& record) {
  v("XformSrc", record.source_transform);
  v("BkColorSrc", record.source_background);
  record.source.VisitUsage(v, "UsageSrc");
  record.source.VisitLocation(v, kSourceNames);
}
void VisitMaskAndBuffers(auto& v, auto& record) {
  v("xMask", record.mask_origin.x);
  v("yMask", record.mask_origin.y);
  record.mask.VisitUsage(v, "UsageMask");
  record.mask.VisitLocation(v, kMaskNames);
  record.source.VisitBuffers(v, kSourceNames);
  record.mask.VisitBuffers(v, kMaskNames);
}

// A source device may be scaled, moved and mirrored, but not turned or sheared.
inline bool IsUpright(const XForm& transform) { return transform.m12 == 0 && transform.m21 == 0; }

struct RasterOperation {
  uint32_t code = common::kSourceCopy;
  void Visit(auto& v) {
    v("", code);
    v.Bits("Index", code, 0x00FF0000);
    v.Bits("High", code, 0xFF000000, Reserved().Named("raster-operation"));
  }
  uint8_t index() const { return common::Rop3Index(code); }
};

struct BlendFunction {
  static constexpr uint8_t kSourceHasAlpha = 1;
  uint8_t operation = 0;
  uint8_t flags = 0;
  uint8_t constant_alpha = 255;
  uint8_t alpha_format = 0;
  void Visit(auto& v) {
    v("BlendOperation", operation, Equals(0).Named("blend"));
    v("BlendFlags", flags, Reserved().Named("blend-flags"));
    v("SrcConstantAlpha", constant_alpha);
    v("AlphaFormat", alpha_format, Boolean().Named("blend"));
  }
  bool has_source_alpha() const { return (alpha_format & kSourceHasAlpha) != 0; }
};

// Four records with one layout: they differ in the field after cyDest, and EMR_BITBLT lacks the
// source's size, which is the destination's.
template <RecordType Type, typename Operation>
struct TransferRecord {
  static constexpr RecordType kType = Type;
  RectL bounds;
  Area dest;
  Operation operation;
  Area src;
  XForm source_transform;
  ColorRef source_background;
  Bitmap source;
  void Visit(auto& v) {
    constexpr bool kBlends = Type == RecordType::kAlphaBlend;
    constexpr Constraint kSize = kBlends ? AtLeast(1).Named("blend-size") : AnyValue();
    v("Bounds", bounds);
    VisitDestination(v, dest, kSize);
    v(kBlends                               ? "BLENDFUNCTION"
      : Type == RecordType::kTransparentBlt ? "TransparentColor"
                                            : "BitBltRasterOperation",
      operation);
    v("xSrc", src.x);
    v("ySrc", src.y);
    VisitSourceDevice(v, *this);
    if (Type != RecordType::kBitBlt) {
      v("cxSrc", src.cx, kSize);
      v("cySrc", src.cy, kSize);
    }
    source.VisitBuffers(v, kSourceNames);
  }
};
using BitBlt = TransferRecord<RecordType::kBitBlt, RasterOperation>;
using StretchBlt = TransferRecord<RecordType::kStretchBlt, RasterOperation>;
using AlphaBlend = TransferRecord<RecordType::kAlphaBlend, BlendFunction>;
using TransparentBlt = TransferRecord<RecordType::kTransparentBlt, ColorRef>;

// In the order of Win32's MAKEROP4; MS-EMF 2.3.1.3 draws the two operations swapped.
struct Rop4 {
  uint16_t reserved = 0;
  uint8_t foreground = 0xCC;
  uint8_t background = 0xAA;
  void Visit(auto& v) {
    v("Reserved", reserved, Reserved().Named("rop4-reserved"));
    v("ForegroundROP3", foreground);
    v("BackgroundROP3", background);
  }
};

struct MaskBlt {
  static constexpr RecordType kType = RecordType::kMaskBlt;
  RectL bounds;
  Area dest;
  Rop4 operation;
  PointL src;
  XForm source_transform;
  ColorRef source_background;
  Bitmap source;
  PointL mask_origin;
  Bitmap mask;
  void Visit(auto& v) {
    v("Bounds", bounds);
    VisitDestination(v, dest);
    v("ROP4", operation);
    v("xSrc", src.x);
    v("ySrc", src.y);
    VisitSourceDevice(v, *this);
    VisitMaskAndBuffers(v, *this);
  }
};

void VisitSourceArea(auto& v, Area& src) {
  v("xSrc", src.x);
  v("ySrc", src.y);
  v("cxSrc", src.cx);
  v("cySrc", src.cy);
}

struct PlgBlt {
  static constexpr RecordType kType = RecordType::kPlgBlt;
  RectL bounds;
  Array<PointL> corners;  // upper left, upper right, lower left
  Area src;
  XForm source_transform;
  ColorRef source_background;
  Bitmap source;
  PointL mask_origin;
  Bitmap mask;
  void Visit(auto& v) {
    v("Bounds", bounds);
    v.Array("aptlDest", corners, Fixed(3));
    VisitSourceArea(v, src);
    VisitSourceDevice(v, *this);
    VisitMaskAndBuffers(v, *this);
  }
};

// The fields from Bounds to UsageSrc of the two records that take a DIB with no source device.
void VisitDibTransfer(auto& v, auto& record) {
  v("Bounds", record.bounds);
  v("xDest", record.dest.x);
  v("yDest", record.dest.y);
  VisitSourceArea(v, record.src);
  record.source.VisitLocation(v, kSourceNames);
  record.source.VisitUsage(v, "UsageSrc");
}

struct SetDiBitsToDevice {
  static constexpr RecordType kType = RecordType::kSetDiBitsToDevice;
  RectL bounds;
  PointL dest;
  Area src;
  Bitmap source;
  uint32_t start_scan = 0;
  uint32_t scan_count = 0;
  void Visit(auto& v) {
    VisitDibTransfer(v, *this);
    v("iStartScan", start_scan);
    v("cScans", scan_count);
    source.VisitBuffers(v, kSourceNames);
  }
};

struct StretchDiBits {
  static constexpr RecordType kType = RecordType::kStretchDiBits;
  RectL bounds;
  Area dest;
  Area src;
  Bitmap source;
  RasterOperation operation;
  void Visit(auto& v) {
    VisitDibTransfer(v, *this);
    v("BitBltRasterOperation", operation);
    v("cxDest", dest.cx);
    v("cyDest", dest.cy);
    source.VisitBuffers(v, kSourceNames);
  }
};

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_BITMAP_RECORDS_H_
