// What a run of bytes is, judged by its content.
#ifndef EMFLINT_VALIDATOR_FORMAT_SNIFF_H_
#define EMFLINT_VALIDATOR_FORMAT_SNIFF_H_

#include <string_view>

#include "validator/base/bytes.h"

namespace emflint {

enum class Format { kUnknown, kEmf, kWmf, kSpool, kGzip, kZip, kCompound, kRtf };

// As reports name it: "emf", "zip", "unknown".
std::string_view NameOf(Format format);

// Lenient on purpose: a damaged or cut metafile is still recognised, so that its faults get named.
Format SniffMetafile(Bytes data);

// Only with a whole signature, for data that could be anything.
Format SniffMetafileStrictly(Bytes data);

Format SniffContainer(Bytes data);

// A noun phrase for well-known data ("a PNG image", "PostScript"), or empty.
std::string_view DescribeContent(Bytes data);

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_FORMAT_SNIFF_H_
