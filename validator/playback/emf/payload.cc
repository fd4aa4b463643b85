#include "validator/playback/emf/payload.h"

#include <string_view>

namespace emflint::emf {
namespace {

constexpr const char* kPdfPayload = "an embedded PDF";

// Writers put a few fields of their own before the document.
bool HoldsPdf(const Array<uint8_t>& data) {
  return AsChars(SliceUpTo(data.bytes(), 0, 128)).find("%PDF-") != std::string_view::npos;
}

}  // namespace

const char* PayloadOf(const Comment& record) {
  return HoldsPdf(record.data) ? kPdfPayload : nullptr;
}

const char* PayloadOf(const CommentMultiFormats& record) {
  if (record.formats.empty()) return nullptr;
  const EmrFormat& preferred = record.formats.front();
  if (preferred.signature == FormatSignature::kEps) return "embedded PostScript";
  return HoldsPdf(preferred.data) ? kPdfPayload : "a picture in another format";
}

}  // namespace emflint::emf
