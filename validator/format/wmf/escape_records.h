// META_ESCAPE (MS-WMF 2.3.6), with a struct for each layout of its data.
#ifndef EMFLINT_VALIDATOR_FORMAT_WMF_ESCAPE_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_WMF_ESCAPE_RECORDS_H_

#include <span>

#include "validator/format/common/escapes.h"
#include "validator/format/wmf/geometry.h"
#include "validator/format/wmf/record_type.h"

namespace emflint::wmf {

// An escape that has a section of its own.
struct EscapeKind {
  static constexpr int32_t kAnySize = -1;
  common::Escape function;
  RecordType type;
  int32_t size;  // the ByteCount that it must have
  RecordInfo info;
};

std::span<const EscapeKind> EscapeKinds();
// Null for the others, and for function 15, which is a comment unless it holds a chunk.
const EscapeKind* FindEscape(common::Escape function);

inline constexpr uint32_t kEscapeDataOffset = 10;
inline constexpr uint32_t kPostscriptNotSet = static_cast<uint32_t>(-2);
inline constexpr NamedValue kPostscriptCapNames[] = {{0, "PostScriptFlatCap"},
                                                     {1, "PostScriptRoundCap"},
                                                     {2, "PostScriptSquareCap"},
                                                     {kPostscriptNotSet, "PostScriptNotSet"}};
inline constexpr NamedValue kPostscriptJoinNames[] = {{0, "PostScriptMiterJoin"},
                                                      {1, "PostScriptRoundJoin"},
                                                      {2, "PostScriptBevelJoin"},
                                                      {kPostscriptNotSet, "PostScriptNotSet"}};
inline constexpr NamedValue kPostscriptClippingNames[] = {
    {0, "CLIP_SAVE"}, {1, "CLIP_RESTORE"}, {2, "CLIP_INCLUSIVE"}};
inline constexpr NamedValue kPostscriptFeatureNames[] = {
    {0, "FEATURESETTING_NUP"},       {1, "FEATURESETTING_OUTPUT"}, {2, "FEATURESETTING_PSLEVEL"},
    {3, "FEATURESETTING_CUSTPAPER"}, {4, "FEATURESETTING_MIRROR"}, {5, "FEATURESETTING_NEGATIVE"},
    {6, "FEATURESETTING_PROTOCOL"}};

void VisitEscape(auto& v, auto& escape, auto fields) {
  v.template As<uint16_t>("EscapeFunction", escape.function,
                          OneOf(common::kEscapeNames).Named("unknown"));
  v("ByteCount", escape.size);
  v.Within(escape.size, fields);
}

// One with no data, or with data that has no fields.
struct Escape {
  static constexpr RecordType kType = RecordType::kEscape;
  common::Escape function = common::Escape::kNewFrame;
  uint16_t size = 0;
  Array<uint8_t> data;
  void Visit(auto& v) {
    VisitEscape(v, *this, [&] { v.Array("EscapeData", data, Rest{}); });
  }
};

// One with a single number.
struct ValueEscape {
  static constexpr RecordType kType = RecordType::kValueEscape;
  common::Escape function = common::Escape::kSetMiterLimit;
  uint16_t size = 0;
  int32_t value = 0;
  bool wide = true;  // 16-bit programs pass two bytes where the specification has four
  uint16_t reserved = 0;

  void Visit(auto& v) {
    VisitEscape(v, *this, [&] { VisitValue(v); });
  }

