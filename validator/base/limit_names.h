#ifndef EMFLINT_VALIDATOR_BASE_LIMIT_NAMES_H_
#define EMFLINT_VALIDATOR_BASE_LIMIT_NAMES_H_

#include <cstdint>
#include <string_view>

#include "validator/base/budget.h"

namespace emflint {

struct LimitName {
  Limit limit;
  std::string_view name;  // never changes
  std::string_view unit;
  uint64_t most;  // beyond this the code that the limit guards would overflow a count or the stack
};

inline constexpr LimitName kLimitNames[] = {
    {&Limits::input_bytes, "input-bytes", "bytes of input", uint64_t{1} << 40},
    {&Limits::records, "records", "records", uint64_t{1} << 40},
    {&Limits::nesting, "nesting", "levels of nested metafiles", 64},
    {&Limits::list_items, "list-items", "objects in one record", 1 << 22},
    {&Limits::saved_states, "saved-states", "saved states", 1 << 24},
    {&Limits::region_rects, "region-rects", "rectangles in a region", 1 << 24},
    {&Limits::path_points, "path-points", "points in a path", 1 << 28},
    {&Limits::bitmap_pixels, "bitmap-pixels", "pixels in a bitmap", 1 << 30},
    {&Limits::canvas_pixels, "canvas-pixels", "pixels in the picture", 1 << 30},
    {&Limits::findings, "findings", "listed findings", uint64_t{1} << 32},
    {&Limits::work, "work", "steps of work", uint64_t{1} << 60},
    {&Limits::container_depth, "container-depth", "levels of nested containers", 256},
    {&Limits::members, "members", "members of containers", uint64_t{1} << 32},
    {&Limits::unpacked_bytes, "unpacked-bytes", "bytes unpacked", uint64_t{1} << 40},
};

constexpr const LimitName& NameOf(Limit limit) {
  const LimitName* found = kLimitNames;
  while (found->limit != limit) ++found;
  return *found;
}
static_assert(std::size(kLimitNames) * sizeof(uint64_t) == sizeof(Limits),
              "every limit has a name");

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_BASE_LIMIT_NAMES_H_
