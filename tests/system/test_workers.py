"""A batch in the sandbox, and its progress, seen from outside."""

import json
import os
import pty
import select
import signal
import subprocess
from pathlib import Path

from support import CHART, EMFLINT, ProductTest, children_of, needs, slow_file, wait_until

ENDLESS = ("--limit", "work=1000000000000")


class WorkersTest(ProductTest):
    def setUp(self):
        super().setUp()
        self.need_sandbox()
        (self.folder / "slow.emf").write_bytes(slow_file())
        (self.folder / "good.emf").write_bytes(CHART)

    def start_slow_batch(self, *options):
        """Returns the main process, and its worker once that is busy."""
        process = self.start(EMFLINT, "--profile", "upload", "-j", "1", "--format", "json", *ENDLESS,
                             *options, "good.emf", "slow.emf", "good.emf", stdout=subprocess.PIPE)
        nursery = wait_until(lambda: children_of(process.pid))[0]
        worker = wait_until(lambda: children_of(nursery))[0]
        ticks = 13
        wait_until(lambda: int(Path(f"/proc/{worker}/stat").read_text().split()[ticks]) > 5)
        return process, worker

    def expect_one_failure(self, process, cause):
        files = json.load(process.stdout)["files"]
        self.assertEqual([(each["path"], each["verdict"]) for each in files],
                         [("good.emf", "pass"), ("slow.emf", "fail"), ("good.emf", "pass")])
        self.assertIn(cause, files[1]["findings"][0]["message"])
        self.assertEqual(process.wait(), 1)

    def test_the_batch_survives_a_killed_worker(self):
        process, worker = self.start_slow_batch()
        self.assertIn("Seccomp:\t2", Path(f"/proc/{worker}/status").read_text())
        self.assertRegex(Path(f"/proc/{worker}/limits").read_text(), r"address space +\d")
        os.kill(worker, signal.SIGKILL)
        self.expect_one_failure(process, "killed by signal 9")

    def test_the_batch_survives_a_worker_that_hangs(self):
        process, worker = self.start_slow_batch("--sandbox-timeout", "2")
        os.kill(worker, signal.SIGSTOP)
        self.expect_one_failure(process, "took over 2000 ms")

    def test_workers_end_with_the_main_process(self):
        process, worker = self.start_slow_batch()
        process.kill()

        def has_ended():
            try:
                return " Z " in Path(f"/proc/{worker}/stat").read_text()
            except OSError:
                return True

        self.assertTrue(wait_until(has_ended))

    def test_a_closed_standard_output_does_not_become_a_workers_socket(self):
        result = subprocess.run(["sh", "-c", '"$0" --sandbox good.emf >&-', EMFLINT], cwd=self.folder,
                                capture_output=True)
        self.assertEqual((result.returncode, result.stderr),
                         (2, b"emflint: cannot write standard output: Bad file descriptor\n"))

    @needs("strace")
    def test_a_kernel_without_seccomp_is_named(self):
        def run(*options):
            return subprocess.run(
                ["strace", "-f", "-o", "trace", "-e", "inject=seccomp:error=ENOSYS", EMFLINT, *options,
                 "good.emf"], cwd=self.folder, capture_output=True, text=True)

        demanded, implied = run("--sandbox"), run("--profile", "upload")
        self.assertEqual((demanded.returncode, demanded.stdout, implied.returncode), (2, "", 0))
        self.assertIn("the sandbox is not available here (seccomp", demanded.stderr)
        self.assertIn("files are checked without it", implied.stderr)

    def test_progress_is_for_a_terminal_only(self):
        command = [EMFLINT, "-j", "1", *ENDLESS, "--sandbox", "--sandbox-timeout", "1", "slow.emf",
                   "good.emf"]
        environment = {**os.environ, "TERM": "xterm"}
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        options = {"cwd": self.folder, "env": environment, "stdout": subprocess.DEVNULL}
        subprocess.run(command, stderr=terminal, **options)
        shown = b""
        while select.select([screen], [], [], 1)[0]:
            shown += os.read(screen, 999)
        self.assertRegex(shown, rb"^\r\x1b\[Kchecked 1 of 2 files.*\r\x1b\[K$")
        self.assertEqual(subprocess.run(command, stderr=subprocess.PIPE, **options).stderr, b"")
