#include "validator/sandbox/wire.h"

#include <algorithm>

#include "rules/catalog.h"
#include "validator/base/limit_names.h"

namespace emflint::sandbox {
namespace {

// Each type's members are listed once, for both directions. An enumeration comes with its last
// member.
void Transfer(auto& wire, RuleSeverity& each) {
  wire(each.rule);
  wire(each.severity, Severity::kError);
}

void Transfer(auto& wire, Options& options) {
  wire(options.profile, Profile::kUpload);
  wire(options.severities);
  wire(options.fail_on, Severity::kError);
  wire(options.replay);
  for (const LimitName& each : kLimitNames) wire(options.limits.*each.limit);
  wire(options.list_from, Severity::kError);
  wire(options.max_per_rule);
  wire(options.detail, Detail::kBytesAndPicture);
}

void TransferEach(auto& wire, auto&... members) { (wire(members), ...); }

void Transfer(auto& wire, RecordPlace& record) {
  TransferEach(wire, record.index, record.offset, record.type, record.size);
}
void Transfer(auto& wire, FieldSpan& field) {
  TransferEach(wire, field.offset, field.size, field.name);
}
void Transfer(auto& wire, PreviewArea& area) {
  TransferEach(wire, area.left, area.top, area.right, area.bottom);
}
void Transfer(auto& wire, Preview& preview) {
  TransferEach(wire, preview.png, preview.width, preview.height);
}

void Transfer(auto& wire, Finding& finding) {
  Place& place = finding.place;
  Evidence& evidence = finding.evidence;
  wire(finding.severity, Severity::kError);
  TransferEach(wire, finding.rule, finding.message, finding.spec, finding.within);
  TransferEach(wire, place.offset, place.record, place.field, place.size);
  TransferEach(wire, evidence.offset, evidence.bytes, evidence.fields, evidence.area);
}

void Transfer(auto& wire, Tally& tally) {
  wire(tally.severity, Severity::kError);
  TransferEach(wire, tally.rule, tally.count, tally.listed);
}

void Transfer(auto& wire, FileReport& report) {
  wire(report.format, Format::kRtf);
  wire(report.fail_on, Severity::kError);
  TransferEach(wire, report.complete, report.findings, report.tallies, report.work, report.member,
               report.depth, report.preview);
}

class WireWriter {
 public:
  template <typename T>
  void operator()(const T& value) {
    if constexpr (std::is_arithmetic_v<T>) {
      Store(out_.Room(sizeof(T)), 0, value);
      out_.Commit(sizeof(T));
    } else if constexpr (std::is_convertible_v<T, std::string_view>) {
      (*this)(static_cast<uint32_t>(value.size()));
      out_.Append(AsBytes(value));
    } else {
      Transfer(*this, const_cast<T&>(value));  // Writing changes nothing.
    }
  }
  template <typename Enum>
  void operator()(Enum value, Enum /*last*/) {
    (*this)(static_cast<uint8_t>(value));
  }
  void operator()(const Rule* rule) { (*this)(rule->id); }
  template <typename T>
  void operator()(const std::optional<T>& value) {
    (*this)(value.has_value());
    if (value) (*this)(*value);
  }
  template <typename T>
  void operator()(const std::vector<T>& items) {
    (*this)(static_cast<uint32_t>(items.size()));
    for (const T& item : items) (*this)(item);
  }

  Buffer Take() { return std::move(out_); }

 private:
  Buffer out_;
};

class WireReader {
 public:
  explicit WireReader(Bytes message) : reader_(message) {}

  template <typename T>
  void operator()(T& value) {
    if constexpr (std::is_same_v<T, bool>) {
      value = reader_.Read<uint8_t>() != 0;
    } else if constexpr (std::is_arithmetic_v<T>) {
      value = reader_.Read<T>();
    } else if constexpr (std::is_convertible_v<T, std::string_view>) {
      value = AsChars(reader_.Take(reader_.Read<uint32_t>()));
    } else {
      Transfer(*this, value);
    }
  }
  template <typename Enum>
  void operator()(Enum& value, Enum last) {
    value = static_cast<Enum>(reader_.Read<uint8_t>());
    sound_ &= value <= last;
  }
  void operator()(const Rule*& rule) {
    std::string_view id;
    (*this)(id);
    rule = FindRule(id);
    sound_ &= rule != nullptr;
  }
  template <typename T>
  void operator()(std::optional<T>& value) {
    if (reader_.Read<uint8_t>() != 0) (*this)(value.emplace());
  }
  template <typename T>
  void operator()(std::vector<T>& items) {
    for (auto left = reader_.Read<uint32_t>(); left > 0 && sound_ && reader_.ok(); --left)
      (*this)(items.emplace_back());
  }

  bool ReadAll() const { return sound_ && reader_.ok() && reader_.remaining() == 0; }

 private:
  Reader reader_;
  bool sound_ = true;
};

bool IsConsistent(const FileReport& report) {
  uint64_t listed = 0;
  for (const Tally& tally : report.tallies) {
    const auto own = [&](const Finding& finding) { return finding.rule == tally.rule; };
    if (tally.listed > tally.count || report.tallies.size() > AllRules().size() ||
        tally.listed != static_cast<uint64_t>(
                            std::count_if(report.findings.begin(), report.findings.end(), own))) {
      return false;
    }
    listed += tally.listed;
  }
  return listed == report.findings.size() && (report.complete || !report.passed());
}

}  // namespace

Buffer EncodeOptions(const Options& options) {
  WireWriter writer;
  writer(options);
  return writer.Take();
}

std::optional<Options> DecodeOptions(Bytes message) {
  WireReader reader(message);
  Options options;
  reader(options);
  return reader.ReadAll() ? std::optional(std::move(options)) : std::nullopt;
}

Buffer EncodeReports(const std::vector<FileReport>& reports) {
  WireWriter writer;
  writer(reports);
  return writer.Take();
}

std::optional<std::vector<FileReport>> DecodeReports(const std::shared_ptr<const Buffer>& message) {
  WireReader reader(message->bytes());
  std::vector<FileReport> reports;
  reader(reports);
  if (!reader.ReadAll() || reports.empty()) return std::nullopt;
  uint32_t deepest = 0;
  for (FileReport& report : reports) {
    // Otherwise it could speak for a file of another name.
    const bool named = &report == reports.data()
                           ? report.member.empty() && report.depth == 0
                           : report.member.starts_with('!') && report.depth > 0;
    if (!named || report.depth > deepest || !IsConsistent(report)) return std::nullopt;
    deepest = report.depth + 1;
    report.storage = message;
  }
  return reports;
}

}  // namespace emflint::sandbox
