#ifndef EMFLINT_RULES_RENDER_RECORD_AREAS_H_
#define EMFLINT_RULES_RENDER_RECORD_AREAS_H_

#include <cstdint>
#include <map>

#include "validator/raster/geometry.h"

namespace emflint::render_rules {

// By the offset of each record that is asked about: the box around its ink, on the canvas or not.
using RecordAreas = std::map<uint64_t, raster::IntRect>;

}  // namespace emflint::render_rules

#endif  // EMFLINT_RULES_RENDER_RECORD_AREAS_H_
