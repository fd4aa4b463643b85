// What the streams of a compound file mean to Word, Excel, PowerPoint and OLE.

#include "absl/strings/ascii.h"
#include "validator/container/carver.h"
#include "validator/container/compound_file.h"
#include "validator/container/ole_object.h"
#include "validator/container/readers.h"
#include "validator/container/workbook.h"

namespace emflint::container {
namespace {

bool ShowsEncryption(std::string_view lower_name, Bytes stream) {
  constexpr uint16_t kWordEncrypted = 0x0100;
  constexpr uint32_t kPowerPointEncrypted = 0xF3D1C4DF;
  if (lower_name == "worddocument") return (LoadOrZero<uint16_t>(stream, 10) & kWordEncrypted) != 0;
  if (lower_name == "current user") return LoadOrZero<uint32_t>(stream, 12) == kPowerPointEncrypted;
  return lower_name == "encryptedpackage" || lower_name == "encryptedsummary" ||
         lower_name == "drmcontent";
}

// These have a compression of their own, inside which pictures cannot be seen.
bool HidesPictures(std::string_view lower_name) { return lower_name == "visiodocument"; }

// Office reaches into these by offset, so their first bytes say nothing about the rest.
bool IsReadByOffset(std::string_view lower_name) {
  for (const std::string_view name : {"pictures", "powerpoint document", "worddocument", "data",
                                      "0table", "1table", "workbook", "book"}) {
    if (name == lower_name) return true;
  }
  return false;
}

// Programs open these as one file: an embedded document, or the attachment of an Outlook message.
// Searching their raw bytes too would find pieces of pictures that lie in scattered sectors.
bool IsWholeFile(std::string_view lower_name) {
  return lower_name == "package" || lower_name == "package_stream" || lower_name == "contents" ||
         lower_name == "__substg1.0_37010102";
}

void UnpackStream(const Stream& stream, Sink& sink) {
  const std::string name = absl::AsciiStrToLower(std::string(stream.name));
  const bool by_offset = IsReadByOffset(name);
  if (by_offset && SniffContainer(stream.bytes) != Format::kUnknown)
    sink.AddMember(stream.path, stream.bytes);
  if (ShowsEncryption(name, stream.bytes)) {
    sink.AddObstacle(Obstacle::kEncrypted, 0,
                     "stream \"" + stream.path + "\" shows that the document is encrypted");
  } else if (HidesPictures(name)) {
    sink.AddObstacle(Obstacle::kOpaque, 0,
                     "opaque payload: stream \"" + stream.path + "\" is a binary Visio drawing");
  } else if (name == "workbook" || name == "book") {
    UnpackWorkbook(stream, sink);
  } else if (name == "ole10native") {
    UnpackNativeData(stream.path, SliceUpTo(stream.bytes, sizeof(uint32_t)), sink);
  } else if (!by_offset && IsWanted(name, stream.bytes)) {
    sink.AddMember(stream.path, stream.bytes);
    if (!IsWholeFile(name)) Carver(stream.path, sink).CarveRest(stream.bytes);
  } else {
    Carver(stream.path, sink).Carve(stream.bytes);
  }
}

}  // namespace

void UnpackOfficeFile(Bytes data, Sink& sink) {
  ForEachStream(data, sink, [&](const Stream& stream) { UnpackStream(stream, sink); });
}

}  // namespace emflint::container
