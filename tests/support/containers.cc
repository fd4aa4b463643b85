#include "tests/support/containers.h"

#define ZLIB_CONST
#include <zlib.h>

#include "absl/strings/escaping.h"
#include "validator/format/sniff.h"
#include "validator/format/wmf/framer.h"
#include "validator/format/wmf/writer.h"

namespace emflint::test {
namespace {

void Append(File& file, const File& more) { file.insert(file.end(), more.begin(), more.end()); }

uint32_t Size32(const auto& bytes) { return static_cast<uint32_t>(bytes.size()); }

File Sized(const File& data) { return Join({Numbers(Size32(data)), data}); }

File Deflate(const File& data, int window_bits) {
  z_stream stream{};
  deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, window_bits, 8, Z_DEFAULT_STRATEGY);
  File packed(deflateBound(&stream, data.size()));
  stream.next_in = data.data();
  stream.avail_in = data.size();
  stream.next_out = packed.data();
  stream.avail_out = packed.size();
  deflate(&stream, Z_FINISH);
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  return packed;
}

constexpr uint32_t kEndOfChain = 0xFFFFFFFE;
constexpr uint32_t kNone = 0xFFFFFFFF;

struct SectorArea {
  uint32_t Add(File data, bool backwards) {
    data.resize(RoundUp(data.size(), sector_size));
    const uint32_t count = data.size() / sector_size;
    const uint32_t first = table.size();
    for (uint32_t i = 0; i < count; ++i) {
      const uint32_t piece = backwards ? count - 1 - i : i;
      const auto start = data.begin() + piece * sector_size;
      bytes.insert(bytes.end(), start, start + sector_size);
      table.push_back(piece + 1 == count ? kEndOfChain : first + (backwards ? i - 1 : i + 1));
    }
    return count == 0 ? kEndOfChain : first + (backwards ? count - 1 : 0);
  }

  File Table() const {
    File stored;
    for (const uint32_t next : table) Append(stored, Numbers(next));
    return stored;
  }

  uint32_t sector_size;
  File bytes;
  std::vector<uint32_t> table;
};

struct Node {
  std::string name;
  uint8_t type;
  const File* data = nullptr;
  uint32_t right = kNone;
  uint32_t child = kNone;
  uint32_t start = kEndOfChain;
  uint32_t size = 0;
};

// Siblings hang to the right of each other, in the order given.
std::vector<Node> TreeOf(const Members& streams) {
  std::vector<Node> nodes = {{"Root Entry", 5}};
  for (const auto& [path, data] : streams) {
    uint32_t parent = 0;
    for (size_t start = 0; start != std::string::npos;) {
      const size_t slash = path.find('/', start);
      const std::string name = path.substr(start, slash - start);
      start = slash == std::string::npos ? slash : slash + 1;
      uint32_t* link = &nodes[parent].child;
      while (*link != kNone && nodes[*link].name != name) link = &nodes[*link].right;
      const bool fresh = *link == kNone;
      if (fresh) *link = nodes.size();
      parent = *link;
      if (fresh) nodes.push_back(slash == std::string::npos ? Node{name, 2, &data} : Node{name, 1});
    }
  }
  return nodes;
}

File EntryOf(const Node& node) {
  File entry(128);
  for (size_t i = 0; i < node.name.size(); ++i) entry[2 * i] = node.name[i];
  StoreBytes(entry, 64,
             Numbers(static_cast<uint16_t>(2 * node.name.size() + 2), node.type, uint8_t{1}, kNone,
                     node.right, node.child));
  StoreBytes(entry, 116, Numbers(node.start, node.size));
  return entry;
}

}  // namespace

File BytesOf(std::string_view text) { return {text.begin(), text.end()}; }

File GoodEmf() { return Emf(emf::Rectangle{{8, 8, 56, 56}}); }

File BadEmf() { return Emf(emf::Rectangle{{8, 8, 56, 56}}, emf::SelectObject{999}); }

File GoodWmf() {
  const File placed = wmf::Writer().Add(wmf::LineTo{{9, 9}}).Finish();
  return {placed.begin() + wmf::HeaderOffset(placed), placed.end()};
}

File Zlib(const File& data) { return Deflate(data, MAX_WBITS); }

File Gzip(const File& data) { return Deflate(data, MAX_WBITS + 16); }

File Zip(const Members& members, const ZipStyle& style) {
  File archive;
  File directory;
  for (const auto& [name, data] : members) {
    const File packed = style.method == 8 ? Deflate(data, -MAX_WBITS) : data;
    const File extra = style.zip64 ? Numbers(uint16_t{1}, uint16_t{16}, uint64_t{data.size()},
                                             uint64_t{packed.size()})
                                   : File();
    const File fields =
        Numbers(uint16_t{20}, style.flags, style.method, uint32_t{0},
                static_cast<uint32_t>(crc32_z(0, data.data(), data.size())),
                style.zip64 ? kNone : Size32(packed), style.zip64 ? kNone : Size32(data),
                static_cast<uint16_t>(name.size()), static_cast<uint16_t>(extra.size()));
    Append(directory, Join({BytesOf("PK\1\2"), Numbers(uint16_t{20}), fields, File(10),
                            Numbers(Size32(archive)), BytesOf(name), extra}));
    Append(archive, Join({BytesOf("PK\3\4"), fields, BytesOf(name), extra, packed}));
  }
  const uint64_t count = members.size();
  const uint64_t start = archive.size();
  Append(archive, directory);
  if (style.zip64) {
    Append(archive,
           Join({BytesOf("PK\6\6"), Numbers(uint64_t{44}), File(12),
                 Numbers(count, count, uint64_t{directory.size()}, start), BytesOf("PK\6\7"),
                 Numbers(uint32_t{0}, uint64_t{archive.size()}, uint32_t{1})}));
  }
  const uint16_t short_count = style.zip64 ? 0xFFFF : count;
  return Join({archive, BytesOf("PK\5\6"), File(4),
               Numbers(short_count, short_count, Size32(directory),
                       style.zip64 ? kNone : static_cast<uint32_t>(start), uint16_t{0})});
}

