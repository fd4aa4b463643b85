#include "tests/rules/cases.h"
#include "tests/support/files.h"

namespace emflint::test {
namespace {

using namespace emflint::emf;

constexpr uint64_t kFirstRecordSize = 108 + 4;

File Cut(File file, size_t dropped) {
  file.resize(file.size() - dropped);
  return file;
}

File WithChunkHeader(File file) {
  const Bytes header = AsBytes({"\x26\x06\x0F\0\x22\x20WMFC\1\0\0\0", 14});
  file.insert(file.begin() + 108, header.begin(), header.end());
  return file;
}

File Hello() {
  return Emf(
      ExtTextOutW{.text = {.string = Text(u"Hello"), .advances = Items<int32_t>({8, 8, 8, 8, 8})}});
}

RULE_CASE("emf.record.past-end", Cut(Emf(SaveDc{}), 1), Emf(SaveDc{}));
RULE_CASE("emf.record.past-end", Cut(Emf(SaveDc{}), 15), Emf(SaveDc{}));
RULE_CASE("emf.record.undersized", PokeAt(Emf(SaveDc{}), kFirstRecordSize, 0), Emf(SaveDc{}));
RULE_CASE("emf.record.undersized", PokeAt(Emf(SaveDc{}), kFirstRecordSize, 4), Emf(SaveDc{}));
RULE_CASE("emf.record.alignment", Emf(Resized(Encode(LineTo{}), 18)),
          Emf(Resized(Encode(LineTo{}), 20)));
RULE_CASE("emf.record.wmf-chunk", WithChunkHeader(Emf(SaveDc{})),
          Emf(Comment{.data = Items<uint8_t>({'W', 'M', 'F', 'C', 1, 0, 0, 0})}));
RULE_CASE("emf.record.unknown", Emf(PokeAt(Encode(SaveDc{}), 0, 69)),
          Emf(PokeAt(Encode(SaveDc{}), 0, 68)));
RULE_CASE("emf.record.unknown", Emf(PokeAt(Encode(SaveDc{}), 0, 128)), Emf(SaveDc{}));
RULE_CASE("emf.record.truncated", Emf(Resized(Encode(Rectangle{}), 20)), Emf(Rectangle{}));
RULE_CASE("emf.record.truncated", Emf(Resized(Encode(ColorCorrectPalette{}), 16)),
          Emf(Resized(Encode(ColorCorrectPalette{}), 20)));
RULE_CASE("emf.record.truncated", Poke(Emf(PaintRgn{}), "EMR_PAINTRGN", "RgnDataSize", 28),
          Emf(PaintRgn{}));
RULE_CASE("emf.record.overlap", Poke(Hello(), "EMR_EXTTEXTOUTW", "wEmrText.offString", 74),
          Poke(Hello(), "EMR_EXTTEXTOUTW", "wEmrText.offString", 76));
RULE_CASE("emf.record.shared", Poke(Hello(), "EMR_EXTTEXTOUTW", "wEmrText.offDx", 84),
          Poke(Hello(), "EMR_EXTTEXTOUTW", "wEmrText.offDx", 88));
RULE_CASE("emf.record.size", Emf(Resized(Encode(SetLayout{}), 16)),
          Emf(Resized(Encode(SetBkMode{}), 16)));
RULE_CASE("emf.record.size", Emf(ColorCorrectPalette{.has_reserved = false}),
          Emf(ColorCorrectPalette{}));
// A second entry would be SizeLast.
File WithPaletteOfLength(uint32_t length) {
  const Eof eof = {.palette = Items<common::PaletteEntry>({{}})};
  return Poke(Writer(HeaderFor(1, 1)).Add(SaveDc{}).Finish(eof), "EMR_EOF", "nPalEntries", length);
}
RULE_CASE("emf.record.count", WithPaletteOfLength(2), WithPaletteOfLength(1));
RULE_CASE("emf.record.slack", Emf(Resized(Encode(SetBkMode{}), 16)),
          Emf(Comment{.data = Items<uint8_t>({7})}));
RULE_CASE("emf.eof.missing", Cut(Emf(SaveDc{}), 20), Emf(SaveDc{}));
RULE_CASE("emf.eof.not-last", Join({Emf(SaveDc{}), {0}}), Emf(SaveDc{}));
RULE_CASE("emf.eof.trailing-data", Join({Emf(SaveDc{}), {0, 1}}), Join({Emf(SaveDc{}), {0, 0}}));

}  // namespace
}  // namespace emflint::test
