// Prints the names of the files that libUEMF accepts.

#include <stdio.h>
#include <stdlib.h>
#include <uemf.h>

#include "bench/uemf_check.h"

int main(int argc, char** argv) {
  for (int i = 1; i < argc; ++i) {
    char* contents = NULL;
    size_t size = 0;
    if (emf_readdata(argv[i], &contents, &size) == 0 && PassesUemf(contents, size)) puts(argv[i]);
    free(contents);
  }
  return 0;
}
