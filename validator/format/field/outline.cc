#include "validator/format/field/outline.h"

#include "absl/strings/str_cat.h"

namespace emflint {

std::string PathOf(const Outline& outline, const FieldNode& node) {
  std::string path = node.parent < 0 ? "" : PathOf(outline, outline[node.parent]);
  if (!path.empty() && *node.name != '\0') path += '.';
  path += node.name;
  if (node.item >= 0) absl::StrAppend(&path, "[", node.item, "]");
  return path;
}

void WriteFields(const Outline& outline, std::span<uint8_t> record) {
  for (const FieldNode& node : outline) {
    if (node.is_array()) {
      StoreBytes(record, node.offset, SliceUpTo(node.bytes, 0, node.size));
    } else if (node.is_scalar()) {
      for (uint64_t i = 0; i < node.size; ++i) {
        Store(record, node.offset + i, static_cast<uint8_t>(node.stored >> (8 * i)));
      }
    }
  }
}

std::vector<uint8_t> Rewrite(const Outline& outline, Bytes original) {
  std::vector<uint8_t> record(original.begin(), original.end());
  for (const FieldNode& node : outline) {
    if ((node.is_array() || node.is_scalar()) && Contains(original, node.offset, node.size)) {
      std::fill_n(std::span(record).subspan(node.offset).begin(), node.size, 0);
    }
  }
  WriteFields(outline, record);
  return record;
}

}  // namespace emflint
