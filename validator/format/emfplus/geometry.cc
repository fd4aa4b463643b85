#include "validator/format/emfplus/geometry.h"

namespace emflint::emfplus {
namespace {

bool StartsLongForm(uint8_t first, LongForm long_form) {
  return (first & 0x80) == static_cast<uint8_t>(long_form);
}

}  // namespace

int32_t ReadPacked(Reader& reader, LongForm long_form) {
  const auto first = reader.Read<uint8_t>();
  const int32_t high = (first & 0x3F) - (first & 0x40);
  return StartsLongForm(first, long_form) ? high * 256 + reader.Read<uint8_t>() : high;
}

uint64_t PackedSize(Bytes bytes, uint64_t count, LongForm long_form) {
  if (count > bytes.size()) return count;
  uint64_t size = 0;
  for (; count > 0 && size < bytes.size(); --count) {
    size += StartsLongForm(LoadOrZero<uint8_t>(bytes, size), long_form) ? 2 : 1;
  }
  return size + count;
}

void Points::Iterator::Load() {
  if (!points_->relative.empty()) {
    x_ += ReadPacked(packed_, LongForm::kTopBitSet);
    y_ += ReadPacked(packed_, LongForm::kTopBitSet);
    point_ = {static_cast<float>(x_), static_cast<float>(y_)};
  } else if (!points_->shorts.empty()) {
    const Point point = points_->shorts[index_];
    point_ = {static_cast<float>(point.x), static_cast<float>(point.y)};
  } else {
    point_ = points_->floats[index_];
  }
}

RectF Rects::operator[](size_t index) const {
  if (shorts.empty()) return floats[index];
  const Rect rect = shorts[index];
  return {static_cast<float>(rect.x), static_cast<float>(rect.y), static_cast<float>(rect.width),
          static_cast<float>(rect.height)};
}

}  // namespace emflint::emfplus