File Compound(const Members& streams, bool scattered) {
  std::vector<Node> nodes = TreeOf(streams);
  uint64_t total = 4096;
  for (const auto& [path, data] : streams) total += data.size() + 1024;
  const uint32_t fat_sectors = total / (512 * 120) + 1;
  SectorArea area{512};
  area.Add(File(fat_sectors * 512), false);
  const uint32_t directory = area.Add(File(nodes.size() * 128), false);

  SectorArea mini{64};
  for (Node& node : nodes) {
    if (node.data == nullptr) continue;
    node.size = node.data->size();
    node.start = (node.size < 4096 ? mini : area).Add(*node.data, scattered);
  }
  nodes[0].size = mini.bytes.size();
  nodes[0].start = area.Add(mini.bytes, scattered);
  const uint32_t mini_fat = area.Add(mini.Table(), false);
  for (size_t i = 0; i < nodes.size(); ++i)
    StoreBytes(area.bytes, directory * 512 + i * 128, EntryOf(nodes[i]));
  area.table.resize(fat_sectors * 128, kNone);
  StoreBytes(area.bytes, 0, area.Table());

  File header =
      Join({BytesOf("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"), File(16),
            Numbers(uint16_t{0x3E}, uint16_t{3}, uint16_t{0xFFFE}, uint16_t{9}, uint16_t{6}),
            File(10), Numbers(fat_sectors, directory, 0U, 4096U, mini_fat, 1U, kEndOfChain, 0U)});
  for (uint32_t i = 0; i < 109; ++i) Append(header, Numbers(i < fat_sectors ? i : kNone));
  return Join({header, area.bytes});
}

File Blip(const File& metafile, bool deflated, bool two_identifiers) {
  const bool is_emf = SniffMetafile(metafile) == Format::kEmf;
  const File data = deflated ? Zlib(metafile) : metafile;
  const uint16_t instance = (is_emf ? 0x3D40 : 0x2160) + (two_identifiers ? 0x10 : 0);
  const uint16_t type = is_emf ? 0xF01A : 0xF01B;
  const uint8_t compression = deflated ? 0 : 0xFE;
  return Join({Numbers(instance, type),
               Sized(Join({File(two_identifiers ? 32 : 16, 0xAB), Numbers(Size32(metafile)),
                           File(24), Numbers(Size32(data), compression, uint8_t{0xFE}), data}))});
}

File Biff(uint16_t type, const File& data, size_t piece) {
  File records;
  for (size_t at = 0; at == 0 || at < data.size(); at += piece) {
    const Bytes part = SliceUpTo(data, at, piece);
    Append(records, Numbers(at == 0 ? type : uint16_t{0x3C}, static_cast<uint16_t>(part.size())));
    Append(records, BytesOf(AsChars(part)));
  }
  return records;
}

File SlideObject(const File& storage) {
  return Join({Numbers(uint16_t{0x10}, uint16_t{0x1011}),
               Sized(Join({Numbers(Size32(storage)), Zlib(storage)}))});
}

File Package(std::string_view label, const File& file) {
  const File name = Join({BytesOf(label), File(1)});
  return Join({Numbers(uint16_t{2}), name, name, Numbers(0x30000U), Sized(name), Sized(file)});
}

File Ole1Object(const File& native, const File& presentation) {
  return Join({Numbers(0x501U, 2U), Sized(BytesOf("Class")), Numbers(0U, 0U), Sized(native),
               Numbers(0x501U, 5U), Sized(BytesOf("METAFILEPICT")), File(20), presentation});
}

std::string Hex(const File& data) { return absl::BytesToHexString(std::string(AsChars(data))); }

File Rtf(std::string_view body) { return BytesOf("{\\rtf1 " + std::string(body) + "}"); }

std::vector<File> SampleContainers() {
  const File emf = GoodEmf();
  const File wmf = GoodWmf();
  const File object = Compound({{"\2OlePres000", Join({File(40), wmf})}});
  const File package = Package("a.emz", Gzip(emf));
  const Members parts = {{"a.xml", BytesOf("<a/>")}, {"b.bin", emf}, {"c.wmz", Gzip(wmf)}};
  return {
      Gzip(emf),
      Zip(parts),
      Zip(parts, {.method = 0}),
      Zip(parts, {.method = 0, .zip64 = true}),
      Compound({{"WordDocument", File(32)}, {"Data", Join({Blip(emf), Blip(wmf, false, true)})}}),
      Compound({{"Workbook", Biff(0xEB, Blip(emf, false), 64)}}, /*scattered=*/true),
      Compound(
          {{"PowerPoint Document", SlideObject(object)}, {"Pictures", Join({File(4096), emf})}}),
      Compound({{"ObjectPool/_1/\1Ole10Native", Sized(package)}}),
      Rtf("{\\pict{\\*\\blipuid 00ff}\\emfblip " + Hex(emf) + "}{\\pict\\wmetafile8\\bin" +
          std::to_string(wmf.size()) + ' ' + std::string(AsChars(wmf)) + '}'),
      Rtf("{\\object{\\*\\objdata " + Hex(Ole1Object(package, wmf)) + "}}"),
  };
}

}  // namespace emflint::test
