"""Puts the jars and the lessons into the wheel."""

import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BundleHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":  # A checkout uses its own jars and lessons.
            return
        root = Path(self.root)
        bundled = build_data["force_include"]
        for jar in build_jars(root):
            bundled[str(jar)] = f"brattice/lib/{jar.name}"
        lessons = root / "notebooks"
        for file in lessons.rglob("*"):
            name = file.relative_to(lessons)
            ignored_by_git = self.build_config.path_is_excluded(f"notebooks/{name.as_posix()}")
            if file.is_file() and not ignored_by_git:
                bundled[str(file)] = f"brattice/lessons/{name.as_posix()}"


def build_jars(root: Path) -> list[Path]:
    maven = shutil.which("mvn")
    if maven is None:
        sys.exit("Building Brattice needs Maven and a JDK, version 17 or later; mvn was not found.")
    target = root / "kernel-ext" / "target"
    patterns = ("*.jar", "lib/*.jar")
    for stale in [jar for pattern in patterns for jar in target.glob(pattern)]:
        stale.unlink()
    command = [maven, "--batch-mode", "--quiet", "-Dmaven.test.skip=true", "package"]
    if subprocess.run(command, cwd=root, stdin=subprocess.DEVNULL, check=False).returncode != 0:
        sys.exit("Maven could not build Brattice. It needs a JDK, version 17 or later.")
    return sorted(jar for pattern in patterns for jar in target.glob(pattern))
