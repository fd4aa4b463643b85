// The sample files: one small chart, sound or with one fault.
#ifndef EMFLINT_DOCS_GENERATE_SAMPLES_H_
#define EMFLINT_DOCS_GENERATE_SAMPLES_H_

#include <cstdint>
#include <vector>

namespace emflint::generate {

enum class ChartFault {
  kNone,
  kBadCount,      // the trend line claims more points than its record holds
  kDeletedBrush,  // the bars' brush is selected after it was deleted
  kClippedAway,   // the clip lies beside the picture
  kTruncated,     // the file ends inside a record
};

std::vector<uint8_t> Chart(ChartFault fault);

}  // namespace emflint::generate

#endif  // EMFLINT_DOCS_GENERATE_SAMPLES_H_
