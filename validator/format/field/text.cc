#include "validator/format/field/text.h"

namespace emflint {
namespace {

void AppendUtf8(char32_t code, std::string& out) {
  constexpr uint8_t kLeadBits[] = {0x00, 0xC0, 0xE0, 0xF0};
  const int trailing = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  out += static_cast<char>(kLeadBits[trailing] | code >> (6 * trailing));
  for (int i = trailing - 1; i >= 0; --i) out += static_cast<char>(0x80 | (code >> (6 * i) & 0x3F));
}

}  // namespace

std::string ToUtf8(const Array<char16_t>& text) {
  std::string out;
  for (size_t i = 0; i < text.size(); ++i) {
    char32_t code = text[i];
    if ((code & 0xFC00) == 0xD800 && (text[i + 1] & 0xFC00) == 0xDC00) {
      code = 0x10000 + ((code & 0x3FF) << 10 | (text[++i] & 0x3FF));
    } else if ((code & 0xF800) == 0xD800) {
      code = 0xFFFD;
    }
    AppendUtf8(code, out);
  }
  return out;
}

bool IsNetworkPath(std::string_view path) {
  const auto is_slash = [&](size_t i) {
    return i < path.size() && (path[i] == '\\' || path[i] == '/');
  };
  // \??\UNC\host is the kernel's own spelling.
  return (is_slash(0) && (is_slash(1) || path.substr(1).starts_with("??"))) ||
         path.find("://") != std::string_view::npos;
}

std::string ToUtf8(const Array<char>& text) {
  std::string out;
  for (const uint8_t byte : text.bytes()) AppendUtf8(byte, out);
  return out;
}

}  // namespace emflint
