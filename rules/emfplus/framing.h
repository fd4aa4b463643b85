// Sizes and types of EMF+ records, and the faults that any record's fields can have.
#ifndef EMFLINT_RULES_EMFPLUS_FRAMING_H_
#define EMFLINT_RULES_EMFPLUS_FRAMING_H_

#include "rules/context.h"
#include "validator/format/emfplus/control_records.h"
#include "validator/format/emfplus/stream.h"

namespace emflint::emfplus_rules {

// Whether the specification rules out bytes after the last field. Of relative points it gives only
// the least size; among objects it forbids unannounced data only in gradients and regions.
template <typename Record>
bool HasExactSize(const Record& record) {
  using enum emfplus::RecordType;
  const auto is_gradient = [](const auto& brush) {
    return brush.type >= emfplus::BrushType::kPathGradient;
  };
  if constexpr (Record::kType == kBrushObject) {
    return is_gradient(record.object);
  } else if constexpr (Record::kType == kPenObject) {
    return is_gradient(record.object.brush);
  } else if constexpr (requires { record.points; }) {
    return Record::kType == kDrawImagePoints || record.points.relative.empty();
  } else {
    return Record::kType == kRegionObject || !requires { record.object; };
  }
}

class FramingRules {
 public:
  static RuleList Rules();

  static void Check(const emfplus::Unknown& record, Context& context);
  template <emfplus::RecordType Type>
  static void Check(const emfplus::RawRecord<Type>& record, Context& context) {
    CheckRaw(Type, record.data, context);
  }

  // For a record as it lies in the file, not for a joined object.
  static void CheckSizes(const emfplus::Frame& frame, Context& context);
  // The current record has more than padding after its fields.
  static void CheckSurplus(bool has_exact_size, uint64_t fields_end, Context& context);
  // For an object inside another, which leaves `surplus` of its stated `size` unused.
  static void CheckNestedSize(const uint32_t& size, const Array<uint8_t>& surplus,
                              Context& context);
  // At the end of each comment.
  static void CheckStop(const emfplus::Framer& framer, Context& context);

 private:
  static void CheckRaw(emfplus::RecordType type, const Array<uint8_t>& data, Context& context);
};

}  // namespace emflint::emfplus_rules

#endif  // EMFLINT_RULES_EMFPLUS_FRAMING_H_
