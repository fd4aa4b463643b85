#include "rules/opaque.h"

namespace emflint {

void ReportOpaque(const Rule& rule, const Array<uint8_t>& payload, std::string_view kind,
                  Context& context) {
  if (payload.empty()) return;
  Finding* finding = context.Add(rule, payload);
  if (finding == nullptr) return;
  finding->message = absl::StrFormat("opaque payload: %d bytes of %s", payload.size(), kind);
  // Writers put a short prefix of their own before a PDF, and PDF readers allow for one.
  const bool holds_pdf =
      AsChars(SliceUpTo(payload.bytes(), 0, 1024)).find("%PDF-") != std::string_view::npos;
  const std::string_view content = holds_pdf ? "a PDF document" : DescribeContent(payload.bytes());
  if (!content.empty() && content != kind)
    absl::StrAppendFormat(&finding->message, ", holding %s", content);
}

}  // namespace emflint
