// Objects embedded the OLE 1 way, which RTF and the Packager still use.

#ifndef EMFLINT_VALIDATOR_CONTAINER_OLE_OBJECT_H_
#define EMFLINT_VALIDATOR_CONTAINER_OLE_OBJECT_H_

#include <string>

#include "validator/container/container.h"

namespace emflint::container {

// An object's native data: a document, a file wrapped by the Packager, or anything else.
void UnpackNativeData(const std::string& path, Bytes native, Sink& sink);

// A whole object: its header, its native data or link, and the picture that stands for it.
void UnpackOleObject(const std::string& path, Bytes object, Sink& sink);

}  // namespace emflint::container

#endif  // EMFLINT_VALIDATOR_CONTAINER_OLE_OBJECT_H_
