#include "validator/playback/emfplus/convert.h"

#include <algorithm>
#include <array>
#include <numbers>

#include "validator/playback/emfplus/figures.h"
#include "validator/raster/brush/hatch.h"

namespace emflint::emfplus {
namespace {

constexpr uint64_t kStepsPerConvertedItem = 8;

bool AllowsPoints(uint64_t count, Budget& budget) {
  return budget.Allows(&Limits::path_points, count) && budget.Spend(count * kStepsPerConvertedItem);
}

// For lists of stops, dashes and the like, which real files keep short.
template <typename To, typename From>
std::vector<To> ListOf(const Array<From>& stored, Budget& budget) {
  if (!budget.Allows(&Limits::list_items, stored.size()) ||
      !budget.Spend(stored.size() * kStepsPerConvertedItem)) {
    return {};
  }
  return {stored.begin(), stored.end()};
}

raster::Wrap WrapOf(WrapMode mode) {
  return mode <= WrapMode::kClamp ? static_cast<raster::Wrap>(mode) : raster::Wrap::kTile;
}

bool AnyTranslucent(std::span<const raster::Color> colors) {
  return std::any_of(colors.begin(), colors.end(),
                     [](raster::Color color) { return raster::Alpha(color) < 255; });
}

template <typename Gradient>
raster::Blend BlendOf(const Gradient& gradient, Budget& budget) {
  const bool preset = !gradient.preset_colors.colors.empty();
  return {.positions = ListOf<double>(
              preset ? gradient.preset_colors.positions : gradient.factors.positions, budget),
          .factors = ListOf<double>(gradient.factors.factors, budget),
          .colors = ListOf<raster::Color>(gradient.preset_colors.colors, budget),
          .as_light = (gradient.flags & kBrushIsGammaCorrected) != 0};
}

gdiplus::Brush BrushOf(const Hatch& hatch) {
  return {.pattern = gdiplus::HatchBrush{std::make_shared<const raster::Image>(raster::HatchTile(
              static_cast<uint32_t>(hatch.style), hatch.fore_color, hatch.back_color))},
          .translucent = AnyTranslucent(std::array{hatch.fore_color, hatch.back_color})};
}

gdiplus::Brush BrushOf(const Texture& texture, Budget& budget) {
  return {.pattern = gdiplus::TextureBrush{Convert(texture.image, budget), WrapOf(texture.wrap),
                                           (texture.flags & kBrushDoNotTransform) != 0},
          .to_world = MatrixOf(texture.transform)};
}

gdiplus::Brush BrushOf(const LinearGradient& gradient, Budget& budget) {
  if (!budget.Spend(raster::Ramp::kStepsToMake)) return {};
  const raster::Blend blend = BlendOf(gradient, budget);
  const std::array ends = {gradient.start_color, gradient.end_color};
  return {
      .pattern = gdiplus::LinearBrush{std::make_shared<const raster::Ramp>(blend, ends[0], ends[1]),
                                      RectOf(gradient.rect), WrapOf(gradient.wrap)},
      .to_world = MatrixOf(gradient.transform),
      .translucent = AnyTranslucent(ends) || AnyTranslucent(blend.colors)};
}

gdiplus::Brush BrushOf(const PathGradient& gradient, Budget& budget) {
  if (!budget.Spend(raster::Ramp::kStepsToMake)) return {};
  const raster::Blend blend = BlendOf(gradient, budget);
  std::vector<raster::Color> colors = ListOf<raster::Color>(gradient.surrounding_colors, budget);
  raster::Path boundary = Convert(gradient.boundary_path.object, budget).path;
  boundary.AddPolygon(PointsOf({.floats = gradient.boundary_points}, budget));
  const bool translucent = raster::Alpha(gradient.center_color) < 255 || AnyTranslucent(colors) ||
                           AnyTranslucent(blend.colors);
  const raster::Ramp ramp(blend, gradient.center_color,
                          colors.empty() ? raster::kWhite : colors[0]);
  return {.pattern = std::make_shared<const raster::PathGradient>(
              raster::PathGradient{ramp,
                                   std::move(boundary),
                                   std::move(colors),
                                   PointOf(gradient.center),
                                   {gradient.focus.x, gradient.focus.y},
                                   WrapOf(gradient.wrap)}),
          .to_world = MatrixOf(gradient.transform),
          .translucent = translucent};
}

raster::LineCap CapOf(LineCapType cap) {
  if (cap == LineCapType::kSquare || cap == LineCapType::kSquareAnchor)
    return raster::LineCap::kSquare;
  if (cap == LineCapType::kRound) return raster::LineCap::kRound;
  return cap == LineCapType::kTriangle ? raster::LineCap::kTriangle : raster::LineCap::kFlat;
}

// Despite the names, it is the plain miter that GDI+ cuts off at the limit, and the clipped one
// that falls back to a bevel.
raster::LineJoin JoinOf(LineJoinType join) {
  if (join == LineJoinType::kBevel) return raster::LineJoin::kBevel;
  if (join == LineJoinType::kRound) return raster::LineJoin::kRound;
  return join == LineJoinType::kMiterClipped ? raster::LineJoin::kMiter
                                             : raster::LineJoin::kMiterCut;
}

template <typename Cap>
raster::StrokeStyle OutlineStyleOf(const Cap& cap) {
  return {.start_cap = CapOf(cap.start_cap),
          .end_cap = CapOf(cap.end_cap),
          .join = JoinOf(cap.join),
          .miter_limit = cap.miter_limit};
}

gdiplus::Ornament Scaled(gdiplus::Ornament ornament, double scale) {
  ornament.fill.Transform(raster::Matrix::Scaling(scale, scale));
  ornament.outline.Transform(raster::Matrix::Scaling(scale, scale));
  ornament.inset *= scale;
  return ornament;
}

gdiplus::Ornament Arrowhead(double width, double height, double notch, bool filled) {
  // The line stops where the head has grown as wide as it.
  gdiplus::Ornament head = {.inset = std::min(height / std::max(width, 1.0), height - notch)};
  const std::array<raster::Point, 4> corners = {
      {{width / 2, -height}, {0, 0}, {-width / 2, -height}, {0, notch - height}}};
  if (filled) {
    head.fill.AddPolygon(corners);
  } else {
    head.outline.AddPolyline(std::span(corners).first(3));
  }
  return head;
}

gdiplus::LineEnd EndOf(LineCapType cap) {
  if (cap == LineCapType::kArrowAnchor)
    return {.ornament = Arrowhead(2, std::numbers::sqrt3, 0, true)};
  gdiplus::Ornament anchor;
  if (cap == LineCapType::kRoundAnchor) anchor.fill.AddEllipse({-1, -1, 1, 1});
  if (cap == LineCapType::kDiamondAnchor) {
    anchor.fill.AddPolygon(std::array<raster::Point, 4>{{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}});
  }
  if (anchor.fill.empty()) return {.cap = CapOf(cap)};
  return {.ornament = std::move(anchor)};
}

std::vector<double> DashesOf(const PenData& pen, Budget& budget) {
  if (!pen.dashes.empty()) return ListOf<double>(pen.dashes, budget);
  if (pen.style == LineStyle::kDash) return {3, 1};
  if (pen.style == LineStyle::kDot) return {1, 1};
  if (pen.style == LineStyle::kDashDot) return {3, 1, 1, 1};
  if (pen.style == LineStyle::kDashDotDot) return {3, 1, 1, 1, 1, 1};
  return {};
}

double ShareOf(StringAlignment alignment) {
  return alignment == StringAlignment::kCenter ? 0.5 : alignment == StringAlignment::kFar ? 1 : 0;
}

// By the primary language of an identifier.
char32_t ZeroDigitOf(const StringFormat& format) {
  constexpr std::pair<uint32_t, char32_t> kZeros[] = {
      {0x01, 0x0660}, {0x1E, 0x0E50}, {0x20, 0x06F0}, {0x29, 0x06F0}, {0x39, 0x0966},
      {0x45, 0x09E6}, {0x4E, 0x0966}, {0x54, 0x0ED0}, {0x61, 0x0966}};
  if (format.digit_substitution != StringDigitSubstitution::kNational &&
      format.digit_substitution != StringDigitSubstitution::kTraditional) {
    return U'0';
  }
  for (const auto& [language, zero] : kZeros) {
    if (language == (format.digit_language & 0x3FF)) return zero;
  }
  return U'0';
}

}  // namespace

std::vector<raster::Point> PointsOf(const Points& points, Budget& budget) {
  std::vector<raster::Point> converted;
  if (!AllowsPoints(points.size(), budget)) return converted;
  converted.reserve(points.size());
  for (const PointF point : points) converted.push_back(PointOf(point));
  return converted;
}

gdiplus::Figure Convert(const Path& path, Budget& budget) {
  if (!AllowsPoints(path.points.size(), budget)) return {};
  std::vector<raster::Point> points;
  std::vector<uint8_t> types;
  points.reserve(path.points.size());
  types.reserve(path.points.size());
  path.ForEach([&](PointF point, uint8_t type) {
    points.push_back(PointOf(point));
    types.push_back(type);
  });
  return {gdiplus::TypedPath(points, types),
          path.winding() ? raster::FillRule::kNonZero : raster::FillRule::kEvenOdd};
}

gdiplus::RegionTree Convert(const Region& region, Budget& budget) {
  gdiplus::RegionTree tree;
  for (const RegionNode& node : region.nodes) {
    if (!budget.Spend(8 * kStepsPerConvertedItem)) return {};
    if (node.has_children()) {
      // The two enumerations number the five operations alike.
      tree.nodes.emplace_back(static_cast<CombineMode>(node.type));
    } else if (node.type == RegionNodeDataType::kPath) {
      tree.nodes.emplace_back(Convert(node.path.object, budget));
    } else if (node.type == RegionNodeDataType::kRect || node.type == RegionNodeDataType::kEmpty) {
      tree.nodes.emplace_back(RectOf(node.rect));
    } else {
      tree.nodes.emplace_back(gdiplus::RegionTree::Everything{});
    }
  }
  return tree;
}

gdiplus::Picture Convert(const Image& image, Budget& budget) {
  using Kind = gdiplus::Picture::Kind;
  gdiplus::Picture picture;
  const Bitmap& bitmap = image.bitmap;
  for (const Bytes part : {bitmap.data.bytes(), image.metafile.placeable_header.bytes(),
                           image.metafile.data.bytes()}) {
    if (!budget.Spend(part.size() / 4)) return {};
    picture.data.insert(picture.data.end(), part.begin(), part.end());
  }
  if (image.type == ImageDataType::kMetafile) picture.kind = Kind::kMetafile;
  if (image.type != ImageDataType::kBitmap) return picture;
  if (bitmap.type == BitmapDataType::kCompressed) picture.kind = Kind::kCompressed;
  if (bitmap.type == BitmapDataType::kPixel) picture.kind = Kind::kPixels;
  picture.layout = {bitmap.width, bitmap.height, bitmap.stride,
                    static_cast<uint32_t>(bitmap.format()),
                    ListOf<raster::Color>(bitmap.palette.entries.Subarray(0, 256), budget)};
  return picture;
}

gdiplus::ImageAttributes Convert(const ImageAttributes& attributes, Budget& /*budget*/) {
  return {WrapOf(attributes.wrap), attributes.clamp_color};
}

gdiplus::Brush Convert(const Brush& brush, Budget& budget) {
  switch (brush.type) {
    case BrushType::kSolidColor:
      return gdiplus::Brush::Solid(brush.color);
    case BrushType::kHatchFill:
      return budget.Spend(256) ? BrushOf(brush.hatch) : gdiplus::Brush{};
    case BrushType::kTextureFill:
      return BrushOf(brush.texture, budget);
    case BrushType::kPathGradient:
      return BrushOf(brush.path_gradient, budget);
    case BrushType::kLinearGradient:
      return BrushOf(brush.linear_gradient, budget);
  }
  return {};
}

gdiplus::LineEnd Convert(const CustomLineCap& cap, Budget& budget) {
  if (cap.type == CustomLineCapDataType::kAdjustableArrow) {
    const ArrowCap& arrow = cap.arrow;
    gdiplus::Ornament head =
        Arrowhead(arrow.width, arrow.height, arrow.middle_inset, arrow.filled != 0);
    head.outline_style = OutlineStyleOf(arrow);
    return {.ornament = Scaled(std::move(head), arrow.width_scale)};
  }
  const PathCap& shape = cap.shape;
  return {CapOf(shape.base_cap), Scaled({Convert(shape.fill_path.object, budget).path,
                                         Convert(shape.line_path.object, budget).path,
                                         OutlineStyleOf(shape), shape.base_inset},
                                        shape.width_scale)};
}

gdiplus::Pen Convert(const Pen& pen, Budget& budget) {
  const PenData& data = pen.data;
  const auto end = [&](uint32_t custom_flag, const CustomLineCap& custom, LineCapType plain) {
    return (data.flags & custom_flag) != 0 ? Convert(custom, budget) : EndOf(plain);
  };
  return {.brush = Convert(pen.brush, budget),
          .width = data.width,
          .unit = data.unit,
          .transform = MatrixOf(data.transform),
          .start = end(kPenCustomStartCap, data.custom_start_cap.object, data.start_cap),
          .end = end(kPenCustomEndCap, data.custom_end_cap.object, data.end_cap),
          .join = JoinOf(data.join),
          .miter_limit = data.miter_limit >= 1 ? data.miter_limit : 1,
          .dashes = DashesOf(data, budget),
          .dash_offset = data.dash_offset,
          .dash_cap = CapOf(static_cast<LineCapType>(data.dash_cap)),
          .alignment = data.alignment,
          .stripes = ListOf<double>(data.compound, budget)};
}

gdiplus::Font Convert(const Font& font, Budget& /*budget*/) {
  constexpr uint64_t kLongestFamily = 64;
  const Array<char16_t> name = font.family.Subarray(0, kLongestFamily);
  return {.family = {name.begin(), std::find(name.begin(), name.end(), u'\0')},
          .em_size = font.em_size,
          .unit = font.unit,
          .bold = (font.style & kFontBold) != 0,
          .italic = (font.style & kFontItalic) != 0,
          .underline = (font.style & kFontUnderline) != 0,
          .strikeout = (font.style & kFontStrikeout) != 0};
}

gdiplus::TextFormat Convert(const StringFormat& format, Budget& budget) {
  const auto has = [&format](uint32_t flag) { return (format.flags & flag) != 0; };
  return {.alignment = ShareOf(format.alignment),
          .line_alignment = ShareOf(format.line_alignment),
          .leading_margin = format.leading_margin,
          .trailing_margin = format.trailing_margin,
          .tracking = format.tracking > 0 ? format.tracking : 1,
          .first_tab = format.first_tab_offset,
          .tabs = ListOf<double>(format.tab_stops, budget),
          .trimming = format.trimming,
          .hotkeys = format.hotkey_prefix,
          .zero_digit = ZeroDigitOf(format),
          .right_to_left = has(kFormatDirectionRightToLeft),
          .vertical = has(kFormatDirectionVertical),
          .may_overhang = has(kFormatNoFitBlackBox),
          .shows_controls = has(kFormatDisplayFormatControl),
          .measures_trailing_spaces = has(kFormatMeasureTrailingSpaces),
          .wraps = !has(kFormatNoWrap),
          .whole_lines = has(kFormatLineLimit),
          .clips = !has(kFormatNoClip)};
}

}  // namespace emflint::emfplus
