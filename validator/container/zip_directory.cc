#include "validator/container/zip_directory.h"

#include <algorithm>
#include <optional>

#include "absl/strings/str_format.h"
#include "validator/container/readers.h"

namespace emflint::container {
namespace {

constexpr std::string_view kLocalSignature = "PK\3\4";
constexpr std::string_view kEntrySignature = "PK\1\2";
constexpr std::string_view kEndSignature = "PK\5\6";
constexpr std::string_view kEnd64Signature = "PK\6\6";
constexpr std::string_view kLocator64Signature = "PK\6\7";

bool HasSignatureAt(Bytes data, uint64_t offset, std::string_view signature) {
  return AsChars(SliceUpTo(data, offset)).starts_with(signature);
}

struct DirectoryPlace {
  uint64_t entries;
  uint64_t offset;
};

std::optional<DirectoryPlace> FindDirectory(Bytes archive) {
  constexpr uint64_t kEndSize = 22;
  constexpr uint64_t kLocatorSize = 20;
  if (archive.size() < kEndSize) return std::nullopt;
  const size_t end = AsChars(archive).rfind(kEndSignature, archive.size() - kEndSize);
  if (end == std::string_view::npos) return std::nullopt;
  if (end >= kLocatorSize && HasSignatureAt(archive, end - kLocatorSize, kLocator64Signature)) {
    const Bytes end64 = SliceUpTo(archive, LoadOrZero<uint64_t>(archive, end - kLocatorSize + 8));
    if (!HasSignatureAt(end64, 0, kEnd64Signature)) return std::nullopt;
    return DirectoryPlace{LoadOrZero<uint64_t>(end64, 32), LoadOrZero<uint64_t>(end64, 48)};
  }
  return DirectoryPlace{LoadOrZero<uint16_t>(archive, end + 10),
                        LoadOrZero<uint32_t>(archive, end + 16)};
}

// The Zip64 field holds, in this order, those of `values` that did not fit in 32 bits.
void Widen(Bytes extra_fields, std::initializer_list<uint64_t*> values) {
  constexpr uint16_t kZip64Field = 1;
  for (Reader fields(extra_fields); fields.remaining() > 0;) {
    const auto id = fields.Read<uint16_t>();
    Reader field(fields.Take(fields.Read<uint16_t>()));
    if (id != kZip64Field) continue;
    for (uint64_t* value : values) {
      if (*value == UINT32_MAX) *value = field.Read<uint64_t>();
    }
    return;
  }
}

// What both kinds of header hold, from the flags to the length of the extra fields.
struct SharedFields {
  explicit SharedFields(Reader& reader)
      : flags(reader.Read<uint16_t>()),
        method(reader.Read<uint16_t>()),
        modified(reader.Read<uint32_t>()),
        crc(reader.Read<uint32_t>()),
        packed_size(reader.Read<uint32_t>()),
        size(reader.Read<uint32_t>()),
        name_size(reader.Read<uint16_t>()),
        extra_size(reader.Read<uint16_t>()) {}

