#ifndef EMFLINT_VALIDATOR_RASTER_BRUSH_COLOR_SUM_H_
#define EMFLINT_VALIDATOR_RASTER_BRUSH_COLOR_SUM_H_

#include <cstdint>

#include "validator/raster/color.h"

namespace emflint::raster {

// A weighted mean of colours in which each counts by its alpha, so that what is transparent lends
// no hue. The weights add up to one.
class ColorSum {
 public:
  void Add(Color color, double weight) {
    weight *= Alpha(color);
    alpha_ += weight;
    red_ += weight * Red(color);
    green_ += weight * Green(color);
    blue_ += weight * Blue(color);
  }

  Color mean() const {
    if (alpha_ < 0.5) return kTransparent;
    const double scale = 1 / alpha_;
    return Argb(ToChannel(alpha_), ToChannel(red_ * scale), ToChannel(green_ * scale),
                ToChannel(blue_ * scale));
  }

 private:
  double alpha_ = 0;
  double red_ = 0;
  double green_ = 0;
  double blue_ = 0;
};

// Mix, with each colour counting by its alpha.
inline Color MixByAlpha(Color from, Color to, uint8_t amount) {
  if (Alpha(from) == Alpha(to)) return Mix(from, to, amount);
  ColorSum sum;
  sum.Add(from, (255 - amount) / 255.0);
  sum.Add(to, amount / 255.0);
  return sum.mean();
}

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_BRUSH_COLOR_SUM_H_
