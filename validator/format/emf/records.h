// Every EMF record, and the three things that its field listing serves.
#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_RECORDS_H_

#include <cstdint>
#include <utility>
#include <vector>

#include "validator/format/emf/bitmap_records.h"
#include "validator/format/emf/color_records.h"
#include "validator/format/emf/comment_records.h"
#include "validator/format/emf/control_records.h"
#include "validator/format/emf/drawing_records.h"
#include "validator/format/emf/font_records.h"
#include "validator/format/emf/framer.h"
#include "validator/format/emf/object_records.h"
#include "validator/format/emf/region_records.h"
#include "validator/format/emf/state_records.h"
#include "validator/format/emf/text_records.h"
#include "validator/format/field/decoded.h"
#include "validator/format/field/outline.h"
#include "validator/format/field/quick_decoder.h"

namespace emflint::emf {

// Fills a default-constructed record. Its arrays point into `bytes`.
template <typename Record>
void Decode(Bytes bytes, Record& record, Decoded& decoded);

template <typename Record>
Outline Describe(const Record& record, uint64_t size);

// The whole record, with its counts, sizes and offsets worked out from its arrays.
template <typename Record>
std::vector<uint8_t> Encode(const Record& record);

// The records that make up most of real files. Their listings have only what QuickDecoder reads.
constexpr bool IsDecodedQuickly(RecordType type) {
  using enum RecordType;
  for (const RecordType each : {kMoveToEx,
                                kLineTo,
                                kPolyline16,
                                kPolylineTo16,
                                kPolygon16,
                                kPolyPolygon16,
                                kPolyBezier16,
                                kPolyBezierTo16,
                                kPolyline,
                                kPolygon,
                                kRectangle,
                                kEllipse,
                                kSetPixelV,
                                kSelectObject,
                                kDeleteObject,
                                kCreatePen,
                                kCreateBrushIndirect,
                                kSetTextColor,
                                kSetBkColor,
                                kSetBkMode,
                                kSetTextAlign,
                                kSetRop2,
                                kSetPolyFillMode,
                                kSaveDc,
                                kRestoreDc,
                                kBeginPath,
                                kEndPath,
                                kCloseFigure,
                                kFillPath,
                                kStrokePath,
                                kIntersectClipRect,
                                kSetWorldTransform,
                                kModifyWorldTransform}) {
    if (each == type) return true;
  }
  return false;
}

template <typename Record>
void DecodeQuicklyIfPossible(Bytes bytes, Record& record, Decoded& decoded) {
  if constexpr (constexpr bool kQuick = IsDecodedQuickly(Record::kType); kQuick) {
    if (QuickDecoder::Decode(bytes, InfoOf(Record::kType), record, decoded)) [[likely]]
      return;
    record = {};
  }
  Decode(bytes, record, decoded);
}

// Calls `handle` with a default-constructed struct for the type.
template <typename Handler>
void WithRecordOfType(RecordType type, Handler&& handle) {
  switch (type) {
#define EMFLINT_X(Struct, ...)  \
  case RecordType::k##Struct: { \
    emf::Struct record;         \
    return handle(record);      \
  }
    EMFLINT_EMF_RECORDS(EMFLINT_X)
#undef EMFLINT_X
  }
}

// Decodes `frame` as the struct for its type and calls `handle(record)`.
template <typename Handler>
void DecodeAndHandle(const Frame& frame, Decoded& decoded, Handler&& handle) {
  WithRecordOfType(frame.type, [&](auto& record) {
    Decode(frame.bytes, record, decoded);
    handle(std::as_const(record));
  });
}

OutlinedRecord OutlineOf(const Frame& frame, Decoded& decoded);

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_RECORDS_H_
