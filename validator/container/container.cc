#include "validator/container/container.h"

#include "validator/container/extensions.h"
#include "validator/container/readers.h"

namespace emflint::container {

bool IsWanted(std::string_view name, Bytes start) {
  // Among arbitrary members, a guess from two or three fields would take icons and printer
  // settings for damaged metafiles. So it needs the name on its side.
  const Format metafile =
      HasMetafileExtension(name) ? SniffMetafile(start) : SniffMetafileStrictly(start);
  return metafile != Format::kUnknown || SniffContainer(start) != Format::kUnknown;
}

bool CountMember(Budget& budget) {
  constexpr uint64_t kStepsPerMember = 500;
  return budget.Take(&Limits::members, 1) && budget.Spend(kStepsPerMember);
}

std::string Shortened(std::string_view name) {
  constexpr size_t kLongestName = 512;
  if (name.size() <= kLongestName) return std::string(name);
  return "..." + std::string(name.substr(name.size() - kLongestName));
}

void Unpack(Format format, Bytes data, Sink& sink) {
  if (format == Format::kGzip) UnpackGzip(data, sink);
  if (format == Format::kZip) UnpackZip(data, sink);
  if (format == Format::kCompound) UnpackOfficeFile(data, sink);
  if (format == Format::kRtf) UnpackRtf(data, sink);
}

}  // namespace emflint::container
