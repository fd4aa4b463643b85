// The records that draw.
#include <array>
#include <string>
#include <vector>

#include "validator/playback/emfplus/figures.h"
#include "validator/playback/emfplus/player.h"
#include "validator/playback/emfplus/text.h"

namespace emflint::emfplus {
namespace {

constexpr uint64_t kStepsPerListedRect = 32;

raster::Path EllipseIn(const RectF& box) {
  raster::Path path;
  path.AddEllipse(RectOf(box));
  return path;
}

std::u16string UnitsOf(const Array<char16_t>& text, Budget& budget) {
  if (!budget.Allows(&Limits::path_points, text.size()) || !budget.Spend(4 * text.size()))
    return {};
  return {text.begin(), text.end()};
}

}  // namespace

const gdiplus::Brush& Player::BrushOf(uint16_t flags, uint32_t brush) {
  if ((flags & kSolidColor) != 0) return record_brush_ = gdiplus::Brush::Solid(brush);
  const auto* found = Find<gdiplus::Brush>(brush);
  return found != nullptr ? *found : record_brush_ = {};
}

void Player::Stroke(const raster::Path& path, uint32_t pen) {
  if (const auto* found = Need<gdiplus::Pen>(pen)) graphics_.Stroke(path, *found);
}

void Player::Play(const Clear& record) { graphics_.Clear(record.color); }

void Player::Play(const FillRects& record) {
  const gdiplus::Brush& brush = BrushOf(record.flags, record.brush);
  for (size_t i = 0; i < record.rects.size() && graphics_.budget().Spend(kStepsPerListedRect);
       ++i) {
    graphics_.Fill(RectOf(record.rects[i]), brush);
  }
}

void Player::Play(const DrawRects& record) {
  for (size_t i = 0; i < record.rects.size() && graphics_.budget().Spend(kStepsPerListedRect);
       ++i) {
    raster::Path path;
    path.AddRect(RectOf(record.rects[i]));
    Stroke(path, ObjectIdOf(record.flags));
  }
}

void Player::Play(const FillPolygon& record) {
  gdiplus::Figure figure;
  figure.path.AddPolygon(PointsOf(record.points, graphics_.budget()));
  graphics_.Fill(figure, BrushOf(record.flags, record.brush));
}

void Player::Play(const DrawLines& record) {
  raster::Path path;
  path.AddPolyline(PointsOf(record.points, graphics_.budget()));
  if ((record.flags & kCloseShape) != 0) path.Close();
  Stroke(path, ObjectIdOf(record.flags));
}

void Player::Play(const FillEllipse& record) {
  graphics_.Fill(gdiplus::Figure{EllipseIn(record.rect)}, BrushOf(record.flags, record.brush));
}

void Player::Play(const DrawEllipse& record) {
  Stroke(EllipseIn(record.rect), ObjectIdOf(record.flags));
}

void Player::Play(const FillPie& record) {
  graphics_.Fill(
      gdiplus::Figure{gdiplus::Pie(RectOf(record.rect), record.start_angle, record.sweep_angle)},
      BrushOf(record.flags, record.brush));
}

void Player::Play(const DrawPie& record) {
  Stroke(gdiplus::Pie(RectOf(record.rect), record.start_angle, record.sweep_angle),
         ObjectIdOf(record.flags));
}

void Player::Play(const DrawArc& record) {
  Stroke(gdiplus::Arc(RectOf(record.rect), record.start_angle, record.sweep_angle),
         ObjectIdOf(record.flags));
}

void Player::Play(const FillRegion& record) {
  if (const auto* tree = Need<gdiplus::RegionTree>(ObjectIdOf(record.flags))) {
    graphics_.Fill(*tree, BrushOf(record.flags, record.brush));
  }
}

void Player::Play(const FillPath& record) {
  if (const auto* figure = Need<gdiplus::Figure>(ObjectIdOf(record.flags))) {
    graphics_.Fill(*figure, BrushOf(record.flags, record.brush));
  }
}

void Player::Play(const DrawPath& record) {
  if (const auto* figure = Need<gdiplus::Figure>(ObjectIdOf(record.flags))) {
    Stroke(figure->path, record.pen);
  }
}

void Player::Play(const FillClosedCurve& record) {
  Budget& budget = graphics_.budget();
  if (!budget.Allows(&Limits::path_points, 3 * record.points.size())) return;
  const bool winding = (record.flags & kWinding) != 0;
  graphics_.Fill(
      gdiplus::Figure{gdiplus::ClosedSpline(PointsOf(record.points, budget), record.tension),
                      winding ? raster::FillRule::kNonZero : raster::FillRule::kEvenOdd},
      BrushOf(record.flags, record.brush));
}

void Player::Play(const DrawClosedCurve& record) {
  Budget& budget = graphics_.budget();
  if (!budget.Allows(&Limits::path_points, 3 * record.points.size())) return;
  Stroke(gdiplus::ClosedSpline(PointsOf(record.points, budget), record.tension),
         ObjectIdOf(record.flags));
}

void Player::Play(const DrawCurve& record) {
  Budget& budget = graphics_.budget();
  if (!budget.Allows(&Limits::path_points, 3 * record.points.size())) return;
  Stroke(gdiplus::Spline(PointsOf(record.points, budget), record.tension, record.offset,
                         record.segments),
         ObjectIdOf(record.flags));
}

void Player::Play(const DrawBeziers& record) {
  Stroke(gdiplus::Beziers(PointsOf(record.points, graphics_.budget())), ObjectIdOf(record.flags));
}

// `corners` are where the upper left, upper right and lower left of the source go.
template <typename Record>
void Player::DrawPicture(const Record& record, std::span<const raster::Point> corners,
                         bool with_effect) {
  const auto* picture = Need<gdiplus::Picture>(ObjectIdOf(record.flags));
  if (picture == nullptr) return;
  const raster::Rect source = RectOf(record.source);
  const raster::Matrix to_unit = raster::Matrix::Mapping(source, {0, 0, 1, 1});
  if (corners.size() < 3 || !to_unit.is_finite()) return graphics_.canvas().AssumeInk();
  const raster::Point across = corners[1] - corners[0];
  const raster::Point down = corners[2] - corners[0];
  const auto* attributes = Find<gdiplus::ImageAttributes>(record.attributes);
  graphics_.DrawPicture(
      *picture, source,
      to_unit.Then({across.x, across.y, down.x, down.y, corners[0].x, corners[0].y}),
      attributes != nullptr ? *attributes : gdiplus::ImageAttributes{},
      with_effect && effect_ ? &*effect_ : nullptr);
}

void Player::Play(const DrawImage& record) {
  const raster::Rect rect = RectOf(record.rect);
  const std::array<raster::Point, 3> corners = {
      {rect.top_left(), {rect.right, rect.top}, {rect.left, rect.bottom}}};
  DrawPicture(record, corners, false);
}

void Player::Play(const DrawImagePoints& record) {
  DrawPicture(record, PointsOf(record.points, graphics_.budget()),
              (record.flags & kApplyEffect) != 0);
}

void Player::Play(const DrawString& record) {
  const auto* font = Need<gdiplus::Font>(ObjectIdOf(record.flags));
  if (font == nullptr) return;
  const gdiplus::TextFormat plain;
  const auto* format = Find<gdiplus::TextFormat>(record.format);
  gdiplus::DrawText(graphics_, UnitsOf(record.text, graphics_.budget()), *font,
                    format != nullptr ? *format : plain, RectOf(record.layout),
                    BrushOf(record.flags, record.brush));
}

void Player::Play(const DrawDriverString& record) {
  const auto* font = Need<gdiplus::Font>(ObjectIdOf(record.flags));
  if (font == nullptr) return;
  const bool advances = (record.options & kDriverRealizedAdvance) != 0;
  const Points positions = {.floats =
                                advances ? record.positions.Subarray(0, 1) : record.positions};
  gdiplus::DrawGlyphs(graphics_,
                      {.glyphs = UnitsOf(record.glyphs, graphics_.budget()),
                       .are_characters = (record.options & kDriverCmapLookup) != 0,
                       .origins = PointsOf(positions, graphics_.budget()),
                       .vertical = (record.options & kDriverVertical) != 0,
                       .transform = MatrixOf(record.transform)},
                      *font, BrushOf(record.flags, record.brush));
}

}  // namespace emflint::emfplus
