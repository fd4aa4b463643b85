// The records that carry other data: comments (MS-EMF 2.3.3) and escapes (2.3.6).
#ifndef EMFLINT_VALIDATOR_FORMAT_EMF_COMMENT_RECORDS_H_
#define EMFLINT_VALIDATOR_FORMAT_EMF_COMMENT_RECORDS_H_

#include <vector>

#include "validator/format/common/escapes.h"
#include "validator/format/emf/enums.h"
#include "validator/format/emf/record_type.h"

namespace emflint::emf {

// clang-format off
EMFLINT_FLAGS(CommentIdentifier,
  (kSpoolComment, 0x00000000, "EMR_COMMENT_EMFSPOOL")
  (kEmfPlusComment, 0x2B464D45, "EMR_COMMENT_EMFPLUS")
  (kPublicComment, 0x43494447, "EMR_COMMENT_PUBLIC"))
// clang-format on
inline constexpr uint32_t kSpoolFontDefinition = 0x544F4E46;
inline constexpr uint32_t kCommentDataOffset = 12;

// Which kind of comment the EMR_COMMENT `record` is.
RecordType CommentTypeOf(Bytes record);

struct Comment {
  static constexpr RecordType kType = RecordType::kComment;
  uint32_t size = 0;
  Array<uint8_t> data;
  void Visit(auto& v) {
    v("DataSize", size);
    v.Array("PrivateData", data, size);
  }
};

void VisitIdentifiedComment(auto& v, auto& comment, auto fields) {
  v("DataSize", comment.size);
  v.Within(comment.size, [&] {
    v("CommentIdentifier", comment.identifier, NamedBy(kCommentIdentifierNames));
    fields();
  });
}

struct CommentEmfPlus {
  static constexpr RecordType kType = RecordType::kCommentEmfPlus;
  uint32_t size = 0;
  uint32_t identifier = kEmfPlusComment;
  Array<uint8_t> records;
  void Visit(auto& v) {
    VisitIdentifiedComment(v, *this, [&] { v.Array("EMFPlusRecords", records, Rest{}); });
  }
};

struct CommentEmfSpool {
  static constexpr RecordType kType = RecordType::kCommentEmfSpool;
  uint32_t size = 0;
  uint32_t identifier = kSpoolComment;
  uint32_t spool_identifier = kSpoolFontDefinition;
  Array<uint8_t> records;
  void Visit(auto& v) {
    VisitIdentifiedComment(v, *this, [&] {
      v("EMFSpoolRecordIdentifier", spool_identifier);
      v.Array("EMFSpoolRecords", records, Rest{});
    });
  }
};

void VisitPublicComment(auto& v, auto& comment, auto fields) {
  VisitIdentifiedComment(v, comment, [&] {
    v("PublicCommentIdentifier", comment.kind, NamedBy(kPublicCommentKindNames));
    fields();
  });
}

// A public comment of a kind that has no layout.
struct CommentPublic {
  static constexpr RecordType kType = RecordType::kCommentPublic;
  uint32_t size = 0;
  uint32_t identifier = kPublicComment;
  PublicCommentKind kind{};
  Array<uint8_t> data;
  void Visit(auto& v) {
    VisitPublicComment(v, *this, [&] { v.Array("PublicCommentRecordBuffer", data, Rest{}); });
  }
};

struct CommentBeginGroup {
  static constexpr RecordType kType = RecordType::kCommentBeginGroup;
  uint32_t size = 0;
  uint32_t identifier = kPublicComment;
  PublicCommentKind kind = PublicCommentKind::kBeginGroup;
  RectL rectangle;
  uint32_t description_length = 0;
  Array<char16_t> description;
  void Visit(auto& v) {
    VisitPublicComment(v, *this, [&] {
      v("Rectangle", rectangle);
      v("nDescription", description_length);
      v.Array("Description", description, description_length);
    });
  }
};

struct CommentEndGroup {
  static constexpr RecordType kType = RecordType::kCommentEndGroup;
  uint32_t size = 0;
  uint32_t identifier = kPublicComment;
  PublicCommentKind kind = PublicCommentKind::kEndGroup;
  void Visit(auto& v) {
    VisitPublicComment(v, *this, [] {});
  }
};

struct EpsData {
  static constexpr About kAbout{"MS-EMF 2.2.6"};
  uint32_t size = 0;
  uint32_t version = 1;
  Array<PointL> corners;  // Point28_4: sixteenths of a unit
  Array<uint8_t> postscript;
  void Visit(auto& v) {
    v("SizeData", size);
    v.Within(
        size,
        [&] {
          v("Version", version, Equals(1).Named("eps-version"));
          v.Array("Points", corners, Fixed(3));
          v.Array("PostScriptData", postscript, Rest{});
        },
        sizeof(size));
  }
};

struct EmrFormat {
  static constexpr About kAbout{"MS-EMF 2.2.4"};
  static constexpr uint32_t kSize = 16;
  FormatSignature signature = FormatSignature::kEmf;
  uint32_t version = 1;
  uint32_t size = 0;
  uint32_t offset = 0;
  EpsData eps;
  Array<uint8_t> data;  // for every other signature
  void Visit(auto& v) {
    v("Signature", signature, OneOf(kFormatSignatureNames).Named("signature"));
    const bool is_eps = signature == FormatSignature::kEps;
    v("Version", version, is_eps ? Equals(1).Named("eps-version") : AnyValue());
    v("SizeData", size);
    v("offData", offset);
    if (!is_eps) return v.ArrayAt("FormatData", data, offset, size, kCommentDataOffset);
    v.At(
        offset, [&] { v.Within(size, [&] { v("EpsData", eps); }); }, kCommentDataOffset);
  }
};

struct CommentMultiFormats {
  static constexpr RecordType kType = RecordType::kCommentMultiFormats;
  uint32_t size = 0;
  uint32_t identifier = kPublicComment;
  PublicCommentKind kind = PublicCommentKind::kMultiFormats;
  RectL rectangle;
  uint32_t count = 0;
  std::vector<EmrFormat> formats;
  void Visit(auto& v) {
    VisitPublicComment(v, *this, [&] {
      v("OutputRect", rectangle);
      v("CountFormats", count);
      v.List("aFormats", formats, count, EmrFormat::kSize);
    });
  }
};

struct CommentWindowsMetafile {
  static constexpr RecordType kType = RecordType::kCommentWindowsMetafile;
  uint32_t size = 0;
  uint32_t identifier = kPublicComment;
  PublicCommentKind kind = PublicCommentKind::kWindowsMetafile;
  common::WmfVersion version = common::WmfVersion::kWithDibs;
  uint16_t reserved = 0;
  uint32_t checksum = 0;
  uint32_t flags = 0;
  uint32_t metafile_size = 0;
  Array<uint8_t> metafile;
  void Visit(auto& v) {
    VisitPublicComment(v, *this, [&] {
      v("Version", version, OneOf(common::kWmfVersionNames).Named("wmf-version"));
      v("Reserved", reserved, Reserved());
      v("Checksum", checksum);
      v("Flags", flags, Reserved());
      v("WinMetafileSize", metafile_size);
      v.Array("WinMetafile", metafile, metafile_size);
    });
  }
};

template <RecordType Type>
struct EscapeRecord {
  static constexpr RecordType kType = Type;
  static constexpr bool kNamed = Type == RecordType::kNamedEscape;
  common::Escape escape = common::Escape::kNewFrame;
  uint32_t driver_size = 0;
  uint32_t data_size = 0;
  Array<char16_t> driver;
  Array<uint8_t> data;
  void Visit(auto& v) {
    v("iEscape", escape);
    if (kNamed) v("cjDriver", driver_size);
    v("cjIn", data_size);
    if (kNamed) v.Array("DriverName", driver, InBytes(driver_size));
    v.Array("Data", data, data_size);
  }
};
using DrawEscape = EscapeRecord<RecordType::kDrawEscape>;
using ExtEscape = EscapeRecord<RecordType::kExtEscape>;
using NamedEscape = EscapeRecord<RecordType::kNamedEscape>;

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_FORMAT_EMF_COMMENT_RECORDS_H_
