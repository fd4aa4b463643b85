#include "validator/format/field/edge_values.h"

#include <algorithm>
#include <cmath>

namespace emflint {

std::pair<double, double> Storable(const FieldNode& node) {
  if (node.kind == FieldNode::Kind::kBits) return {0, BitsOf(node.mask, node.mask)};
  const double span = std::ldexp(1, static_cast<int>(8 * std::min<uint64_t>(node.size, 4)));
  if (node.kind == FieldNode::Kind::kSigned) return {-span / 2, span / 2 - 1};
  return {0, span - 1};
}

std::vector<double> EdgeValues(const FieldNode& node) {
  const Constraint& constraint = node.constraint;
  std::vector<double> values = {0, constraint.min - 1, constraint.min, constraint.max,
                                constraint.max + 1};
  if (node.kind == FieldNode::Kind::kFloat) {
    values.insert(values.end(), {NAN, INFINITY, -INFINITY});
    return values;
  }
  for (const NamedValue& each : constraint.names)
    values.insert(values.end(), {each.value - 1.0, each.value + 1.0});
  if (constraint.kind == Constraint::Kind::kFlags) {
    for (int bit = 0; bit < 32; ++bit) values.push_back(std::ldexp(1, bit));
  }
  const std::pair<double, double> storable = Storable(node);
  values.insert(values.end(), {storable.first, storable.second});
  std::erase_if(values, [&](double value) {
    return value < storable.first || value > storable.second ||
           (node.kind == FieldNode::Kind::kBits &&
            (Constraint::AsBits(value) & ~BitsOf(node.mask, node.mask)) != 0);
  });
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return values;
}

void WriteValue(const FieldNode& node, double value, std::span<uint8_t> record) {
  FieldNode changed = node;
  if (node.kind == FieldNode::Kind::kFloat) {
    changed.stored = std::bit_cast<uint32_t>(static_cast<float>(value));
  } else if (node.kind == FieldNode::Kind::kBits) {
    changed.kind = FieldNode::Kind::kUnsigned;
    changed.stored = (node.stored & ~uint64_t{node.mask}) |
                     (Constraint::AsBits(value) << std::countr_zero(node.mask) & node.mask);
  } else {
    changed.stored = static_cast<uint64_t>(static_cast<int64_t>(value));
  }
  WriteFields({changed}, record);
}

}  // namespace emflint
