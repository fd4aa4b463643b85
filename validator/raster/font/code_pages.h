#ifndef EMFLINT_VALIDATOR_RASTER_FONT_CODE_PAGES_H_
#define EMFLINT_VALIDATOR_RASTER_FONT_CODE_PAGES_H_

#include <cstdint>
#include <map>

namespace emflint::raster {

struct CodePage {
  // Whether this byte and the next are one character.
  bool IsLeadByte(uint8_t byte) const;

  enum class Width : uint8_t { kSingle, kShiftJis, kDouble };

  const char* name = nullptr;  // iconv's; null when bytes are not to be translated
  Width width = Width::kSingle;
};

// Translates 8-bit text with iconv, opening a converter when it is first needed.
class CodePages {
 public:
  CodePages() = default;
  CodePages(const CodePages&) = delete;
  CodePages& operator=(const CodePages&) = delete;
  ~CodePages();

  // `code` is one byte, or a lead byte times 256 plus the next. U+FFFD when it means nothing.
  char32_t ToUnicode(const CodePage& page, uint16_t code);

 private:
  std::map<const char*, void*> converters_;  // null for one that is not installed
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_FONT_CODE_PAGES_H_
