#ifndef EMFLINT_VALIDATOR_PLAYBACK_GDI_OBJECT_TABLE_H_
#define EMFLINT_VALIDATOR_PLAYBACK_GDI_OBJECT_TABLE_H_

#include <cstdint>
#include <functional>
#include <queue>
#include <vector>

#include "validator/base/budget.h"
#include "validator/playback/gdi/objects.h"

namespace emflint::gdi {

// The objects that a metafile has created. Both formats count their slots in 16 bits; an index
// beyond that holds nothing. A table is filled either by Put or by Add.
class ObjectTable {
 public:
  static constexpr uint32_t kSlots = 0x10000;

  explicit ObjectTable(Budget& budget) : budget_(budget) {}

  // EMF: the record names the slot.
  void Put(uint32_t index, Object object);
  // WMF: the lowest free slot. An empty object takes one too.
  void Add(Object object);

  const Object& Get(uint32_t index) const;
  // Frees the slot and returns what it held.
  Object Remove(uint32_t index);

 private:
  struct Slot {
    Object object;
    bool used = false;
  };

  Budget& budget_;
  Object none_;
  std::vector<Slot> slots_;
  std::priority_queue<uint32_t, std::vector<uint32_t>, std::greater<>> freed_;
  uint64_t pattern_pixels_ = 0;  // in all the slots, which share the limit of one bitmap
};

}  // namespace emflint::gdi

#endif  // EMFLINT_VALIDATOR_PLAYBACK_GDI_OBJECT_TABLE_H_
