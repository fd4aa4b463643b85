// Lays a rectangle of source pixels over a parallelogram of the canvas.
#ifndef EMFLINT_VALIDATOR_RASTER_BLIT_H_
#define EMFLINT_VALIDATOR_RASTER_BLIT_H_

#include <cstdint>
#include <optional>
#include <span>

#include "validator/raster/canvas.h"

namespace emflint::raster {

// What becomes of several source pixels that fall on one pixel of the canvas.
enum class Shrink { kAnd, kOr, kDrop, kAverage };

// Pixels that lie over a part of the canvas.
struct Layer {
  // The pixels over canvas row `y` from `x` on, which must all be in the layer.
  std::span<const Color> Run(int32_t x, int32_t y, size_t length) const {
    return image.row(y - origin.y).subspan(x - origin.x, length);
  }

  Image image;
  IntPoint origin;
};

// Where the corners of a source rectangle go. As in an IntRect, pixel (x, y) starts at (x, y).
struct Corners {
  Point upper_left;
  Point upper_right;
  Point lower_left;
};

// The work depends on the pixels that can show, not on the size of the destination.
class Blit {
 public:
  // Only the part of `source` within `available` is painted. The canvas and clip must outlive this.
  Blit(Canvas& canvas, const Region& clip, const IntRect& source, const IntRect& available,
       const Corners& corners);

  // Some pixel may be painted.
  bool visible() const { return !window_.empty(); }
  // The source has more pixels along some side than the destination.
  bool shrinks() const { return columns_.shrinks() || rows_.shrinks(); }

  // `pixels`, which are asked for only within `available`, as they fall on the canvas. A pixel of
  // the canvas takes the source pixel under its centre, unless several have their centres in it.
  std::optional<Layer> Resample(const Shader& pixels, Shrink shrink) const;

  // `paint` is applied only where the layers from Resample have pixels.
  void Fill(const Paint& paint) const;
  // Instead of Fill, when there is nothing to paint with.
  void AssumeInk() const;

  // One side of the source, stretched to whole pixels.
  struct Axis {
    struct Range {
      int32_t first;
      int32_t end;
      bool operator==(const Range&) const = default;
    };

    bool shrinks() const { return source.end - source.first > dest.end - dest.first; }
    // The destination pixels whose centres lie in the available part.
    Range Covered() const;
    // The source pixels for one of those: all that fall in it, or only the one under its centre.
    Range SourceOf(int32_t pixel, bool all) const;

    Range source;
    Range available;
    Range dest;
    bool mirrored = false;
  };

 private:
  std::optional<Layer> Turn(const Layer& upright, const Matrix& to_upright) const;

  Canvas& canvas_;
  const Region& clip_;
  Axis columns_;
  Axis rows_;
  IntRect extent_;  // of all that would be painted on an endless canvas
  IntRect window_;  // the part of that on the canvas and within the clip's bounds
  // A turned or sheared blit is first shrunk upright; this leads from the canvas to that image.
  std::optional<Matrix> to_upright_;
  Shape turned_shape_;
};

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_BLIT_H_
