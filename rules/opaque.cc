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

void ReportTrailingData(const Rule& not_last, const Rule& opaque, Bytes rest,
                        std::string_view closing, Context& context) {
  if (rest.empty()) return;
  const Place place = context.PlaceAt(context.data().size() - rest.size());
  context.ReportAt(not_last, place, "%d bytes follow %s; expected none", rest.size(), closing);
  if (AsChars(rest).find_first_not_of('\0') == std::string_view::npos) return;
  const std::string_view content = DescribeContent(rest);
  context.ReportAt(opaque, place, "opaque payload: %d bytes of %s after %s", rest.size(),
                   content.empty() ? "unknown data" : content, closing);
}

}  // namespace emflint
