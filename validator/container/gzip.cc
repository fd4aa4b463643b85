// RFC 1952. An .emz or .wmz file is one metafile in gzip.

#include "validator/container/inflate.h"
#include "validator/container/readers.h"

namespace emflint::container {
namespace {

std::string StoredNameOf(Bytes data) {
  constexpr uint8_t kHasExtraField = 0x04;
  constexpr uint8_t kHasName = 0x08;
  constexpr uint64_t kFixedHeaderSize = 10;
  const auto flags = LoadOrZero<uint8_t>(data, 3);
  Reader reader(SliceUpTo(data, kFixedHeaderSize));
  if ((flags & kHasExtraField) != 0) reader.Take(reader.Read<uint16_t>());
  const std::string_view rest = (flags & kHasName) != 0 ? AsChars(reader.rest()) : "";
  const std::string_view name = rest.substr(0, rest.find('\0'));
  return name.empty() ? "contents" : Shortened(name);
}

}  // namespace

void UnpackGzip(Bytes data, Sink& sink) {
  Buffer contents;
  uint64_t offset = 0;
  // Streams that follow each other make one file.
  do {
    if (!CountMember(sink.budget())) return;
    const Inflated inflated =
        Inflate(SliceUpTo(data, offset), Wrapping::kGzip, UINT64_MAX, sink.budget(), contents);
    offset += inflated.consumed;
    if (inflated.end == Inflated::End::kOverBudget) return;
    if (inflated.end != Inflated::End::kFinished) {
      sink.AddObstacle(Obstacle::kDamaged, offset,
                       inflated.end == Inflated::End::kCut ? "the gzip data is cut short"
                                                           : "the gzip data is corrupt");
      if (IsWanted("", contents.bytes())) sink.AddMember(StoredNameOf(data), contents.bytes());
      return;
    }
  } while (SniffContainer(SliceUpTo(data, offset)) == Format::kGzip);

  if (AsChars(SliceUpTo(data, offset)).find_first_not_of('\0') != std::string_view::npos)
    sink.AddObstacle(Obstacle::kDamaged, offset, "other data follows the gzip data");
  sink.AddMember(StoredNameOf(data), contents.bytes());
}

}  // namespace emflint::container
