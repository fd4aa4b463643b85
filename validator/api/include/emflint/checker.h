// emflint's C++ interface, for C++17 and later. It is a thin layer over emflint.h, whose notes
// apply, so it works with any compiler and standard library. Nothing here throws.

#ifndef EMFLINT_CHECKER_H_
#define EMFLINT_CHECKER_H_

#include <cstddef>
#include <memory>
#include <string_view>

#include "emflint/emflint.h"

namespace emflint {
inline namespace v1 {

// When memory ran out it has no findings and no JSON, and did not pass.
class CheckResult {
 public:
  explicit CheckResult(emflint_report* report) noexcept : report_(report, emflint_report_free) {}

  bool passed() const noexcept { return emflint_report_passed(report_.get()) != 0; }
  bool complete() const noexcept { return emflint_report_complete(report_.get()) != 0; }
  std::string_view json() const noexcept { return emflint_report_json(report_.get()); }

  std::size_t finding_count() const noexcept { return emflint_report_finding_count(report_.get()); }
  // Null past the last.
  const emflint_finding* finding(std::size_t index) const noexcept {
    return emflint_report_finding(report_.get(), index);
  }

 private:
  std::unique_ptr<emflint_report, void (*)(emflint_report*)> report_;
};

class Checker {
 public:
  // As emflint_options_set.
  [[nodiscard]] bool Set(const char* name, const char* value) noexcept {
    return emflint_options_set(options_.get(), name, value) != 0;
  }

  // Many threads may call this at once.
  CheckResult Check(const void* data, std::size_t size, const char* name = nullptr) const noexcept {
    return CheckResult(emflint_check(data, size, name, options_.get()));
  }

 private:
  std::unique_ptr<emflint_options, void (*)(emflint_options*)> options_{emflint_options_new(),
                                                                        emflint_options_free};
};

}  // namespace v1
}  // namespace emflint

#endif  // EMFLINT_CHECKER_H_
