// Plays the block transfers (MS-EMF 2.3.1), which must not be damaged.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMF_BITMAP_RECORDS_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMF_BITMAP_RECORDS_H_

#include "validator/format/emf/bitmap_records.h"
#include "validator/playback/gdi/bitmap_transfer.h"

namespace emflint::emf {

gdi::TransferFacts Play(gdi::DeviceContext& dc, const BitBlt& record);
gdi::TransferFacts Play(gdi::DeviceContext& dc, const StretchBlt& record);
gdi::TransferFacts Play(gdi::DeviceContext& dc, const MaskBlt& record);
gdi::TransferFacts Play(gdi::DeviceContext& dc, const PlgBlt& record);
gdi::TransferFacts Play(gdi::DeviceContext& dc, const SetDiBitsToDevice& record);
gdi::TransferFacts Play(gdi::DeviceContext& dc, const StretchDiBits& record);
gdi::TransferFacts Play(gdi::DeviceContext& dc, const AlphaBlend& record);
gdi::TransferFacts Play(gdi::DeviceContext& dc, const TransparentBlt& record);

gdi::Brush PatternBrushOf(gdi::DeviceContext& dc, const Bitmap& pattern, bool monochrome);

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMF_BITMAP_RECORDS_H_
