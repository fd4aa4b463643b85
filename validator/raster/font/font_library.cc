#include "validator/raster/font/font_library.h"

#include <tuple>
#include <utility>

#include "validator/raster/font/font_files.h"
#include "validator/raster/font/input_cache.h"
#include "validator/raster/font/installed_fonts.h"

namespace emflint::raster {
namespace {

constexpr uint64_t kStepsPerFontChange = 100'000;  // may open a file and run its hinting programs
constexpr uint64_t kStepsPerGlyphRead = 4'000;
constexpr uint64_t kStepsPerMaskMade = 20'000;
constexpr uint64_t kStepsPerMaskPixel = 8;
constexpr uint64_t kStepsPerFontSearched = 40;
constexpr size_t kMebibyte = 1 << 20;

}  // namespace

struct FontLibrary::Parts {
  // Returns `bytes`, for the cache. Callers notice an exhausted budget before the next glyph.
  size_t PayForReading(FontId font, const GlyphScale& scale, uint64_t steps, size_t bytes,
                       Budget& budget) {
    if (std::exchange(last_read, {font, scale}) != std::pair(font, scale)) {
      steps += kStepsPerFontChange;
    }
    std::ignore = budget.Spend(steps);
    return bytes;
  }

  template <typename Key, typename Value, typename Read>
  Value Cached(InputCache<Key, Value>& cache, const Key& key, FontId font, Budget& budget,
               const Read& read) {
    return cache.Get(key, read, [&](const Value&) {
      return PayForReading(font, last_read.second, kStepsPerGlyphRead, 0, budget);
    });
  }

  StyledGlyph Styled(const Glyph& glyph, FontStyle style) const {
    const FontStyle own = installed[glyph.font].style;
    return {glyph.font, glyph.index, style.is_bold() && !own.is_bold(),
            style.italic && !own.italic};
  }

  InstalledFonts installed;
  FontFiles files{installed};
  std::pair<FontId, GlyphScale> last_read = {kNoFont, {}};
  InputCache<FontId, std::optional<FontMetrics>> metrics{kMebibyte};
  InputCache<std::tuple<char32_t, GenericFamily, int32_t, bool>, FontId> fallbacks{kMebibyte};
  InputCache<std::pair<FontId, char32_t>, Glyph> characters{2 * kMebibyte};
  InputCache<std::pair<FontId, uint16_t>, Glyph> indexes{kMebibyte};
  InputCache<StyledGlyph, Path> outlines{4 * kMebibyte};
  InputCache<std::pair<StyledGlyph, GlyphScale>, GlyphMask> masks{8 * kMebibyte};
};

FontLibrary::FontLibrary() = default;
FontLibrary::~FontLibrary() = default;

FontLibrary::Parts& FontLibrary::Started() {
  if (!parts_) parts_ = std::make_unique<Parts>();
  return *parts_;
}

void FontLibrary::StartInput() {
  if (!parts_) return;
  parts_->last_read = {kNoFont, {}};
  parts_->metrics.StartInput();
  parts_->fallbacks.StartInput();
  parts_->characters.StartInput();
  parts_->indexes.StartInput();
  parts_->outlines.StartInput();
  parts_->masks.StartInput();
}

FontId FontLibrary::InFamily(std::u16string_view key, FontStyle style) {
  return Started().installed.InFamily(key, style);
}

FontId FontLibrary::WithCharacter(char32_t character, GenericFamily generic, FontStyle style,
                                  Budget& budget) {
  Parts& parts = Started();
  return parts.fallbacks.Get(
      {character, generic, style.weight, style.italic},
      [&] { return parts.installed.WithCharacter(character, generic, style); },
      [&](FontId) {
        std::ignore = budget.Spend(parts.installed.size() * kStepsPerFontSearched);
        return size_t{0};
      });
}

std::optional<FontMetrics> FontLibrary::Metrics(FontId font, Budget& budget) {
  Parts& parts = Started();
  return parts.Cached(parts.metrics, font, font, budget, [&] { return parts.files.Metrics(font); });
}

Glyph FontLibrary::ForCharacter(FontId font, char32_t character, Budget& budget) {
  Parts& parts = Started();
  return parts.Cached(parts.characters, {font, character}, font, budget, [&] {
    return parts.files.Measure(font, parts.files.IndexOf(font, character));
  });
}

Glyph FontLibrary::ForIndex(FontId font, uint16_t index, Budget& budget) {
  Parts& parts = Started();
  return parts.Cached(parts.indexes, {font, index}, font, budget,
                      [&] { return parts.files.Measure(font, index); });
}

const Path& FontLibrary::Outline(const Glyph& glyph, FontStyle style, Budget& budget) {
  Parts& parts = Started();
  const StyledGlyph styled = parts.Styled(glyph, style);
  return parts.outlines.Get(
      styled, [&] { return parts.files.Outline(styled); },
      [&](const Path& path) {
        return parts.PayForReading(glyph.font, parts.last_read.second, kStepsPerGlyphRead,
                                   path.size() * 2 * sizeof(Point), budget);
      });
}

const GlyphMask& FontLibrary::Mask(const Glyph& glyph, FontStyle style, const GlyphScale& scale,
                                   Budget& budget) {
  Parts& parts = Started();
  const StyledGlyph styled = parts.Styled(glyph, style);
  return parts.masks.Get(
      {styled, scale}, [&] { return parts.files.Mask(styled, scale); },
      [&](const GlyphMask& mask) {
        const size_t pixels = mask.coverage.size();
        return parts.PayForReading(glyph.font, {scale.matrix, scale.smooth},
                                   kStepsPerMaskMade + pixels * kStepsPerMaskPixel, pixels, budget);
      });
}

}  // namespace emflint::raster
