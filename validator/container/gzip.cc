#include "validator/container/gzip.h"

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

Inflated Gunzip(Bytes data, Budget& budget, Buffer& out) {
  uint64_t offset = 0;
  do {
    if (!CountMember(budget)) return {Inflated::End::kOverBudget, offset};
    const Inflated stream =
        Inflate(SliceUpTo(data, offset), Wrapping::kGzip, UINT64_MAX, budget, out);
    offset += stream.consumed;
    if (stream.end != Inflated::End::kFinished) return {stream.end, offset};
  } while (SniffContainer(SliceUpTo(data, offset)) == Format::kGzip);
  return {Inflated::End::kFinished, offset};
}

void UnpackGzip(Bytes data, Sink& sink) {
  Buffer contents;
  const auto [end, offset] = Gunzip(data, sink.budget(), contents);
  if (end == Inflated::End::kOverBudget) return;
  if (end != Inflated::End::kFinished) {
    sink.AddObstacle(
        Obstacle::kDamaged, offset,
        end == Inflated::End::kCut ? "the gzip data is cut short" : "the gzip data is corrupt");
    if (!IsWanted("", contents.bytes())) return;
  } else if (AsChars(SliceUpTo(data, offset)).find_first_not_of('\0') != std::string_view::npos) {
    sink.AddObstacle(Obstacle::kDamaged, offset, "other data follows the gzip data");
  }
  sink.AddMember(StoredNameOf(data), contents.bytes());
}

}  // namespace emflint::container
