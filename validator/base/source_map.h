#ifndef EMFLINT_VALIDATOR_BASE_SOURCE_MAP_H_
#define EMFLINT_VALIDATOR_BASE_SOURCE_MAP_H_

#include <cstdint>
#include <vector>

namespace emflint {

// Where the bytes of nested data, possibly joined from pieces, lie in the data that holds it.
class SourceMap {
 public:
  SourceMap() = default;
  // For data that lies in one piece.
  explicit SourceMap(uint64_t outer_offset) { AddPiece(0, outer_offset); }

  // The bytes from `offset` on came from `outer_offset`. Pieces are added in order.
  void AddPiece(uint64_t offset, uint64_t outer_offset) {
    pieces_.push_back({offset, outer_offset});
  }

  uint64_t OuterOffset(uint64_t offset) const;

 private:
  struct Piece {
    uint64_t offset;
    uint64_t outer_offset;
  };
  std::vector<Piece> pieces_;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_BASE_SOURCE_MAP_H_
