// Building documents and archives.

#ifndef EMFLINT_TESTS_SUPPORT_CONTAINERS_H_
#define EMFLINT_TESTS_SUPPORT_CONTAINERS_H_

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "tests/support/files.h"

namespace emflint::test {

using Members = std::vector<std::pair<std::string, File>>;

File BytesOf(std::string_view text);

// Little-endian, each as wide as its type.
File Numbers(auto... values) {
  File bytes((sizeof(values) + ...));
  size_t at = 0;
  ((Store(bytes, at, values), at += sizeof(values)), ...);
  return bytes;
}

// One that passes every profile, and one with a hazard.
File GoodEmf();
File BadEmf();
// Without a placeable header, as documents hold them.
File GoodWmf();

File Zlib(const File& data);
File Gzip(const File& data);

struct ZipStyle {
  uint16_t method = 8;
  uint16_t flags = 0;
  bool zip64 = false;
};
File Zip(const Members& members, const ZipStyle& style = {});

// A name may have storages before it: "ObjectPool/_1/Data". The allocation table comes first, then
// the directory. `scattered` lays each stream's sectors out backwards.
File Compound(const Members& streams, bool scattered = false);

// An OfficeArt picture.
File Blip(const File& metafile, bool deflated = true, bool two_identifiers = false);
// An Excel record, and as many CONTINUE records as it takes with `piece` bytes in each.
File Biff(uint16_t type, const File& data, size_t piece = 8224);
// A PowerPoint record that embeds `storage`.
File SlideObject(const File& storage);
// Native data of the Packager.
File Package(std::string_view label, const File& file);
File Ole1Object(const File& native, const File& presentation = {});

std::string Hex(const File& data);
File Rtf(std::string_view body);

// One of each kind, with every way of holding a metafile.
std::vector<File> SampleContainers();

}  // namespace emflint::test

#endif  // EMFLINT_TESTS_SUPPORT_CONTAINERS_H_
