#include "validator/raster/font/typeface.h"

#include <algorithm>
#include <optional>
#include <string>

#include "validator/raster/fill.h"
#include "validator/raster/font/characters.h"
#include "validator/raster/font/families.h"
#include "validator/raster/font/font_files.h"
#include "validator/raster/font/font_library.h"

namespace emflint::raster {
namespace {

constexpr uint64_t kStepsPerTypeface = 600;
constexpr uint64_t kStepsPerGlyphFound = 100;
constexpr uint64_t kStepsPerGlyphDrawn = 160;
constexpr uint64_t kStepsPerOutlinePoint = 12;
// Larger glyphs are filled as paths, which costs only the rows that are on the canvas.
constexpr double kLargestMaskedEm = 128;
// A stand-in's bar lies within the ink of ordinary text.
constexpr double kBarHeight = 0.6;
constexpr double kBarInset = 0.06;

Matrix AtOrigin(Matrix linear, Point origin) {
  linear.dx = origin.x;
  linear.dy = origin.y;
  return linear;
}

Shape ShapeOfGlyph(const Path& outline, bool smooth, const Canvas& canvas) {
  const IntRect extent = Round(outline.bounds().Inflated(1, 1));
  // Flattening a giant glyph is costly, and needless when it is off the canvas.
  if (Intersect(extent, canvas.bounds()).empty()) return {.extent = extent};
  const auto scan = smooth ? ScanFillSmooth : ScanFill;
  return scan(outline, FillRule::kNonZero, canvas.bounds(), canvas.budget());
}

}  // namespace

Typeface::Typeface(FontLibrary* fonts, const FontRequest& request, Budget& budget)
    : fonts_(fonts), budget_(&budget), style_(request.style) {
  const std::u16string key = FamilyKey(request.family);
  family_ = &FamilyFor(key, request.generic, request.symbols);
  style_.weight = std::clamp(style_.weight, 1, 1000);
  // GDI takes a full name, such as "Verdana Bold", for a family name.
  if (key.ends_with(u"italic")) style_.italic = true;
  if (key.ends_with(u"bold") || key.ends_with(u"bolditalic") || key.ends_with(u"black")) {
    style_.weight = std::max(style_.weight, 700);
  }
  metrics_ = family_->Metrics(style_);
  if (budget.Spend(kStepsPerTypeface) && fonts) ChooseFont(key);
}

void Typeface::ChooseFont(std::u16string_view key) {
  const auto take = [this](FontId font, bool genuine = false) {
    const std::optional<FontMetrics> own =
        font == kNoFont ? std::nullopt : fonts_->Metrics(font, *budget_);
    if (!own) return false;
    font_ = font;
    genuine_ = genuine;
    // As in GDI, a substitute brings its own cell. Its average width would not do: fonts work that
    // out in different ways, and a requested width refers to the one that was named.
    const double named_width = metrics_.average_width;
    metrics_ = *own;
    if (!genuine) metrics_.average_width = named_width;
    return true;
  };
  if (take(fonts_->InFamily(key, style_), true)) return;
  if (take(fonts_->InFamily(family_->substitute, style_))) return;
  for (const std::u16string_view substitute : SubstitutesFor(family_->generic)) {
    if (take(fonts_->InFamily(substitute, style_))) return;
  }
  take(fonts_->WithCharacter('a', family_->generic, style_, *budget_));
}

Glyph Typeface::ForCharacter(char32_t character) const {
  if (!budget_->Spend(kStepsPerGlyphFound)) return {};
  const char32_t meaning = SymbolToUnicode(family_->symbols, character);
  if (IsInvisible(meaning)) return {};
  if (is_stand_in()) {
    return {.inked = !IsSpace(meaning), .advance = family_->Advance(meaning, style_)};
  }
  if (genuine_ && meaning != character) {
    const Glyph own = fonts_->ForCharacter(font_, character, *budget_);
    if (own.index != 0) return own;
  }
  if (meaning == kReplacementCharacter) return Missing(meaning);
  const Glyph glyph = fonts_->ForCharacter(font_, meaning, *budget_);
  if (glyph.index != 0) return glyph;
  if (IsSpace(meaning)) return {.advance = family_->Advance(meaning, style_)};
  const FontId other = fonts_->WithCharacter(meaning, family_->generic, style_, *budget_);
  return other == kNoFont ? Missing(meaning) : fonts_->ForCharacter(other, meaning, *budget_);
}

// The font's box, or a bar when it has none: the character would show on Windows.
Glyph Typeface::Missing(char32_t character) const {
  Glyph box = is_stand_in() ? Glyph{} : fonts_->ForIndex(font_, 0, *budget_);
  if (!box.inked) box = {.inked = true};
  box.advance = family_->Advance(character, style_);
  return box;
}

Glyph Typeface::ForIndex(uint16_t index) const {
  if (!genuine_) return ForCharacter(family_->CharacterOfGlyph(index));
  return budget_->Spend(kStepsPerGlyphFound) ? fonts_->ForIndex(font_, index, *budget_) : Glyph{};
}

void Typeface::AppendBars(std::span<const PlacedGlyph> glyphs, const Matrix& em_to_canvas,
                          Path& path) const {
  const Point along = em_to_canvas.ApplyToVector({1, 0});
  const Point up = em_to_canvas.ApplyToVector({0, -kBarHeight});
  const auto is_bar = [](const PlacedGlyph& g) { return g.glyph.inked && g.glyph.font == kNoFont; };
  // On the same baseline, and further along it by less than an em and a half.
  const auto follows = [&](const PlacedGlyph& before, const PlacedGlyph& next) {
    const Point step = next.origin - before.origin;
    const double em_squared = Dot(along, along);
    return is_bar(next) && Dot(step, along) > 0 && Dot(step, along) < 1.5 * em_squared &&
           std::abs(Cross(step, along)) < 0.01 * em_squared;
  };
  for (size_t i = 0; i < glyphs.size(); ++i) {
    if (!is_bar(glyphs[i])) continue;
    const Point start = glyphs[i].origin + along * kBarInset;
    while (i + 1 < glyphs.size() && follows(glyphs[i], glyphs[i + 1])) ++i;
    const double last = std::max(glyphs[i].glyph.advance - kBarInset, 2 * kBarInset);
    const Point end = glyphs[i].origin + along * last;
    if (!budget_->Allows(&Limits::path_points, path.size() + 4)) return;
    const Point corners[] = {start, start + up, end + up, end};
    path.AddPolygon(corners);
  }
}

void Typeface::AppendOutlines(std::span<const PlacedGlyph> glyphs, const Matrix& em_to_canvas,
                              Path& path) const {
  AppendBars(glyphs, em_to_canvas, path);
  for (const auto& [glyph, origin] : glyphs) {
    if (!glyph.inked || glyph.font == kNoFont) continue;
    Path outline = fonts_->Outline(glyph, style_, *budget_);
    if (!budget_->Spend(kStepsPerGlyphDrawn + outline.size() * kStepsPerOutlinePoint) ||
        !budget_->Allows(&Limits::path_points, path.size() + outline.size())) {
      return;
    }
    outline.Transform(AtOrigin(em_to_canvas, origin));
    path.Append(outline);
  }
}

void Typeface::Draw(std::span<const PlacedGlyph> glyphs, const Matrix& em_to_canvas, bool smooth,
                    Canvas& canvas, const Region& clip, const Paint& paint) const {
  Path path;
  AppendBars(glyphs, em_to_canvas, path);
  if (!path.empty()) {
    canvas.Fill(ScanFill(path, FillRule::kNonZero, canvas.bounds(), *budget_), clip, paint);
  }
  if (is_stand_in()) return;

  const bool masked =
      em_to_canvas.x_scale() <= kLargestMaskedEm && em_to_canvas.y_scale() <= kLargestMaskedEm;
  GlyphScale scale = GlyphScale::From(em_to_canvas, smooth);
  const Color ink = paint.solid().value_or(kWhite);
  scale.dark = Red(ink) + Green(ink) + Blue(ink) < 3 * 128;
  for (const PlacedGlyph& placed : glyphs) {
    if (!placed.glyph.inked || placed.glyph.font == kNoFont) continue;
    if (!budget_->Spend(kStepsPerGlyphDrawn)) return;
    if (!masked) {
      path.Clear();
      AppendOutlines({&placed, 1}, em_to_canvas, path);
      if (!path.empty()) canvas.Fill(ShapeOfGlyph(path, smooth, canvas), clip, paint);
      continue;
    }
    // The first pixel whose centre is at or past the origin, as when filling.
    IntPoint at = {CeilToInt(placed.origin.x), CeilToInt(placed.origin.y)};
    if (smooth) {
      // Whole pixels would space the letters of a scaled picture unevenly.
      const double edge = ClampCoordinate(placed.origin.x + 0.5 + 1.0 / 8);
      at.x = FloorToInt(edge);
      scale.quarters = FloorToInt((edge - at.x) * 4);
    }
    const GlyphMask& mask = fonts_->Mask(placed.glyph, style_, scale, *budget_);
    const IntRect area = {at.x + mask.area.left, at.y + mask.area.top, at.x + mask.area.right,
                          at.y + mask.area.bottom};
    canvas.FillMask(area, mask.coverage, clip, paint);
    if (mask.faint) {
      canvas.Fill(Shape{.extent = Unite(area, {at.x, at.y - 1, at.x + 1, at.y})}, clip, paint);
    }
  }
}

}  // namespace emflint::raster
