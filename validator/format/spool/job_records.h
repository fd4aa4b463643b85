// The header, pages and printer settings of a spool file (MS-EMFSPOOL 2.2).
#ifndef EMFLINT_VALIDATOR_FORMAT_SPOOL_JOB_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_SPOOL_JOB_RECORDS_H_

#include <algorithm>
#include <vector>

#include "validator/format/field/text.h"
#include "validator/format/spool/record_type.h"

namespace emflint::spool {

// A string whose terminator alone gives its length.
struct HeaderString {
  uint64_t length = 0;
  Array<char16_t> text;  // with its terminator, if it has one
  void Visit(auto& v) {
    length = text.size();
    v.Decide(length, [](Bytes rest) {
      const Array<char16_t> all(rest);
      return std::min(UpToNul(all).size() + 1, all.size());
    });
    v.Array("", text, Derived(length, text));
  }
};

struct Header {
  static constexpr RecordType kType = RecordType::kHeader;
  static constexpr uint32_t kVersion = 0x00010000;
  static constexpr uint32_t kFixedSize = 16;
  uint32_t version = kVersion;
  uint32_t size = kFixedSize;
  uint32_t document_offset = 0;
  uint32_t output_offset = 0;
  HeaderString document;
  HeaderString output;
  void Visit(auto& v) {
    v("dwVersion", version, Equals(kVersion).Named("version"));
    v("cjSize", size);
    v("dpszDocName", document_offset);
    v("dpszOutput", output_offset);
    if (document_offset != 0 || !document.text.empty()) {
      v.At(document_offset, [&] { v("DocName", document); });
    }
    if (output_offset != 0 || !output.text.empty()) {
      v.At(output_offset, [&] { v("OutputDevice", output); });
    }
  }
};

template <RecordType Type>
struct PageRecord {
  static constexpr RecordType kType = Type;
  Array<uint8_t> metafile;
  void Visit(auto& v) { v.Array("EmfMetafile", metafile, Rest{}); }
};
using Metafile = PageRecord<RecordType::kMetafile>;
using FormMetafile = PageRecord<RecordType::kFormMetafile>;
using BwMetafile = PageRecord<RecordType::kBwMetafile>;
using BwFormMetafile = PageRecord<RecordType::kBwFormMetafile>;
using MetafileData = PageRecord<RecordType::kMetafileData>;

// Says how far before its own start a page or a font definition starts.
template <RecordType Type>
struct OffsetRecord {
  static constexpr RecordType kType = Type;
  uint32_t low = 0;
  uint32_t high = 0;
  uint64_t distance() const { return uint64_t{high} << 32 | low; }
  void Visit(auto& v) {
    v("OffsetLow", low);
    v("OffsetHigh", high);
  }
};
using MetafileExt = OffsetRecord<RecordType::kMetafileExt>;
using BwMetafileExt = OffsetRecord<RecordType::kBwMetafileExt>;
using EngineFontExt = OffsetRecord<RecordType::kEngineFontExt>;
using Type1FontExt = OffsetRecord<RecordType::kType1FontExt>;
using DesignVectorExt = OffsetRecord<RecordType::kDesignVectorExt>;
using SubsetFontExt = OffsetRecord<RecordType::kSubsetFontExt>;
using DeltaFontExt = OffsetRecord<RecordType::kDeltaFontExt>;
using EmbedFontExt = OffsetRecord<RecordType::kEmbedFontExt>;

// The layout is that of the example in MS-EMFSPOOL 3.2.4. dmSize says where the settings end.
struct DevMode {
  static constexpr RecordType kType = RecordType::kDevMode;
  static constexpr uint32_t kNameLength = 32;
  static constexpr uint32_t kSizeBeforeFields = 72;
  Array<char16_t> device_name;
  uint16_t spec_version = 0x0401;
  uint16_t driver_version = 0;
  uint16_t size = 0;
  uint16_t driver_size = 0;
  uint32_t fields = 0;
  bool has_paper = true;
  int16_t orientation = 1;
  int16_t paper_size = 1;
  int16_t paper_length = 0;
  int16_t paper_width = 0;
  int16_t scale = 100;
  int16_t copies = 1;
  int16_t default_source = 0;
  int16_t print_quality = 0;
  int16_t color = 1;
  int16_t duplex = 1;
  bool has_form = true;
  int16_t y_resolution = 0;
  int16_t true_type_option = 0;
  int16_t collate = 0;
  Array<char16_t> form_name;
  Array<uint8_t> later_settings;
  Array<uint8_t> driver_data;

