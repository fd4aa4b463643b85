#include "validator/raster/brush/effects.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "validator/raster/brush/color_sum.h"

namespace emflint::raster {
namespace {

constexpr uint64_t kStepsPerEffectPixel = 32;

double UnitAmount(double amount) { return std::isnan(amount) ? 0 : std::clamp(amount, -1.0, 1.0); }

// From a function on 0..1.
template <typename Function>
Curve CurveOf(const Function& function) {
  Curve curve;
  for (size_t i = 0; i < curve.size(); ++i) {
    curve[i] = ToChannel(255 * function(static_cast<double>(i) / 255));
  }
  return curve;
}

// Bends the values between `low` and `high`, and leaves the rest.
Curve BentCurve(double low, double high, double amount) {
  return CurveOf([=](double value) {
    if (value <= low || value >= high) return value;
    return value + UnitAmount(amount) * (value - low) * (high - value) / (high - low);
  });
}

struct Hsl {
  double hue;  // in sixths of a turn
  double saturation;
  double lightness;
};

Hsl ToHsl(Color color) {
  const double red = Red(color) / 255.0;
  const double green = Green(color) / 255.0;
  const double blue = Blue(color) / 255.0;
  const double high = std::max({red, green, blue});
  const double chroma = high - std::min({red, green, blue});
  const double lightness = high - chroma / 2;
  if (chroma == 0) return {0, 0, lightness};
  const double hue = high == red     ? (green - blue) / chroma
                     : high == green ? (blue - red) / chroma + 2
                                     : (red - green) / chroma + 4;
  return {hue, chroma / (1 - std::abs(2 * lightness - 1)), lightness};
}

Color FromHsl(const Hsl& hsl, uint8_t alpha) {
  const double chroma = (1 - std::abs(2 * hsl.lightness - 1)) * std::min(hsl.saturation, 1.0);
  const auto channel = [&](double own_hue) {
    const double turns = (hsl.hue - own_hue) / 6;
    const double distance = 6 * std::abs(turns - std::round(turns));
    return ToChannel(255 * (hsl.lightness + chroma * (std::clamp(2 - distance, 0.0, 1.0) - 0.5)));
  };
  return Argb(alpha, channel(0), channel(2), channel(4));
}

// A box blur along the rows, written transposed so that a second call does the columns. Beyond the
// image lies transparency if there is a margin, and otherwise its edge.
std::optional<Image> BlurAndTranspose(const Image& image, int32_t reach, int32_t margin,
                                      Budget& budget) {
  const int32_t length = image.width() + 2 * margin;
  if (!budget.Spend(kStepsPerEffectPixel * image.height() * (length + 2 * reach))) return {};
  std::optional<Image> out = Image::Create(image.height(), length, kTransparent, budget);
  if (!out) return std::nullopt;
  const double weight = 1.0 / (2 * reach + 1);
  for (int32_t y = 0; y < image.height(); ++y) {
    const auto at = [&](int32_t x) {
      const int32_t inside = std::clamp(x - margin, 0, image.width() - 1);
      return margin > 0 && inside != x - margin ? kTransparent : image.at(inside, y);
    };
    ColorSum window;
    for (int32_t x = -reach; x < reach; ++x) window.Add(at(x), weight);
    for (int32_t x = 0; x < length; ++x) {
      window.Add(at(x + reach), weight);
      out->at(y, x) = window.mean();
      window.Add(at(x - reach), -weight);
    }
  }
  return out;
}

int32_t BlurReach(double radius) { return std::clamp(RoundToInt(radius), 0, 255); }

std::optional<Image> Blurred(const Image& image, int32_t reach, int32_t margin, Budget& budget) {
  const std::optional<Image> rows = BlurAndTranspose(image, reach, margin, budget);
  return rows ? BlurAndTranspose(*rows, reach, margin, budget) : std::nullopt;
}

class EffectPainter {
 public:
  EffectPainter(Image& image, Budget& budget) : image_(image), budget_(budget) {}

  int32_t margin() const { return margin_; }

  void operator()(const CurvesEffect& curves) {
    Recolor([&](Color c) {
      return Argb(curves.alpha[Alpha(c)], curves.red[Red(c)], curves.green[Green(c)],
                  curves.blue[Blue(c)]);
    });
  }

