#include "validator/playback/gdi/objects.h"

#include <array>
#include <utility>

namespace emflint::gdi {
namespace {

constexpr uint32_t kMostPaletteEntries = 1024;

Pen PenOfStyle(uint32_t style) {
  Pen pen;
  const uint32_t line = style & 0xF;
  if (line <= static_cast<uint32_t>(Pen::Line::kAlternate)) pen.line = static_cast<Pen::Line>(line);
  const uint32_t cap = style & 0xF00;
  if (cap == 0x100) pen.cap = raster::LineCap::kSquare;
  if (cap == 0x200) pen.cap = raster::LineCap::kFlat;
  const uint32_t join = style & 0xF000;
  if (join == 0x1000) pen.join = raster::LineJoin::kBevel;
  if (join == 0x2000) pen.join = raster::LineJoin::kMiter;
  return pen;
}

Object StockFont(std::u16string face, int32_t height, int32_t weight, bool fixed,
                 uint8_t charset = 0) {
  constexpr uint8_t kFixedModern = 0x31;
  constexpr uint8_t kVariableSwiss = 0x22;
  return MakeObject(Font{.height = height,
                         .weight = weight,
                         .charset = charset,
                         .pitch_and_family = fixed ? kFixedModern : kVariableSwiss,
                         .face = std::move(face),
                         .stock = true});
}

}  // namespace

Palette Palette::Default() {
  Palette palette = {{0x000000, 0x800000, 0x008000, 0x808000, 0x000080, 0x800080, 0x008080,
                      0xC0C0C0, 0xC0DCC0, 0xA6CAF0, 0xFFFBF0, 0xA0A0A4, 0x808080, 0xFF0000,
                      0x00FF00, 0xFFFF00, 0x0000FF, 0xFF00FF, 0x00FFFF, 0xFFFFFF}};
  for (raster::Color& entry : palette.entries) entry |= raster::kOpaque;
  return palette;
}

raster::Color Palette::At(uint32_t index) const {
  return entries.empty() ? raster::kBlack : entries[index < entries.size() ? index : 0];
}

void Palette::Set(uint32_t start, std::span<const raster::Color> colors) {
  if (start >= entries.size()) return;
  std::copy_n(colors.begin(), std::min(colors.size(), entries.size() - start),
              entries.begin() + start);
}

void Palette::Resize(uint32_t size) {
  if (size >= 1 && size <= kMostPaletteEntries) entries.resize(size, raster::kBlack);
}

Brush Brush::FromLogBrush(uint32_t style, ColorRef color, uint32_t hatch) {
  constexpr std::array kStyles = {Style::kSolid, Style::kNull, Style::kHatched};
  if (style == 3 || style == 5 || style == 6) return Solid(kBlackRef);
  return {.style = style < kStyles.size() ? kStyles[style] : Style::kUnknown,
          .color = color,
          .hatch = hatch};
}

Brush Brush::FromPattern(std::optional<raster::Image> image, bool monochrome) {
  if (!image || image->empty()) return {.style = Style::kUnknown};
  return {.style = monochrome ? Style::kMonoPattern : Style::kPattern,
          .pattern = std::make_shared<const raster::Image>(*std::move(image))};
}

Pen Pen::FromLogPen(uint32_t style, double width, ColorRef color) {
  Pen pen = PenOfStyle(style);
  pen.width = std::abs(width);
  pen.old_style = true;
  pen.brush = Brush::Solid(color);
  return pen;
}

Pen Pen::FromLogPenEx(uint32_t style, double width, Brush brush, std::vector<double> dashes) {
  constexpr uint32_t kGeometric = 0x10000;
  Pen pen = PenOfStyle(style);
  if ((style & kGeometric) != 0) pen.width = std::abs(width);
  if (brush.style == Brush::Style::kNull) pen.line = Line::kNull;
  pen.brush = std::move(brush);
  pen.dashes = std::move(dashes);
  return pen;
}

const Object& StockObject(Stock stock) {
  constexpr uint8_t kOemCharset = 255;
  // The last one answers for every number that is not listed.
  static const auto& objects = *new std::array<Object, 21>{
      MakeObject(Brush::Solid(kWhiteRef)),
      MakeObject(Brush::Solid(0xC0C0C0)),
      MakeObject(Brush::Solid(0x808080)),
      MakeObject(Brush::Solid(0x404040)),
      MakeObject(Brush::Solid(kBlackRef)),
      MakeObject(Brush{}),
      MakeObject(Pen{.brush = Brush::Solid(kWhiteRef)}),
      MakeObject(Pen{}),
      MakeObject(Pen{.line = Pen::Line::kNull}),
      Object{},
      StockFont(u"Terminal", 12, 400, true, kOemCharset),
      StockFont(u"Courier", 12, 400, true),
      StockFont(u"MS Sans Serif", 12, 400, false),
      StockFont(u"System", 16, 700, false),
      StockFont(u"System", 16, 700, false),
      MakeObject(Palette::Default()),
      StockFont(u"Fixedsys", 15, 400, true),
      StockFont(u"Tahoma", -11, 400, false),
      MakeObject(Brush::Solid(kWhiteRef)),
      MakeObject(Pen{}),
      Object{},
  };
  return objects[std::min<size_t>(static_cast<size_t>(stock), objects.size() - 1)];
}

}  // namespace emflint::gdi
