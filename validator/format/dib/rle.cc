#include "validator/format/dib/rle.h"

#include <algorithm>

namespace emflint::dib {

void RleRun::CopyTo(std::span<uint8_t> row) const {
  row = row.first(std::min<size_t>(row.size(), length));
  if (repeats && bit_count == 8) return std::fill(row.begin(), row.end(), IndexAt(indexes, 0, 8));
  for (size_t i = 0; i < row.size(); ++i) row[i] = IndexAt(indexes, repeats ? i % 2 : i, bit_count);
}

uint8_t RleRun::GreatestIndex(uint64_t limit) const {
  const uint64_t count = std::min<uint64_t>({length, limit, repeats ? 2 : length});
  uint8_t greatest = 0;
  for (uint32_t i = 0; i < count; ++i) {
    greatest = std::max(greatest, IndexAt(indexes, i, bit_count));
  }
  return greatest;
}

std::optional<RleRun> RleWalker::Next() {
  enum Escape : uint8_t { kEndOfLine, kEndOfBitmap, kDelta };
  while (end_ == End::kBetweenCommands && reader_.remaining() > 0) {
    RleRun run{.offset = reader_.position(), .bit_count = bit_count_};
    run.length = reader_.Read<uint8_t>();
    run.repeats = run.length != 0;
    run.indexes = reader_.Take(1);
    const auto escape = LoadOrZero<uint8_t>(run.indexes, 0);
    if (!run.repeats && reader_.ok()) {
      if (escape == kEndOfLine) {
        x_ = 0;
        ++y_;
        continue;
      }
      if (escape == kEndOfBitmap) {
        end_ = End::kMarker;
        break;
      }
      if (escape == kDelta) {
        x_ += reader_.Read<uint8_t>();
        y_ += reader_.Read<uint8_t>();
      } else {
        run.length = escape;
        run.indexes = reader_.Take(RoundUp(uint64_t{escape} * bit_count_, 16) / 8);
      }
    }
    if (!reader_.ok()) {
      end_ = End::kInsideCommand;
      break;
    }
    run.x = x_;
    run.y = y_;
    x_ += run.length;
    return run;
  }
  return std::nullopt;
}

}  // namespace emflint::dib
