// Compound files (MS-CFB): the file system inside .doc, .xls, .ppt and embedded objects.

#ifndef EMFLINT_VALIDATOR_CONTAINER_COMPOUND_FILE_H_
#define EMFLINT_VALIDATOR_CONTAINER_COMPOUND_FILE_H_

#include <functional>
#include <string>
#include <string_view>

#include "validator/container/container.h"

namespace emflint::container {

struct Stream {
  std::string path;       // "ObjectPool/_1/OlePres000": without the mark that starts special names
  std::string_view name;  // the last part of it
  Bytes bytes;
};

// Calls `visit` with each stream that can be read. The others are obstacles. No sector is used
// twice, so neither loops nor shared sectors can multiply the work.
void ForEachStream(Bytes file, Sink& sink, const std::function<void(const Stream&)>& visit);

}  // namespace emflint::container

#endif  // EMFLINT_VALIDATOR_CONTAINER_COMPOUND_FILE_H_
