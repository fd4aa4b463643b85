// The table of 64 objects, and objects that come in pieces.
#ifndef EMFLINT_RULES_EMFPLUS_OBJECTS_H_
#define EMFLINT_RULES_EMFPLUS_OBJECTS_H_

#include <array>

#include "rules/context.h"
#include "validator/format/emfplus/records.h"
#include "validator/format/emfplus/stream.h"

namespace emflint::emfplus_rules {

// The kind of object that the low byte of a record's Flags refers to, if any.
constexpr std::optional<emfplus::ObjectType> ObjectInFlags(emfplus::RecordType type) {
  using enum emfplus::RecordType;
  switch (type) {
    case kDrawRects:
    case kDrawLines:
    case kDrawEllipse:
    case kDrawPie:
    case kDrawArc:
    case kDrawClosedCurve:
    case kDrawCurve:
    case kDrawBeziers:
      return emfplus::ObjectType::kPen;
    case kFillPath:
    case kDrawPath:
    case kSetClipPath:
      return emfplus::ObjectType::kPath;
    case kFillRegion:
    case kSetClipRegion:
      return emfplus::ObjectType::kRegion;
    case kDrawImage:
    case kDrawImagePoints:
      return emfplus::ObjectType::kImage;
    case kDrawString:
    case kDrawDriverString:
      return emfplus::ObjectType::kFont;
    default:
      return std::nullopt;
  }
}

class ObjectRules {
 public:
  static RuleList Rules();

  template <typename Record>
  void Check(const Record& record, Context& context) {
    using enum emfplus::ObjectType;
    NoteDefinition(record);
    if constexpr (constexpr auto kInFlags = ObjectInFlags(Record::kType); kInFlags.has_value()) {
      FieldRef object_id(record.flags);
      object_id.part = "ObjectID";
      CheckUse(emfplus::ObjectIdOf(record.flags), *kInFlags, object_id, context);
    }
    if constexpr (requires { record.brush; }) {
      if (!(record.flags & emfplus::kSolidColor))
        CheckUse(record.brush, kBrush, record.brush, context);
    }
    if constexpr (requires { record.pen; }) CheckUse(record.pen, kPen, record.pen, context);
    if constexpr (requires { record.format; }) CheckOptional(record.format, kStringFormat, context);
    if constexpr (requires { record.attributes; })
      CheckOptional(record.attributes, kImageAttributes, context);
  }

  // A damaged object still fills its slot, so that each use is not reported as well.
  template <typename Record>
  void CheckDamaged(const Record& record, Context& /*context*/) {
    NoteDefinition(record);
  }

  // For each frame that `stream` yields. `context` is the stream's.
  static void CheckPieces(const emfplus::Frame& frame, const emfplus::Stream& stream,
                          Context& context);
  static void ReportUnfinished(const emfplus::Assembler& assembler, Context& context);

 private:
  template <typename Record>
  void NoteDefinition(const Record& record) {
    if constexpr (CodeOf(Record::kType) == CodeOf(emfplus::RecordType::kObjectPiece))
      Define(record.flags);
  }
  void Define(uint16_t flags);
  void CheckUse(uint32_t slot, emfplus::ObjectType wanted, const FieldRef& field,
                Context& context) const;
  void CheckOptional(const uint32_t& slot, emfplus::ObjectType wanted, Context& context) const;

  static constexpr emfplus::ObjectType kEmpty{};
  std::array<emfplus::ObjectType, emfplus::kObjectSlots> slots_{};
};

}  // namespace emflint::emfplus_rules

#endif  // EMFLINT_RULES_EMFPLUS_OBJECTS_H_
