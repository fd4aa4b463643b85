#include "validator/playback/gdi/object_table.h"

#include <utility>

namespace emflint::gdi {
namespace {

uint64_t PatternPixelsOf(const Object& object) {
  if (const Pen* pen = ObjectAs<const Pen>(object)) return pen->brush.pattern_pixels();
  const Brush* brush = ObjectAs<const Brush>(object);
  return brush ? brush->pattern_pixels() : 0;
}

}  // namespace

void ObjectTable::Put(uint32_t index, Object object) {
  if (index >= kSlots) return;
  if (index >= slots_.size()) {
    constexpr uint64_t kStepsPerSlot = 32;
    if (!budget_.Spend((index + 1 - slots_.size()) * kStepsPerSlot)) return;
    slots_.resize(index + 1);
  }
  pattern_pixels_ += PatternPixelsOf(object) - PatternPixelsOf(slots_[index].object);
  slots_[index] = {std::move(object), true};
  if (!budget_.Allows(&Limits::bitmap_pixels, pattern_pixels_)) Remove(index);
}

void ObjectTable::Add(Object object) {
  auto index = static_cast<uint32_t>(slots_.size());
  if (!freed_.empty()) {
    index = freed_.top();
    freed_.pop();
  }
  Put(index, std::move(object));
}

const Object& ObjectTable::Get(uint32_t index) const {
  return index < slots_.size() ? slots_[index].object : none_;
}

Object ObjectTable::Remove(uint32_t index) {
  if (index >= slots_.size() || !slots_[index].used) return {};
  if (freed_.size() < kSlots) freed_.push(index);
  pattern_pixels_ -= PatternPixelsOf(slots_[index].object);
  return std::exchange(slots_[index], {}).object;
}

}  // namespace emflint::gdi