  uint16_t flags;
  uint16_t method;
  uint32_t modified;
  uint32_t crc;
  uint64_t packed_size;
  uint64_t size;
  uint16_t name_size;
  uint16_t extra_size;
};

// Finds the entry's data. Returns what is wrong, or nothing.
std::string_view ReadLocalHeader(Bytes archive, uint64_t packed_size, ZipEntry& entry) {
  constexpr uint16_t kSizesFollowData = 0x0008;
  if (!HasSignatureAt(archive, entry.offset, kLocalSignature))
    return "is not where the directory says";
  Reader reader(SliceUpTo(archive, entry.offset + kLocalSignature.size() + 2));
  SharedFields local(reader);
  reader.Take(local.name_size);
  Widen(reader.Take(local.extra_size), {&local.size, &local.packed_size});
  entry.packed = reader.Take(packed_size);
  if (!reader.ok()) return "runs past the end of the archive";
  const bool sized = (local.flags & kSizesFollowData) == 0;
  if (local.method != entry.method || (sized && local.packed_size != packed_size))
    return "has a header that disagrees with the directory";
  return "";
}

void ReportDamage(const ZipEntry& entry, std::string_view fault, Sink& sink) {
  sink.AddObstacle(Obstacle::kDamaged, entry.offset,
                   absl::StrFormat("member \"%s\" %s", Shortened(entry.name), fault));
}

// Returns whether every entry could be read.
bool ReadEntries(Bytes archive, const DirectoryPlace& place, Sink& sink,
                 std::vector<ZipEntry>& entries) {
  Reader reader(SliceUpTo(archive, place.offset));
  uint64_t count = 0;
  // Some readers go by the count and some by the signatures, so the signatures lead here.
  for (; HasSignatureAt(reader.rest(), 0, kEntrySignature); ++count) {
    if (!CountMember(sink.budget())) return false;
    reader.Take(kEntrySignature.size() + 4);  // and two versions
    SharedFields fields(reader);
    const auto comment_size = reader.Read<uint16_t>();
    reader.Take(8);  // disk and attributes
    uint64_t offset = reader.Read<uint32_t>();
    const std::string_view name = AsChars(reader.Take(fields.name_size));
    Widen(reader.Take(fields.extra_size), {&fields.size, &fields.packed_size, &offset});
    reader.Take(comment_size);
    if (!reader.ok()) break;
    // Many entries can lead to one local header with 64 KiB of extra fields.
    if (!sink.budget().Spend(LoadOrZero<uint16_t>(SliceUpTo(archive, offset), 28))) return false;

    ZipEntry entry{name, fields.flags, fields.method, fields.crc, fields.size, offset};
    const std::string_view fault = ReadLocalHeader(archive, fields.packed_size, entry);
    if (fault.empty()) {
      entries.push_back(entry);
    } else {
      ReportDamage(entry, fault, sink);
    }
  }
  if (count < place.entries) {
    sink.AddObstacle(
        Obstacle::kDamaged, place.offset + reader.position(),
        absl::StrFormat("the zip directory ends after %d of its %d entries", count, place.entries));
  }
  return count >= place.entries && count == entries.size();
}

// A reader that streams through the archive would find such a member.
void ReportUnlisted(Bytes archive, uint64_t start, uint64_t end, Sink& sink) {
  if (start >= end) return;
  const size_t found = AsChars(SliceUpTo(archive, start, end - start)).find(kLocalSignature);
  if (found == std::string_view::npos) return;
  sink.AddObstacle(Obstacle::kDamaged, start + found,
                   "the archive has a member that its directory does not list");
}

}  // namespace

std::vector<ZipEntry> ReadZipDirectory(Bytes archive, Sink& sink) {
  constexpr uint64_t kLocalHeaderSize = 30;
  if (!sink.budget().Spend(archive.size())) return {};
  const std::optional<DirectoryPlace> place = FindDirectory(archive);
  if (!place) {
    sink.AddObstacle(Obstacle::kDamaged, 0,
                     "the zip archive has no directory; it may be cut short");
    return {};
  }
  std::vector<ZipEntry> listed;
  const bool whole = ReadEntries(archive, *place, sink, listed);
  std::stable_sort(listed.begin(), listed.end(),
                   [](const ZipEntry& a, const ZipEntry& b) { return a.offset < b.offset; });

  std::vector<ZipEntry> entries;
  uint64_t end = 0;
  for (const ZipEntry& entry : listed) {
    if (entry.offset < end) {
      ReportDamage(entry, "overlaps another", sink);
      continue;
    }
    if (whole) ReportUnlisted(archive, end, entry.offset, sink);
    end = std::max(entry.offset + kLocalHeaderSize,
                   OffsetWithin(archive, entry.packed) + entry.packed.size());
    entries.push_back(entry);
  }
  if (whole) ReportUnlisted(archive, end, place->offset, sink);
  return entries;
}

}  // namespace emflint::container
