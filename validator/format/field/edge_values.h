// Setting a field to the values most likely to show a fault, for tests and the mutator.
#ifndef EMFLINT_VALIDATOR_FORMAT_FIELD_EDGE_VALUES_H_
#define EMFLINT_VALIDATOR_FORMAT_FIELD_EDGE_VALUES_H_

#include <utility>
#include <vector>

#include "validator/format/field/outline.h"

namespace emflint {

// The least and greatest values that an integer field, or some bits of one, can store.
std::pair<double, double> Storable(const FieldNode& node);

// Values around every edge of the field's constraint and of its type, allowed or not.
std::vector<double> EdgeValues(const FieldNode& node);

// Stores `value` in the scalar, or the bits of one, that `node` describes. Integers wrap.
void WriteValue(const FieldNode& node, double value, std::span<uint8_t> record);

}  // namespace emflint

#endif  // EMFLINT_VALIDATOR_FORMAT_FIELD_EDGE_VALUES_H_
