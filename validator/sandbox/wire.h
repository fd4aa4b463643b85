// What passes between the main process and a worker. A worker may have been taken over, so its
// answer is read like any other input.

#ifndef EMFLINT_VALIDATOR_SANDBOX_WIRE_H_
#define EMFLINT_VALIDATOR_SANDBOX_WIRE_H_

#include <memory>
#include <optional>
#include <vector>

#include "validator/base/buffer.h"
#include "validator/lint/file_report.h"

namespace emflint::sandbox {

// All but the request for a picture.
Buffer EncodeOptions(const Options& options);
std::optional<Options> DecodeOptions(Bytes message);

Buffer EncodeReports(const std::vector<FileReport>& reports);
// Nothing unless they are reports that Scan could have made. They keep `message` alive.
std::optional<std::vector<FileReport>> DecodeReports(const std::shared_ptr<const Buffer>& message);

}  // namespace emflint::sandbox

#endif  // EMFLINT_VALIDATOR_SANDBOX_WIRE_H_
