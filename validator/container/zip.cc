// Zip archives: Office Open XML, Visio and OpenDocument files among them.

#include "absl/strings/str_format.h"
#include "validator/container/inflate.h"
#include "validator/container/readers.h"
#include "validator/container/zip_directory.h"

namespace emflint::container {
namespace {

constexpr uint16_t kStored = 0;
constexpr uint16_t kDeflated = 8;
constexpr uint16_t kEncryptedFlag = 0x0001;
// OpenDocument encrypts members itself, and says so only here.
constexpr std::string_view kOpenDocumentManifest = "META-INF/manifest.xml";

class ZipMember {
 public:
  ZipMember(const ZipEntry& entry, Sink& sink)
      : entry_(entry), name_(Shortened(entry.name)), sink_(sink) {}

  void Unpack() {
    if ((entry_.flags & kEncryptedFlag) != 0) return Report(Obstacle::kEncrypted, "is encrypted");
    if (entry_.packed.empty() && entry_.size == 0) return;
    if (entry_.method == kStored) {
      if (Matters(entry_.packed)) Deliver(entry_.packed);
    } else if (entry_.method == kDeflated) {
      UnpackDeflated();
    } else {
      Report(Obstacle::kUnsupported,
             absl::StrFormat("is packed with method %d, not with deflate", entry_.method));
    }
  }

 private:
  bool Matters(Bytes start) const {
    return IsWanted(name_, start) || name_ == kOpenDocumentManifest;
  }

  void UnpackDeflated() {
    Buffer contents;
    if (!InflateInto(contents, kSniffedSize)) return;
    if (!Matters(contents.bytes())) return CountIfBomb();
    if (entry_.size > sink_.budget().LeftOf(&Limits::unpacked_bytes) &&
        !sink_.budget().Take(&Limits::unpacked_bytes, entry_.size)) {
      return;
    }
    contents.Clear();
    if (InflateInto(contents, SaturatingAdd(entry_.size, 1))) Deliver(contents.bytes());
  }

  bool InflateInto(Buffer& contents, uint64_t most) {
    using End = Inflated::End;
    const End end = Inflate(entry_.packed, Wrapping::kNone, most, sink_.budget(), contents).end;
    if (end == End::kCut || end == End::kCorrupt) Report(Obstacle::kDamaged, "cannot be inflated");
    return end == End::kFinished || end == End::kEnough;
  }

  // A member that is not inflated here is still a danger to the next reader. Large worksheets
  // shrink some twenty times and bombs a thousand times, so only the excess counts.
  void CountIfBomb() {
    constexpr uint64_t kOrdinaryRatio = 100;
    const uint64_t ordinary = std::min(entry_.size, entry_.packed.size() * kOrdinaryRatio);
    static_cast<void>(sink_.budget().Take(&Limits::unpacked_bytes, entry_.size - ordinary));
  }

  void Deliver(Bytes contents) {
    if (!sink_.budget().Spend(contents.size())) return;
    if (contents.size() != entry_.size) {
      Report(Obstacle::kDamaged, "is not of the size that the directory gives");
    } else if (Crc32(contents) != entry_.crc) {
      Report(Obstacle::kDamaged, "does not match its checksum");
    }
    if (IsWanted(name_, contents)) {
      sink_.AddMember(name_, contents);
    } else if (AsChars(contents).find("encryption-data") != std::string_view::npos) {
      Report(Obstacle::kEncrypted, "says that the document is encrypted");
    }
  }

  void Report(Obstacle obstacle, std::string_view what) {
    sink_.AddObstacle(obstacle, entry_.offset, absl::StrFormat("member \"%s\" %s", name_, what));
  }

  const ZipEntry& entry_;
  const std::string name_;
  Sink& sink_;
};

}  // namespace

void UnpackZip(Bytes data, Sink& sink) {
  for (const ZipEntry& entry : ReadZipDirectory(data, sink)) {
    if (sink.budget().exhausted()) return;
    ZipMember(entry, sink).Unpack();
  }
}

}  // namespace emflint::container
