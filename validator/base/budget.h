#ifndef EMFLINT_VALIDATOR_BASE_BUDGET_H_
#define EMFLINT_VALIDATOR_BASE_BUDGET_H_

#include <cstdint>
#include <optional>

namespace emflint {

// The most that one input, with everything nested in it, may ask for.
struct Limits {
  uint64_t input_bytes = uint64_t{256} << 20;
  uint64_t records = 20'000'000;
  uint64_t nesting = 8;           // metafiles within metafiles
  uint64_t list_items = 65'536;   // variable-size objects in one record
  uint64_t saved_states = 4'096;  // depth of a save stack
  uint64_t region_rects = 200'000;
  uint64_t path_points = 4'000'000;  // in one path, after flattening, dashing and widening
  uint64_t bitmap_pixels = uint64_t{64} << 20;
  uint64_t canvas_pixels = uint64_t{64} << 20;
  uint64_t work = 2'000'000'000;  // steps; one step is about one pixel combined with another
  uint64_t findings = 100'000;    // listed; the rest are only counted
  uint64_t container_depth = 32;  // documents within documents
  uint64_t members = 200'000;     // of all containers together, whatever they hold
  uint64_t unpacked_bytes = uint64_t{256} << 20;  // inflated, decoded or joined from pieces
};

using Limit = uint64_t Limits::*;

// Counts steps rather than seconds, so that a verdict is the same on every machine. Once any limit
// is passed every later request fails too, and the work under way unwinds.
class Budget {
 public:
  struct Excess {
    Limit limit;
    uint64_t allowed;
    uint64_t wanted;
  };

  explicit Budget(const Limits& limits = {});

  // Call before doing the work. False means stop.
  [[nodiscard, gnu::always_inline]] bool Spend(uint64_t steps) {
    if (steps >= left_) [[unlikely]] {
      return Exceed(&Limits::work, steps > UINT64_MAX - spent() ? UINT64_MAX : spent() + steps);
    }
    left_ -= steps;
    return true;
  }

  // Call before growing something to `amount`. False means stop.
  [[nodiscard, gnu::always_inline]] bool Allows(Limit limit, uint64_t amount) {
    return amount <= limits_.*limit ? !exhausted() : Exceed(limit, amount);
  }

  // The same for a limit on a running total, to which `amount` is added.
  [[nodiscard]] bool Take(Limit limit, uint64_t amount);
  uint64_t LeftOf(Limit limit) const;

  // Naming the field at fault in a record with a long list is slow. It is done only for findings
  // that are listed, which must not sway the verdict, so it has an allowance that just runs out.
  bool may_name_many_fields() const { return named_fields_ < kMostNamedFields; }
  void CountNamedFields(uint64_t count) { named_fields_ += count; }

  bool exhausted() const { return excess_.has_value(); }
  // The first limit that was passed.
  const std::optional<Excess>& excess() const { return excess_; }
  uint64_t spent() const { return limits_.work - left_; }
  const Limits& limits() const { return limits_; }

 private:
  static constexpr uint64_t kMostNamedFields = 500'000;

  bool Exceed(Limit limit, uint64_t wanted);

  Limits limits_;
  Limits taken_;
  uint64_t left_;
  uint64_t named_fields_ = 0;
  std::optional<Excess> excess_;
};

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_BASE_BUDGET_H_
