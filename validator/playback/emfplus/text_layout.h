// Breaks a string into lines and places them in a box. Knows no font, only measurements.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_TEXT_LAYOUT_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_TEXT_LAYOUT_H_

#include <functional>
#include <string_view>
#include <vector>

#include "validator/playback/emfplus/objects.h"

namespace emflint::gdiplus {

struct TextMetrics {
  double em = 0;
  double line_spacing = 0;
  std::function<double(char32_t)> advance;
  std::function<raster::Rect(char32_t)> ink;  // about the character's origin
};

struct Letter {
  char32_t code = 0;
  double advance = 0;
  bool is_hotkey = false;
  double x = 0;
};

struct TextLine {
  std::vector<Letter> letters;  // from left to right
  double top = 0;
};

// Coordinates run along and across the lines, from the box's corner. A side of `box` that is zero
// sets no limit. The first line is kept even if it does not fit, since fonts differ.
std::vector<TextLine> LayOut(std::u16string_view text, const TextFormat& format, raster::Point box,
                             const TextMetrics& metrics, Budget& budget);

}  // namespace emflint::gdiplus

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMFPLUS_TEXT_LAYOUT_H_
