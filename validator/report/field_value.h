// The value of one field of an outline, as `dump` writes it.
#ifndef EMFLINT_VALIDATOR_REPORT_FIELD_VALUE_H_
#define EMFLINT_VALIDATOR_REPORT_FIELD_VALUE_H_

#include <string>

#include "validator/format/field/outline.h"

namespace emflint::report {

// A scalar or its bits: "12", "-0.5", "8 (MM_ANISOTROPIC)", "0x6 (ETO_OPAQUE|ETO_CLIPPED)".
std::string NumberAsText(const FieldNode& node);
// A JSON number, or "NaN", "Infinity" or "-Infinity" as a string.
std::string NumberAsJson(const FieldNode& node);

// One element of an array: a number, or its members as in {x: 1, y: 2}.
std::string ElementAsText(const Outline& element);
std::string ElementAsJson(const Outline& element);

// A text field in UTF-8, not yet escaped, without the NULs that pad it.
std::string TextOf(const FieldNode& node);

std::string HexOf(Bytes bytes, std::string_view separator = "");

}  // namespace emflint::report

#endif  // EMFLINT_VALIDATOR_REPORT_FIELD_VALUE_H_
