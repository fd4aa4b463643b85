#include "rules/emf/header.h"

#include "validator/format/field/text.h"

namespace emflint::emf_rules {
namespace {

constexpr Rule kHeaderMissing{
    "emf.header.missing", Grade::kHazard, "MS-EMF 1.3.1", "The first record is not EMR_HEADER",
    "Readers take the file's size, object table and frame from the first record without looking at "
    "its type, so they would work from whatever these bytes hold."};

constexpr Rule kHeaderRepeated{
    "emf.header.repeated", Grade::kHazard, "MS-EMF 1.3.1",
    "EMR_HEADER appears after the first record",
    "A reader that handles it again replaces its object table, while objects from the old one are "
    "still selected. It comes of pasting one metafile's records into another whole."};

constexpr Rule kHeaderSignature{
    "emf.header.signature", Grade::kHazard, "MS-EMF 2.2.9",
    "The header's signature is not \" EMF\"",
    "Windows refuses the file, and other programs may take it for a different format than the one "
    "that was checked. The trailing space of the reversed signature counts."};

constexpr Rule kHeaderVersion{
    "emf.header.version", Grade::kShould, "MS-EMF 2.2.9", "The header's Version is not 0x00010000",
    "It is the only version that was ever defined, and some readers refuse any other."};

constexpr Rule kHeaderReserved{"emf.header.reserved", Grade::kMust, "MS-EMF 2.2.9",
                               "The header's Reserved field is not 0",
                               "Players ignore it. A writer that stores Handles as 32 bits, or "
                               "leaves memory unset, puts a value here."};

constexpr Rule kHeaderBoolean{
    "emf.header.boolean", Grade::kMust, "MS-EMF 2.2.10", "The header's bOpenGL is neither 0 nor 1",
    "The field only says whether OpenGL records follow. Another value often means that the header "
    "is really the shorter, original kind with other data after it."};

constexpr Rule kHeaderBytes{"emf.header.bytes", Grade::kMust, "MS-EMF 2.2.9",
                            "The header's Bytes is not the metafile's size",
                            "Readers use it to size their buffer and to find EMR_EOF, so a value "
                            "that is too small can drop the last records. It is left stale by "
                            "tools that add or remove records, or that append data after EMR_EOF."};

constexpr Rule kHeaderBytesPastEnd{"emf.header.bytes-past-end", Grade::kHazard, "MS-EMF 2.2.9",
                                   "The header claims more bytes than the file has",
                                   "A reader that trusts Bytes copies or walks beyond the data it "
                                   "was given. One that checks it refuses the file."};

constexpr Rule kHeaderRecords{
    "emf.header.records", Grade::kMust, "MS-EMF 2.2.9",
    "The header's Records is not the number of records",
    "The count includes EMR_HEADER and EMR_EOF; several writers leave out one of them. Windows "
    "plays up to EMR_EOF regardless, but a reader that counts may stop early."};

constexpr Rule kHeaderEmpty{
    "emf.header.no-records", Grade::kMust, "MS-EMF 1.3.1",
    "There is no record between EMR_HEADER and EMR_EOF",
    "A metafile has at least one. The program that wrote this one closed it before drawing."};

constexpr Rule kHeaderDevice{
    "emf.header.device", Grade::kMustVisible, "MS-EMF 2.2.9",
    "The reference device has no positive size",
    "Players divide by Device and Millimeters to turn pixels into lengths. With a zero or negative "
    "value the picture has no scale, and some converters stop on a division by zero."};

constexpr Rule kHeaderFrame{
    "emf.header.frame", Grade::kMustVisible, "MS-EMF 2.2.9", "The header's Frame is inside out",
    "Frame gives the picture's size and is what gets mapped to the output. With Right before Left "
    "or Bottom above Top, programs show nothing or a mirror image."};

constexpr Rule kHeaderDescription{
    "emf.header.description", Grade::kMust, "MS-EMF 2.3.4.2.1",
    "The description does not end with a NUL",
    "nDescription counts the terminator too; Adobe's and some other exporters leave it out. "
    "Windows goes by the count, but a reader that treats the text as a C string runs on into "
    "whatever follows."};

constexpr Rule kHeaderPixelFormat{
    "emf.header.pixel-format", Grade::kMust, "MS-EMF 2.2.10",
    "The pixel format's size or offset is wrong",
    "Both are 0 when there is no pixel format; otherwise the size is 40 and the offset is set."};

constexpr Rule kHeaderExtension{"emf.header.extension", Grade::kShould, "MS-EMF 2.3.4.2",
                                "The header is of an older kind",
                                "New files should have the second extension, which gives the "
                                "device's size in micrometers. Older versions of Windows and many "
                                "libraries write the shorter kinds; players then use millimeters."};

constexpr Rule kHeaderPalette{
    "emf.header.palette", Grade::kMust, "MS-EMF 2.2.9",
    "The header counts fewer palette entries than EMR_EOF holds",
    "Programs that realize the metafile's palette before playing it get only part of it."};

constexpr Rule kHeaderPalettePastEnd{"emf.header.palette-past-end", Grade::kHazard, "MS-EMF 2.2.9",
                                     "The header counts more palette entries than EMR_EOF holds",
                                     "A reader that takes the count from the header and the "
                                     "entries from EMR_EOF reads past the end of the file."};

constexpr Rule kHeaderOpenGl{"emf.header.opengl", Grade::kMust, "MS-EMF 2.2.10",
                             "The header's bOpenGL disagrees with the records",
                             "A player sets up OpenGL only when the header asks for it, so OpenGL "
                             "records that it does not announce are not drawn."};

constexpr Rule kEofSizeLast{
    "emf.eof.size-last", Grade::kMust, "MS-EMF 2.3.4.1", "SizeLast is not the size of EMR_EOF",
    "It lets a reader step back from the end of the file to the palette. Some writers store the "
    "size of the whole file, and some 0. Players that read from the start do not notice."};

void CheckGeometry(const emf::Header& header, Context& context) {
  for (const int32_t* size :
       {&header.device.cx, &header.device.cy, &header.millimeters.cx, &header.millimeters.cy}) {
    if (*size <= 0)
      context.Report(kHeaderDevice, *size, "the size is %d; expected at least 1", *size);
  }
  const emf::RectL& frame = header.frame;
  if (frame.right < frame.left || frame.bottom < frame.top) {
    context.Report(kHeaderFrame, frame,
                   "Frame is (%d,%d)-(%d,%d); expected the upper left corner first", frame.left,
                   frame.top, frame.right, frame.bottom);
  }
}

void CheckOptionalParts(const emf::Header& header, Context& context) {
  if (header.kind != emf::Header::Kind::kExtension2) {
    context.ReportRecord(kHeaderExtension, "the header's fixed part is %d bytes; expected 108",
                         static_cast<uint32_t>(header.kind));
  }
  if (const size_t length = header.description.size();
      length > 0 && header.description[length - 1] != 0) {
    context.Report(kHeaderDescription, ElementOf(header.description, length - 1),
                   "the last of the description's %d characters is U+%04X; expected NUL", length,
                   uint32_t{header.description[length - 1]});
  }
  const uint32_t expected = header.pixel_format_offset == 0 ? 0 : emf::PixelFormatDescriptor::kSize;
  if (header.pixel_format_size != expected) {
    context.Report(kHeaderPixelFormat, header.pixel_format_size,
                   "cbPixelFormat is %d; expected %d, as offPixelFormat is %d",
                   header.pixel_format_size, expected, header.pixel_format_offset);
  }
}

}  // namespace

RuleList HeaderRules::Rules() {
  static constexpr const Rule* kRules[] = {
      &kHeaderMissing,        &kHeaderRepeated,    &kHeaderSignature, &kHeaderVersion,
      &kHeaderReserved,       &kHeaderBoolean,     &kHeaderBytes,     &kHeaderBytesPastEnd,
      &kHeaderRecords,        &kHeaderEmpty,       &kHeaderDevice,    &kHeaderFrame,
      &kHeaderDescription,    &kHeaderPixelFormat, &kHeaderExtension, &kHeaderPalette,
      &kHeaderPalettePastEnd, &kHeaderOpenGl,      &kEofSizeLast};
  return kRules;
}

// Whether this is the file's header and its fixed fields are all there.
bool HeaderRules::Accept(const emf::Header& header, Context& context) {
  if (context.record_index() != 0) {
    context.ReportRecord(kHeaderRepeated, "record %d is a header; expected only record 0 to be",
                         context.record_index());
    return false;
  }
  has_header_ = true;
  if (context.record_bytes().size() < static_cast<uint32_t>(emf::Header::Kind::kOriginal))
    return false;
  const auto claim = [&](const uint32_t& field) { return Claim{field, context.PlaceOf(field)}; };
  claims_ = Claims{claim(header.bytes), claim(header.records), claim(header.palette_entries)};
  if (header.kind != emf::Header::Kind::kOriginal) claims_->open_gl = claim(header.open_gl);
  if (header.bytes > context.data().size()) {
    context.Report(kHeaderBytesPastEnd, header.bytes, "Bytes is %d but there are only %d",
                   header.bytes, context.data().size());
  }
  CheckGeometry(header, context);
  return true;
}

void HeaderRules::Check(const emf::Header& header, Context& context) {
  if (Accept(header, context)) CheckOptionalParts(header, context);
}

void HeaderRules::CheckDamaged(const emf::Header& header, Context& context) {
  Accept(header, context);
}

void HeaderRules::Check(const emf::Eof& eof, Context& context) {
  const size_t size = context.record_bytes().size();
  if (eof.size_last != size) {
    context.Report(kEofSizeLast, eof.size_last, "SizeLast is %d; expected %d, the record's Size",
                   eof.size_last, size);
  }
  CheckClaims(eof, context);
}

void HeaderRules::CheckDamaged(const emf::Eof& eof, Context& context) { CheckClaims(eof, context); }

void HeaderRules::CheckClaims(const emf::Eof& eof, Context& context) const {
  if (!has_header_) {
    context.ReportAt(kHeaderMissing, {}, "the first record's Type is %d; expected 1",
                     LoadOrZero<uint32_t>(context.data(), 0));
  }
  if (!claims_) return;
  const auto& [bytes, records, palette_entries, open_gl] = *claims_;
  const uint64_t size =
      OffsetWithin(context.data(), context.record_bytes()) + context.record_bytes().size();
  if (bytes.value != size) {
    context.ReportAt(kHeaderBytes, bytes.place, "Bytes is %d; expected %d, where EMR_EOF ends",
                     bytes.value, size);
  } else if (bytes.value != context.data().size() && context.depth() == 0) {
    context.ReportAt(kHeaderBytes, bytes.place, "Bytes is %d; expected %d, the size of the file",
                     bytes.value, context.data().size());
  }
  const uint64_t count = context.record_index() + 1;
  if (records.value != count)
    context.ReportAt(kHeaderRecords, records.place, "Records is %d; expected %d", records.value,
                     count);
  if (count == 2)
    context.ReportRecord(kHeaderEmpty,
                         "EMR_EOF follows the header; expected at least one record before it");
  if (palette_entries.value != eof.palette_length) {
    context.ReportAt(
        palette_entries.value > eof.palette_length ? kHeaderPalettePastEnd : kHeaderPalette,
        palette_entries.place, "nPalEntries is %d; expected %d, as in EMR_EOF",
        palette_entries.value, eof.palette_length);
  }
  if (open_gl && (open_gl->value != 0) != has_open_gl_) {
    context.ReportAt(kHeaderOpenGl, open_gl->place,
                     "bOpenGL is %d; expected %d, as the file has %sOpenGL records", open_gl->value,
                     has_open_gl_, has_open_gl_ ? "" : "no ");
  }
}

}  // namespace emflint::emf_rules
