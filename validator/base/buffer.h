#ifndef EMFLINT_VALIDATOR_BASE_BUFFER_H_
#define EMFLINT_VALIDATOR_BASE_BUFFER_H_

#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>
#include <span>
#include <utility>

#include "validator/base/bytes.h"

namespace emflint {

// Bytes that grow at their end. Not a vector: realloc neither clears new pages nor copies large
// blocks, so the memory in use stays near what has been written.
class Buffer {
 public:
  Buffer() = default;
  Buffer(Buffer&& other) noexcept { *this = std::move(other); }
  Buffer& operator=(Buffer&& other) noexcept {
    memory_ = std::move(other.memory_);
    size_ = std::exchange(other.size_, 0);
    capacity_ = std::exchange(other.capacity_, 0);
    return *this;
  }

  // Exactly `size` bytes after the end, to fill and then Commit.
  std::span<uint8_t> Room(size_t size) {
    if (size > capacity_ - size_) Grow(std::max(SaturatingAdd(size_, size), capacity_ * 2));
    return {memory_.get() + size_, size};
  }
  void Commit(size_t size) { size_ += std::min(size, capacity_ - size_); }

  void Append(Bytes bytes) {
    StoreBytes(Room(bytes.size()), 0, bytes);
    Commit(bytes.size());
  }
  void Clear() { size_ = 0; }

  Bytes bytes() const { return {memory_.get(), size_}; }
  size_t size() const { return size_; }

 private:
  struct Free {
    void operator()(uint8_t* memory) const { std::free(memory); }
  };

  void Grow(size_t capacity) {
    if (capacity > PTRDIFF_MAX) throw std::bad_alloc();
    uint8_t* const old = memory_.release();
    auto* const grown = static_cast<uint8_t*>(std::realloc(old, capacity));
    memory_.reset(grown == nullptr ? old : grown);
    if (grown == nullptr) throw std::bad_alloc();
    capacity_ = capacity;
  }

  std::unique_ptr<uint8_t, Free> memory_;
  size_t size_ = 0;
  size_t capacity_ = 0;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_BASE_BUFFER_H_
