// Building WMF and spool inputs with the project's own writer.
#ifndef EMFLINT_TESTS_SUPPORT_WMF_H_
#define EMFLINT_TESTS_SUPPORT_WMF_H_

#include "tests/support/files.h"
#include "validator/format/spool/records.h"
#include "validator/format/wmf/writer.h"

namespace emflint::test {

// A metafile of the given records, each a struct or a File of encoded records.
File WmfWith(const std::optional<wmf::Placeable>& placeable, const auto&... records) {
  wmf::Writer writer(placeable);
  (writer.Add(records), ...);
  return writer.Finish();
}
// Placeable, and 64 pixels square.
File Wmf(const auto&... records) {
  return WmfWith(wmf::Placeable{.box = {0, 0, 64, 64}}, records...);
}
File BareWmf(const auto&... records) { return WmfWith(std::nullopt, records...); }

// An encoded WMF record cut or padded to `words`, with its RecordSize to match.
inline File InWords(File record, uint32_t words) {
  record.resize(size_t{words} * wmf::kWordSize);
  return PokeAt(std::move(record), 0, words);
}
inline File WithFunction(File record, uint16_t function) {
  Store(record, wmf::kFunctionOffset, function);
  return record;
}

inline Array<uint8_t> Filler(size_t size) { return Items(File(size, 0x55)); }

// Two pixels by two: red and green above blue and black.
inline dib::PackedDib FourColorDib() {
  return {{.width = 2, .height = 2, .bit_count = 32},
          Array<uint8_t>(Items<uint32_t>({0x0000FF, 0, 0xFF0000, 0x00FF00}).bytes())};
}
// Two pixels by two, with ones on the diagonal from the upper left.
inline dib::Bitmap16 DiagonalBitmap() {
  return {.width = 2, .height = 2, .bits = Items<uint8_t>({0x80, 0, 0x40, 0})};
}

// A region of one rectangle.
inline wmf::CreateRegion RectRegion(wmf::Rect rect) {
  return {{.size = 34,
           .longest_scan = 2,
           .bounds = rect,
           .scans = {{2, rect.top, rect.bottom, Items<int16_t>({rect.left, rect.right}), 2}}}};
}

inline emf::CommentWindowsMetafile WmfComment(const File& metafile) {
  return {.metafile = Items(metafile)};
}

// A spool file of encoded records.
File Spool(const auto&... records) {
  return Join({spool::Encode(spool::Header{.document = {.text = Terminated(u"Job")}}), records...});
}
// A page, and the offset record that ends it.
inline File SpoolPage(const File& emf) {
  const File page = spool::Encode(spool::MetafileData{Items(emf)});
  return Join({page, spool::Encode(spool::MetafileExt{static_cast<uint32_t>(page.size())})});
}

}  // namespace emflint::test

#endif  // EMFLINT_TESTS_SUPPORT_WMF_H_
