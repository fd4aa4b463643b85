"""Files whose names and contents try to be more than text."""

import os
import struct
import zipfile

from support import BAD, with_records

TEXTS = [
    "<script>document.title='owned'</script>",
    "\"'><img src=x onerror=\"document.title='owned'\">]]>&amp;",
    "::error::owned",
    " ::error::owned",
    "a\n::error::owned\r\n",
    "##[error]owned ##vso[task.complete]",
    "\x1b[2J\x07\x9b\u202e\ufffe",
    "a%0A,title=x{0}[link](y)",
]


def quoting(text):
    """A metafile with a finding that quotes `text`: it names a colour profile on the network."""
    name = ("\\\\" + text + "\0").encode("utf-16-le")
    name += bytes(-len(name) % 4)
    return with_records([struct.pack("<5I", 113, 20 + len(name), 0, len(name), 0) + name])


def write_files(folder):
    """Returns their names. Each file fails, as does each member of the archive, which is last."""
    names = [text.replace("/", "|") + ".emf" for text in TEXTS] + [os.fsdecode(b"\xff\xc3.emf")]
    for name, text in zip(names, TEXTS + ["plain"]):
        (folder / name).write_bytes(quoting(text))
    with zipfile.ZipFile(folder / "archive.docx", "w") as archive:
        for text in TEXTS:
            archive.writestr(text, BAD)
    return names + ["archive.docx"]
