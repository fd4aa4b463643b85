#ifndef EMFLINT_RULES_CONTEXT_H_
#define EMFLINT_RULES_CONTEXT_H_

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/strings/str_format.h"
#include "validator/base/budget.h"
#include "validator/base/findings.h"
#include "validator/base/source_map.h"
#include "validator/format/field/outline.h"
#include "validator/format/sniff.h"

namespace emflint {

// What a rule reports through: one stream of records, and the record that is being checked.
// Message arguments are evaluated even when nobody will see the finding, so keep them cheap.
class Context {
 public:
  // Checks `nested.data()` as a metafile of the given format.
  using MetafileChecker = std::function<void(Context& nested, Format format)>;

  Context(Bytes data, Findings& findings, Budget& budget, const MetafileChecker& check_metafile)
      : data_(data), findings_(findings), budget_(budget), check_metafile_(check_metafile) {}

  // For a stream that `outer` carries. `map` leads from `data` to `outer.data()`.
  Context(const Context& outer, Bytes data, SourceMap map);

  Bytes data() const { return data_; }
  Budget& budget() const { return budget_; }
  // How many metafiles enclose this one.
  uint64_t depth() const { return depth_; }

  // Makes `record`, decoded from the slice `bytes` of data(), the current one. Its format's
  // Describe is found by argument-dependent lookup.
  template <typename Record>
  void Enter(const Record& record, const RecordInfo& info, uint64_t index, Bytes bytes) {
    record_ = &record;
    describe_ = [](const void* erased, uint64_t size) {
      return Describe(*static_cast<const Record*>(erased), size);
    };
    info_ = &info;
    index_ = index;
    bytes_ = bytes;
    outlined_ = false;
  }
  // Call before the record goes out of scope.
  void Leave() { record_ = nullptr; }

  const RecordInfo& record_info() const { return *info_; }
  uint64_t record_index() const { return index_; }
  Bytes record_bytes() const { return bytes_; }

  // At a member of the current record, passed as it is or through ElementOf.
  template <typename... Args>
  [[gnu::noinline]] void Report(const Rule& rule, const FieldRef& field,
                                const absl::FormatSpec<Args...>& format, const Args&... args) {
    if (Finding* finding = Add(rule, field)) finding->message = absl::StrFormat(format, args...);
  }
  // At the current record.
  template <typename... Args>
  void ReportRecord(const Rule& rule, const absl::FormatSpec<Args...>& format,
                    const Args&... args) {
    Report(rule, FieldRef(), format, args...);
  }
  // At a place kept from earlier, or at Place{} for the whole file.
  template <typename... Args>
  [[gnu::noinline]] void ReportAt(const Rule& rule, const Place& place,
                                  const absl::FormatSpec<Args...>& format, const Args&... args) {
    if (Finding* finding = AddAt(rule, place)) finding->message = absl::StrFormat(format, args...);
  }

  // For a message that is costly to make: null when nobody will see it. A null field means the
  // record. Use the pointer before reporting anything else.
  Finding* Add(const Rule& rule, const FieldRef& field);
  Finding* AddAt(const Rule& rule, const Place& place);

  Place PlaceOfRecord() const;           // cheap
  Place PlaceOfSize() const;             // the current record's size field; cheap
  Place PlaceOf(const FieldRef& field);  // outlines the record
  Place PlaceAt(uint64_t offset) const;  // a byte of data() that is in no record
  // A record of data() that could not be decoded, at its `field`, which lies `field_offset` in.
  Place PlaceAt(uint64_t offset, uint64_t index, const RecordInfo& info, const char* field = "",
                uint64_t field_offset = 0) const;

  // Checks a metafile that the current record holds, under the same findings and budget. `data` is
  // a slice of data(), or was joined from the pieces in `map`. Nesting is limited here.
  void CheckNested(Bytes data, Format format);
  void CheckNested(Bytes data, Format format, SourceMap map);

 private:
  Finding* AddUnplaced(const Rule& rule);
  const FieldNode* FindNode(const FieldRef& field);
  void NoteFieldsAround(Finding& finding);
  void OutlineRecord();
  uint64_t FileOffset(uint64_t offset) const;

  Bytes data_;
  Findings& findings_;
  Budget& budget_;
  const MetafileChecker& check_metafile_;
  const Context* outer_ = nullptr;
  SourceMap map_;
  std::string within_;
  uint64_t depth_ = 0;

  const void* record_ = nullptr;
  Outline (*describe_)(const void* record, uint64_t size) = nullptr;
  const RecordInfo* info_ = nullptr;
  uint64_t index_ = 0;
  Bytes bytes_;
  bool outlined_ = false;
  Outline outline_;
  std::vector<const FieldNode*> by_address_;  // only for a long outline
};

}  // namespace emflint

#endif  // EMFLINT_RULES_CONTEXT_H_
