#include "validator/playback/gdi/bitmap_color.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace emflint::gdi {
namespace {

using Channels = std::array<double, 3>;  // red, green and blue, or X, Y and Z

constexpr uint64_t kStepsToMakeCurves = 30'000;
constexpr uint64_t kStepsPerAdjustedPixel = 12;
constexpr uint64_t kStepsPerCalibratedPixel = 60;

double ToUnit(double value) { return value > 0 ? std::min(value, 1.0) : 0; }
uint8_t ChannelOfUnit(double value) { return raster::ToChannel(value * 255); }

double DotChannels(const Channels& a, const Channels& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

// Runs each channel through curve(channel, level), and then each pixel through finish(levels).
template <typename Curve, typename Finish>
void MapColors(std::span<raster::Color> pixels, const Curve& curve, const Finish& finish) {
  std::array<Channels, 256> table;
  for (size_t level = 0; level < table.size(); ++level) {
    for (size_t c = 0; c < 3; ++c) table[level][c] = curve(c, static_cast<double>(level) / 255);
  }
  for (raster::Color& pixel : pixels) {
    const Channels levels =
        finish(Channels{table[raster::Red(pixel)][0], table[raster::Green(pixel)][1],
                        table[raster::Blue(pixel)][2]});
    pixel = raster::Argb(raster::Alpha(pixel), ChannelOfUnit(levels[0]), ChannelOfUnit(levels[1]),
                         ChannelOfUnit(levels[2]));
  }
}

bool AdjustmentIsInRange(const ColorAdjustment& a) {
  const auto [least, most] =
      std::minmax({a.contrast, a.brightness, a.colorfulness, a.red_green_tint});
  const auto [low_gamma, high_gamma] = std::minmax({a.gamma[0], a.gamma[1], a.gamma[2]});
  return least >= -100 && most <= 100 && low_gamma >= 2'500 && high_gamma <= 65'000 &&
         a.reference_black <= 4'000 && a.reference_white >= 6'000 && a.reference_white <= 10'000;
}

double TripleProduct(const Channels& a, const Channels& b, const Channels& c) {
  return DotChannels(
      a, {b[1] * c[2] - b[2] * c[1], b[2] * c[0] - b[0] * c[2], b[0] * c[1] - b[1] * c[0]});
}

// An endpoint in linear sRGB, at some brightness.
Channels EndpointInSrgb(const common::CieXyz& endpoint) {
  constexpr double kOne = 1 << 30;
  const Channels xyz = {endpoint.x / kOne, endpoint.y / kOne, endpoint.z / kOne};
  return {DotChannels(xyz, {3.2406, -1.5372, -0.4986}), DotChannels(xyz, {-0.9689, 1.8758, 0.0415}),
          DotChannels(xyz, {0.0557, -0.2040, 1.0570})};
}

double EncodeSrgb(double linear) {
  return linear <= 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 1 / 2.4) - 0.055;
}

}  // namespace

void AdjustColors(const ColorAdjustment& adjustment, std::span<raster::Color> pixels,
                  Budget& budget) {
  constexpr uint16_t kNegative = 1;
  constexpr uint16_t kLogFilter = 2;
  if (adjustment == ColorAdjustment{} || !AdjustmentIsInRange(adjustment) ||
      !budget.Spend(kStepsToMakeCurves + pixels.size() * kStepsPerAdjustedPixel)) {
    return;
  }
  const ColorAdjustment& a = adjustment;
  const auto curve = [&a](size_t channel, double level) {
    level = ToUnit((level * 10'000 - a.reference_black) / (a.reference_white - a.reference_black));
    level = std::pow(level, a.gamma[channel] / 10'000.0);
    level = ToUnit((level - 0.5) * (1 + a.contrast / 100.0) + 0.5 + a.brightness / 200.0);
    if ((a.flags & kLogFilter) != 0) level = std::log10(1 + 9 * level);
    return (a.flags & kNegative) != 0 ? 1 - level : level;
  };
  MapColors(pixels, curve, [&a](Channels levels) {
    const double gray = DotChannels(levels, {0.299, 0.587, 0.114});
    for (double& level : levels) level += (level - gray) * a.colorfulness / 100;
    const double tint = a.red_green_tint / 400.0;
    return Channels{levels[0] + tint, levels[1] - tint, levels[2]};
  });
}

void CalibrateColors(const dib::BitmapInfo& info, std::span<raster::Color> pixels, Budget& budget) {
  if (info.color_space != common::LogicalColorSpace::kCalibratedRgb) return;
  const common::Calibration& given = info.calibration;
  const Channels gamma = {given.gamma_red / 65536.0, given.gamma_green / 65536.0,
                          given.gamma_blue / 65536.0};
  const Channels red = EndpointInSrgb(given.red);
  const Channels green = EndpointInSrgb(given.green);
  const Channels blue = EndpointInSrgb(given.blue);
  const double volume = TripleProduct(red, green, blue);
  if (std::min({gamma[0], gamma[1], gamma[2]}) < 0.1 || volume < 1e-4 ||
      !budget.Spend(kStepsToMakeCurves + pixels.size() * kStepsPerCalibratedPixel)) {
    return;
  }
  // The brightness of each endpoint at which the three add up to white.
  constexpr Channels kFull = {1, 1, 1};
  const Channels weight = {TripleProduct(kFull, green, blue) / volume,
                           TripleProduct(red, kFull, blue) / volume,
                           TripleProduct(red, green, kFull) / volume};
  MapColors(
      pixels, [&](size_t c, double level) { return std::pow(level, gamma[c]) * weight[c]; },
      [&](const Channels& levels) {
        Channels encoded;
        for (size_t c = 0; c < 3; ++c) {
          encoded[c] = EncodeSrgb(DotChannels(levels, {red[c], green[c], blue[c]}));
        }
        return encoded;
      });
}

}  // namespace emflint::gdi
