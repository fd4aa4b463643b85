#ifndef EMFLINT_RULES_EMF_DRIVER_H_
#define EMFLINT_RULES_EMF_DRIVER_H_

#include "rules/context.h"
#include "validator/format/emf/comment_records.h"
#include "validator/format/emf/control_records.h"

namespace emflint::emf_rules {

// What a player hands to a driver unread: escapes, and OpenGL with its pixel format.
class DriverRules {
 public:
  static RuleList Rules();

  template <emf::RecordType Type>
  void Check(const emf::EscapeRecord<Type>& record, Context& context) {
    CheckEscape(record.escape, record.data, context);
    if (record.kNamed) CheckDriverName(record.driver_size, record.driver, context);
  }
  template <emf::RecordType Type>
  void Check(const emf::OpenGlRecord<Type>& record, Context& context) {
    CheckOpenGl(record.data, context);
  }
  void Check(const emf::PixelFormat& record, Context& context) {
    CheckPixelFormat(record.descriptor, context);
  }
  void Check(const emf::Header& header, Context& context) {
    if (header.has_pixel_format) CheckPixelFormat(header.pixel_format, context);
  }

 private:
  static void CheckEscape(const common::Escape& escape, const Array<uint8_t>& data,
                          Context& context);
  static void CheckDriverName(const uint32_t& size, const Array<char16_t>& name, Context& context);
  static void CheckOpenGl(const Array<uint8_t>& data, Context& context);
  static void CheckPixelFormat(const emf::PixelFormatDescriptor& format, Context& context);
};

}  // namespace emflint::emf_rules

#endif  // EMFLINT_RULES_EMF_DRIVER_H_
