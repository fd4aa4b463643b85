// Building test inputs with the project's own writer.
#ifndef EMFLINT_TESTS_SUPPORT_FILES_H_
#define EMFLINT_TESTS_SUPPORT_FILES_H_

#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <vector>

#include "validator/format/emf/writer.h"

namespace emflint::test {

using File = std::vector<uint8_t>;

// Lives as long as the test program, so arrays can be written in place.
Arena& TestArena();

template <typename T>
Array<T> Items(std::initializer_list<T> elements) {
  return TestArena().Keep(elements);
}
template <typename T>
Array<T> Items(const std::vector<T>& elements) {
  return TestArena().Keep(std::span<const T>(elements));
}

// Exactly these characters; end a literal with \0 and `sv` to include a terminator.
Array<char16_t> Text(std::u16string_view text);
Array<char> Text(std::string_view text);
// With a terminator.
Array<char16_t> Terminated(std::u16string_view text);
Array<char> Terminated(std::string_view text);

// A metafile of the given records, each a struct or a File of encoded records.
File EmfWith(const emf::Header& header, const auto&... records) {
  emf::Writer writer(header);
  (writer.Add(records), ...);
  return writer.Finish();
}
// The same, 64 pixels square.
File Emf(const auto&... records) { return EmfWith(emf::HeaderFor(64, 64), records...); }

File Join(std::initializer_list<File> parts);

// `file` with one field overwritten, in its first record of type `record` that has it:
// Poke(file, "EMR_POLYGON16", "Count", 99). Fails the test when there is no such field.
File Poke(File file, std::string_view record, std::string_view field_path, double value);
File PokeAt(File file, uint64_t offset, uint32_t value);

// An encoded EMF record cut or padded to `size`, with its Size to match.
File Resized(File record, uint32_t size);

}  // namespace emflint::test

#endif  // EMFLINT_TESTS_SUPPORT_FILES_H_
