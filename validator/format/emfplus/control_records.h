// The records that frame the stream or carry uninterpreted data (MS-EMFPLUS 2.3.2, 2.3.3).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_CONTROL_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_CONTROL_RECORDS_H_

#include <cstdint>

#include "validator/format/emfplus/flags.h"
#include "validator/format/emfplus/version.h"

namespace emflint::emfplus {

struct Header {
  static constexpr RecordType kType = RecordType::kHeader;
  static constexpr uint16_t kDual = 0x0001;
  static constexpr uint32_t kVideoDisplay = 0x0001;  // otherwise recorded for a printer
  uint16_t flags = 0;
  Version version;
  uint32_t emfplus_flags = kVideoDisplay;
  uint32_t dpi_x = 96;
  uint32_t dpi_y = 96;
  void Visit(auto& v) {
    VisitFlags(v, flags);
    v.Bits("D", flags, kDual);
    v("Version", version);
    v("EmfPlusFlags", emfplus_flags);
    v("LogicalDpiX", dpi_x, NonZero().Named("dpi"));
    v("LogicalDpiY", dpi_y, NonZero().Named("dpi"));
  }
  bool dual() const { return (flags & kDual) != 0; }
};

template <RecordType Type>
struct BareRecord {
  static constexpr RecordType kType = Type;
  uint16_t flags = 0;
  void Visit(auto& v) { VisitUnusedFlags(v, flags); }
};
using EndOfFile = BareRecord<RecordType::kEndOfFile>;
using GetDc = BareRecord<RecordType::kGetDc>;

struct Comment {
  static constexpr RecordType kType = RecordType::kComment;
  uint16_t flags = 0;
  Array<uint8_t> data;
  void Visit(auto& v) {
    VisitFlags(v, flags, Reserved().Named("flags"));
    v.Array("PrivateData", data, Rest{});
  }
};

// A type for which the specification gives no layout.
template <RecordType Type>
struct RawRecord {
  static constexpr RecordType kType = Type;
  uint16_t flags = 0;
  Array<uint8_t> data;
  void Visit(auto& v) {
    VisitFlags(v, flags);
    v.Array("RecordData", data, Rest{});
  }
};
using Unknown = RawRecord<RecordType::kUnknown>;
using MultiFormatStart = RawRecord<RecordType::kMultiFormatStart>;
using MultiFormatSection = RawRecord<RecordType::kMultiFormatSection>;
using MultiFormatEnd = RawRecord<RecordType::kMultiFormatEnd>;
using StrokeFillPath = RawRecord<RecordType::kStrokeFillPath>;

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_CONTROL_RECORDS_H_
