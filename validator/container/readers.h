// The reader of each kind of container, and what they share.

#ifndef EMFLINT_VALIDATOR_CONTAINER_READERS_H_
#define EMFLINT_VALIDATOR_CONTAINER_READERS_H_

#include <string>
#include <string_view>

#include "validator/container/container.h"

namespace emflint::container {

void UnpackGzip(Bytes data, Sink& sink);
void UnpackZip(Bytes data, Sink& sink);
void UnpackOfficeFile(Bytes data, Sink& sink);
void UnpackRtf(Bytes data, Sink& sink);

// How much of a member IsWanted needs to see.
inline constexpr size_t kSniffedSize = 512;

// Whether a member that starts so is a metafile or a container.
bool IsWanted(std::string_view name, Bytes start);

// Call for each member of any kind. False means stop.
[[nodiscard]] bool CountMember(Budget& budget);

// A name from an input, cut to a length that a report can hold.
std::string Shortened(std::string_view name);

}  // namespace emflint::container

#endif  // EMFLINT_VALIDATOR_CONTAINER_READERS_H_
