#ifndef EMFLINT_VALIDATOR_RASTER_FONT_INSTALLED_FONTS_H_
#define EMFLINT_VALIDATOR_RASTER_FONT_INSTALLED_FONTS_H_

#include <fontconfig/fontconfig.h>

#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "validator/raster/font/font.h"

namespace emflint::raster {

// The outline fonts that Fontconfig lists. Matching is done here, so nothing from an input reaches
// Fontconfig but single code points.
class InstalledFonts {
 public:
  struct Entry {
    std::string path;
    int index = 0;  // within a collection
    FontStyle style;
    int width = FC_WIDTH_NORMAL;
    const FcCharSet* characters = nullptr;
  };

  InstalledFonts();

  size_t size() const { return entries_.size(); }
  const Entry& operator[](FontId font) const { return entries_[font]; }

  // These give the font nearest in style, or kNoFont.
  FontId InFamily(std::u16string_view key, FontStyle style) const;
  FontId WithCharacter(char32_t character, GenericFamily generic, FontStyle style) const;

 private:
  bool Has(FontId font, char32_t character) const;
  FontId Nearer(FontId best, FontId other, FontStyle style) const;

  std::unique_ptr<FcFontSet, void (*)(FcFontSet*)> listing_;  // owns the character sets
  std::vector<Entry> entries_;
  std::map<std::u16string, std::vector<FontId>, std::less<>> families_;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_FONT_INSTALLED_FONTS_H_
