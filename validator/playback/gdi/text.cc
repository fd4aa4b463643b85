#include "validator/playback/gdi/text.h"

#include <algorithm>
#include <vector>

#include "validator/format/emf/enums.h"
#include "validator/playback/gdi/text_font.h"
#include "validator/playback/gdi/text_string.h"
#include "validator/raster/font/characters.h"
#include "validator/raster/font/families.h"
#include "validator/raster/font/typeface.h"

namespace emflint::gdi {
namespace {

// A string laid out on the canvas.
class TextLine {
 public:
  TextLine(DeviceContext& dc, const TextOut& text, const raster::FontRequest& request,
           const std::vector<TextCell>& cells)
      : dc_(dc),
        typeface_(dc.fonts(), request, dc.budget()),
        axes_(AxesOf(dc, text, typeface_.metrics())) {
    Space(cells, (text.options & emf::kTextGlyphIndex) != 0);
    Align(text.reference);
  }

  void Draw(const raster::Region& clip) const {
    const Attributes& attributes = dc_.attributes();
    if (attributes.opaque_background) Fill(Cells(), attributes.background_color, clip);
    const raster::SolidShader color(dc_.Resolve(attributes.text_color));
    const raster::Rop2Paint paint(color);
    const bool smooth =
        dc_.font().quality != static_cast<uint8_t>(common::FontQuality::kNonAntialiased);
    typeface_.Draw(glyphs_, axes_.glyph, smooth, dc_.canvas(), clip, paint);
    typeface_.Draw(sideways_, kOnItsSide.Then(axes_.glyph), smooth, dc_.canvas(), clip, paint);
    Fill(Strokes(), attributes.text_color, clip);
  }

  void AddToPath() const {
    raster::Path path = dc_.attributes().opaque_background ? Cells() : raster::Path();
    typeface_.AppendOutlines(glyphs_, axes_.glyph, path);
    typeface_.AppendOutlines(sideways_, kOnItsSide.Then(axes_.glyph), path);
    path.Append(Strokes());
    dc_.Draw(path, true);
    // Bars make a poor clip.
    if (typeface_.is_stand_in()) dc_.AssumeFigure();
  }

 private:
  static constexpr raster::Matrix kOnItsSide = {0, -1, 1, 0};

  // Places the glyphs relative to the start of the baseline.
  void Space(const std::vector<TextCell>& cells, bool indexes) {
    const Attributes& attributes = dc_.attributes();
    const raster::FontMetrics& metrics = typeface_.metrics();
    const double per_break =
        attributes.break_count > 0
            ? static_cast<double>(attributes.break_extra) / attributes.break_count
            : 0;
    const bool vertical = IsVertical(dc_.font()) && !indexes;
    glyphs_.reserve(cells.size());
    for (const TextCell& cell : cells) {
      const raster::Glyph glyph = indexes ? typeface_.ForIndex(static_cast<uint16_t>(cell.code))
                                          : typeface_.ForCharacter(cell.code);
      if (vertical && raster::IsFullWidth(cell.code)) {
        // Turned about the middle of its cell.
        const double middle = (metrics.descent - metrics.ascent) / 2;
        const raster::Point origin = {glyph.advance / 2 - middle, glyph.advance / 2 + middle};
        sideways_.push_back({glyph, length_ + axes_.glyph.ApplyToVector(origin)});
      } else {
        glyphs_.push_back({glyph, length_});
      }
      raster::Point logical = cell.advance.value_or(raster::Point{});
      logical.x += attributes.character_extra;
      if (!cell.advance) {
        length_ = length_ + axes_.line.ApplyToVector({glyph.advance, 0});
        if (!indexes && cell.code == ' ') logical.x += per_break;
      }
      length_ = length_ + axes_.spacing.ApplyToVector(logical);
    }
  }

  void Align(raster::Point reference) {
    const Attributes& attributes = dc_.attributes();
    const common::TextAlignment alignment = {attributes.text_align};
    const bool updates = (alignment.bits & common::TextAlignment::kUpdatePosition) != 0;
    if (updates) reference = attributes.position;

    // The share of the line that lies before the reference point.
    const auto across = alignment.horizontal();
    double before = across == common::HorizontalAlignment::kCenter  ? 0.5
                    : across == common::HorizontalAlignment::kRight ? 1
                                                                    : 0;
    if (dc_.right_to_left()) before = 1 - before;
    const auto down = alignment.vertical();
    const double drop = down == common::VerticalAlignment::kBaseline ? 0
                        : down == common::VerticalAlignment::kBottom ? -typeface_.metrics().descent
                                                                     : typeface_.metrics().ascent;
    start_ = dc_.ToCanvas(reference) - length_ * before + axes_.line.ApplyToVector({0, drop});
    // Edges are drawn at the nearest pixel boundary, which lies half a pixel before a centre.
    start_ = start_ - raster::Point{0.5, 0.5};
    for (raster::PlacedGlyph& placed : glyphs_) placed.origin = placed.origin + start_;
    for (raster::PlacedGlyph& placed : sideways_) placed.origin = placed.origin + start_;

    const std::optional<raster::Matrix> to_logical =
        updates ? dc_.transform().Inverse() : std::nullopt;
    if (!to_logical) return;
    const raster::Point moved = reference + to_logical->ApplyToVector(length_ * (1 - 2 * before));
    dc_.MoveTo({raster::ClampCoordinate(moved.x), raster::ClampCoordinate(moved.y)});
  }

