#ifndef EMFLINT_RULES_EMF_POLY_H_
#define EMFLINT_RULES_EMF_POLY_H_

#include "rules/context.h"
#include "validator/format/emf/drawing_records.h"

namespace emflint::emf_rules {

// Records made of points: polygons, polylines, curves and gradients.
class PolyRules {
 public:
  static RuleList Rules();

  template <emf::RecordType Type, typename Point>
  void Check(const emf::PolyRecord<Type, Point>& record, Context& context) {
    using enum emf::RecordType;
    if constexpr (Type == kPolyBezier || Type == kPolyBezier16) {
      if (record.count <= 1) {
        ReportTooFew(record.count, record.count, 4, context);
      } else if (record.count % 3 != 1) {
        ReportBezierCount(record.count, true, context);
      }
    } else if constexpr (Type == kPolyBezierTo || Type == kPolyBezierTo16) {
      if (record.count % 3 != 0) ReportBezierCount(record.count, false, context);
    } else {
      constexpr uint32_t kLeast = Type == kPolylineTo || Type == kPolylineTo16 ? 1 : 2;
      if (record.count < kLeast) ReportTooFew(record.count, record.count, kLeast, context);
    }
    CheckTotal<Point>(record.count, context);
  }
  template <emf::RecordType Type, typename Point>
  void Check(const emf::PolyPolyRecord<Type, Point>& record, Context& context) {
    CheckFigures(record.counts, record.count, context);
    CheckTotal<Point>(record.count, context);
  }
  template <emf::RecordType Type, typename Point>
  void Check(const emf::PolyDrawRecord<Type, Point>& record, Context& context) {
    CheckPointTypes(record.types, context);
  }
  void Check(const emf::GradientFill& record, Context& context);

 private:
  static constexpr uint32_t kMostPoints = 16 * 1024;

  // Only the records with 32-bit points state a maximum.
  template <typename Point>
  static void CheckTotal(const uint32_t& count, Context& context) {
    if (std::is_same_v<Point, emf::PointL> && count > kMostPoints) ReportTooMany(count, context);
  }

  static void ReportBezierCount(const uint32_t& count, bool has_start, Context& context);
  static void ReportTooFew(const FieldRef& field, uint32_t count, uint32_t least, Context& context);
  static void ReportTooMany(const uint32_t& count, Context& context);
  static void CheckFigures(const Array<uint32_t>& counts, const uint32_t& total, Context& context);
  static void CheckPointTypes(const Array<emf::PointType>& types, Context& context);
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_POLY_H_
