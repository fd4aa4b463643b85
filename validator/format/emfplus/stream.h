#ifndef EMFLINT_VALIDATOR_FORMAT_EMFPLUS_STREAM_H_
#define EMFLINT_VALIDATOR_FORMAT_EMFPLUS_STREAM_H_

#include <optional>

#include "validator/format/emfplus/assembler.h"

namespace emflint::emfplus {

// The EMF+ records of one metafile, with each object that came in pieces following its last piece:
//
//   stream.StartComment(comment.records.bytes());
//   while (const auto frame = stream.Next()) DecodeAndHandle(*frame, decoded, handle);
class Stream {
 public:
  Stream(Bytes metafile, Budget& budget) : framer_(metafile), budget_(budget) {}

  // `records` is a slice of the metafile.
  void StartComment(Bytes records) { framer_.StartComment(records); }
  // Nothing at the end of the comment, or of what can be followed in it.
  std::optional<Frame> Next();

  // About the frame that Next yielded last. A piece reaches the assembler only on the next call.
  const JoinedObject* joined() const { return joined_ ? &*joined_ : nullptr; }
  bool interrupted_object() const { return interrupted_; }

  const Framer& framer() const { return framer_; }
  const Assembler& assembler() const { return assembler_; }

 private:
  Framer framer_;
  Assembler assembler_;
  Budget& budget_;
  std::optional<Frame> piece_;
  std::optional<JoinedObject> joined_;
  bool interrupted_ = false;
};

}  // namespace emflint::emfplus

#endif  // EMFLINT_VALIDATOR_FORMAT_EMFPLUS_STREAM_H_
