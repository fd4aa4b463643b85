// Where two replays of one picture differ in a way that a person would notice.
#ifndef EMFLINT_RULES_RENDER_DUAL_LIKENESS_H_
#define EMFLINT_RULES_RENDER_DUAL_LIKENESS_H_

#include <array>
#include <cstdint>
#include <vector>

#include "validator/raster/canvas.h"

namespace emflint::render_rules {

// Compares the mean colours of square cells, allowing for a shift of one cell, so that dithering,
// banding, anti-aliasing and rounding all pass.
class Likeness {
 public:
  struct Difference {
    uint64_t inked = 0;      // cells that are not white in both
    uint64_t differing = 0;  // those of them that differ
    uint64_t covered = 0;    // those of these where EMF+ lets light through and GDI is darker
    uint64_t cells = 0;
    raster::IntRect box;      // around the differing cells, in pixels
    uint32_t covered_by = 0;  // the mark of the first covered cell
  };

  explicit Likeness(const raster::IntRect& canvas);

  // Call with what each record of either half drew.
  enum class Source { kGdi, kPlus };
  void Observe(Source source, const raster::DrawFacts& drawn, bool is_text, Budget& budget);
  // `mark` is not zero.
  void MarkTranslucent(const raster::IntRect& area, uint32_t mark, Budget& budget);

  Difference Compare(const raster::Image& plus, const raster::Image& gdi, Budget& budget) const;

 private:
  using Mean = std::array<int32_t, 3>;
  struct Cell {
    bool has_text = false;  // whose ink depends on the fonts at hand
    bool unknown = false;   // some of its ink could not be drawn
    uint32_t translucent = 0;
  };

  template <typename Change>
  void ChangeCells(const raster::IntRect& pixels, Budget& budget, const Change& change);
  std::vector<Mean> Means(const raster::Image& image) const;
  // Positive when the cell of `one` is darker than all near it in `other`, negative when lighter.
  int32_t Excess(const std::vector<Mean>& one, const std::vector<Mean>& other, int32_t column,
                 int32_t row) const;

  raster::IntRect canvas_;
  int32_t side_;  // of a cell, in pixels
  int32_t columns_;
  int32_t rows_;
  std::vector<Cell> cells_;
  bool all_unknown_ = false;
  bool gdi_has_text_ = false;
  bool plus_has_text_ = false;
};

}  // namespace emflint::render_rules

#endif  // EMFLINT_RULES_RENDER_DUAL_LIKENESS_H_
