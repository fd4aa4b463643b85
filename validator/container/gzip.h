// RFC 1952. An .emz or .wmz file is one metafile in gzip.

#ifndef EMFLINT_VALIDATOR_CONTAINER_GZIP_H_
#define EMFLINT_VALIDATOR_CONTAINER_GZIP_H_

#include "validator/container/inflate.h"

namespace emflint::container {

// Appends the contents to `out`. Streams that follow each other make one file.
Inflated Gunzip(Bytes data, Budget& budget, Buffer& out);

}  // namespace emflint::container

#endif  // EMFLINT_VALIDATOR_CONTAINER_GZIP_H_
