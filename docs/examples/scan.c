/* Scans a file as an upload: cc scan.c $(pkg-config --cflags --libs emflint) */

#include <emflint/emflint.h>
#include <stdio.h>

int main(int argc, char** argv) {
  static char data[32 << 20];
  FILE* file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  const size_t size = file != NULL ? fread(data, 1, sizeof(data), file) : 0;
  if (file == NULL || !feof(file)) {
    fputs("usage: scan FILE, which can be read and is under 32 MiB\n", stderr);
    return 2;
  }
  fclose(file);

  emflint_options* options = emflint_options_new();
  if (!emflint_options_set(options, "profile", "upload")) return 2;
  emflint_report* report = emflint_check(data, size, argv[1], options);
  for (size_t i = 0; i < emflint_report_finding_count(report); ++i) {
    const emflint_finding* finding = emflint_report_finding(report, i);
    printf("%s at %llu: %s\n", finding->severity, (unsigned long long)finding->offset,
           finding->rule);
  }
  const int passed = emflint_report_passed(report);
  puts(passed ? "pass" : "fail");
  emflint_report_free(report);
  emflint_options_free(options);
  return passed ? 0 : 1;
}
