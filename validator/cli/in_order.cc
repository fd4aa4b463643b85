#include "validator/cli/in_order.h"

#include <sched.h>

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <map>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace emflint::cli {
namespace {

class JobQueue {
 public:
  JobQueue(size_t count, size_t most_waiting_bytes)
      : count_(count), most_waiting_bytes_(most_waiting_bytes) {}

  void Work(const std::function<Worker()>& make_worker) {
    try {
      WorkWith(make_worker());
    } catch (...) {
      const std::lock_guard lock(mutex_);
      exception_ = std::current_exception();
      stopped_ = true;
      changed_.notify_all();
    }
  }

  const std::exception_ptr& exception() const { return exception_; }

 private:
  void WorkWith(const Worker& worker) {
    std::unique_lock lock(mutex_);
    while (true) {
      // Whatever waits, waits for a job that is under way, so this cannot block for good.
      changed_.wait(lock, [&] { return stopped_ || waiting_bytes_ <= most_waiting_bytes_; });
      if (stopped_ || next_to_start_ == count_) return;
      const size_t job = next_to_start_++;
      lock.unlock();
      Delivery delivery = worker(job);
      lock.lock();
      waiting_bytes_ += delivery.bytes;
      waiting_.emplace(job, std::move(delivery));
      DeliverDue();
    }
  }

  void DeliverDue() {
    while (!stopped_ && !waiting_.empty() && waiting_.begin()->first == next_to_deliver_) {
      const Delivery& due = waiting_.begin()->second;
      stopped_ = !due.run();
      waiting_bytes_ -= due.bytes;
      waiting_.erase(waiting_.begin());
      ++next_to_deliver_;
    }
    changed_.notify_all();
  }

  const size_t count_;
  const size_t most_waiting_bytes_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::map<size_t, Delivery> waiting_;
  size_t waiting_bytes_ = 0;
  size_t next_to_start_ = 0;
  size_t next_to_deliver_ = 0;
  bool stopped_ = false;
  std::exception_ptr exception_;
};

}  // namespace

size_t CountProcessors() {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof(allowed), &allowed) == 0) return CPU_COUNT(&allowed);
  return std::max(1U, std::thread::hardware_concurrency());
}

void RunInOrder(size_t count, size_t threads, size_t most_waiting_bytes,
                const std::function<Worker()>& make_worker) {
  JobQueue queue(count, most_waiting_bytes);
  std::vector<std::thread> others;
  others.reserve(std::min(threads, count));
  try {
    while (others.size() + 1 < std::min(threads, count)) {
      others.emplace_back([&] { queue.Work(make_worker); });
    }
  } catch (const std::system_error&) {
    // The threads that the system did allow give the same results.
  }
  queue.Work(make_worker);
  for (std::thread& thread : others) thread.join();
  if (queue.exception()) std::rethrow_exception(queue.exception());
}

}  // namespace emflint::cli
