// Containers yield named byte ranges. They know no rule, and write nothing to disk.

#ifndef EMFLINT_VALIDATOR_CONTAINER_CONTAINER_H_
#define EMFLINT_VALIDATOR_CONTAINER_CONTAINER_H_

#include <cstdint>
#include <string>
#include <string_view>

#include "validator/base/budget.h"
#include "validator/base/bytes.h"
#include "validator/format/sniff.h"

namespace emflint::container {

// Why some part of a container was not looked into.
enum class Obstacle {
  kDamaged,
  kEncrypted,
  kUnsupported,  // a way of packing
  kOpaque,       // another application's format, in good order as far as is known
};

class Sink {
 public:
  explicit Sink(Budget& budget) : budget_(budget) {}
  virtual ~Sink() = default;

  // A metafile, something that is declared to be one, or another container. `data` lasts only for
  // the call.
  virtual void AddMember(std::string_view name, Bytes data) = 0;
  // `offset` is in the container, or 0. `what` may quote the input.
  virtual void AddObstacle(Obstacle obstacle, uint64_t offset, const std::string& what) = 0;

  Budget& budget() const { return budget_; }

 private:
  Budget& budget_;
};

// Gives `sink` the members of `data`, which SniffContainer found to be of `format`. Stops early
// when the budget is exhausted.
void Unpack(Format format, Bytes data, Sink& sink);

}  // namespace emflint::container

#endif  // EMFLINT_VALIDATOR_CONTAINER_CONTAINER_H_
