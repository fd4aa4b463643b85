#include "validator/container/extensions.h"

#include <algorithm>

#include "absl/strings/match.h"

namespace emflint::container {

bool HasScannedExtension(std::string_view name) {
  constexpr const char* kExtensions[] = {".emf", ".wmf", ".spl"};
  return std::any_of(std::begin(kExtensions), std::end(kExtensions), [&](const char* extension) {
    return absl::EndsWithIgnoreCase({name.data(), name.size()}, extension);
  });
}

}  // namespace emflint::container
