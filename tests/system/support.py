"""What the tests of the whole product share."""

import contextlib
import http.client
import os
import re
import shutil
import struct
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
SAMPLES = SOURCE / "docs" / "samples"
BUILD = Path(os.environ["EMFLINT_BUILD"])
EMFLINT = BUILD / "emflint"
CHART = (SAMPLES / "chart.emf").read_bytes()
BAD = (SAMPLES / "bad-count.emf").read_bytes()


def needs(program):
    return unittest.skipUnless(shutil.which(program), f"{program} is not installed")


def with_records(records):
    """The sample chart, with more records before its EMR_EOF."""
    data = bytearray(CHART[:-20] + b"".join(records) + CHART[-20:])
    count = struct.unpack_from("<I", data, 52)[0]
    struct.pack_into("<II", data, 48, len(data), count + len(records))
    return bytes(data)


def slow_file():
    """Inverts the whole picture until the budget is spent."""
    invert = struct.pack("<II4i4iI2i6f6I", 76, 100, 0, 0, 0, 0, 0, 0, 9999, 9999, 0x550009, 0, 0,
                         1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0)
    return with_records([invert] * 40000)


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.005)
    return result


def children_of(pid):
    found = []
    for status in Path("/proc").glob("[0-9]*/stat"):
        with contextlib.suppress(OSError):
            if int(status.read_text().rpartition(")")[2].split()[1]) == pid:
                found.append(int(status.parent.name))
    return found


def request(port, method, path, body=None, headers=None):
    with contextlib.closing(http.client.HTTPConnection("127.0.0.1", port, timeout=120)) as link:
        link.request(method, path, body, headers or {})
        response = link.getresponse()
        return response.status, response.read()


class ProductTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def run_program(self, *command, status=0, **options):
        options.setdefault("cwd", self.folder)
        result = subprocess.run(command, capture_output=True, **options)
        self.assertEqual(result.returncode, status, (command, result.stdout, result.stderr))
        return result.stdout.decode()

    def emflint(self, *arguments, **options):
        return self.run_program(EMFLINT, *arguments, **options)

    def start(self, *command, **options):
        process = self.enterContext(subprocess.Popen(command, cwd=self.folder, **options))
        self.addCleanup(process.terminate)
        return process

    def serve(self, *arguments):
        process = self.start(EMFLINT, "serve", "--listen", "127.0.0.1:0", *arguments,
                             stderr=subprocess.PIPE, text=True)
        for line in process.stderr:
            if found := re.search(r"listening on http://127.0.0.1:(\d+)", line):
                return process, int(found[1])
        self.fail("the service did not start")

    def need_sandbox(self):
        result = subprocess.run([EMFLINT, "--sandbox", SAMPLES / "chart.emf"], capture_output=True)
        if b"the sandbox is not available" in result.stderr:
            self.skipTest(result.stderr.decode())
