#include "rules/emfplus/control.h"

#include "rules/opaque.h"

namespace emflint::emfplus_rules {
namespace {

constexpr Rule kHeaderMissing{
    "emfplus.header.missing", Grade::kMust, "MS-EMFPLUS 2.3.3.3",
    "The first EMF+ record is not EmfPlusHeader",
    "The EMF+ records have to start with it. A player may take the file for plain EMF and play "
    "none of them, or play them with no resolution to go by."};

constexpr Rule kHeaderPosition{
    "emfplus.header.position", Grade::kMust, "MS-EMFPLUS 2.3.3.3",
    "EmfPlusHeader does not come straight after the EMF header",
    "It has to be in the second EMF record, so a player may look no further and play just the GDI "
    "records. This happens when a program plays an EMF+ picture into a new EMF through GDI, which "
    "copies the comments along."};

constexpr Rule kHeaderRepeated{
    "emfplus.header.repeated", Grade::kMustHabit, "MS-EMFPLUS 2.3.3.3",
    "There is a second EmfPlusHeader",
    "A metafile has one EMF+ stream. Office writes a second inside the first when it plays a dual "
    "picture through GDI after EmfPlusGetDC, which copies that picture's comments along. Players "
    "differ in which of its halves they draw."};

constexpr Rule kHeaderDpi{"emfplus.header.dpi", Grade::kHazard, "MS-EMFPLUS 2.3.3.3",
                          "The EMF+ resolution is 0",
                          "Readers divide by it to convert points, inches and millimetres."};

constexpr Rule kEofMissing{
    "emfplus.eof.missing", Grade::kMust, "MS-EMFPLUS 1.3.1",
    "The EMF+ records do not end with EmfPlusEndOfFile",
    "The writer did not close the EMF+ stream, or a comment was dropped. Players stop at EMR_EOF "
    "anyway, but part of the picture may be missing."};

constexpr Rule kEofNotLast{
    "emfplus.eof.not-last", Grade::kMust, "MS-EMFPLUS 2.3.3.1",
    "EMF+ records follow EmfPlusEndOfFile",
    "Some players stop at it and others go on, so they show different pictures. emflint checks "
    "the later records too."};

constexpr Rule kEofPosition{
    "emfplus.eof.position", Grade::kAdvice, "MS-EMFPLUS 1.3.1",
    "EMF records lie between EmfPlusEndOfFile and EMR_EOF",
    "The comment with EmfPlusEndOfFile is meant to be the last record before EMR_EOF. An EMF+ "
    "player ignores what lies between, while a GDI player draws it."};

constexpr Rule kVersionSignature{
    "emfplus.version.signature", Grade::kMust, "MS-EMFPLUS 2.2.2.19",
    "A version field lacks the EMF+ signature",
    "The top 20 bits are always 0xDBC01. A player may refuse a header or an object without them. "
    "In an object inside another it usually means that an earlier size or flag is wrong."};

constexpr Rule kVersionUnknown{
    "emfplus.version.unknown", Grade::kShould, "MS-EMFPLUS 2.2.2.19",
    "The graphics version is neither 1.0 nor 1.1",
    "Vendors may define further versions, but only readers that know the extension can be relied "
    "on to play the file."};

constexpr Rule kCommentFlags{
    "emfplus.comment.flags", Grade::kShould, "MS-EMFPLUS 2.3.2.1",
    "Flags is not 0 in EmfPlusComment",
    "Readers ignore the field. GDI+ itself stores a number from 0 to 3 in it."};

constexpr Rule kCommentOpaque{
    "emfplus.comment.opaque", Grade::kOpaque, "MS-EMFPLUS 2.3.2.1",
    "An EMF+ comment holds private data",
    "Only the program that wrote it knows what it means, so it cannot be checked. ChemDraw, for "
    "one, keeps the editable drawing there. It does not affect the picture."};

Place PlaceOfFrame(const emfplus::Frame& frame, const Context& context) {
  return context.PlaceAt(frame.offset, frame.index, InfoOf(frame.type));
}

}  // namespace

RuleList ControlRules::Rules() {
  static constexpr const Rule* kRules[] = {&kHeaderMissing, &kHeaderPosition,   &kHeaderRepeated,
                                           &kHeaderDpi,     &kEofMissing,       &kEofNotLast,
                                           &kEofPosition,   &kVersionSignature, &kVersionUnknown,
                                           &kCommentFlags,  &kCommentOpaque};
  return kRules;
}

void ControlRules::Check(const emfplus::Comment& comment, Context& context) {
  if (!comment.data.empty()) ReportOpaque(kCommentOpaque, comment.data, "private data", context);
}

void StreamOrder::Check(const emfplus::Frame& frame, uint64_t emf_index, Context& context) {
  if (frame.type == emfplus::RecordType::kHeader) {
    if (has_header_) {
      context.ReportAt(kHeaderRepeated, PlaceOfFrame(frame, context),
                       "EMF+ record %d is another EmfPlusHeader; expected only one", frame.index);
    } else if (emf_index != 1) {
      context.ReportAt(kHeaderPosition, PlaceOfFrame(frame, context),
                       "EmfPlusHeader is in EMF record %d; expected record 1", emf_index);
    }
    has_header_ = true;
    ++open_streams_;
  } else if (!started_) {
    context.ReportAt(kHeaderMissing, PlaceOfFrame(frame, context),
                     "the first EMF+ record is %s; expected EmfPlusHeader",
                     InfoOf(frame.type).name);
  } else if (last_.type == emfplus::RecordType::kEndOfFile && open_streams_ == 0) {
    context.ReportAt(kEofNotLast, PlaceOfFrame(frame, context),
                     "%s follows EmfPlusEndOfFile; expected no more EMF+ records",
                     InfoOf(frame.type).name);
  }
  if (frame.type == emfplus::RecordType::kEndOfFile && open_streams_ > 0) --open_streams_;
  started_ = true;
  last_ = frame;
  last_emf_index_ = emf_index;
}

void StreamOrder::Finish(uint64_t emf_index, Context& context) const {
  if (!started_) return;
  if (last_.type != emfplus::RecordType::kEndOfFile) {
    context.ReportAt(kEofMissing, PlaceOfFrame(last_, context),
                     "the last EMF+ record is %s; expected EmfPlusEndOfFile",
                     InfoOf(last_.type).name);
  } else if (emf_index != last_emf_index_ + 1) {
    context.ReportAt(kEofPosition, PlaceOfFrame(last_, context),
                     "%d EMF records lie between EmfPlusEndOfFile and EMR_EOF; expected none",
                     emf_index - last_emf_index_ - 1);
  }
}

}  // namespace emflint::emfplus_rules
