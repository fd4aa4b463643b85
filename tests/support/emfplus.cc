#include "tests/support/emfplus.h"

namespace emflint::test {
namespace {

template <typename Record>
File DefineAs(uint8_t slot, const auto& object) {
  return emfplus::Encode(Record{emfplus::ObjectFlags(Record::kObjectType, slot), object});
}

void AppendPacked(int value, File& bytes) {
  if (value >= -64 && value < 64) return bytes.push_back(static_cast<uint8_t>(value & 0x7F));
  bytes.push_back(static_cast<uint8_t>(value >> 8 | 0x80));
  bytes.push_back(static_cast<uint8_t>(value));
}

}  // namespace

File Define(uint8_t slot, const emfplus::Brush& brush) {
  return DefineAs<emfplus::BrushObject>(slot, brush);
}
File Define(uint8_t slot, const emfplus::Pen& pen) {
  return DefineAs<emfplus::PenObject>(slot, pen);
}
File Define(uint8_t slot, const emfplus::Path& path) {
  return DefineAs<emfplus::PathObject>(slot, path);
}
File Define(uint8_t slot, const emfplus::Region& region) {
  return DefineAs<emfplus::RegionObject>(slot, region);
}
File Define(uint8_t slot, const emfplus::Image& image) {
  return DefineAs<emfplus::ImageObject>(slot, image);
}
File Define(uint8_t slot, const emfplus::Font& font) {
  return DefineAs<emfplus::FontObject>(slot, font);
}
File Define(uint8_t slot, const emfplus::StringFormat& format) {
  return DefineAs<emfplus::StringFormatObject>(slot, format);
}
File Define(uint8_t slot, const emfplus::ImageAttributes& attributes) {
  return DefineAs<emfplus::ImageAttributesObject>(slot, attributes);
}
File Define(uint8_t slot, const emfplus::CustomLineCap& cap) {
  return DefineAs<emfplus::CustomLineCapObject>(slot, cap);
}

std::vector<File> InPieces(const File& object_record, uint32_t piece_size) {
  const auto flags = LoadOrZero<uint16_t>(object_record, emfplus::kFlagsOffset);
  const Bytes data = SliceUpTo(object_record, emfplus::kRecordPrefixSize);
  std::vector<File> pieces;
  for (size_t at = 0; at < data.size(); at += piece_size) {
    pieces.push_back(emfplus::Encode(emfplus::ObjectPiece{
        static_cast<uint16_t>(flags | emfplus::kContinued), static_cast<uint32_t>(data.size()),
        Array<uint8_t>(SliceUpTo(data, at, piece_size))}));
  }
  return pieces;
}

emfplus::Points FloatPoints(std::initializer_list<emfplus::PointF> points) {
  return {.count = static_cast<uint32_t>(points.size()), .floats = Items(points)};
}

emfplus::Points RelativePoints(std::initializer_list<emfplus::Point> points) {
  File bytes;
  emfplus::Point previous;
  for (const emfplus::Point point : points) {
    AppendPacked(point.x - previous.x, bytes);
    AppendPacked(point.y - previous.y, bytes);
    previous = point;
  }
  return {.count = static_cast<uint32_t>(points.size()), .relative = Items(bytes)};
}

emfplus::Path PolygonPath(std::initializer_list<emfplus::PointF> corners) {
  File types(corners.size(), static_cast<uint8_t>(emfplus::PathPointType::kLine));
  types.front() = static_cast<uint8_t>(emfplus::PathPointType::kStart);
  types.back() |= emfplus::kPointCloses;
  return {.points = FloatPoints(corners), .types = Items(types)};
}

}  // namespace emflint::test
