#include "validator/container/compound_file.h"

#include <optional>
#include <vector>

#include "absl/strings/str_format.h"
#include "validator/base/buffer.h"
#include "validator/container/readers.h"
#include "validator/format/field/text.h"

namespace emflint::container {
namespace {

constexpr uint32_t kLastRegularSector = 0xFFFFFFFA;  // MS-CFB 2.1
constexpr uint32_t kNoStream = 0xFFFFFFFF;
constexpr uint64_t kCompoundHeaderSize = 512;
constexpr uint64_t kDirectoryEntrySize = 128;
constexpr uint64_t kMiniSectorSize = 64;
constexpr uint64_t kMiniStreamCutoff = 4096;

// The bytes of some sectors: a view while they lie in a row, and a copy once they do not.
class Gathered {
 public:
  explicit Gathered(Bytes area) : area_(area) {}

  bool Add(uint64_t offset, uint64_t size, Budget& budget) {
    if (copy_.size() == 0 && (size_ == 0 || offset == start_ + size_)) {
      start_ = offset - size_;
      size_ += size;
      return true;
    }
    if (!budget.Take(&Limits::unpacked_bytes, size + (copy_.size() == 0 ? size_ : 0))) return false;
    if (copy_.size() == 0) copy_.Append(SliceUpTo(area_, start_, size_));
    copy_.Append(SliceUpTo(area_, offset, size));
    return true;
  }

  Bytes bytes() const { return copy_.size() > 0 ? copy_.bytes() : SliceUpTo(area_, start_, size_); }

 private:
  Bytes area_;
  uint64_t start_ = 0;
  uint64_t size_ = 0;
  Buffer copy_;
};

// Sectors of one size, each of which can be taken once.
class Sectors {
 public:
  Sectors(Bytes area, uint64_t sector_size, Budget& budget)
      : area_(area),
        sector_size_(sector_size),
        taken_(RoundUp(area.size(), sector_size) / sector_size),
        budget_(budget) {}

  Gathered Start() const { return Gathered(area_); }
  void SetTable(Bytes table) { table_ = Array<uint32_t>(table); }

  // Each returns what is wrong, or nothing.
  std::string_view Take(uint32_t sector, uint64_t most, Gathered& out) {
    constexpr uint64_t kStepsPerSector = 32;
    if (sector >= taken_.size()) return "leaves the file";
    if (taken_.at(sector)) return "loops, or shares a sector with another";
    taken_.at(sector) = true;
    const uint64_t offset = sector * sector_size_;
    const uint64_t size = SliceUpTo(area_, offset, std::min(most, sector_size_)).size();
    return budget_.Spend(kStepsPerSector) && out.Add(offset, size, budget_) ? "" : "is too long";
  }

  // Without a size, up to the end of the chain.
  std::string_view TakeChain(uint32_t sector, std::optional<uint64_t> size, Gathered& out) {
    const uint64_t most = size.value_or(UINT64_MAX);
    while (out.bytes().size() < most && sector <= kLastRegularSector) {
      const std::string_view fault = Take(sector, most - out.bytes().size(), out);
      if (!fault.empty()) return fault;
      sector = sector < table_.size() ? table_[sector] : kNoStream;
    }
    return size && out.bytes().size() < most ? "ends early" : "";
  }

 private:
  Bytes area_;
  uint64_t sector_size_;
  std::vector<bool> taken_;
  Array<uint32_t> table_;
  Budget& budget_;
};

// MS-CFB 2.6.1.
struct DirectoryEntry {
  enum Type : uint8_t { kStorage = 1, kStream = 2, kRoot = 5 };

  DirectoryEntry(Bytes bytes, bool wide_sizes)
      : name(ToUtf8(UpToNul(Array<char16_t>(SliceUpTo(bytes, 0, 64))))),
        type(LoadOrZero<uint8_t>(bytes, 66)),
        left(LoadOrZero<uint32_t>(bytes, 68)),
        right(LoadOrZero<uint32_t>(bytes, 72)),
        child(LoadOrZero<uint32_t>(bytes, 76)),
        start(LoadOrZero<uint32_t>(bytes, 116)),
        size(wide_sizes ? LoadOrZero<uint64_t>(bytes, 120) : LoadOrZero<uint32_t>(bytes, 120)) {
    if (!name.empty() && static_cast<uint8_t>(name[0]) < ' ') name.erase(0, 1);
  }

  std::string name;
  uint8_t type;
  uint32_t left;
  uint32_t right;
  uint32_t child;
  uint32_t start;
  uint64_t size;
};

class CompoundFile {
 public:
  CompoundFile(Bytes file, uint64_t sector_size, Sink& sink)
      : file_(file),
        sector_size_(sector_size),
        sink_(sink),
        sectors_(SliceUpTo(file, sector_size), sector_size, sink.budget()),
        fat_(sectors_.Start()),
        directory_(sectors_.Start()),
        mini_fat_(sectors_.Start()),
        mini_stream_(sectors_.Start()) {}

