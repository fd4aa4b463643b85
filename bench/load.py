"""Loads `emflint serve` on loopback, and holds each answer to what the command line prints."""

import argparse
import http.client
import random
import re
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

PROFILES = ("default", "strict", "upload")
Upload = tuple[str, bytes, bytes]


def broken(data: bytes, chance: random.Random) -> bytes:
    damaged = bytearray(data[:chance.randint(len(data) // 2, len(data))] or b"?")
    for _ in range(8):
        damaged[chance.randrange(len(damaged))] = chance.randrange(256)
    return bytes(damaged)


def prepare(emflint: Path, folders: list[Path]) -> list[Upload]:
    """Each file, and a broken copy of every third, with a profile and the expected answer."""
    chance = random.Random(1)
    files = [each.read_bytes() for folder in folders for each in sorted(folder.iterdir())]
    uploads = []
    for data in files + [broken(each, chance) for each in files[::3]]:
        profile = chance.choice(PROFILES)
        expected = subprocess.run([emflint, "--no-config", "--format=json", "--profile", profile, "-"],
                                  input=data, capture_output=True).stdout
        uploads.append((profile, data, expected))
    return uploads


def run_client(port: int, uploads: list[Upload], until: float, seed: int) -> list[tuple[float, bool]]:
    chance = random.Random(seed)
    link = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    results = []
    while (start := time.monotonic()) < until:
        profile, data, expected = chance.choice(uploads)
        link.request("POST", f"/v1/check?profile={profile}", data)
        answer = link.getresponse().read()
        results.append((time.monotonic() - start, answer == expected))
    return results


def resident_mib(pid: int) -> int:
    return int(Path(f"/proc/{pid}/statm").read_text().split()[1]) // 256


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--seconds", type=int, default=60)
    parser.add_argument("--clients", type=int, default=4)
    arguments = parser.parse_args()
    emflint = arguments.build / "emflint"
    uploads = prepare(emflint, arguments.folders)

    with subprocess.Popen([emflint, "serve", "--listen", "127.0.0.1:0"], stderr=subprocess.PIPE,
                          text=True) as server, ThreadPoolExecutor(arguments.clients) as pool:
        try:
            port = next(int(found[1]) for line in server.stderr or ()
                        if (found := re.search(r"listening on \S+:(\d+)", line)))
            until = time.monotonic() + arguments.seconds
            clients = [pool.submit(run_client, port, uploads, until, seed)
                       for seed in range(arguments.clients)]
            memory = []
            for _ in range(6):
                time.sleep(arguments.seconds / 6)
                memory.append(resident_mib(server.pid))
            results = sorted(each for client in clients for each in client.result())
        finally:
            server.terminate()

    wrong = sum(not right for _, right in results)
    median, p99 = (1000 * results[int(len(results) * share)][0] for share in (0.5, 0.99))
    print(f"{len(results)} requests over {len(uploads)} files, {wrong} answered wrongly: "
          f"{len(results) / arguments.seconds:.0f} a second, median {median:.1f} ms, p99 {p99:.0f} ms; "
          f"MiB resident over time: {memory}")
    return 1 if wrong else 0


if __name__ == "__main__":
    raise SystemExit(main())