  // The whole length of the line, from `top` down by `height`, in ems.
  void AddBand(double top, double height, raster::Path& path) const {
    const raster::Point from = start_ + axes_.line.ApplyToVector({0, top});
    const raster::Point down = axes_.line.ApplyToVector({0, height});
    const raster::Point corners[] = {from, from + length_, from + length_ + down, from + down};
    path.AddPolygon(corners);
  }

  raster::Path Cells() const {
    raster::Path path;
    AddBand(-typeface_.metrics().ascent, typeface_.metrics().cell_height(), path);
    return path;
  }

  // The underline and the strike-out, each a whole number of pixels thick.
  raster::Path Strokes() const {
    const raster::FontMetrics& metrics = typeface_.metrics();
    const double em = axes_.line.y_scale();
    const double thickness = std::max(1.0, std::round(metrics.line_thickness * em)) / em;
    raster::Path path;
    if (dc_.font().underline) AddBand(metrics.underline_top, thickness, path);
    if (dc_.font().strike_out) AddBand(metrics.strike_out_top, thickness, path);
    return path;
  }

  void Fill(const raster::Path& path, ColorRef color, const raster::Region& clip) const {
    if (path.empty()) return;
    const raster::SolidShader shader(dc_.Resolve(color));
    raster::Canvas& canvas = dc_.canvas();
    canvas.Fill(ScanFill(path, raster::FillRule::kNonZero, canvas.bounds(), dc_.budget()), clip,
                raster::Rop2Paint(shader));
  }

  DeviceContext& dc_;
  raster::Typeface typeface_;
  TextAxes axes_;
  std::vector<raster::PlacedGlyph> glyphs_;
  std::vector<raster::PlacedGlyph> sideways_;
  raster::Point start_;   // of the baseline
  raster::Point length_;  // from there to its end
};

// Fills the rectangle if the options ask for that, and returns the clip for the text.
raster::Region ApplyTextRectangle(DeviceContext& dc, const TextOut& text) {
  if (!text.rectangle || (text.options & (emf::kTextOpaque | emf::kTextClipped)) == 0) {
    return dc.clip();
  }
  const raster::Region area = dc.MapRect(*text.rectangle);
  if ((text.options & emf::kTextOpaque) != 0) {
    const raster::SolidShader background(dc.Resolve(dc.attributes().background_color));
    dc.canvas().Fill(area, dc.clip(), raster::Rop2Paint(background));
  }
  if ((text.options & emf::kTextClipped) == 0) return dc.clip();
  return dc.clip().Combine(raster::RegionOp::kIntersect, area, dc.budget());
}

TextFacts FactsOfText(const std::vector<TextCell>& cells, bool indexes, raster::SymbolSet symbols) {
  if (indexes) return {.glyph_indexes = !cells.empty()};
  return {.symbols = std::any_of(cells.begin(), cells.end(), [symbols](const TextCell& cell) {
            const char32_t meaning = SymbolToUnicode(symbols, cell.code);
            return meaning != cell.code && meaning > ' ';
          })};
}

}  // namespace

TextFacts DrawText(DeviceContext& dc, const TextOut& text) {
  const bool has_string = !text.wide.empty() || !text.narrow.empty();
  if ((!has_string && (text.options & emf::kTextOpaque) == 0) || !dc.CanDraw()) return {};
  const raster::Region clip = dc.in_path() ? raster::Region() : ApplyTextRectangle(dc, text);
  if (!has_string) return {};

  const raster::FontRequest request = RequestFor(dc.font());
  const raster::SymbolSet symbols = SymbolSetOf(request);
  const std::vector<TextCell> cells = CellsOf(dc, text, symbols != raster::SymbolSet::kNone);
  const TextLine line(dc, text, request, cells);
  if (dc.in_path()) {
    line.AddToPath();
  } else {
    line.Draw(clip);
  }
  return FactsOfText(cells, (text.options & emf::kTextGlyphIndex) != 0, symbols);
}

}  // namespace emflint::gdi
