// The run-length encodings of 4- and 8-bit bitmaps (MS-WMF 3.1.6).
#ifndef EMFLINT_VALIDATOR_FORMAT_DIB_RLE_H_
#define EMFLINT_VALIDATOR_FORMAT_DIB_RLE_H_

#include <cstdint>
#include <optional>
#include <span>

#include "validator/format/dib/dib.h"

namespace emflint::dib {

// Pixels from (x, y) rightward, with rows counted in the order they are stored. Nothing keeps a run
// inside the bitmap. A delta is a run of no pixels at the place it leads to.
struct RleRun {
  // A byte a pixel, as many as fit.
  void CopyTo(std::span<uint8_t> row) const;
  // Among its first `limit` pixels.
  uint8_t GreatestIndex(uint64_t limit) const;

  uint64_t offset = 0;  // of its command in the stream
  uint64_t x = 0;
  uint64_t y = 0;
  uint32_t length = 0;
  uint32_t bit_count = 8;
  Bytes indexes;
  bool repeats = false;  // `indexes` is one byte, used over and over
};

// Takes time in proportion to the stream, whatever size the bitmap claims.
class RleWalker {
 public:
  enum class End { kMarker, kBetweenCommands, kInsideCommand };

  explicit RleWalker(const Dib& dib)
      : reader_(dib.payload()), bit_count_(dib.info.is_rle4() ? 4 : 8) {}

  std::optional<RleRun> Next();

  // Once Next has given nothing: why, and where the next pixel would have gone.
  End end() const { return end_; }
  uint64_t x() const { return x_; }
  uint64_t y() const { return y_; }

 private:
  Reader reader_;
  uint32_t bit_count_;
  uint64_t x_ = 0;
  uint64_t y_ = 0;
  End end_ = End::kBetweenCommands;
};

}  // namespace emflint::dib

#endif  // EMFLINT_VALIDATOR_FORMAT_DIB_RLE_H_
