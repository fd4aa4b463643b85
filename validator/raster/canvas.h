#ifndef EMFLINT_VALIDATOR_RASTER_CANVAS_H_
#define EMFLINT_VALIDATOR_RASTER_CANVAS_H_

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "validator/base/budget.h"
#include "validator/raster/geometry.h"
#include "validator/raster/image.h"
#include "validator/raster/paint.h"
#include "validator/raster/region.h"
#include "validator/raster/shape.h"

namespace emflint::raster {

// What became of some drawing operations, normally those of one record.
struct DrawFacts {
  uint64_t operations = 0;
  uint64_t touched = 0;  // pixels that were painted
  uint64_t changed = 0;  // those of them that took another colour
  uint64_t covered = 0;  // those of them that took one plain colour, whatever they had
  uint64_t clipped = 0;  // pixels of the canvas that the clip kept from being painted
  IntRect changed_box;   // around the rows and spans in which pixels changed

  // The rest concerns only ink: operations whose paint can show on white.
  IntRect extent;     // around all of it, on the canvas or not, clipped or not
  IntRect unclipped;  // the part of that within the bounds of the clip
  // Some ink may have reached the canvas although no pixel shows it: it could not be drawn, or was
  // too fine for this canvas.
  bool unseen_ink = false;
  bool unknown_ink = false;  // the same, but nothing is known of its place
};

// The surface that all drawing goes through. Every operation is clipped, spends from the budget,
// does nothing once that is exhausted, and adds to the facts.
class Canvas {
 public:
  Canvas(Image image, Budget& budget) : image_(std::move(image)), budget_(budget) {}

  void Fill(const Shape& shape, const Region& clip, const Paint& paint);
  void Fill(const IntRect& rect, const Region& clip, const Paint& paint);
  void Fill(const Region& region, const Region& clip, const Paint& paint);
  // `coverage` has a byte for each pixel of `area`, row by row from the top.
  void FillMask(const IntRect& area, std::span<const uint8_t> coverage, const Region& clip,
                const Paint& paint);

  // Stands in for ink that cannot be drawn (no font, a damaged bitmap), so that the picture is not
  // taken for blank. Without arguments, nothing is known of its place.
  void AssumeInk(const IntRect& extent, const Region& clip);
  void AssumeInk();

  // The facts since the last call. Only the code that steps through the records calls it.
  DrawFacts TakeFacts() { return std::exchange(facts_, {}); }
  const DrawFacts& facts() const { return facts_; }

  const Image& image() const { return image_; }
  Image TakeImage() && { return std::move(image_); }
  IntRect bounds() const { return image_.bounds(); }
  Budget& budget() const { return budget_; }

 private:
  class Operation;

  Image image_;
  Budget& budget_;
  DrawFacts facts_;
  std::vector<Color> scratch_;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_CANVAS_H_
