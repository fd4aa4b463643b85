// Valid EMF+ objects and records with every optional part, for tests to use or to spoil.
#ifndef EMFLINT_TESTS_SUPPORT_EMFPLUS_SAMPLES_H_
#define EMFLINT_TESTS_SUPPORT_EMFPLUS_SAMPLES_H_

#include <vector>

#include "tests/support/emfplus.h"

namespace emflint::test::plus_samples {

emfplus::Path Triangle();
// A Bezier curve and a line, with relative points and run-length types.
emfplus::Path PackedPath();
emfplus::Region RegionOfEveryNode();
// 2 by 2 pixels of 8 bits, with a palette of two greys.
emfplus::Image IndexedImage();
emfplus::Image ImageFile(const File& data);
emfplus::Image MetafileImage(emfplus::MetafileDataType type, const File& data);
emfplus::BlendFactors Factors();
emfplus::BlendColors PresetColors();
emfplus::Brush BrushOf(const emfplus::Texture& texture);
emfplus::Brush BrushOf(const emfplus::LinearGradient& gradient);
emfplus::Brush BrushOf(const emfplus::PathGradient& gradient);
emfplus::PathGradient TriangleGradient();
emfplus::CustomLineCap ShapeCap();
emfplus::Pen FullPen();

// The slots that Objects() fills.
enum Slot : uint8_t {
  kBrushSlot,
  kPenSlot,
  kPathSlot,
  kRegionSlot,
  kImageSlot,
  kFontSlot,
  kFormatSlot,
  kAttributesSlot
};
File Objects();

// Encoded records, each valid after Objects().
std::vector<File> ObjectRecords();
std::vector<File> DrawingRecords();
std::vector<File> StateRecords();
std::vector<File> EffectRecords();
// All four lists.
std::vector<File> AllRecords();

}  // namespace emflint::test::plus_samples

#endif  // EMFLINT_TESTS_SUPPORT_EMFPLUS_SAMPLES_H_
