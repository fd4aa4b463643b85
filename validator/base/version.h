#ifndef EMFLINT_VALIDATOR_BASE_VERSION_H_
#define EMFLINT_VALIDATOR_BASE_VERSION_H_

namespace emflint {

// CMakeLists.txt reads the project's version from this line.
inline constexpr char kVersion[] = "0.1.0";

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_BASE_VERSION_H_
