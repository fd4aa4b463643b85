"""Prints the table of docs/performance.md: whole processes, beside their peers."""

import argparse
import json
import os
import shlex
import struct
import subprocess
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

Command = Sequence[str | Path]
SAMPLES = Path(__file__).resolve().parents[1] / "docs" / "samples"
LONGEST_SIDE = 768


def median_times(*commands: Command, runs: int) -> list[float]:
    """In milliseconds. The commands take turns, so that a slow spell hits them alike."""
    rounds = 5
    times: list[list[float]] = [[] for _ in commands]
    with tempfile.NamedTemporaryFile("r") as results:
        for _ in range(rounds):
            subprocess.run(
                ["hyperfine", "-N", "--ignore-failure", "--warmup=1", f"--runs={runs // rounds}",
                 "--export-json", results.name, *(shlex.join(map(str, each)) for each in commands)],
                check=True, capture_output=True)
            for own, result in zip(times, json.loads(Path(results.name).read_text())["results"]):
                own += result["times"]
    return [1000 * sorted(own)[len(own) // 2] for own in times]


def print_row(work: str, ours: float, peer: str, theirs: float, target: str) -> None:
    print(f"| {work} | {ours:.1f} ms | {peer}: {theirs:.1f} ms | {ours / theirs:.2f} | {target} |",
          flush=True)


def compare_with_uemf(check: Command, peer: Path, files: list[Path]) -> None:
    if not peer.exists():
        print("| `--no-replay -j 1` | | libUEMF is not installed | | |")
        return
    accepted = subprocess.check_output([peer, *files], text=True).splitlines()
    ours, theirs = median_times([*check, "--no-replay", "-j1", *accepted], [peer, *accepted], runs=60)
    print_row(f"`--no-replay -j 1`, {len(accepted)} files", ours, "libUEMF", theirs, "at most 1")


def canvas_of(header: bytes) -> tuple[int, int]:
    """The size at which `check` replays the file."""
    left, top, right, bottom = struct.unpack_from("<4i", header, 24)
    pixels_x, pixels_y, millimeters_x, millimeters_y = struct.unpack_from("<4i", header, 72)
    width = abs(right - left) * pixels_x / max(100 * millimeters_x, 1)
    height = abs(bottom - top) * pixels_y / max(100 * millimeters_y, 1)
    scale = min(1, LONGEST_SIDE / max(width, height, 1))
    return max(round(width * scale), 1), max(round(height * scale), 1)


def play_with_wine(player: str, files: list[Path]) -> dict[Path, float]:
    """Milliseconds of loading and playing, for each file that Wine survives."""
    times = {}
    while files:
        jobs = "".join("{}\t{}\t{}\t-\n".format(each, *canvas_of(each.read_bytes())) for each in files)
        lines = subprocess.run(
            ["wine", player], input=jobs, text=True, capture_output=True,
            env={**os.environ, "WINEDEBUG": "-all", "WINEDLLOVERRIDES": "winedbg.exe=d"}).stdout
        results = [line.split("\t") for line in lines.splitlines() if line.count("\t") == 2]
        times.update({Path(path): float(taken) for path, status, taken in results if status == "ok"})
        files = files[len(results) + 1:]
    return times


def compare_with_wine(check: Command, player: str | None, files: list[Path]) -> None:
    if player is None:
        print("| `-j 1`, GDI-only files | | no --gdi-play given | | |")
        return
    gdi_only = [each for each in files if b"EMF+\x01\x40" not in each.read_bytes()]
    played = list(play_with_wine(player, gdi_only))
    theirs = sorted(sum(play_with_wine(player, played).values()) for _ in range(3))[1]
    [ours] = median_times([*check, "-j1", *played], runs=10)
    print_row(f"`-j 1`, {len(played)} GDI-only files", ours, "Wine", theirs, "at most 0.5")


def write_long_file(path: Path, megabytes: int) -> None:
    """Short lines, each a record of 16 bytes."""
    chart = (SAMPLES / "chart.emf").read_bytes()
    block = b"".join(struct.pack("<IIii", 54, 16, 10 + i % 2, 10) for i in range(1 << 16))
    with path.open("wb") as file:
        file.write(chart[:-20])
        for _ in range(megabytes):
            file.write(block)
        file.write(chart[-20:])


def time_and_memory(command: Command, source: Path | None) -> tuple[float, float]:
    """Seconds, and the most MiB seen resident apart from mapped files."""
    start = time.perf_counter()
    feeder = subprocess.Popen(["cat", source], stdout=subprocess.PIPE) if source else None
    process = subprocess.Popen(command, stdin=feeder.stdout if feeder else None, stdout=subprocess.DEVNULL)
    most = 0
    while process.poll() is None:
        for line in Path(f"/proc/{process.pid}/status").read_text().splitlines():
            if line.startswith("RssAnon:"):
                most = max(most, int(line.split()[1]))
        time.sleep(0.002)
    if process.returncode != 0:
        raise SystemExit("the long file did not pass")
    if feeder:
        feeder.wait()
    return time.perf_counter() - start, most / 1024


def measure_long_file(check: Command) -> None:
    raised = [*check, *(f"--limit={name}={10**12}" for name in ("input-bytes", "records", "work"))]
    with tempfile.TemporaryDirectory() as folder:
        short, long = Path(folder, "short.emf"), Path(folder, "long.emf")
        write_long_file(short, 128)
        write_long_file(long, 1024)
        for way in "file", "pipe":
            (brief, _), (whole, memory) = (
                time_and_memory([*raised, path if way == "file" else "-"], path if way == "pipe" else None)
                for path in (short, long))
            print(f"| 1 GiB of lines from a {way} | {whole:.1f} s, {memory:.0f} MiB | an eighth of it: "
                  f"{brief:.2f} s | {whole / brief:.2f} | about 8; 64 MiB |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("folder", type=Path, help="of EMF files")
    parser.add_argument("--gdi-play", help="a Windows program that times GDI's playback")
    arguments = parser.parse_args()
    check = [arguments.build / "emflint", "check"]
    files = sorted(each for each in arguments.folder.rglob("*") if each.suffix.lower() == ".emf")
    if not files:
        raise SystemExit(f"there is no EMF file in {arguments.folder}")

    print("| Work | emflint | Against | Ratio | Target |\n|---|--:|--:|--:|---|")
    compare_with_uemf(check, arguments.build / "uemf_peer", files)
    compare_with_wine(check, arguments.gdi_play, files)
    one, two, sandboxed = median_times(
        *([*check, *more, *files] for more in (["-j1"], ["-j2"], ["-j1", "--sandbox"])), runs=15)
    print_row(f"`-j 1`, {len(files)} files", one, "`-j 2`", two, "at least 1.8")
    small = SAMPLES / "chart.emf"
    ours, theirs = median_times([*check, small], ["cat", small], runs=1000)
    print_row("One small file", ours, "`cat`", theirs, "at most 5")
    print_row("`--sandbox -j 1`", sandboxed, "without", one, "at most 1.15")
    measure_long_file(check)


if __name__ == "__main__":
    main()
