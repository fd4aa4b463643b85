#include "validator/container/extensions.h"

#include <algorithm>
#include <span>
#include <string>

#include "absl/strings/ascii.h"

namespace emflint::container {
namespace {

constexpr std::string_view kMetafileExtensions[] = {"emf", "wmf", "spl"};

// clang-format off
constexpr std::string_view kDocumentExtensions[] = {
    "emz", "wmz", "rtf",
    "doc", "dot", "docx", "docm", "dotx", "dotm",
    "xls", "xlt", "xla", "xlsx", "xlsm", "xlsb", "xltx", "xltm", "xlam",
    "ppt", "pps", "pot", "pptx", "pptm", "ppsx", "ppsm", "potx", "potm", "ppam",
    "vsdx", "vsdm", "vssx", "vssm", "vstx", "vstm",
    "odt", "ods", "odp", "odg", "ott", "ots", "otp", "otg"};
// clang-format on

bool HasExtension(std::string_view name, std::span<const std::string_view> extensions) {
  const size_t dot = name.rfind('.');
  if (dot == std::string_view::npos) return false;
  const std::string extension = absl::AsciiStrToLower(std::string(name.substr(dot + 1)));
  return std::find(extensions.begin(), extensions.end(), extension) != extensions.end();
}

}  // namespace

bool HasMetafileExtension(std::string_view name) { return HasExtension(name, kMetafileExtensions); }

bool HasScannedExtension(std::string_view name) {
  return HasMetafileExtension(name) || HasExtension(name, kDocumentExtensions);
}

}  // namespace emflint::container