 private:
  void VisitValue(auto& v) {
    const auto integer = [&](const char* name, const Constraint& constraint) {
      if (v.Optional(wide, sizeof(value))) return v(name, value, constraint);
      v.template As<int16_t>(name, value, constraint);
    };
    switch (function) {
      case common::Escape::kClipToPath:
        v.Optional(wide, sizeof(value));
        v.template As<uint16_t>("ClipFunction", value,
                                OneOf(kPostscriptClippingNames).Named("clip-function"));
        if (wide) v("Reserved1", reserved, Reserved());
        return;
      case common::Escape::kEpsPrinting:
        return v.template As<uint16_t>("SetEpsPrinting", value);
      case common::Escape::kQueryEscSupport:
        return v.template As<uint16_t>("Query", value, OneOf(common::kEscapeNames).Named("query"));
      case common::Escape::kSetCopyCount:
        return v.template As<uint16_t>("CopyCount", value);
      case common::Escape::kGetPsFeatureSetting:
        return v("Feature", value, NamedBy(kPostscriptFeatureNames));
      case common::Escape::kSetLineCap:
        return integer("Cap", OneOf(kPostscriptCapNames).Named("line-style"));
      case common::Escape::kSetLineJoin:
        return integer("Join", OneOf(kPostscriptJoinNames).Named("line-style"));
      default:
        return integer("MiterLimit", AnyValue());
    }
  }
};

struct DrawPatternRect {
  static constexpr RecordType kType = RecordType::kDrawPatternRect;
  common::Escape function = common::Escape::kDrawPatternRect;
  uint16_t size = 0;
  common::PointL position;
  common::PointL extent;
  uint16_t style = 0;
  uint16_t pattern = 0;
  void Visit(auto& v) {
    VisitEscape(v, *this, [&] {
      v("Position", position);
      v("Size", extent);
      v("Style", style);
      v("Pattern", pattern);
    });
  }
};

struct EncapsulatedPostscript {
  static constexpr RecordType kType = RecordType::kEncapsulatedPostscript;
  static constexpr uint32_t kFixedSize = 32;
  common::Escape function = common::Escape::kEncapsulatedPostscript;
  uint16_t size = 0;
  uint32_t eps_size = kFixedSize;  // of the fields from this one on
  uint32_t version = 1;
  Array<common::PointL> corners;  // sixteenths of a device unit
  Array<uint8_t> data;
  void Visit(auto& v) {
    VisitEscape(v, *this, [&] {
      v("Size", eps_size);
      v("Version", version);
      v.Array("Points", corners, Fixed(3));
      v.Array("Data", data, Rest{});
    });
  }
};

struct GetColorTable {
  static constexpr RecordType kType = RecordType::kGetColorTable;
  static constexpr uint16_t kBufferOffset = kEscapeDataOffset + 2;
  common::Escape function = common::Escape::kGetColorTable;
  uint16_t size = 0;
  uint16_t start = kBufferOffset;  // of the table, in the record
  Array<uint8_t> buffer;
  void Visit(auto& v) {
    VisitEscape(v, *this, [&] {
      v("Start", start);
      v.Array("ColorTableBuffer", buffer, Rest{});
    });
  }
};

struct PostscriptInjection {
  static constexpr RecordType kType = RecordType::kPostscriptInjection;
  static constexpr uint32_t kFixedSize = 8;
  common::Escape function = common::Escape::kPostscriptInjection;
  uint16_t size = 0;
  uint32_t data_size = 0;
  uint16_t injection_point = 0;
  uint16_t page = 0;
  Array<uint8_t> data;
  void Visit(auto& v) {
    VisitEscape(v, *this, [&] {
      v("DataBytes", data_size);
      v("InjectionPoint", injection_point);
      v("PageNumber", page);
      v.Array("Data", data, data_size);
    });
  }
};

struct SpecialPassthrough {
  static constexpr RecordType kType = RecordType::kSpecialPassthrough;
  static constexpr uint32_t kFixedSize = 6;
  common::Escape function = common::Escape::kSpclPassthrough2;
  uint16_t size = 0;
  uint32_t reserved = 0;
  uint16_t data_size = 0;
  Array<uint8_t> data;
  void Visit(auto& v) {
    VisitEscape(v, *this, [&] {
      v("Reserved", reserved);
      v("Size", data_size);
      v.Array("RawData", data, data_size);
    });
  }
};

struct StartDoc {
  static constexpr RecordType kType = RecordType::kStartDoc;
  common::Escape function = common::Escape::kStartDoc;
  uint16_t size = 0;
  Array<char> name;
  void Visit(auto& v) {
    VisitEscape(v, *this, [&] { v.Array("DocName", name, Rest{}); });
  }
};

// A piece of an EMF.
struct EmfChunk {
  static constexpr RecordType kType = RecordType::kEmfChunk;
  static constexpr uint32_t kIdentifier = 0x43464D57;
  static constexpr uint32_t kFixedSize = 34;
  static constexpr uint32_t kMostData = 8192;
  common::Escape function = common::Escape::kEnhancedMetafile;
  uint16_t size = 0;
  uint32_t identifier = kIdentifier;
  uint32_t comment_type = 1;
  uint32_t version = 0x00010000;
  uint16_t checksum = 0;
  uint32_t flags = 0;
  uint32_t chunks = 1;
  uint32_t data_size = 0;
  uint32_t remaining = 0;
  uint32_t total_size = 0;
  Array<uint8_t> data;
  void Visit(auto& v) {
    VisitEscape(v, *this, [&] {
      v("CommentIdentifier", identifier);
      v("CommentType", comment_type, Equals(1).Named("comment-type"));
      v("Version", version, Equals(0x00010000).Named("version"));
      v("Checksum", checksum);
      v("Flags", flags, Reserved());
      v("CommentRecordCount", chunks);
      v("CurrentRecordSize", data_size, InRange(0, kMostData).Named("chunk-size"));
      v("RemainingBytes", remaining);
      v("EnhancedMetafileDataSize", total_size);
      v.Array("EnhancedMetafileData", data, data_size);
    });
  }
};

}  // namespace emflint::wmf

#endif  // EMFLINT_VALIDATOR_FORMAT_WMF_ESCAPE_RECORDS_H_