  void Read(const std::function<void(const Stream&)>& visit) {
    Holds("the allocation table", ReadFat());
    sectors_.SetTable(fat_.bytes());
    Holds("the directory",
          sectors_.TakeChain(LoadOrZero<uint32_t>(file_, 48), std::nullopt, directory_));
    const DirectoryEntry root = EntryAt(0);
    if (root.type != DirectoryEntry::kRoot) return Damaged("the directory has no root");

    // Writers misstate these two where no stream needs them. A stream that does reports it.
    sectors_.TakeChain(root.start, root.size, mini_stream_);
    if (root.size > 0) sectors_.TakeChain(LoadOrZero<uint32_t>(file_, 60), std::nullopt, mini_fat_);
    Sectors mini_sectors(mini_stream_.bytes(), kMiniSectorSize, sink_.budget());
    mini_sectors.SetTable(mini_fat_.bytes());
    Walk(root.child, mini_sectors, visit);
  }

 private:
  // MS-CFB 2.5: the header lists the table's first sectors, and a chain of its own the others.
  std::string_view ReadFat() {
    constexpr uint64_t kListOffset = 76;
    uint64_t left = LoadOrZero<uint32_t>(file_, 44);
    uint32_t next_list = LoadOrZero<uint32_t>(file_, 68);
    Bytes list = SliceUpTo(file_, kListOffset, kCompoundHeaderSize - kListOffset);
    while (true) {
      for (const uint32_t sector : Array<uint32_t>(list)) {
        if (left == 0 || sector > kLastRegularSector) return "";
        --left;
        const std::string_view fault = sectors_.Take(sector, sector_size_, fat_);
        if (!fault.empty()) return fault;
      }
      if (left == 0 || next_list > kLastRegularSector) return "";
      Gathered sector = sectors_.Start();
      const std::string_view fault = sectors_.Take(next_list, sector_size_, sector);
      if (!fault.empty()) return fault;
      const Bytes stored = SliceUpTo(file_, (uint64_t{next_list} + 1) * sector_size_, sector_size_);
      list = SliceUpTo(stored, 0, sector_size_ - sizeof(next_list));
      next_list = LoadOrZero<uint32_t>(stored, list.size());
    }
  }

  DirectoryEntry EntryAt(uint64_t id) const {
    return {SliceUpTo(directory_.bytes(), id * kDirectoryEntrySize, kDirectoryEntrySize),
            sector_size_ > kCompoundHeaderSize};
  }

  void Walk(uint32_t first, Sectors& mini_sectors,
            const std::function<void(const Stream&)>& visit) {
    struct Pending {
      uint32_t id;
      size_t folder;
    };
    std::vector<std::string> folders = {""};
    std::vector<Pending> pending = {{first, 0}};
    std::vector<bool> seen(directory_.bytes().size() / kDirectoryEntrySize);
    while (!pending.empty()) {
      const auto [id, folder] = pending.back();
      pending.pop_back();
      if (id == kNoStream) continue;
      if (!CountMember(sink_.budget())) return;
      if (id == 0 || id >= seen.size() || seen.at(id)) {
        Damaged(absl::StrFormat("the directory's tree loops or breaks off at entry %d", id));
        continue;
      }
      seen.at(id) = true;
      const DirectoryEntry entry = EntryAt(id);
      const std::string path = Shortened(folders[folder] + entry.name);
      pending.push_back({entry.right, folder});
      pending.push_back({entry.left, folder});
      if (entry.type == DirectoryEntry::kStorage) {
        pending.push_back({entry.child, folders.size()});
        folders.push_back(path + '/');
      } else if (entry.type == DirectoryEntry::kStream) {
        Sectors& sectors = entry.size < kMiniStreamCutoff ? mini_sectors : sectors_;
        Gathered stream = sectors.Start();
        if (Holds("stream \"" + path + '"', sectors.TakeChain(entry.start, entry.size, stream)))
          visit({path, entry.name, stream.bytes()});
      }
    }
  }

  bool Holds(std::string_view owner, std::string_view fault) {
    if (!fault.empty()) Damaged(absl::StrFormat("the sector chain of %s %s", owner, fault));
    return fault.empty();
  }

  void Damaged(const std::string& what) {
    if (!sink_.budget().exhausted()) sink_.AddObstacle(Obstacle::kDamaged, 0, what);
  }

  const Bytes file_;
  const uint64_t sector_size_;
  Sink& sink_;
  Sectors sectors_;
  Gathered fat_;
  Gathered directory_;
  Gathered mini_fat_;
  Gathered mini_stream_;
};

}  // namespace

void ForEachStream(Bytes file, Sink& sink, const std::function<void(const Stream&)>& visit) {
  constexpr uint64_t kShiftOffset = 30;
  constexpr uint64_t kCutoffOffset = 56;
  const auto shift = LoadOrZero<uint16_t>(file, kShiftOffset);
  if (file.size() < kCompoundHeaderSize)
    return sink.AddObstacle(Obstacle::kDamaged, 0, "the compound file ends inside its header");
  // With other values, readers would disagree on what the streams hold.
  if ((shift != 9 && shift != 12) || LoadOrZero<uint16_t>(file, kShiftOffset + 2) != 6 ||
      LoadOrZero<uint32_t>(file, kCutoffOffset) != kMiniStreamCutoff) {
    return sink.AddObstacle(Obstacle::kDamaged, kShiftOffset,
                            "the compound file's sector sizes are not those of MS-CFB 2.2");
  }
  CompoundFile(file, uint64_t{1} << shift, sink).Read(visit);
}

}  // namespace emflint::container