  void operator()(const ColorMatrixEffect& matrix) {
    Recolor([&rows = matrix.rows](Color c) {
      const auto output = [&](size_t j) {
        return ToChannel(Red(c) * rows[0][j] + Green(c) * rows[1][j] + Blue(c) * rows[2][j] +
                         Alpha(c) * rows[3][j] + 255 * rows[4][j]);
      };
      return Argb(output(3), output(0), output(1), output(2));
    });
  }

  void operator()(const HslEffect& effect) {
    const double lightness = UnitAmount(effect.lightness);
    Recolor([&](Color color) {
      Hsl hsl = ToHsl(color);
      hsl.hue += effect.hue / 60;
      hsl.saturation *= 1 + UnitAmount(effect.saturation);
      hsl.lightness += lightness * (lightness > 0 ? 1 - hsl.lightness : hsl.lightness);
      return FromHsl(hsl, Alpha(color));
    });
  }

  // Adds the hue's light, or takes it away.
  void operator()(const TintEffect& effect) {
    const Color tint = FromHsl({effect.hue / 60, 1, 0.5}, 255);
    const double amount = UnitAmount(effect.amount) / 2;
    Recolor([&](Color c) {
      return Argb(Alpha(c), ToChannel(Red(c) + amount * Red(tint)),
                  ToChannel(Green(c) + amount * Green(tint)),
                  ToChannel(Blue(c) + amount * Blue(tint)));
    });
  }

  void operator()(const BlurEffect& effect) {
    const int32_t reach = BlurReach(effect.radius);
    const int32_t margin = effect.expands ? reach : 0;
    if (std::optional<Image> blurred = Blurred(image_, reach, margin, budget_)) {
      image_ = std::move(*blurred);
      margin_ = margin;
    }
  }

  void operator()(const SharpenEffect& effect) {
    const std::optional<Image> blurred = Blurred(image_, BlurReach(effect.radius), 0, budget_);
    if (!blurred) return;
    const double amount = 2 * std::max(UnitAmount(effect.amount), 0.0);
    auto soft = blurred->pixels().begin();
    Recolor([&](Color c) {
      const Color mean = *soft++;
      const auto away = [amount](int own, int other) {
        return ToChannel(own + amount * (own - other));
      };
      return Argb(Alpha(c), away(Red(c), Red(mean)), away(Green(c), Green(mean)),
                  away(Blue(c), Blue(mean)));
    });
  }

  void operator()(const RedEyeEffect& effect) {
    for (const IntRect& listed : effect.areas) {
      const IntRect area = Intersect(listed, image_.bounds());
      if (!budget_.Spend(8 + 4 * area.area())) return;
      for (int32_t y = area.top; y < area.bottom; ++y) {
        for (Color& c : image_.row(y).subspan(area.left, area.width())) {
          const int others = Green(c) + Blue(c);
          if (Red(c) > others) c = Argb(Alpha(c), others / 2, Green(c), Blue(c));
        }
      }
    }
  }

 private:
  template <typename Function>
  void Recolor(const Function& function) {
    if (!budget_.Spend(image_.pixels().size() * kStepsPerEffectPixel)) return;
    for (Color& color : image_.pixels()) color = function(color);
  }

  Image& image_;
  Budget& budget_;
  int32_t margin_ = 0;
};

}  // namespace

Curve IdentityCurve() { return OffsetCurve(0); }

Curve OffsetCurve(double amount) {
  return CurveOf([amount](double value) { return value + UnitAmount(amount); });
}

Curve ContrastCurve(double amount) {
  amount = UnitAmount(amount);
  const double slope = amount > 0 ? 1 / std::max(1 - amount, 1.0 / 255) : 1 + amount;
  return CurveOf([slope](double value) { return 0.5 + (value - 0.5) * slope; });
}

Curve HighlightCurve(double amount) { return BentCurve(0.5, 1, amount); }
Curve ShadowCurve(double amount) { return BentCurve(0, 0.5, amount); }
Curve MidtoneCurve(double amount) { return BentCurve(0, 1, amount); }

Curve StretchCurve(double black, double white) {
  return CurveOf(
      [=](double value) { return (value - black) / std::max(white - black, 1.0 / 255); });
}

Curve Chain(const Curve& first, const Curve& second) {
  Curve both;
  std::transform(first.begin(), first.end(), both.begin(),
                 [&second](uint8_t value) { return second[value]; });
  return both;
}

int32_t ApplyEffect(const Effect& effect, Image& image, Budget& budget) {
  EffectPainter painter(image, budget);
  std::visit(painter, effect);
  return painter.margin();
}

}  // namespace emflint::raster