  void Visit(auto& v) {
    v.Array("dmDeviceName", device_name, Fixed(kNameLength));
    v("dmSpecVersion", spec_version);
    v("dmDriverVersion", driver_version);
    v("dmSize", size);
    v("dmDriverExtra", driver_size);
    v.Within(
        size, [&] { VisitSettings(v); }, kSizeBeforeFields);
    v.Array("dmDriverExtraData", driver_data, driver_size);
  }

 private:
  void VisitSettings(auto& v) {
    v("dmFields", fields);
    if (v.Optional(has_paper, 20)) {
      v("dmOrientation", orientation);
      v("dmPaperSize", paper_size);
      v("dmPaperLength", paper_length);
      v("dmPaperWidth", paper_width);
      v("dmScale", scale);
      v("dmCopies", copies);
      v("dmDefaultSource", default_source);
      v("dmPrintQuality", print_quality);
      v("dmColor", color);
      v("dmDuplex", duplex);
    }
    if (v.Optional(has_form, 6 + 2 * kNameLength)) {
      v("dmYResolution", y_resolution);
      v("dmTTOption", true_type_option);
      v("dmCollate", collate);
      v.Array("dmFormName", form_name, Fixed(kNameLength));
    }
    v.Array("LaterSettings", later_settings, Rest{});
  }
};

struct PreStartPage {
  static constexpr RecordType kType = RecordType::kPreStartPage;
  uint32_t unused = UINT32_MAX;
  uint32_t eps = 0;
  void Visit(auto& v) {
    v("ulUnused", unused, Equals(UINT32_MAX).Named("unused"));
    v("bEPS", eps);
  }
};

// MS-EMFSPOOL gives the first pair of codes; MS-WMF 2.1.1.17 and Win32 give the second.
inline constexpr NamedValue kJobEscapeNames[] = {{0x1005, "POSTSCRIPT_IDENTIFY"},
                                                 {0x1006, "POSTSCRIPT_INJECTION"},
                                                 {0x1015, "POSTSCRIPT_IDENTIFY"},
                                                 {0x1016, "POSTSCRIPT_INJECTION"}};

struct PostscriptData {
  static constexpr uint32_t kFixedSize = 12;
  uint32_t size = 0;
  uint16_t escape = 0x1006;
  uint16_t ignored = 0;
  int32_t data_size = 0;
  Array<uint8_t> data;
  Array<uint8_t> alignment;

  // What `size` has to be: 3 to 6 bytes follow the data.
  uint64_t expected_size() const { return RoundUp(kFixedSize + data.size() + 3, 4); }

  void Visit(auto& v) {
    v("PostScriptDataRecordSize", size);
    v.Within(
        size,
        [&] {
          v("nEscape", escape, OneOf(kJobEscapeNames).Named("escape"));
          v("nIgnore", ignored, Reserved());
          v("PostScriptDataSize", data_size);
          v.Array("PostScriptData", data, data_size);
          v.Array("nAlignment", alignment, Rest{});
        },
        sizeof(size));
  }
};

struct PsJobData {
  static constexpr RecordType kType = RecordType::kPsJobData;
  uint64_t count = 0;  // not in the file: the items fill the record
  std::vector<PostscriptData> items;

  // The last of them may be cut or have a size that leads nowhere.
  static uint64_t CountItems(Bytes rest) {
    uint64_t found = 0;
    for (uint64_t at = 0; at < rest.size();) {
      ++found;
      const auto size = LoadOrZero<uint32_t>(rest, at);
      if (size < PostscriptData::kFixedSize) break;
      at += size;
    }
    return found;
  }

  void Visit(auto& v) {
    v.Decide(count, CountItems);
    v.List("PostScriptDataRecords", items, Derived(count, items), 1);
  }
};

struct Unknown {
  static constexpr RecordType kType = RecordType::kUnknown;
  Array<uint8_t> data;
  void Visit(auto& v) { v.Array("data", data, Rest{}); }
};

}  // namespace emflint::spool

#endif  // EMFLINT_VALIDATOR_FORMAT_SPOOL_JOB_RECORDS_H_
