#include "validator/container/carver.h"

#include "absl/strings/str_format.h"
#include "validator/container/inflate.h"
#include "validator/container/readers.h"
#include "validator/format/emf/control_records.h"
#include "validator/format/emf/framer.h"
#include "validator/format/wmf/control_records.h"
#include "validator/format/wmf/framer.h"

namespace emflint::container {
namespace {

// OfficeArt and PowerPoint records start with a version and instance, a type and a length.
constexpr uint64_t kArtHeaderSize = 8;
constexpr uint16_t kEmfBlip = 0xF01A;
constexpr uint16_t kWmfBlip = 0xF01B;
constexpr uint16_t kSlideObject = 0x1011;

// What lies between a metafile picture's identifiers and its data.
struct BlipHeader {
  static constexpr uint64_t kSize = 34;
  static constexpr uint8_t kDeflate = 0x00;
  static constexpr uint8_t kNothing = 0xFE;

  explicit BlipHeader(Bytes bytes)
      : size(LoadOrZero<uint32_t>(bytes, 0)),
        compression(LoadOrZero<uint8_t>(bytes, 32)),
        filter(LoadOrZero<uint8_t>(bytes, 33)),
        data(SliceUpTo(bytes, kSize, LoadOrZero<uint32_t>(bytes, 28))) {}

  bool IsWellFormed() const {
    return filter == kNothing && (compression == kDeflate || compression == kNothing);
  }
  bool HasMetafile() const {
    return HasZlibHeader(data) || SniffMetafileStrictly(data) != Format::kUnknown;
  }

