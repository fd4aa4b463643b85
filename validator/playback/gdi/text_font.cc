#include "validator/playback/gdi/text_font.h"

#include <cmath>
#include <numbers>

namespace emflint::gdi {
namespace {

using raster::Matrix;

constexpr double kDefaultCellHeight = 16;  // device pixels, as for the system font

raster::GenericFamily GenericFamilyOf(uint8_t pitch_and_family) {
  const auto pitch = static_cast<common::FontPitch>(pitch_and_family & 3);
  const auto family = static_cast<common::FontFamily>(pitch_and_family >> 4);
  if (pitch == common::FontPitch::kFixed ||
      (family == common::FontFamily::kModern && pitch == common::FontPitch::kDefault)) {
    return raster::GenericFamily::kMono;
  }
  return family == common::FontFamily::kRoman ? raster::GenericFamily::kSerif
                                              : raster::GenericFamily::kSans;
}

// Counterclockwise where y grows downward; exact at the quarter turns.
Matrix TurnByTenths(int64_t tenths) {
  const int32_t angle = raster::FloorMod(tenths, 3600);
  if (angle == 0) return {};
  const Matrix turn = Matrix::Rotation(-angle * std::numbers::pi / 1800);
  if (angle % 900 != 0) return turn;
  return {std::round(turn.m11), std::round(turn.m12), std::round(turn.m21), std::round(turn.m22)};
}

Matrix LinearPart(const Matrix& m) { return {m.m11, m.m12, m.m21, m.m22}; }

// The logical-to-device map without its mirroring, which GM_COMPATIBLE keeps from text.
Matrix WithoutMirroring(const Mapping& mapping) {
  const Matrix m = LinearPart(mapping.LogicalToDevice());
  if (m.is_upright()) return Matrix::Scaling(std::abs(m.m11), std::abs(m.m22));
  const double x = mapping.PageToDevice().m11 < 0 ? -1 : 1;
  return Matrix::Scaling(x, m.determinant() < 0 ? -x : x).Then(m);
}

}  // namespace

Font FontWith(const common::FontTraits& traits) {
  return {.italic = traits.italic != 0,
          .underline = traits.underline != 0,
          .strike_out = traits.strike_out != 0,
          .charset = static_cast<uint8_t>(traits.char_set),
          .quality = static_cast<uint8_t>(traits.quality),
          .pitch_and_family = traits.pitch_and_family};
}

raster::FontRequest RequestFor(const Font& font) {
  return {.family = std::u16string_view{font.face}.substr(IsVertical(font) ? 1 : 0),
          .style = {font.weight == 0 ? 400 : font.weight, font.italic},
          .generic = GenericFamilyOf(font.pitch_and_family),
          .symbols = font.charset == static_cast<uint8_t>(common::CharacterSet::kSymbol)};
}

TextAxes AxesOf(const DeviceContext& dc, const TextOut& text, const raster::FontMetrics& metrics) {
  const Font& font = dc.font();
  const Matrix to_device = LinearPart(dc.mapping().LogicalToDevice());
  const Matrix to_canvas = LinearPart(dc.device_to_canvas());

  // The em, in logical units.
  double height =
      font.height == 0 ? kDefaultCellHeight : std::abs(static_cast<double>(font.height));
  if (font.height >= 0) height /= metrics.cell_height();
  if (font.height == 0 || font.stock) height /= to_device.y_scale();
  const double width = std::abs(static_cast<double>(font.width)) / metrics.average_width;

  if (text.mode == GraphicsMode::kAdvanced && !font.stock) {
    const Matrix size = Matrix::Scaling(font.width != 0 ? width : height, height);
    const Matrix all = to_device.Then(to_canvas);
    const Matrix spacing = TurnByTenths(font.escapement).Then(all);
    return {size.Then(TurnByTenths(font.orientation)).Then(all), size.Then(spacing), spacing};
  }

  // Glyphs are shaped and turned in a space whose units are square, and as tall as a logical one.
  const Matrix upright = WithoutMirroring(dc.mapping());
  double aspect = std::abs(text.unit_size.x / text.unit_size.y);
  if (!std::isnormal(aspect) || font.stock) aspect = upright.x_scale() / upright.y_scale();
  const Matrix turn =
      TurnByTenths(to_device.determinant() < 0 ? -int64_t{font.escapement} : font.escapement);
  const Matrix square = turn.Then(Matrix::Scaling(1 / aspect, 1)).Then(upright).Then(to_canvas);
  const Matrix glyph =
      Matrix::Scaling(font.width != 0 ? width * aspect : height, height).Then(square);
  const Matrix logical = turn.Then(Matrix::Scaling(aspect, 1));
  return {glyph, glyph, Matrix::Scaling(logical.x_scale(), logical.y_scale()).Then(square)};
}

}  // namespace emflint::gdi
