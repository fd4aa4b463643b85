#ifndef EMFLINT_VALIDATOR_CONTAINER_INFLATE_H_
#define EMFLINT_VALIDATOR_CONTAINER_INFLATE_H_

#include <cstdint>

#include "validator/base/budget.h"
#include "validator/base/buffer.h"

namespace emflint::container {

enum class Wrapping { kNone, kZlib, kGzip };

struct Inflated {
  enum class End {
    kFinished,
    kEnough,   // as many bytes as were asked for; the stream may go on
    kCut,      // the packed data ran out
    kCorrupt,  // which includes a wrong checksum
    kOverBudget,
  };
  End end;
  uint64_t consumed;
};

// Appends at most `most` bytes to `out`, and takes them from the budget's unpacked bytes.
Inflated Inflate(Bytes packed, Wrapping wrapping, uint64_t most, Budget& budget, Buffer& out);

bool HasZlibHeader(Bytes data);

uint32_t Crc32(Bytes data);

}  // namespace emflint::container

#endif  // EMFLINT_VALIDATOR_CONTAINER_INFLATE_H_
