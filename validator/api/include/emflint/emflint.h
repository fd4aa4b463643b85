/* emflint's C interface: bytes and options in; verdict, findings and JSON out.
 *
 * Any thread may call any function. Options and reports may be shared between threads, as long as
 * none changes or frees them meanwhile. No exception leaves the library. It opens no file, starts
 * no thread and prints nothing. It runs in your process: there is no sandbox here. */

#ifndef EMFLINT_EMFLINT_H_
#define EMFLINT_EMFLINT_H_

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-use-using, readability-identifier-naming) */

typedef struct emflint_options emflint_options;
typedef struct emflint_report emflint_report;

/* The fields of a finding in the JSON report. No string is NULL; one that does not apply is empty.
 * They last as long as the report. Names and messages may quote the input, so escape them where
 * you show them. Later versions may add members at the end. */
typedef struct emflint_finding {
  const char* path; /* the name, then "!member" for each container */
  const char* rule;
  const char* level;
  const char* severity;
  const char* message;
  const char* record_type;
  const char* field;
  const char* spec;
  uint64_t offset;
} emflint_finding;

/* NOLINTEND(modernize-use-using, readability-identifier-naming) */

/* Such as "0.1.0". */
const char* emflint_version(void);

/* The defaults of `emflint check`. NULL when memory runs out. */
emflint_options* emflint_options_new(void);
void emflint_options_free(emflint_options* options);

/* Returns 1, or 0 and changes nothing when the name or the value is not one of these:
 *
 *   profile        default, strict or upload
 *   fail-on        error, warning or note
 *   replay         true or false
 *   max-per-rule   a number; 0 for all
 *   limits.NAME    a number
 *   rules.PREFIX   error, warning, note or off */
int emflint_options_set(emflint_options* options, const char* name, const char* value);

/* Checks a metafile or a document. `name` is its path in the report, "-" if NULL. `options` may be
 * NULL. Bad data gives a report that fails; the result is NULL only when memory runs out, or when
 * `data` is NULL and `size` is not 0. */
emflint_report* emflint_check(const void* data, size_t size, const char* name,
                              const emflint_options* options);
void emflint_report_free(emflint_report* report);

/* A NULL report neither passed nor is complete, and has no findings and empty JSON. */
int emflint_report_passed(const emflint_report* report);
int emflint_report_complete(const emflint_report* report);
size_t emflint_report_finding_count(const emflint_report* report);
/* NULL past the last. */
const emflint_finding* emflint_report_finding(const emflint_report* report, size_t index);
/* What `emflint check --format json` prints. */
const char* emflint_report_json(const emflint_report* report);

#ifdef __cplusplus
}
#endif

#endif /* EMFLINT_EMFLINT_H_ */
