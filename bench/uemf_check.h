#ifndef EMFLINT_BENCH_UEMF_CHECK_H_
#define EMFLINT_BENCH_UEMF_CHECK_H_

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

// libUEMF's size check of each record. Returns whether it accepts the file.
int PassesUemf(const char* contents, size_t size);

#ifdef __cplusplus
}
#endif

#endif  // EMFLINT_BENCH_UEMF_CHECK_H_
