#include "bench/uemf_check.h"

#include <uemf.h>
#include <uemf_endian.h>
#include <uemf_safe.h>

int PassesUemf(const char* contents, size_t size) {
  uint32_t record_size = 0;
  uint32_t type = 0;
  for (size_t at = 0; at + sizeof(U_EMR) <= size; at += record_size) {
    if (!U_emf_record_sizeok(contents + at, contents + size, &record_size, &type, 1) ||
        !U_emf_record_safe(contents + at)) {
      return 0;
    }
    if (type == U_EMR_EOF) return 1;
  }
  return 0;
}
