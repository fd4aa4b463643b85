#include "validator/container/workbook.h"

#include <optional>

#include "validator/base/buffer.h"
#include "validator/container/carver.h"

namespace emflint::container {
namespace {

constexpr uint16_t kFilePass = 0x002F;
constexpr uint16_t kContinue = 0x003C;
constexpr uint16_t kDrawingGroup = 0x00EB;
constexpr uint16_t kHeaderPicture = 0x0866;
constexpr uint64_t kHeaderPicturePrefix = 14;

// The part of a record that carries on the data of a `started` record, if it does.
std::optional<Bytes> ContinuationOf(uint16_t started, uint16_t type, Bytes body) {
  constexpr uint8_t kContinuesPicture = 0x04;
  if (type == kContinue) return body;
  // Excel writes the second piece of the drawing group under the group's own type.
  if (type == kDrawingGroup && started == kDrawingGroup) return body;
  if (type == kHeaderPicture && started == kHeaderPicture &&
      (LoadOrZero<uint8_t>(body, kHeaderPicturePrefix - 2) & kContinuesPicture) != 0) {
    return SliceUpTo(body, kHeaderPicturePrefix);
  }
  return std::nullopt;
}

}  // namespace

void UnpackWorkbook(const Stream& stream, Sink& sink) {
  constexpr uint64_t kStepsPerRecord = 16;
  Carver carver(stream.path, sink);
  uint16_t started = 0;
  Bytes first;
  Buffer joined;
  const auto finish = [&] {
    carver.Carve(joined.size() > 0 ? joined.bytes() : first);
    joined = {};
  };
  for (Reader reader(stream.bytes); reader.remaining() > 0;) {
    if (!sink.budget().Spend(kStepsPerRecord)) return;
    const auto type = reader.Read<uint16_t>();
    const auto size = reader.Read<uint16_t>();
    const Bytes body = reader.Take(std::min<uint64_t>(size, reader.remaining()));
    if (type == kFilePass) {
      return sink.AddObstacle(Obstacle::kEncrypted, 0,
                              "stream \"" + stream.path + "\" is encrypted");
    }
    if (const std::optional<Bytes> more = ContinuationOf(started, type, body)) {
      if (!sink.budget().Take(&Limits::unpacked_bytes, first.size() + more->size())) return;
      joined.Append(std::exchange(first, {}));
      joined.Append(*more);
    } else {
      finish();
      started = type;
      first = body;
    }
  }
  finish();
}

}  // namespace emflint::container
