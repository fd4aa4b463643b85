#include "validator/format/emfplus/walker.h"

#include <algorithm>

#include "validator/format/emfplus/records.h"

namespace emflint::emfplus {
namespace {

// Adds `node` at its place in the file. A field that spans pieces becomes raw bytes in each.
void AddAtFileOffset(FieldNode node, const JoinedObject& joined, Outline& fields) {
  const uint64_t start = node.offset;
  const uint64_t end = std::min<uint64_t>(start + node.size, joined.frame.bytes.size());
  auto part = std::partition_point(joined.parts.begin(), joined.parts.end(),
                                   [&](const auto& each) { return each.start <= start; }) -
              1;
  const auto part_end = [&] { return part->start + part->bytes.size(); };
  node.offset = part->offset - joined.frame.offset + (start - part->start);
  if (end <= part_end() || !(node.is_scalar() || node.is_array())) return fields.push_back(node);

  for (; part != joined.parts.end() && part->start < end; ++part) {
    const uint64_t skipped = std::max(start, part->start) - part->start;
    const Bytes bytes = SliceUpTo(part->bytes, skipped, end - part->start - skipped);
    fields.push_back({.name = node.name,
                      .kind = FieldNode::Kind::kRaw,
                      .parent = node.parent,
                      .section = node.section,
                      .offset = part->offset - joined.frame.offset + skipped,
                      .size = bytes.size(),
                      .bytes = bytes});
  }
}

}  // namespace

bool Walker::WalkComment(Bytes records, const Visitor& visit) {
  stream_.StartComment(records);
  while (const std::optional<Frame> frame = stream_.Next()) {
    const JoinedObject* joined = stream_.joined();
    OutlinedRecord record = joined ? OutlineJoined(*joined) : OutlineOf(*frame, decoded_);
    record.depth = joined ? 2 : 1;
    if (!visit(record)) return false;
    if (decoded_.budget.exhausted()) return true;
  }
  const bool lost = stream_.framer().rest().size() >= kRecordPrefixSize;
  if (lost && !lost_at_) lost_at_ = stream_.framer().offset();
  return true;
}

OutlinedRecord Walker::OutlineJoined(const JoinedObject& joined) {
  OutlinedRecord record = OutlineOf(joined.frame, decoded_);
  const JoinedObject::Part& last = joined.parts.back();
  record.bytes =
      SliceUpTo(metafile_, record.offset, last.offset + last.bytes.size() - record.offset);
  Outline fields;
  std::vector<int32_t> new_index;
  for (FieldNode& node : record.fields) {
    new_index.push_back(static_cast<int32_t>(fields.size()));
    if (node.parent >= 0) node.parent = new_index[node.parent];
    AddAtFileOffset(node, joined, fields);
  }
  record.fields = std::move(fields);
  return record;
}

}  // namespace emflint::emfplus
