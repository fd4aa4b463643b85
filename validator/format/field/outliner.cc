#include "validator/format/field/outliner.h"

namespace emflint {

FieldNode& Outliner::Add(const char* name, const FieldRef& field, FieldNode::Kind kind,
                         uint64_t size) {
  nodes_.push_back({.name = name,
                    .kind = kind,
                    .parent = parent_,
                    .section = parent_ < 0 ? section_ : nodes_[parent_].section,
                    .field = field,
                    .offset = position_,
                    .size = size});
  position_ += size;
  if (size > 0) fixed_end_ = position_;
  return nodes_.back();
}

void Outliner::AddScalar(const char* name, const FieldRef& field, FieldNode::Kind kind,
                         Bytes stored, double value, const Constraint& constraint) {
  FieldNode& node = Add(name, field, kind, stored.size());
  for (size_t i = 0; i < stored.size(); ++i) node.stored |= uint64_t{stored[i]} << (8 * i);
  node.value = value;
  node.constraint = constraint;
}

void Outliner::AddBits(const char* name, const FieldRef& field, uint32_t mask,
                       const Constraint& constraint) {
  const int32_t scalar = FindScalar(field);
  if (scalar < 0) return;
  FieldNode node = nodes_[scalar];
  node.name = name;
  node.kind = FieldNode::Kind::kBits;
  node.role = FieldNode::Role::kPlain;
  node.parent = scalar;
  node.field = {};
  node.mask = mask;
  node.value = BitsOf(static_cast<uint32_t>(node.stored), mask);
  node.constraint = constraint;
  nodes_.push_back(node);
}

int32_t Outliner::OpenStruct(const char* name, const FieldRef& field, const char* section) {
  FieldNode& node = Add(name, field, FieldNode::Kind::kStruct, 0);
  if (section != nullptr) node.section = section;
  parent_ = static_cast<int32_t>(nodes_.size() - 1);
  return parent_;
}

void Outliner::CloseStruct(int32_t node) {
  nodes_[node].size = position_ - std::min(position_, nodes_[node].offset);
  parent_ = nodes_[node].parent;
}

// Looks back only so far, which keeps a long list linear.
int32_t Outliner::FindScalar(const FieldRef& field) const {
  constexpr size_t kLookBack = 256;
  for (size_t i = nodes_.size(); i > 0 && nodes_.size() - i < kLookBack; --i) {
    const FieldNode& node = nodes_[i - 1];
    if (node.is_scalar() && node.field.address == field.address) return static_cast<int32_t>(i - 1);
  }
  return -1;
}

void Outliner::SetRole(const FieldRef& field, FieldNode::Role role) {
  if (const int32_t node = FindScalar(field); node >= 0) nodes_[node].role = role;
}

}  // namespace emflint
