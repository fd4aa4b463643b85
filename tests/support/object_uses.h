// A rule's case defines a faulty object and stops there. The guards that replay keeps against such
// an object are reached only when something is drawn with it.

#ifndef EMFLINT_TESTS_SUPPORT_OBJECT_USES_H_
#define EMFLINT_TESTS_SUPPORT_OBJECT_USES_H_

#include "tests/support/files.h"

namespace emflint::test {

// `metafile` with each pen, brush, font, palette, path, region and image drawn with right after the
// record that defines it. A file that defines none comes back as it is.
File WithObjectsUsed(Bytes metafile);

}  // namespace emflint::test

#endif  // EMFLINT_TESTS_SUPPORT_OBJECT_USES_H_
