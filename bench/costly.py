"""Checks files that are made to be costly, and prints the time and memory that each takes."""

import subprocess
import sys
import tempfile
from pathlib import Path

MOST_SECONDS = 5
MOST_MIB = 512


def main() -> int:
    build = Path(sys.argv[1])
    within_bounds = True
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([build / "write_costly", folder], check=True)
        for path in sorted(Path(folder).iterdir()):
            result = subprocess.run(
                ["time", "--format=%e %M", build / "emflint", "--no-config", "--max-per-rule=0", path],
                capture_output=True, text=True)
            seconds, kib = map(float, result.stderr.split()[-2:])
            limit = result.stdout.partition('the limit "')[2].partition('"')[0]
            print(f"{path.name:24} {path.stat().st_size / 1e6:5.1f} MB {seconds:5.2f} s "
                  f"{kib / 1024:4.0f} MiB  {limit}", flush=True)
            within_bounds &= result.returncode < 2 and seconds <= MOST_SECONDS and kib <= MOST_MIB << 10
    return 0 if within_bounds else 1


if __name__ == "__main__":
    raise SystemExit(main())
