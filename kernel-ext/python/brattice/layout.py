"""Where things are: inside an installed wheel, or around this file in a checkout."""

from importlib import metadata
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
INSTALLED = (PACKAGE / "lib").is_dir()
JARS = PACKAGE / "lib" if INSTALLED else PACKAGE.parents[2] / ".build" / "lib"
LESSONS = PACKAGE / "lessons" if INSTALLED else PACKAGE.parents[2] / "notebooks"
KERNEL_NAME = "brattice"


class UserError(Exception):
    """Something that the user can mend. The message says what, and needs no traceback."""


def library_jars() -> list[Path]:
    jars = sorted(JARS.glob("*.jar"))
    if not jars:
        remedy = "Install Brattice again." if INSTALLED else "./brattice lab builds them."
        raise UserError(f"there are no jars in {JARS}. {remedy}")
    return jars


def jjava_jar() -> Path:
    try:
        files = metadata.files("jjava") or []
    except metadata.PackageNotFoundError:
        files = []
    for file in files:
        if file.name == "jjava.jar" and (jar := Path(file.locate()).resolve()).is_file():
            return jar
    raise UserError("JJava is not in this Python environment. Install Brattice again.")
