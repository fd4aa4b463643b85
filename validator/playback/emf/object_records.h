// Plays the records that create, change, select and delete objects.
#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMF_OBJECT_RECORDS_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMF_OBJECT_RECORDS_H_

#include <cstdint>

#include "validator/format/emf/color_records.h"
#include "validator/format/emf/font_records.h"
#include "validator/format/emf/object_records.h"
#include "validator/playback/gdi/device_context.h"
#include "validator/playback/gdi/object_table.h"

namespace emflint::emf {

// From the table, or a stock object.
const gdi::Object& ObjectAt(const gdi::ObjectTable& objects, uint32_t index);

void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const CreatePen& record);
void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const ExtCreatePen& record);
void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const CreateBrushIndirect& record);
void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const CreateMonoBrush& record);
void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const CreateDibPatternBrushPt& record);
void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const ExtCreateFontIndirectW& record);
void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const CreatePalette& record);
void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const SetPaletteEntries& record);
void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const ResizePalette& record);
void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const SelectObject& record);
void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const SelectPalette& record);
void Play(gdi::DeviceContext& dc, gdi::ObjectTable& objects, const DeleteObject& record);

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMF_OBJECT_RECORDS_H_
