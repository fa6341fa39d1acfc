"""Finds Java and starts it."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from brattice.layout import PACKAGE, UserError

OLDEST = 17
REMEDY = f"Install a JDK, version {OLDEST} or later, or set JAVA_HOME."
# From Java 24 on, a library under tablesaw would draw a warning into the first cell.
QUIET_UNSAFE = "--sun-misc-unsafe-memory-access=allow"
WINDOWS = sys.platform == "win32"


@dataclass(frozen=True)
class Java:
    executable: str
    version: int
    has_jshell: bool

    def command(self, jars: Sequence[Path], *arguments: str) -> list[str]:
        """The command for these JVM options, main class and arguments."""
        return [
            self.executable,
            f"@{PACKAGE / 'jvm.options'}",
            *([QUIET_UNSAFE] if self.version >= 24 else []),
            *os.environ.get("BRATTICE_JAVA_OPTS", "").split(),
            "-cp",
            os.pathsep.join(map(str, jars)),
            *arguments,
        ]


def in_java_home() -> str | None:
    home = os.environ.get("JAVA_HOME", "").strip('"')
    return shutil.which("java", path=str(Path(home, "bin"))) if home else None


def find_java() -> Java:
    """The Java in JAVA_HOME, or else the one on the PATH."""
    executable = in_java_home() or shutil.which("java")
    if executable is None:
        raise UserError(f"Java was not found. {REMEDY}")
    modules = _ask(executable, "--list-modules")
    found = re.search(r"^java\.base@(\d+)", modules, re.MULTILINE) or re.search(
        r'version "(?:1\.)?(\d+)', _ask(executable, "-version")
    )
    if found is None:
        raise UserError(f"{executable} does not run. {REMEDY}")
    version = int(found[1])
    if version < OLDEST:
        raise UserError(f"{executable} is Java {version}. {REMEDY}")
    return Java(executable, version, "jdk.jshell" in modules)


def find_jdk() -> Java:
    """A Java that can compile cells."""
    java = find_java()
    if not java.has_jshell:
        raise UserError(f"{java.executable} is a runtime without a compiler. {REMEDY}")
    return java


def become(command: Sequence[str]) -> int:
    """Hands this process over to a command; on Windows, which cannot, waits for its status."""
    sys.stdout.flush()
    if not WINDOWS:
        os.execv(command[0], list(command))
    with subprocess.Popen(command) as child:
        while True:
            try:
                return child.wait()
            except KeyboardInterrupt:
                continue  # The console has told the child too, and it decides.


def _ask(executable: str, option: str) -> str:
    try:
        answer = subprocess.run(
            [executable, option],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            check=False,
        )
    except OSError:
        return ""
    return answer.stdout + answer.stderr
