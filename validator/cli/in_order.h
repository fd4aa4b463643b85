#ifndef EMFLINT_VALIDATOR_CLI_IN_ORDER_H_
#define EMFLINT_VALIDATOR_CLI_IN_ORDER_H_

#include <cstddef>
#include <functional>

namespace emflint::cli {

// Those that this process may run on.
size_t CountProcessors();

// What is left of a job once its work is done: handing over the result.
struct Delivery {
  size_t bytes = 0;           // held until then
  std::function<bool()> run;  // false gives up the jobs that remain
};

using Worker = std::function<Delivery(size_t job)>;

// Does jobs 0 to `count` - 1 on up to `threads` threads, the caller's among them, each with a
// worker of its own. Deliveries run one at a time, in job order. No job starts while those that
// wait for their turn hold more than `most_waiting_bytes`. An exception in a job is thrown here.
void RunInOrder(size_t count, size_t threads, size_t most_waiting_bytes,
                const std::function<Worker()>& make_worker);

}  // namespace emflint::cli

#endif  // EMFLINT_VALIDATOR_CLI_IN_ORDER_H_
