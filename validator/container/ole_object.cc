#include "validator/container/ole_object.h"

#include "validator/container/carver.h"
#include "validator/container/readers.h"

namespace emflint::container {
namespace {

std::string_view TakeTerminated(Reader& reader) {
  const size_t length = AsChars(reader.rest()).find('\0');
  const std::string_view text = AsChars(reader.Take(length));
  reader.Take(1);
  return text;
}

Bytes TakeSized(Reader& reader) { return reader.Take(reader.Read<uint32_t>()); }

}  // namespace

void UnpackNativeData(const std::string& path, Bytes native, Sink& sink) {
  constexpr uint16_t kPackageSignature = 2;
  if (IsWanted("", native)) return sink.AddMember(path, native);
  if (!sink.budget().Spend(native.size())) return;

  Reader reader(native);
  if (reader.Read<uint16_t>() == kPackageSignature) {
    const std::string label = Shortened(TakeTerminated(reader));
    TakeTerminated(reader);  // where the file came from
    reader.Take(4);          // whether it is linked or embedded
    TakeSized(reader);       // where it is put when opened
    const Bytes file = TakeSized(reader);
    if (reader.ok() && IsWanted(label, file)) return sink.AddMember(path + '/' + label, file);
  }
  Carver(path, sink).Carve(native);
}

void UnpackOleObject(const std::string& path, Bytes object, Sink& sink) {
  constexpr uint32_t kEmbedded = 2;
  Reader reader(object);
  reader.Take(4);  // the version, which readers ignore
  if (reader.Read<uint32_t>() != kEmbedded) return Carver(path, sink).Carve(object);

  for (int name = 0; name < 3; ++name) TakeSized(reader);  // class, topic and item
  const Bytes native = TakeSized(reader);
  if (!reader.ok())
    return sink.AddObstacle(Obstacle::kDamaged, 0, "member \"" + path + "\" is cut short");
  UnpackNativeData(path, native, sink);
  Carver(path + "/presentation", sink).Carve(reader.rest());
}

}  // namespace emflint::container
