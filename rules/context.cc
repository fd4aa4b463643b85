#include "rules/context.h"

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"

namespace emflint {
namespace {

// Sorting a short outline would take longer than searching it.
constexpr size_t kLongestSearched = 128;

std::pair<uintptr_t, size_t> AddressKey(const FieldRef& field) {
  return {reinterpret_cast<uintptr_t>(field.address), field.size};
}

}  // namespace

Context::Context(const Context& outer, Bytes data, SourceMap map)
    : data_(data),
      findings_(outer.findings_),
      budget_(outer.budget_),
      check_metafile_(outer.check_metafile_),
      outer_(&outer),
      map_(std::move(map)),
      within_(outer.within_),
      depth_(outer.depth_) {}

Finding* Context::Add(const Rule& rule, const FieldRef& field) {
  Finding* finding = AddUnplaced(rule);
  if (finding == nullptr) return nullptr;
  finding->place = PlaceOf(field);
  if (findings_.policy().wants_fields && record_ != nullptr) NoteFieldsAround(*finding);
  // A rule that covers a whole chapter cites the section of the record at hand.
  const std::string_view section = info_ == nullptr ? "" : info_->about.section;
  if (!rule.spec.empty() && section.starts_with(std::string(rule.spec) + "."))
    finding->spec = section;
  return finding;
}

Finding* Context::AddAt(const Rule& rule, const Place& place) {
  Finding* finding = AddUnplaced(rule);
  if (finding == nullptr) return nullptr;
  finding->place = place;
  if (!place.record && place.offset == 0) finding->place.offset = FileOffset(0);
  return finding;
}

Finding* Context::AddUnplaced(const Rule& rule) {
  Finding* finding = findings_.Add(rule);
  if (finding == nullptr) return nullptr;
  finding->spec = rule.spec;
  finding->within = within_;
  return finding;
}

// A field that a cut record lacks, or a byte past the end, is placed at the last byte there is.
uint64_t Context::FileOffset(uint64_t offset) const {
  offset = std::min<uint64_t>(offset, data_.empty() ? 0 : data_.size() - 1);
  return outer_ == nullptr ? offset : outer_->FileOffset(map_.OuterOffset(offset));
}

Place Context::PlaceAt(uint64_t offset) const { return {.offset = FileOffset(offset)}; }

Place Context::PlaceAt(uint64_t offset, uint64_t index, const RecordInfo& info, const char* field,
                       uint64_t field_offset) const {
  return {FileOffset(offset + field_offset), RecordPlace{index, FileOffset(offset), info.name},
          field};
}

Place Context::PlaceOfRecord() const {
  if (info_ == nullptr) return PlaceAt(0);
  const uint64_t offset = FileOffset(OffsetWithin(data_, bytes_));
  return {offset, RecordPlace{index_, offset, info_->name, bytes_.size()}};
}

Place Context::PlaceOfSize() const {
  Place place = PlaceAt(OffsetWithin(data_, bytes_), index_, *info_, info_->framing->size_name,
                        info_->framing->size_offset);
  place.record->size = bytes_.size();
  return place;
}

Place Context::PlaceOf(const FieldRef& field) {
  Place place = PlaceOfRecord();
  const FieldNode* node = FindNode(field);
  if (node == nullptr) return place;
  place.field = PathOf(outline_, *node);
  uint64_t offset = node->offset;
  if (field.byte_in_array >= 0) {
    offset += field.byte_in_array;
    absl::StrAppend(&place.field, "[", field.byte_in_array / node->element_size, "]");
  }
  if (field.part != nullptr) absl::StrAppend(&place.field, ".", field.part);
  if (offset < bytes_.size()) {
    place.offset = FileOffset(OffsetWithin(data_, bytes_) + offset);
    place.size = std::min<uint64_t>(field.byte_in_array >= 0 ? node->element_size : node->size,
                                    bytes_.size() - offset);
  }
  return place;
}

void Context::NoteFieldsAround(Finding& finding) {
  // Looking through a record with a long list for each of its findings would take quadratic time.
  constexpr size_t kMostFields = 512;
  OutlineRecord();
  if (outline_.size() > kMostFields) return;
  const uint64_t start = OffsetWithin(data_, bytes_);
  const uint64_t fault = finding.place.offset;
  for (const FieldNode& node : outline_) {
    if (!(node.is_scalar() || node.is_array()) || node.size == 0 || node.offset >= bytes_.size())
      continue;
    const uint64_t offset = FileOffset(start + node.offset);
    if (offset < fault + Evidence::kReach && offset + node.size + Evidence::kReach > fault)
      finding.evidence.fields.push_back({offset, node.size, PathOf(outline_, node)});
  }
}

void Context::OutlineRecord() {
  if (outlined_) return;
  constexpr size_t kLargestWithoutLongList = 512;
  outline_ = Outline();
  by_address_.clear();
  outlined_ = true;
  if (bytes_.size() > kLargestWithoutLongList && !budget_.may_name_many_fields()) return;
  outline_ = describe_(record_, bytes_.size());
  if (outline_.size() <= kLongestSearched) return;
  budget_.CountNamedFields(outline_.size());
  for (const FieldNode& node : outline_) by_address_.push_back(&node);
  std::stable_sort(by_address_.begin(), by_address_.end(),
                   [](const FieldNode* a, const FieldNode* b) {
                     return AddressKey(a->field) < AddressKey(b->field);
                   });
}

const FieldNode* Context::FindNode(const FieldRef& field) {
  if (record_ == nullptr || field.address == nullptr) return nullptr;
  OutlineRecord();
  if (by_address_.empty()) {
    for (const FieldNode& node : outline_) {
      if (AddressKey(node.field) == AddressKey(field)) return &node;
    }
  }
  const auto found = std::partition_point(
      by_address_.begin(), by_address_.end(),
      [&](const FieldNode* node) { return AddressKey(node->field) < AddressKey(field); });
  return found != by_address_.end() && AddressKey((*found)->field) == AddressKey(field) ? *found
                                                                                        : nullptr;
}

void Context::CheckNested(Bytes data, Format format) {
  CheckNested(data, format, SourceMap(OffsetWithin(data_, data.empty() ? bytes_ : data)));
}

void Context::CheckNested(Bytes data, Format format, SourceMap map) {
  constexpr uint64_t kStepsToSetUp = 20'000;
  if (!budget_.Allows(&Limits::nesting, depth_ + 1) || !budget_.Spend(kStepsToSetUp + data.size()))
    return;
  Context nested(*this, data, std::move(map));
  nested.depth_ = depth_ + 1;
  nested.within_ = absl::StrFormat("%s at 0x%x", absl::AsciiStrToUpper(std::string(NameOf(format))),
                                   nested.FileOffset(0));
  check_metafile_(nested, format);
}

}  // namespace emflint
