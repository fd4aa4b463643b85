#include "validator/raster/font/installed_fonts.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <tuple>
#include <utility>

#include "validator/raster/font/families.h"

namespace emflint::raster {
namespace {

FcFontSet* ListOutlineFonts() {
  FcConfig* config = FcInitLoadConfigAndFonts();
  if (!config) return nullptr;
  FcPattern* outlines = FcPatternBuild(nullptr, FC_OUTLINE, FcTypeBool, FcTrue, nullptr);
  FcObjectSet* wanted = FcObjectSetBuild(FC_FILE, FC_INDEX, FC_FAMILY, FC_WEIGHT, FC_SLANT,
                                         FC_WIDTH, FC_CHARSET, nullptr);
  FcFontSet* listing = outlines && wanted ? FcFontList(config, outlines, wanted) : nullptr;
  if (wanted) FcObjectSetDestroy(wanted);
  if (outlines) FcPatternDestroy(outlines);
  FcConfigDestroy(config);
  return listing;
}

int PatternInteger(const FcPattern* pattern, const char* name, int fallback) {
  FcPatternGetInteger(pattern, name, 0, &fallback);
  return fallback;
}

// Empty past the last value.
std::string_view PatternString(const FcPattern* pattern, const char* name, int position = 0) {
  FcChar8* text = nullptr;
  if (FcPatternGetString(pattern, name, position, &text) != FcResultMatch) return {};
  return reinterpret_cast<const char*>(text);
}

std::u16string KeyOfUtf8(std::string_view name) {
  std::u16string wide;
  while (!name.empty()) {
    FcChar32 character = 0;
    const int length = FcUtf8ToUcs4(reinterpret_cast<const FcChar8*>(name.data()), &character,
                                    static_cast<int>(name.size()));
    if (length <= 0) break;
    wide += static_cast<char16_t>(character);
    name.remove_prefix(length);
  }
  return FamilyKey(wide);
}

}  // namespace

InstalledFonts::InstalledFonts() : listing_(ListOutlineFonts(), FcFontSetDestroy) {
  if (!listing_) return;
  std::vector<const FcPattern*> patterns(listing_->fonts, listing_->fonts + listing_->nfont);
  const auto place = [](const FcPattern* pattern) {
    return std::pair(PatternString(pattern, FC_FILE), PatternInteger(pattern, FC_INDEX, 0));
  };
  // Fontconfig lists in the order of a hash table.
  std::sort(patterns.begin(), patterns.end(),
            [&place](const FcPattern* a, const FcPattern* b) { return place(a) < place(b); });
  for (const FcPattern* pattern : patterns) {
    FcCharSet* characters = nullptr;
    if (FcPatternGetCharSet(pattern, FC_CHARSET, 0, &characters) != FcResultMatch) continue;
    for (int i = 0; !PatternString(pattern, FC_FAMILY, i).empty(); ++i) {
      families_[KeyOfUtf8(PatternString(pattern, FC_FAMILY, i))].push_back(
          static_cast<FontId>(entries_.size()));
    }
    const auto [path, index] = place(pattern);
    entries_.push_back(
        {.path = std::string(path),
         .index = index,
         .style = {FcWeightToOpenType(PatternInteger(pattern, FC_WEIGHT, FC_WEIGHT_REGULAR)),
                   PatternInteger(pattern, FC_SLANT, FC_SLANT_ROMAN) != FC_SLANT_ROMAN},
         .width = PatternInteger(pattern, FC_WIDTH, FC_WIDTH_NORMAL),
         .characters = characters});
  }
}

FontId InstalledFonts::InFamily(std::u16string_view key, FontStyle style) const {
  const auto family = families_.find(key);
  if (family == families_.end()) return kNoFont;
  FontId best = kNoFont;
  for (const FontId font : family->second) best = Nearer(best, font, style);
  return best;
}

FontId InstalledFonts::WithCharacter(char32_t character, GenericFamily generic,
                                     FontStyle style) const {
  for (const std::u16string_view key : SubstitutesFor(generic)) {
    const FontId font = InFamily(key, style);
    if (font != kNoFont && Has(font, character)) return font;
  }
  FontId best = kNoFont;
  for (FontId font = 0; font < std::ssize(entries_); ++font) {
    if (Has(font, character)) best = Nearer(best, font, style);
  }
  return best;
}

bool InstalledFonts::Has(FontId font, char32_t character) const {
  return FcCharSetHasChar(entries_[font].characters, character) != FcFalse;
}

FontId InstalledFonts::Nearer(FontId best, FontId other, FontStyle style) const {
  const auto distance = [&](const Entry& entry) {
    return std::tuple(std::abs(entry.width - FC_WIDTH_NORMAL), entry.style.italic != style.italic,
                      entry.style.is_bold() != style.is_bold(),
                      std::abs(entry.style.weight - style.weight));
  };
  return best == kNoFont || distance(entries_[other]) < distance(entries_[best]) ? other : best;
}

}  // namespace emflint::raster
