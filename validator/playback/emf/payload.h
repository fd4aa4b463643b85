#ifndef EMFLINT_VALIDATOR_PLAYBACK_EMF_PAYLOAD_H_
#define EMFLINT_VALIDATOR_PLAYBACK_EMF_PAYLOAD_H_

#include "validator/format/emf/comment_records.h"
#include "validator/format/emf/control_records.h"

namespace emflint::emf {

// What a record carries that may draw, but only through a driver or another format; null for most.
template <typename Record>
const char* PayloadOf(const Record& /*record*/) {
  return nullptr;
}
template <RecordType Type>
const char* PayloadOf(const OpenGlRecord<Type>& /*record*/) {
  return "an OpenGL command";
}
template <RecordType Type>
const char* PayloadOf(const EscapeRecord<Type>& /*record*/) {
  return "a printer escape";
}
const char* PayloadOf(const Comment& record);
const char* PayloadOf(const CommentMultiFormats& record);

}  // namespace emflint::emf

#endif  // EMFLINT_VALIDATOR_PLAYBACK_EMF_PAYLOAD_H_
