#ifndef EMFLINT_VALIDATOR_FORMAT_REDUCE_H_
#define EMFLINT_VALIDATOR_FORMAT_REDUCE_H_

#include <cstdint>
#include <functional>
#include <vector>

#include "validator/base/bytes.h"

namespace emflint {

// Drops records from `metafile` for as long as `is_interesting` holds, until no single one can go.
// It has to hold for `metafile` itself, which is returned when nothing smaller will do.
std::vector<uint8_t> ReduceRecords(Bytes metafile,
                                   const std::function<bool(Bytes)>& is_interesting);

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_FORMAT_REDUCE_H_
