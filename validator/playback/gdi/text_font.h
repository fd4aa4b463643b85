// GDI's font mapper: which typeface a logical font means, and at what size and angle.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_GDI_TEXT_FONT_H_
#define EMFLINT_VALIDATOR_PLAYBACK_GDI_TEXT_FONT_H_

#include "validator/playback/gdi/text.h"
#include "validator/raster/font/font.h"

namespace emflint::gdi {

// Refers to the font's face name.
raster::FontRequest RequestFor(const Font& font);

// Its East Asian characters lie on their sides, to be read when the line runs downward.
inline bool IsVertical(const Font& font) { return font.face.starts_with(u'@'); }

// Linear maps to the canvas.
struct TextAxes {
  raster::Matrix glyph;    // from em space
  raster::Matrix line;     // from ems along the baseline and down from it
  raster::Matrix spacing;  // from logical units, likewise
};

TextAxes AxesOf(const DeviceContext& dc, const TextOut& text, const raster::FontMetrics& metrics);

}  // namespace emflint::gdi

#endif  // EMFLINT_VALIDATOR_PLAYBACK_GDI_TEXT_FONT_H_
