// Text from an input, or a file's name, stays text wherever it is shown.
#ifndef EMFLINT_VALIDATOR_REPORT_ESCAPE_H_
#define EMFLINT_VALIDATOR_REPORT_ESCAPE_H_

#include <string>
#include <string_view>

namespace emflint::report {

// Writes control characters, line separators, bidirectional controls and bytes that are not UTF-8
// as \n, \x1b or \u202e, and so the first character of what a CI runner would take for a command.
// Everything else is kept, backslashes too.
std::string ForTerminal(std::string_view text);

// The same in quotes, with quotes and backslashes escaped so that it can be read back.
std::string QuotedForTerminal(std::string_view text);

// A JSON string that is also safe on a terminal. A byte that is not UTF-8 becomes U+FFFD.
std::string JsonString(std::string_view text);

// As ForTerminal, then with entities for markup and quotes. For XML and HTML, text or attribute.
std::string ForMarkup(std::string_view text);

inline const char* JsonBool(bool value) { return value ? "true" : "false"; }

}  // namespace emflint::report

#endif  // EMFLINT_VALIDATOR_REPORT_ESCAPE_H_
