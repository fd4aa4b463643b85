#include "tests/support/files.h"

#include <gtest/gtest.h>

#include "validator/format/walk.h"

namespace emflint::test {

Arena& TestArena() {
  static Arena arena;
  return arena;
}

Array<char16_t> Text(std::u16string_view text) {
  return TestArena().Keep(std::span<const char16_t>(text));
}
Array<char> Text(std::string_view text) { return TestArena().Keep(std::span<const char>(text)); }
Array<char16_t> Terminated(std::u16string_view text) { return Text(std::u16string(text) + u'\0'); }
Array<char> Terminated(std::string_view text) { return Text(std::string(text) + '\0'); }

File Join(std::initializer_list<File> parts) {
  File joined;
  for (const File& part : parts) joined.insert(joined.end(), part.begin(), part.end());
  return joined;
}

void Overwrite(File& file, uint64_t record_offset, const FieldNode& node, double value) {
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
  WriteFields({changed}, std::span(file).subspan(record_offset));
}

File Poke(File file, std::string_view record, std::string_view field_path, double value) {
  const File original = file;
  bool found = false;
  Budget budget;
  WalkRecords(original, budget, [&](const OutlinedRecord& each) {
    for (const FieldNode& node : each.fields) {
      if (found || each.info->name != record || node.kind == FieldNode::Kind::kStruct ||
          PathOf(each.fields, node) != field_path)
        continue;
      Overwrite(file, each.offset, node, value);
      found = true;
    }
    return !found;
  }).IgnoreError();
  EXPECT_TRUE(found) << "no " << field_path << " in " << record;
  return file;
}

File PokeAt(File file, uint64_t offset, uint32_t value) {
  EXPECT_TRUE(Store(file, offset, value)) << "offset " << offset << " is outside the file";
  return file;
}

File Resized(File record, uint32_t size) {
  record.resize(size);
  return PokeAt(std::move(record), emf::kFraming.size_offset, size);
}

}  // namespace emflint::test
