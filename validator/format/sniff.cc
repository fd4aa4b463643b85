#include "validator/format/sniff.h"

#include "validator/format/emf/control_records.h"
#include "validator/format/spool/job_records.h"
#include "validator/format/wmf/control_records.h"
#include "validator/format/wmf/framer.h"

namespace emflint {
namespace {

using std::string_view_literals::operator""sv;

struct Magic {
  std::string_view start;
  std::string_view description;
  Format container = Format::kUnknown;
};

constexpr Magic kMagics[] = {
    {"\x89PNG\r\n\x1A\n", "a PNG image"},
    {"\xFF\xD8\xFF", "a JPEG image"},
    {"GIF8", "a GIF image"},
    {"II*\0"sv, "a TIFF image"},
    {"MM\0*"sv, "a TIFF image"},
    {"%PDF-", "a PDF document"},
    {"%!", "PostScript"},
    {"\xC5\xD0\xD3\xC6", "encapsulated PostScript"},
    {"\x1F\x8B\x08", "gzip data", Format::kGzip},
    {"PK\x03\x04", "a zip archive", Format::kZip},
    {"PK\x05\x06", "a zip archive", Format::kZip},
    {"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "a compound file", Format::kCompound},
    {"{\\rt", "an RTF document", Format::kRtf},  // Word looks no further.
    {"<svg", "an SVG image"},
    {"<?xml", "an XML document"},
    {"\x7F"
     "ELF",
     "an executable"},
    {"MZ", "an executable"},
    {"BM", "a BMP image"},
};

bool LooksLikeEmf(Bytes data) {
  if (LoadOrZero<uint32_t>(data, emf::Header::kSignatureOffset) == emf::Header::kSignature)
    return true;
  // Without the signature, the header's type and one more telling field must be right.
  if (LoadOrZero<uint32_t>(data, 0) != emf::CodeOf(emf::RecordType::kHeader)) return false;
  if (data.size() < emf::Header::kSignatureOffset + 4) return true;
  return LoadOrZero<uint32_t>(data, emf::Header::kSignatureOffset + 4) == emf::Header::kVersion;
}

bool LooksLikeWmf(Bytes data) {
  if (LoadOrZero<uint32_t>(data, 0) == wmf::Placeable::kKey) return true;
  const Array<uint16_t> words(data);
  return words[0] <= 2 && words[1] == wmf::Header::kSize / wmf::kWordSize;
}

// Its Key, Type or HeaderSize is wrong, but the fields around it are right.
bool LooksLikeDamagedWmf(Bytes data) {
  if (wmf::HasHeaderAt(data, wmf::Placeable::kSize)) return true;
  const Array<uint16_t> words(data);
  return OneOf(common::kWmfVersionNames).Allows(words[2]) &&
         (OneOf(wmf::kMetafileTypeNames).Allows(words[0]) ||
          words[1] == wmf::Header::kSize / wmf::kWordSize);
}

bool LooksLikeSpool(Bytes data) {
  const auto header_size = LoadOrZero<uint32_t>(data, spool::kFraming.size_offset);
  const bool sized = header_size >= spool::Header::kFixedSize && header_size <= UINT16_MAX;
  const bool named = LoadOrZero<uint32_t>(data, 8) == spool::Header::kFixedSize;
  if (LoadOrZero<uint32_t>(data, 0) == spool::Header::kVersion) return sized || named;
  // Without the version, a document name and then a record must be where Windows puts them.
  return sized && named && !LooksLikeEmf(data) &&
         spool::TypeOfCode(LoadOrZero<uint32_t>(data, header_size)) != spool::RecordType::kUnknown;
}

}  // namespace

std::string_view NameOf(Format format) {
  constexpr std::string_view kNames[] = {"unknown", "emf", "wmf", "spool",
                                         "gzip",    "zip", "cfb", "rtf"};
  return kNames[static_cast<int>(format)];
}

Format SniffMetafile(Bytes data) {
  // What other programs take for another format is that format, whatever lies at offset 40.
  if (!DescribeContent(data).empty()) return Format::kUnknown;
  if (LooksLikeWmf(data)) return Format::kWmf;
  if (LooksLikeSpool(data)) return Format::kSpool;
  if (LooksLikeEmf(data)) return Format::kEmf;
  return LooksLikeDamagedWmf(data) ? Format::kWmf : Format::kUnknown;
}

Format SniffMetafileStrictly(Bytes data) {
  const Format format = SniffMetafile(data);
  bool whole = false;
  if (format == Format::kEmf) {
    whole = LoadOrZero<uint32_t>(data, emf::Header::kSignatureOffset) == emf::Header::kSignature &&
            LoadOrZero<uint32_t>(data, 0) == emf::CodeOf(emf::RecordType::kHeader);
  } else if (format == Format::kWmf) {
    whole = LoadOrZero<uint32_t>(data, 0) == wmf::Placeable::kKey || wmf::HasHeaderAt(data, 0);
  } else if (format == Format::kSpool) {
    whole = LoadOrZero<uint32_t>(data, 0) == spool::Header::kVersion &&
            LoadOrZero<uint32_t>(data, 8) == spool::Header::kFixedSize &&
            LoadOrZero<uint32_t>(data, spool::kFraming.size_offset) <= UINT16_MAX;
  }
  return whole ? format : Format::kUnknown;
}

Format SniffContainer(Bytes data) {
  for (const Magic& magic : kMagics) {
    if (AsChars(data).starts_with(magic.start)) return magic.container;
  }
  return Format::kUnknown;
}

std::string_view DescribeContent(Bytes data) {
  for (const Magic& magic : kMagics) {
    if (AsChars(data).starts_with(magic.start)) return magic.description;
  }
  return "";
}

}  // namespace emflint
