// Plays the EMF records that make fonts and draw text.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMF_TEXT_RECORDS_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMF_TEXT_RECORDS_H_

#include "validator/format/emf/font_records.h"
#include "validator/format/emf/text_records.h"
#include "validator/playback/gdi/text.h"

namespace emflint::emf {

gdi::Font FontOf(const ExtCreateFontIndirectW& record);

gdi::TextFacts Play(gdi::DeviceContext& dc, const ExtTextOutA& record);
gdi::TextFacts Play(gdi::DeviceContext& dc, const ExtTextOutW& record);
gdi::TextFacts Play(gdi::DeviceContext& dc, const PolyTextOutA& record);
gdi::TextFacts Play(gdi::DeviceContext& dc, const PolyTextOutW& record);
gdi::TextFacts Play(gdi::DeviceContext& dc, const SmallTextOut& record);

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMF_TEXT_RECORDS_H_
