#ifndef EMFLINT_VALIDATOR_CONTAINER_EXTENSIONS_H_
#define EMFLINT_VALIDATOR_CONTAINER_EXTENSIONS_H_

#include <string_view>

namespace emflint::container {

bool HasMetafileExtension(std::string_view name);

// Whether a folder walk takes a file of this name: a metafile or a document that can hold one.
bool HasScannedExtension(std::string_view name);

}  // namespace emflint::container

#endif  // EMFLINT_VALIDATOR_CONTAINER_EXTENSIONS_H_
