#ifndef EMFLINT_VALIDATOR_CONTAINER_WORKBOOK_H_
#define EMFLINT_VALIDATOR_CONTAINER_WORKBOOK_H_

#include "validator/container/compound_file.h"

namespace emflint::container {

// An Excel workbook stream: records of at most 8,224 bytes, over which larger data is split.
void UnpackWorkbook(const Stream& stream, Sink& sink);

}  // namespace emflint::container

#endif  // EMFLINT_VALIDATOR_CONTAINER_WORKBOOK_H_
