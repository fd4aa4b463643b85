#include "fuzz/mutator/fields.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "validator/format/field/edge_values.h"
#include "validator/format/walk.h"

namespace emflint::mutator {
namespace {

double FloatFor(const FieldNode& node, Random& random) {
  using Float = std::numeric_limits<float>;
  constexpr double kFloats[] = {0,
                                0.5,
                                1,
                                2,
                                10,
                                90,
                                360,
                                1e-6,
                                1e6,
                                0x1p24,
                                0x1p31,
                                1e20,
                                Float::denorm_min(),
                                Float::max(),
                                Float::infinity(),
                                Float::quiet_NaN()};
  const double value =
      random.OneIn(3) ? static_cast<double>(random.Below(256)) / 4 : random.Pick(kFloats);
  if (random.OneIn(4) && std::isfinite(node.value))
    return std::clamp<double>(node.value + value, Float::lowest(), Float::max());
  return random.OneIn(4) ? -value : value;
}

// Sizes and offsets go wrong at the record's end, and where a product wraps.
double SizeFor(const FieldNode& node, uint64_t record_size, Random& random) {
  const double wraps = (Storable(node).second + 1) / static_cast<double>(1U << random.Below(5));
  const double around[] = {0, node.value, static_cast<double>(record_size), wraps,
                           wraps + node.value};
  return random.Pick(around) + static_cast<double>(random.Below(9)) - 4;
}

double ValueFor(const FieldNode& node, uint64_t record_size, Random& random) {
  if (node.kind == FieldNode::Kind::kFloat) return FloatFor(node, random);
  const double current = node.size <= sizeof(uint32_t) ? node.value : 0;
  if (node.role != FieldNode::Role::kPlain && node.size <= sizeof(uint32_t))
    return SizeFor(node, record_size, random);
  // Valid members matter as much as bad ones: they lead to the code behind the checks.
  if (!node.constraint.names.empty() && !random.OneIn(4)) {
    const uint32_t member = random.Pick(node.constraint.names).value;
    return node.constraint.kind == Constraint::Kind::kFlags ? Constraint::AsBits(current) ^ member
                                                            : member;
  }
  switch (random.Below(5)) {
    case 0: {
      const std::vector<double> edges = EdgeValues(node);
      return random.Pick(edges);
    }
    case 1:
      return current + static_cast<double>(random.Below(17)) - 8;
    case 2:
      return std::ldexp(random.OneIn(2) ? 1 : -1, static_cast<int>(random.Below(32))) -
             static_cast<double>(random.Below(2));
    case 3:
      return Constraint::AsBits(current) ^
             (1U << random.Below(std::min<uint64_t>(8 * node.size, 32)));
    default:
      return static_cast<double>(random.Below(70));
  }
}

bool MutateOneOf(const Outline& fields, std::span<uint8_t> record, Random& random) {
  std::vector<const FieldNode*> leaves;
  for (const FieldNode& node : fields) {
    const bool has_elements = node.is_array() && node.outline_element != nullptr &&
                              node.bytes.size() >= node.element_size;
    if (node.offset >= record.size() || (node.is_array() && !has_elements) ||
        node.kind == FieldNode::Kind::kStruct)
      continue;
    const bool decisive =
        has_elements || node.role != FieldNode::Role::kPlain || !node.constraint.names.empty();
    leaves.insert(leaves.end(), decisive ? 3 : 1, &node);
  }
  if (leaves.empty()) return false;
  const FieldNode& node = *random.Pick(leaves);
  if (!node.is_array()) {
    WriteValue(node, ValueFor(node, record.size(), random), record);
    return true;
  }
  const uint64_t at = random.Below(node.bytes.size() / node.element_size) * node.element_size;
  if (node.offset + at >= record.size()) return false;
  return MutateOneOf(node.outline_element(SliceUpTo(node.bytes, at)),
                     record.subspan(node.offset + at), random);
}

}  // namespace

bool MutateField(std::span<uint8_t> metafile, Random& random) {
  Budget budget;
  OutlinedRecord chosen{};
  uint64_t seen = 0;
  WalkRecords(metafile, budget, [&](const OutlinedRecord& record) {
    // A joined object's arrays are not views of the file.
    if (record.depth < 2 && !record.fields.empty() && random.OneIn(++seen)) chosen = record;
    return true;
  }).IgnoreError();
  return seen > 0 &&
         MutateOneOf(chosen.fields, metafile.subspan(chosen.offset, chosen.bytes.size()), random);
}

}  // namespace emflint::mutator
