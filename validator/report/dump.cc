#include "validator/report/dump.h"

#include <utility>

#include "absl/strings/str_format.h"
#include "validator/format/sniff.h"
#include "validator/format/walk.h"
#include "validator/report/escape.h"
#include "validator/report/field_value.h"

namespace emflint::report {
namespace {

// Hands output to the sink, and remembers when the sink or the budget has had enough.
class DumpStream {
 public:
  DumpStream(Budget& budget, const Sink& sink) : budget_(budget), sink_(sink) {}

  template <typename... Arguments>
  void Print(const absl::FormatSpec<Arguments...>& format, const Arguments&... arguments) {
    piece_.clear();
    absl::StrAppendFormat(&piece_, format, arguments...);
    const bool taken = sink_(piece_);
    good_ = good_ && taken && budget_.Spend(piece_.size());
  }

  bool good() const { return good_; }

  absl::Status Walk(Bytes data, void (*print)(const OutlinedRecord&, DumpStream&),
                    std::string_view separator = "") {
    if (SniffMetafile(data) == Format::kUnknown) {
      const std::string_view content = data.empty() ? "empty" : DescribeContent(data);
      return absl::InvalidArgumentError(
          absl::StrFormat("the file is %s%snot a metafile", content, content.empty() ? "" : ", "));
    }
    absl::Status status;
    if (budget_.Allows(&Limits::input_bytes, data.size())) {
      std::string_view before;
      status = WalkRecords(data, budget_, [&](const OutlinedRecord& record) {
        Print("%s", std::exchange(before, separator));
        print(record, *this);
        return good_;
      });
    }
    if (!budget_.exhausted()) return status;
    return absl::ResourceExhaustedError("the file passes a limit, so the dump stopped");
  }

 private:
  Budget& budget_;
  const Sink& sink_;
  std::string piece_;
  bool good_ = true;
};

uint64_t ElementCount(const FieldNode& array) { return array.bytes.size() / array.element_size; }

Outline ElementAt(const FieldNode& array, uint64_t index) {
  return array.outline_element(
      SliceUpTo(array.bytes, index * array.element_size, array.element_size));
}

// A record that is cut short still has all its fields in the outline.
bool IsShown(const FieldNode& node, const OutlinedRecord& record) {
  if (node.kind == FieldNode::Kind::kStruct) return false;
  return Contains(record.bytes, node.offset, node.is_array() ? node.bytes.size() : node.size);
}

std::string SummaryOfValue(const FieldNode& node) {
  constexpr uint64_t kRawBytesShown = 24;
  switch (node.kind) {
    case FieldNode::Kind::kArray:
      return absl::StrFormat("%d element%s", ElementCount(node),
                             ElementCount(node) == 1 ? "" : "s");
    case FieldNode::Kind::kRaw:
      return absl::StrFormat("%d byte%s%s%s%s", node.bytes.size(),
                             node.bytes.size() == 1 ? "" : "s", node.bytes.empty() ? "" : ": ",
                             HexOf(SliceUpTo(node.bytes, 0, kRawBytesShown), " "),
                             node.bytes.size() > kRawBytesShown ? " ..." : "");
    case FieldNode::Kind::kText8:
    case FieldNode::Kind::kText16:
      return QuotedForTerminal(TextOf(node));
    default:
      return NumberAsText(node);
  }
}

void PrintRecordAsText(const OutlinedRecord& record, DumpStream& out) {
  const std::string indent(2 + 4 * record.depth, ' ');
  out.Print("0x%06x%srecord %d, %s, %d bytes%s\n", record.offset, indent, record.index,
            record.info->name, record.bytes.size(), record.damaged ? ", damaged" : "");
  for (const FieldNode& node : record.fields) {
    if (!out.good()) return;
    if (!IsShown(node, record)) continue;
    const std::string path = PathOf(record.fields, node);
    const uint64_t offset = record.offset + node.offset;
    out.Print("0x%06x%s  %s = %s\n", offset, indent, path, SummaryOfValue(node));
    if (node.kind != FieldNode::Kind::kArray) continue;
    for (uint64_t i = 0; i < ElementCount(node) && out.good(); ++i) {
      out.Print("0x%06x%s    [%d] = %s\n", offset + i * node.element_size, indent, i,
                ElementAsText(ElementAt(node, i)));
    }
  }
}

void PrintValueAsJson(const FieldNode& node, DumpStream& out) {
  constexpr uint64_t kRawBytesAtOnce = 32 << 10;
  switch (node.kind) {
    case FieldNode::Kind::kArray:
      out.Print(R"("element_size": %d, "elements": [)", node.element_size);
      for (uint64_t i = 0; i < ElementCount(node) && out.good(); ++i) {
        out.Print("%s%s", i == 0 ? "" : ", ", ElementAsJson(ElementAt(node, i)));
      }
      return out.Print("]");
    case FieldNode::Kind::kRaw:
      out.Print(R"("hex": ")");
      for (uint64_t at = 0; at < node.bytes.size() && out.good(); at += kRawBytesAtOnce) {
        out.Print("%s", HexOf(SliceUpTo(node.bytes, at, kRawBytesAtOnce)));
      }
      return out.Print("\"");
    case FieldNode::Kind::kText8:
    case FieldNode::Kind::kText16:
      return out.Print(R"("text": %s)", JsonString(TextOf(node)));
    default:
      out.Print(R"("value": %s)", NumberAsJson(node));
      if (node.kind == FieldNode::Kind::kBits) out.Print(R"(, "mask": %d)", node.mask);
      if (const std::string name = NameOfValue(node.constraint, node.value); !name.empty()) {
        out.Print(R"(, "meaning": %s)", JsonString(name));
      }
  }
}

void PrintRecordAsJson(const OutlinedRecord& record, DumpStream& out) {
  out.Print(
      "\n  "
      R"({"index": %d, "offset": %d, "size": %d, "type": %s, "depth": %d, "damaged": %s, )"
      R"("fields": [)",
      record.index, record.offset, record.bytes.size(), JsonString(record.info->name), record.depth,
      JsonBool(record.damaged));
  std::string_view before = "\n    ";
  for (const FieldNode& node : record.fields) {
    if (!out.good()) break;
    if (!IsShown(node, record)) continue;
    out.Print(R"(%s{"name": %s, "offset": %d, "size": %d, )", std::exchange(before, ",\n    "),
              JsonString(PathOf(record.fields, node)), record.offset + node.offset, node.size);
    PrintValueAsJson(node, out);
    out.Print("}");
  }
  out.Print("]}");
}

}  // namespace

absl::Status DumpAsText(Bytes data, Budget& budget, const Sink& sink) {
  return DumpStream(budget, sink).Walk(data, PrintRecordAsText);
}

absl::Status DumpAsJson(std::string_view path, Bytes data, Budget& budget, const Sink& sink) {
  DumpStream out(budget, sink);
  out.Print(R"({"schema": 1, "path": %s, "format": "%s", "records": [)", JsonString(path),
            NameOf(SniffMetafile(data)));
  absl::Status status = out.Walk(data, PrintRecordAsJson, ",");
  out.Print("],\n \"complete\": %s", JsonBool(status.ok()));
  if (!status.ok()) out.Print(R"(, "reason": %s)", JsonString(std::string{status.message()}));
  out.Print("}\n");
  return status;
}

}  // namespace emflint::report
