#include "tests/support/files.h"

#include <gtest/gtest.h>

#include "validator/format/field/edge_values.h"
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

File Poke(File file, std::string_view record, std::string_view field_path, double value) {
  const File original = file;
  bool found = false;
  Budget budget;
  WalkRecords(original, budget, [&](const OutlinedRecord& each) {
    for (const FieldNode& node : each.fields) {
      if (found || each.info->name != record || node.kind == FieldNode::Kind::kStruct ||
          PathOf(each.fields, node) != field_path)
        continue;
      WriteValue(node, value, std::span(file).subspan(each.offset));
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
