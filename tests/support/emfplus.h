// Building metafiles with EMF+ records.
#ifndef EMFLINT_TESTS_SUPPORT_EMFPLUS_H_
#define EMFLINT_TESTS_SUPPORT_EMFPLUS_H_

#include "tests/support/files.h"
#include "validator/format/emfplus/records.h"

namespace emflint::test {

// EMF+ records one after another, each a struct or a File of encoded records.
inline File PlusRecord(const File& encoded) { return encoded; }
File PlusRecord(const auto& record) { return emfplus::Encode(record); }
File PlusRecords(const auto&... records) { return Join({PlusRecord(records)...}); }

// An EMR_COMMENT_EMFPLUS that holds them, to pass to Emf() among GDI records.
File PlusComment(const auto&... records) {
  return emf::Encode(emf::CommentEmfPlus{.records = Items(PlusRecords(records...))});
}

// An EMF+-only metafile, 64 pixels square, with these between EmfPlusHeader and EmfPlusEndOfFile.
File EmfPlus(const auto&... records) {
  return Emf(PlusComment(emfplus::Header{}, records..., emfplus::EndOfFile{}));
}

// The EmfPlusObject record that puts an object in a slot.
File Define(uint8_t slot, const emfplus::Brush& brush);
File Define(uint8_t slot, const emfplus::Pen& pen);
File Define(uint8_t slot, const emfplus::Path& path);
File Define(uint8_t slot, const emfplus::Region& region);
File Define(uint8_t slot, const emfplus::Image& image);
File Define(uint8_t slot, const emfplus::Font& font);
File Define(uint8_t slot, const emfplus::StringFormat& format);
File Define(uint8_t slot, const emfplus::ImageAttributes& attributes);
File Define(uint8_t slot, const emfplus::CustomLineCap& cap);

// That record split as GDI+ does it, into pieces with `piece_size` bytes of the object each.
std::vector<File> InPieces(const File& object_record, uint32_t piece_size);

emfplus::Points FloatPoints(std::initializer_list<emfplus::PointF> points);
// For a holder with kRelative. `points` are absolute.
emfplus::Points RelativePoints(std::initializer_list<emfplus::Point> points);
// One closed figure of straight lines.
emfplus::Path PolygonPath(std::initializer_list<emfplus::PointF> corners);

}  // namespace emflint::test

#endif  // EMFLINT_TESTS_SUPPORT_EMFPLUS_H_
