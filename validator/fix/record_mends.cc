#include "rules/emf/framing.h"
#include "validator/fix/draft.h"
#include "validator/format/field/text.h"

namespace emflint::fix {
namespace {

// The constraints whose one allowed value no player looks at.
bool IsReserved(const Constraint& constraint) {
  const std::string_view fault = constraint.fault;
  return fault == "reserved" || fault == "rop4-reserved" || fault == "blend-flags" ||
         fault == "pitch-bits";
}

class RecordMender {
 public:
  RecordMender(DraftRecord& record, Draft& draft, Decoded& decoded)
      : record_(record), draft_(draft), decoded_(decoded) {}

  void Run() {
    ClearReserved();
    if (decoded_.damaged) return;
    const uint64_t needed = RoundUp(decoded_.end, 4);
    if (emf_rules::HasExactSize(record_.type) && needed < record_.bytes.size()) {
      draft_.Note(record_, "Size %d -> %d", record_.bytes.size(), needed);
      record_.Resize(needed);
    }
    emf::DecodeAndHandle(record_.frame(), decoded_, [&](const auto& fields) { Mend(fields); });
  }

 private:
  void ClearReserved() {
    const Outline outline = emf::OutlineOf(record_.frame(), decoded_).fields;
    if (decoded_.damaged) return;
    std::vector<uint8_t> bytes = Rewrite(outline, record_.bytes);
    for (const FieldNode& node : outline) {
      if (IsReserved(node.constraint) && node.value != 0) {
        draft_.Note(record_, "%s %s -> 0", PathOf(outline, node), FormatNumber(node.value));
        Clear(node, 0, bytes);
      } else if (node.kind == FieldNode::Kind::kArray) {
        ClearInElements(node, PathOf(outline, node), bytes);
      }
    }
    record_.bytes = std::move(bytes);
  }

  void ClearInElements(const FieldNode& array, const std::string& path,
                       std::vector<uint8_t>& bytes) {
    if (decoded_.faults.empty()) return;
    for (const FieldNode& member : array.outline_element(array.bytes)) {
      if (!IsReserved(member.constraint)) continue;
      uint64_t cleared = 0;
      for (uint64_t at = 0; at < array.size; at += array.element_size)
        cleared += Clear(member, array.offset + at, bytes) ? 1 : 0;
      if (cleared > 0) draft_.Note(record_, "%s -> 0 in %d of %s", member.name, cleared, path);
    }
  }

  // Returns whether that changed anything.
  static bool Clear(const FieldNode& node, uint64_t base, std::vector<uint8_t>& bytes) {
    const uint64_t mask = node.kind == FieldNode::Kind::kBits ? node.mask : UINT64_MAX;
    bool changed = false;
    for (uint64_t i = 0; i < node.size; ++i) {
      const auto old = LoadOrZero<uint8_t>(bytes, base + node.offset + i);
      const auto kept = static_cast<uint8_t>(old & ~(mask >> (8 * i)));
      changed |= Store(bytes, base + node.offset + i, kept) && kept != old;
    }
    return changed;
  }

  template <typename Record>
  void Mend(const Record& record) {
    if constexpr (requires { record.region.rects_size; }) MendRegion(record);
  }

  void Mend(emf::Header header) {
    const size_t length = header.description.size();
    if (length > 0 && header.description[length - 1] != 0) Terminate(header);
  }

  void Mend(emf::CommentBeginGroup group) {
    if (!group.description.empty() && !HasNul(group.description)) return Terminate(group);
    FitDataSize(group);
  }

  void Mend(const emf::CommentEndGroup& group) { FitDataSize(group); }

  void Mend(emf::ColorCorrectPalette palette) {
    if (std::exchange(palette.has_reserved, true)) return;
    draft_.Note(record_, "added nReserved");
    record_.bytes = emf::Encode(palette);
  }

  void Mend(emf::Eof eof) {
    const size_t size = record_.bytes.size();
    if (eof.size_last == size) return;
    draft_.Note(record_, "SizeLast %d -> %d", eof.size_last, size);
    eof.size_last = size;
    record_.bytes = Rewrite(emf::Describe(eof, size), record_.bytes);
  }

  void Terminate(auto& record) {
    const Bytes stored = record.description.bytes();
    std::vector<uint8_t> text(stored.begin(), stored.end());
    text.resize(text.size() + sizeof(char16_t));
    record.description = Array<char16_t>(text);
    draft_.Note(record_, "ended the description with NUL");
    record_.bytes = emf::Encode(record);
  }

  void FitDataSize(const auto& comment) {
    std::vector<uint8_t> bytes = emf::Encode(comment);
    const auto needed = LoadOrZero<uint32_t>(bytes, emf::kRecordPrefixSize);
    if (comment.size <= needed) return;
    draft_.Note(record_, "DataSize %d -> %d", comment.size, needed);
    record_.bytes = std::move(bytes);
  }

  template <typename Record>
  void MendRegion(Record record) {
    if constexpr (requires { record.has_region; }) {
      if (!record.has_region) return;
    }
    const emf::RegionData standard;
    emf::RegionData& region = record.region;
    const uint64_t size = region.rects.bytes().size();
    if (region.rects_size == size && region.header_size == standard.header_size &&
        region.type == standard.type && record.region_size == standard.header_size + size) {
      return;
    }
    draft_.Note(record_, "set the region's header and sizes for its %d rectangles", region.count);
    region.header_size = standard.header_size;
    region.type = standard.type;
    region.rects_size = size;
    record_.bytes = emf::Encode(record);
  }

  DraftRecord& record_;
  Draft& draft_;
  Decoded& decoded_;
};

}  // namespace

void MendRecords(Draft& draft, Budget& budget) {
  Decoded decoded(budget);
  for (DraftRecord& record : draft.records) RecordMender(record, draft, decoded).Run();
}

}  // namespace emflint::fix
