#include "validator/raster/brush/texture.h"

#include <array>
#include <utility>

#include "validator/raster/brush/color_sum.h"

namespace emflint::raster {
namespace {

// Keeps a sample that rounding has moved off a pixel's edge on the side where it belongs.
constexpr double kSampleSlack = 1e-6;

int32_t WrapIndex(int32_t index, int32_t size, bool clamps, bool flips) {
  if (index >= 0 && index < size) return index;
  if (clamps) return index < 0 ? 0 : size - 1;
  if (!flips) return FloorMod(index, size);
  const int32_t folded = FloorMod(index, 2 * size);
  return folded < size ? folded : 2 * size - 1 - folded;
}

// Catmull-Rom, for the four pixels around a point that lies `t` past the second.
std::array<double, 4> CubicWeights(double t) {
  const double s = 1 - t;
  return {-0.5 * t * s * s, 1 + t * t * (1.5 * t - 2.5), 1 + s * s * (1.5 * s - 2.5),
          -0.5 * t * t * s};
}

// Maps pixel centres onto pixel centres, where every filter gives the same.
bool KeepsPixelGrid(const Matrix& m) {
  const auto whole = [](double value) { return std::abs(value - std::round(value)) < 1e-5; };
  return whole(m.m11) && whole(m.m12) && whole(m.m21) && whole(m.m22) && whole(m.dx - 0.5) &&
         whole(m.dy - 0.5);
}

}  // namespace

TextureShader::TextureShader(std::shared_ptr<const Image> image, const Matrix& canvas_to_image,
                             const Sampling& sampling)
    : image_(std::move(image)), canvas_to_image_(canvas_to_image), sampling_(sampling) {
  if (KeepsPixelGrid(canvas_to_image)) sampling_.filter = TextureFilter::kNearest;
}

uint32_t TextureShader::cost() const {
  if (sampling_.filter == TextureFilter::kNearest) return 10;
  return sampling_.filter == TextureFilter::kBilinear ? 32 : 64;
}

int32_t TextureShader::Column(int32_t x) const {
  return WrapIndex(x, image_->width(), sampling_.wrap == Wrap::kClamp, FlipsX(sampling_.wrap));
}

int32_t TextureShader::Row(int32_t y) const {
  return WrapIndex(y, image_->height(), sampling_.wrap == Wrap::kClamp, FlipsY(sampling_.wrap));
}

// A filter still reaches the image from half a pixel away.
bool TextureShader::IsOutside(Point at) const {
  const double reach =
      sampling_.filter == TextureFilter::kNearest ? kSampleSlack : 0.5 - kSampleSlack;
  return at.x < -reach || at.y < -reach || at.x > image_->width() + reach ||
         at.y > image_->height() + reach;
}

Color TextureShader::Bilinear(Point at) const {
  const int32_t x = FloorToInt(at.x - 0.5);
  const int32_t y = FloorToInt(at.y - 0.5);
  const uint8_t across = ToChannel((at.x - 0.5 - x) * 255);
  const int32_t left = Column(x);
  const int32_t right = Column(x + 1);
  const auto along = [&](int32_t row) {
    return MixByAlpha(image_->at(left, row), image_->at(right, row), across);
  };
  return MixByAlpha(along(Row(y)), along(Row(y + 1)), ToChannel((at.y - 0.5 - y) * 255));
}

Color TextureShader::Bicubic(Point at) const {
  const int32_t x = FloorToInt(at.x - 0.5);
  const int32_t y = FloorToInt(at.y - 0.5);
  const std::array across = CubicWeights(at.x - 0.5 - x);
  const std::array down = CubicWeights(at.y - 0.5 - y);
  const std::array columns = {Column(x - 1), Column(x), Column(x + 1), Column(x + 2)};
  ColorSum sum;
  for (int32_t j = 0; j < 4; ++j) {
    const std::span<const Color> row = image_->row(Row(y - 1 + j));
    for (size_t i = 0; i < 4; ++i) sum.Add(row[columns[i]], across[i] * down[j]);
  }
  return sum.mean();
}

void TextureShader::Shade(int32_t x, int32_t y, std::span<Color> out) const {
  for (Color& color : out) {
    const Point exact = canvas_to_image_.Apply(ToPoint({x++, y}));
    const Point at = {ClampCoordinate(exact.x), ClampCoordinate(exact.y)};
    if (sampling_.wrap == Wrap::kClamp && IsOutside(at)) {
      color = sampling_.outside;
    } else if (sampling_.filter == TextureFilter::kNearest) {
      color =
          image_->at(Column(FloorToInt(at.x + kSampleSlack)), Row(FloorToInt(at.y + kSampleSlack)));
    } else {
      color = sampling_.filter == TextureFilter::kBilinear ? Bilinear(at) : Bicubic(at);
    }
  }
}

std::optional<Image> Reduce(const Image& image, int32_t width, int32_t height, Budget& budget) {
  if (!budget.Spend(image.pixels().size() * 4)) return std::nullopt;
  std::optional<Image> reduced = Image::Create(width, height, kTransparent, budget);
  if (!reduced) return std::nullopt;
  const auto edge = [](int64_t index, int32_t from, int32_t to) {
    return static_cast<int32_t>(index * from / to);
  };
  for (int32_t y = 0; y < height; ++y) {
    for (int32_t x = 0; x < width; ++x) {
      const IntRect block = {edge(x, image.width(), width), edge(y, image.height(), height),
                             edge(x + 1, image.width(), width),
                             edge(y + 1, image.height(), height)};
      const double weight = 1 / static_cast<double>(block.area());
      ColorSum sum;
      for (int32_t row = block.top; row < block.bottom; ++row) {
        for (const Color color : image.row(row).subspan(block.left, block.width())) {
          sum.Add(color, weight);
        }
      }
      reduced->at(x, y) = sum.mean();
    }
  }
  return reduced;
}

}  // namespace emflint::raster
