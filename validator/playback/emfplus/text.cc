#include "validator/playback/emfplus/text.h"

#include <algorithm>
#include <cmath>

#include "validator/playback/emfplus/text_layout.h"
#include "validator/raster/font/typeface.h"

namespace emflint::gdiplus {
namespace {

using raster::Matrix;
using raster::Point;

constexpr Matrix kQuarterTurn = {0, 1, -1, 0, 0, 0};

// Collects the glyphs of one record, and the lines under and through them, and then draws them.
class Lettering {
 public:
  Lettering(Graphics& graphics, const Font& font)
      : graphics_(graphics),
        font_(font),
        face_(graphics.resources().fonts,
              {.family = font.family, .style = {font.bold ? 700 : 400, font.italic}},
              graphics.budget()),
        em_(font.em_size) {
    // GDI+ takes pixels for world units, and converts other sizes to the page unit. The page scale
    // and the world transform then apply to all of them.
    if (font.unit != Unit::kWorld && font.unit != Unit::kPixel) {
      em_ *= graphics.UnitToDevice(font.unit).m22 / graphics.UnitToDevice(graphics.page_unit()).m22;
    }
  }

  const raster::Typeface& face() const { return face_; }
  double em() const { return em_; }  // in world units
  // False, and counts as ink, when the font has no usable size.
  bool CanDraw() {
    if (std::isnormal(em_) && em_ > 0) return graphics_.CanDraw();
    graphics_.canvas().AssumeInk();
    return false;
  }

  // `orientation` turns the glyphs within the world.
  void Orient(const Matrix& orientation) {
    em_to_canvas_ = Matrix::Scaling(em_, em_).Then(orientation).Then(graphics_.transform());
  }

  // `origin` is in world units, and `advance` in ems.
  void Add(const raster::Glyph& glyph, Point origin, double advance, bool underlined) {
    const Point at = graphics_.transform().Apply(origin);
    glyphs_.push_back({glyph, at});
    const raster::FontMetrics& metrics = face_.metrics();
    if (underlined || font_.underline) AddRule(at, advance, metrics.underline_top);
    if (font_.strikeout) AddRule(at, advance, metrics.strike_out_top);
  }

  void Draw(const Brush& brush, const raster::Region& clip) {
    if (glyphs_.empty()) return;
    raster::IntRect extent;
    const double reach = 2 * std::max(em_to_canvas_.x_scale(), em_to_canvas_.y_scale()) + 1;
    for (const raster::PlacedGlyph& placed : glyphs_) {
      extent =
          Unite(extent,
                Round(raster::Rect::Between(placed.origin, placed.origin).Inflated(reach, reach)));
    }
    raster::Canvas& canvas = graphics_.canvas();
    const bool smooth = graphics_.modes().smooth_text;
    graphics_.WithPaint(brush, extent, [&](const raster::Paint& paint) {
      face_.Draw(glyphs_, em_to_canvas_, smooth, canvas, clip, paint);
      if (rules_.empty()) return;
      const auto scan = smooth ? raster::ScanFillSmooth : raster::ScanFill;
      canvas.Fill(scan(rules_, raster::FillRule::kNonZero, canvas.bounds(), canvas.budget()), clip,
                  paint);
    });
  }

 private:
  void AddRule(Point origin, double length, double top) {
    if (!graphics_.budget().Allows(&Limits::path_points, rules_.size() + 4)) return;
    const double thickness = std::max(face_.metrics().line_thickness, 1 / em_to_canvas_.y_scale());
    const auto corner = [&](double x, double y) {
      return origin + em_to_canvas_.ApplyToVector({x, y});
    };
    const Point corners[] = {corner(0, top), corner(length, top), corner(length, top + thickness),
                             corner(0, top + thickness)};
    rules_.AddPolygon(corners);
  }

  Graphics& graphics_;
  const Font& font_;
  raster::Typeface face_;
  double em_;
  Matrix em_to_canvas_;
  std::vector<raster::PlacedGlyph> glyphs_;
  raster::Path rules_;
};

TextMetrics MetricsOf(const raster::Typeface& face, double em) {
  return {.em = em,
          .line_spacing = em * face.metrics().line_spacing(),
          .advance = [&face, em](char32_t code) { return em * face.ForCharacter(code).advance; },
          .ink =
              [&face, em](char32_t code) {
                const raster::PlacedGlyph placed = {face.ForCharacter(code)};
                raster::Path outline;
                face.AppendOutlines({&placed, 1}, Matrix::Scaling(em, em), outline);
                return outline.bounds();
              }};
}

}  // namespace

void DrawText(Graphics& graphics, std::u16string_view text, const Font& font,
              const TextFormat& format, const raster::Rect& layout, const Brush& brush) {
  Lettering lettering(graphics, font);
  if (!lettering.CanDraw()) return;
  const raster::Typeface& face = lettering.face();
  const double em = lettering.em();
  const Point size = {std::max(layout.width(), 0.0), std::max(layout.height(), 0.0)};
  const Matrix to_world =
      format.vertical ? kQuarterTurn.Then(Matrix::Translation(layout.left + size.x, layout.top))
                      : Matrix::Translation(layout.left, layout.top);
  lettering.Orient(to_world);
  for (const TextLine& line : LayOut(text, format, format.vertical ? Point{size.y, size.x} : size,
                                     MetricsOf(face, em), graphics.budget())) {
    for (const Letter& letter : line.letters) {
      lettering.Add(face.ForCharacter(letter.code),
                    to_world.Apply({letter.x, line.top + em * face.metrics().ascent}),
                    letter.advance / em, letter.is_hotkey);
    }
  }
  if (!format.clips || size.x == 0 || size.y == 0) return lettering.Draw(brush, graphics.clip());
  const raster::Region box = graphics.RegionOf(layout);
  // A box too small for this canvas may hold text all the same.
  if (box.empty()) return graphics.canvas().AssumeInk();
  lettering.Draw(brush,
                 graphics.clip().Combine(raster::RegionOp::kIntersect, box, graphics.budget()));
}

void DrawGlyphs(Graphics& graphics, const GlyphRun& run, const Font& font, const Brush& brush) {
  Lettering lettering(graphics, font);
  if (!lettering.CanDraw() ||
      !graphics.budget().Allows(&Limits::path_points, 8 * run.glyphs.size()))
    return;
  const Matrix orientation = (run.vertical ? kQuarterTurn : Matrix{}).Then(run.transform);
  lettering.Orient(orientation);
  Point origin;
  for (size_t i = 0; i < run.glyphs.size(); ++i) {
    const raster::Glyph glyph = run.are_characters ? lettering.face().ForCharacter(run.glyphs[i])
                                                   : lettering.face().ForIndex(run.glyphs[i]);
    if (i < run.origins.size()) origin = run.transform.Apply(run.origins[i]);
    lettering.Add(glyph, origin, glyph.advance, false);
    origin = origin + orientation.ApplyToVector({glyph.advance * lettering.em(), 0});
  }
  lettering.Draw(brush, graphics.clip());
}

}  // namespace emflint::gdiplus
