#include "validator/format/reduce.h"

#include <algorithm>
#include <iterator>

#include "validator/format/record_list.h"

namespace emflint {
namespace {

// Tries dropping each run of `length` records. It goes from the end, as later records use earlier
// ones.
bool DropRuns(RecordList& list, size_t length, const std::function<bool(Bytes)>& is_interesting) {
  std::vector<RecordList::Record>& records = list.records();
  bool dropped_any = false;
  for (size_t end = records.size(); end > 0;) {
    const auto start = static_cast<std::ptrdiff_t>(end - std::min(length, end));
    const auto first = records.begin() + start;
    const auto last = records.begin() + static_cast<std::ptrdiff_t>(end);
    std::vector<RecordList::Record> run(std::make_move_iterator(first),
                                        std::make_move_iterator(last));
    records.erase(first, last);
    if (is_interesting(list.Join())) {
      dropped_any = true;
    } else {
      records.insert(records.begin() + start, std::make_move_iterator(run.begin()),
                     std::make_move_iterator(run.end()));
    }
    end = start;
  }
  return dropped_any;
}

}  // namespace

std::vector<uint8_t> ReduceRecords(Bytes metafile,
                                   const std::function<bool(Bytes)>& is_interesting) {
  RecordList list(metafile);
  bool dropped_any = false;
  for (size_t length = list.records().size(); length > 1; length /= 2)
    dropped_any |= DropRuns(list, length, is_interesting);
  while (DropRuns(list, 1, is_interesting)) dropped_any = true;
  // Splitting EMF+ comments adds bytes, which dropping records need not win back.
  std::vector<uint8_t> reduced = list.Join();
  if (!dropped_any || reduced.size() >= metafile.size())
    reduced.assign(metafile.begin(), metafile.end());
  return reduced;
}

}  // namespace emflint