  uint32_t size;
  uint8_t compression;
  uint8_t filter;
  Bytes data;
};

// How far the records of a bare metafile can be followed, and whether that is to its last one.
template <typename Framer>
std::pair<uint64_t, bool> Follow(Bytes rest, Budget& budget) {
  constexpr uint64_t kStepsPerFrame = 8;
  Framer framer(rest);
  while (budget.Spend(kStepsPerFrame) && framer.Next()) {
  }
  return {framer.offset(), framer.stop() == Framer::Stop::kAfterEof};
}

}  // namespace

void Carver::Carve(Bytes data) {
  constexpr uint64_t kStepsPerByte = 2;
  constexpr uint64_t kStepsPerCandidate = 16;
  constexpr uint32_t kWmfOnDisk = 0x00090002;
  constexpr uint32_t kWmfInMemory = 0x00090001;
  Budget& budget = sink_.budget();
  if (!budget.Spend(data.size() * kStepsPerByte)) return;
  for (uint64_t at = 0; at + kArtHeaderSize <= data.size(); ++at) {
    const auto first = LoadOrZero<uint32_t>(data, at);
    const uint16_t type = first >> 16;
    uint64_t (Carver::*take)(Bytes) = nullptr;
    if (type == kEmfBlip || type == kWmfBlip) {
      take = &Carver::TakeBlip;
    } else if (type == kSlideObject) {
      take = &Carver::TakeSlideObject;
    } else if (first == emf::CodeOf(emf::RecordType::kHeader)) {
      take = &Carver::TakeEmf;
    } else if (first == kWmfInMemory || first == kWmfOnDisk || first == wmf::Placeable::kKey) {
      take = &Carver::TakeWmf;
    } else {
      continue;
    }
    if (!budget.Spend(kStepsPerCandidate)) return;
    if (const uint64_t taken = (this->*take)(SliceUpTo(data, at)); taken > 0) at += taken - 1;
  }
}

void Carver::CarveRest(Bytes data) {
  const Format format = SniffMetafileStrictly(data);
  uint64_t start = 0;
  if (format == Format::kEmf) start = Follow<emf::Framer>(data, sink_.budget()).first;
  if (format == Format::kWmf) start = Follow<wmf::Framer>(data, sink_.budget()).first;
  Carve(SliceUpTo(data, start));
}

// Any two of three signs make it a picture, so one wrong field does not hide it.
uint64_t Carver::TakeBlip(Bytes rest) {
  constexpr uint64_t kIdentifierSize = 16;
  constexpr uint16_t kSecondIdentifier = 0x0010;
  const bool is_emf = LoadOrZero<uint16_t>(rest, 2) == kEmfBlip;
  const auto instance = LoadOrZero<uint16_t>(rest, 0);
  const bool known = (instance & ~kSecondIdentifier) == (is_emf ? 0x3D40 : 0x2160);
  const uint64_t start =
      kArtHeaderSize + kIdentifierSize * ((instance & kSecondIdentifier) != 0 ? 2 : 1);
  const BlipHeader header(SliceUpTo(rest, start));
  if (int{known} + int{header.IsWellFormed()} + int{header.HasMetafile()} < 2) return 0;
  if (header.data.empty() || !CountMember(sink_.budget())) return 0;

  const std::string name = NextImage(is_emf ? Format::kEmf : Format::kWmf);
  if (header.compression == BlipHeader::kNothing) {
    sink_.AddMember(name, header.data);
    // A length that is too large must not hide the pictures after this one.
    const auto [length, whole] = is_emf ? Follow<emf::Framer>(header.data, sink_.budget())
                                        : Follow<wmf::Framer>(header.data, sink_.budget());
    return start + BlipHeader::kSize + length;
  }
  return start + BlipHeader::kSize + AddDeflated(name, header.data, header.size);
}

uint64_t Carver::TakeSlideObject(Bytes rest) {
  constexpr uint16_t kCompressed = 0x0010;
  const auto instance = LoadOrZero<uint16_t>(rest, 0);
  const Bytes body = SliceUpTo(rest, kArtHeaderSize, LoadOrZero<uint32_t>(rest, 4));
  const Bytes packed = SliceUpTo(body, sizeof(uint32_t));
  const bool plain = instance == 0 && SniffContainer(body) == Format::kCompound;
  if (!plain && !(instance == kCompressed && HasZlibHeader(packed))) return 0;
  if (!CountMember(sink_.budget())) return 0;

  const std::string name = absl::StrFormat("%s/object%d", path_, ++objects_);
  if (!plain) return kArtHeaderSize + AddDeflated(name, packed, LoadOrZero<uint32_t>(body, 0));
  sink_.AddMember(name, body);
  return kArtHeaderSize + body.size();
}

uint64_t Carver::TakeEmf(Bytes rest) {
  if (LoadOrZero<uint32_t>(rest, emf::Header::kSignatureOffset) != emf::Header::kSignature ||
      !CountMember(sink_.budget())) {
    return 0;
  }
  const auto [length, whole] = Follow<emf::Framer>(rest, sink_.budget());
  sink_.AddMember(NextImage(Format::kEmf), whole ? SliceUpTo(rest, 0, length) : rest);
  return length;
}

// Six bytes of small numbers do turn up in tables, so the header's other fields count too.
uint64_t Carver::TakeWmf(Bytes rest) {
  const bool placeable = LoadOrZero<uint32_t>(rest, 0) == wmf::Placeable::kKey;
  if (!wmf::HasHeaderAt(rest, placeable ? wmf::Placeable::kSize : 0)) return 0;
  const auto [length, whole] = Follow<wmf::Framer>(rest, sink_.budget());
  const uint64_t declared = uint64_t{LoadOrZero<uint32_t>(rest, 6)} * wmf::kWordSize;
  const bool sized = declared > wmf::Header::kSize && declared <= rest.size() &&
                     LoadOrZero<uint16_t>(rest, 16) == 0;
  if (!(placeable || whole || sized) || !CountMember(sink_.budget())) return 0;
  sink_.AddMember(NextImage(Format::kWmf), whole ? SliceUpTo(rest, 0, length) : rest);
  return length;
}

uint64_t Carver::AddDeflated(const std::string& name, Bytes packed, uint64_t size) {
  using End = Inflated::End;
  Buffer contents;
  const Inflated inflated = Inflate(packed, Wrapping::kZlib, UINT64_MAX, sink_.budget(), contents);
  // PowerPoint flushes some streams and never ends them.
  const bool whole =
      inflated.end == End::kFinished || (inflated.end == End::kCut && contents.size() == size);
  if (whole) {
    sink_.AddMember(name, contents.bytes());
  } else if (inflated.end != End::kOverBudget) {
    sink_.AddObstacle(Obstacle::kDamaged, 0,
                      absl::StrFormat("member \"%s\" cannot be inflated", name));
  }
  return inflated.consumed;
}

std::string Carver::NextImage(Format format) {
  return absl::StrFormat("%s/image%d.%s", path_, ++images_, NameOf(format));
}

}  // namespace emflint::container
