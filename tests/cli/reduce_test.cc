#include "tests/cli/shell.h"

namespace emflint::test {
namespace {

using ReduceCommand = ShellTest;

TEST_F(ReduceCommand, KeepsAFinding) {
  Expect({
      {"emflint reduce bad-count.emf --rule emf.poly.count", 0, "", "wrote bad-count.reduced.emf"},
      {"emflint dump bad-count.reduced.emf | grep -c 'record [0-9]'", 0, "3\n"},
      {"emflint bad-count.reduced.emf", 1, "[emf.poly.count]"},
      {"emflint reduce chart.emf --rule emf.poly.count", 1, "", "has no finding of emf.poly.count"},
      {"ls chart.reduced.emf", 2, "", "chart.reduced.emf"},
      {"emflint reduce chart.emf --rule emf.poly.cuont", 2, "", "emf.poly.count"},
      {"emflint reduce chart.emf", 2, "", "either --rule ID or -- COMMAND"},
      {"emflint reduce bad-count.emf --rule emf.poly.count -o bad-count.emf", 2, "", "input"},
  });
}

TEST_F(ReduceCommand, KeepsTheWayACommandFails) {
  Put("reader",
      "emflint dump \"$1\" >/dev/null 2>&1; emflint dump \"$1\" | grep -q POLYLINE16 && kill -TERM "
      "$$; exit 3\n");
  Expect({
      {"emflint reduce chart.emf -o small.emf -- sh reader {}", 0, "", "keeping signal 15"},
      {"emflint dump small.emf | grep -o 'EMR_[A-Z0-9]*,' | tr -d '\\n'", 0,
       "EMR_HEADER,EMR_POLYLINE16,EMR_EOF,"},
      {"emflint reduce chart.emf -o none.emf -- true", 1, "", "does not fail"},
      {"emflint reduce chart.emf -o none.emf -- ./absent", 2, "", "cannot run ./absent"},
      {"emflint reduce small.emf -o hung.emf --timeout 1 -- tail -f", 0, "", "keeping a timeout"},
  });
}

using LimitOption = ShellTest;

TEST_F(LimitOption, ChangesEachLimitThatIsNamed) {
  Expect({
      {"emflint chart.emf --limit records=5 --limit work=99999999", 1,
       "the limit \"records\" is 5"},
      {"emflint chart.emf --limit input-bytes=100", 1, "the limit \"input-bytes\" is 100"},
      {"emflint chart.emf --limit records=5000", 0, "1 file checked"},
      {"emflint chart.emf --limit recrods=5", 2, "", "input-bytes, records"},
      {"emflint chart.emf --limit nesting=65", 2, "", "in range"},
      {"emflint chart.emf --limit work=-1", 2, "", "NAME=N"},
  });
}

}  // namespace
}  // namespace emflint::test
