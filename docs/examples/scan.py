"""Scans a file as an upload, through ctypes: python3 scan.py FILE."""

import ctypes
import json
import sys
from pathlib import Path
from typing import Any

library = ctypes.CDLL("libemflint.so.0")
handle, text = ctypes.c_void_p, ctypes.c_char_p
library.emflint_options_new.restype = handle
library.emflint_options_set.argtypes = [handle, text, text]
library.emflint_options_free.argtypes = [handle]
library.emflint_check.argtypes = [text, ctypes.c_size_t, text, handle]
library.emflint_check.restype = handle
library.emflint_report_json.argtypes = [handle]
library.emflint_report_json.restype = text
library.emflint_report_free.argtypes = [handle]


def check(data: bytes, profile: str = "upload") -> Any:
    """Returns the JSON report. Other Python threads run meanwhile."""
    options = library.emflint_options_new()
    report = None
    try:
        if not library.emflint_options_set(options, b"profile", profile.encode()):
            raise ValueError(f"there is no profile {profile!r}")
        report = library.emflint_check(data, len(data), None, options)
        if report is None:
            raise MemoryError
        return json.loads(library.emflint_report_json(report))
    finally:
        library.emflint_report_free(report)
        library.emflint_options_free(options)


def main() -> int:
    entries = check(Path(sys.argv[1]).read_bytes())["files"]
    for entry in entries:
        for finding in entry["findings"]:
            print(f"{finding['severity']} at {finding['offset']}: {finding['rule']}")
    print(entries[0]["verdict"])
    return 0 if entries[0]["verdict"] == "pass" else 1


if __name__ == "__main__":
    sys.exit(main())
