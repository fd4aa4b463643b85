#ifndef EMFLINT_VALIDATOR_RASTER_CODEC_GIF_H_
#define EMFLINT_VALIDATOR_RASTER_CODEC_GIF_H_

#include <optional>

#include "validator/base/budget.h"
#include "validator/base/bytes.h"
#include "validator/raster/image.h"

namespace emflint::raster {

// The first frame. Nothing when the data cannot be decoded or the budget refuses.
std::optional<Image> DecodeGif(Bytes data, Budget& budget);

}  // namespace emflint::raster

#endif  // EMFLINT_VALIDATOR_RASTER_CODEC_GIF_H_
