"""Says what is wrong with an installation. It needs only the standard library to begin."""

import os
import shutil
import sys
from collections.abc import Callable
from importlib import metadata
from pathlib import Path

from brattice import jvm
from brattice.layout import INSTALLED, JARS, KERNEL_NAME, UserError, jjava_jar, library_jars

REINSTALL = "Install Brattice again." if INSTALLED else "Delete .venv, then run ./brattice lab."
CHART = 'var chart = Charts.xy("Test", "x", "y"); chart.addSeries("y", new double[] {1, 2}); chart'


def doctor() -> int:
    """Prints a line for each check. The status is 1 if any fails."""
    checks: dict[str, Callable[[], str]] = {"Java": java}
    if not INSTALLED:
        checks["Maven"] = maven
    set_up = INSTALLED or (JARS.is_dir() and version_of("brattice") is not None)
    if set_up:
        checks |= {"Library": library, "JJava": jjava, "JupyterLab": lab, "Sliders": sliders}
        checks["Kernel"] = kernel
    print(f"ok       Python: {sys.version.split()[0]} at {sys.executable}")
    problems = sum(not report(name, check) for name, check in checks.items())
    if not set_up:
        print("The notebook side of this checkout is not set up yet. ./brattice lab does that.")
    elif not problems:
        problems += not report("Charts", charts)
    return 1 if problems else 0


def report(name: str, check: Callable[[], str]) -> bool:
    try:
        print(f"ok       {name}: {check()}", flush=True)
    except UserError as error:
        print(f"PROBLEM  {name}: {error}", flush=True)
        return False
    return True


def java() -> str:
    found = jvm.find_jdk()
    home = os.environ.get("JAVA_HOME")
    ignored = f" (JAVA_HOME, {home}, has no bin/java)" if home and not jvm.in_java_home() else ""
    return f"JDK {found.version} at {found.executable}{ignored}"


def maven() -> str:
    found = shutil.which("mvn")
    if found is None:
        raise UserError("mvn is not on the PATH, and a checkout is built with it. Install Maven.")
    return found


def library() -> str:
    return f"Brattice {version_of('brattice')}, {len(library_jars())} jars in {JARS}"


def jjava() -> str:
    return f"{version_of('jjava')} at {jjava_jar()}"


def lab() -> str:
    return require("jupyterlab", major="4")


def sliders() -> str:
    return "jupyterlab-widgets " + require("jupyterlab-widgets", major="3")


def kernel() -> str:
    require("jupyter-client")
    from jupyter_client.kernelspec import KernelSpecManager

    place = KernelSpecManager().find_kernel_specs().get(KERNEL_NAME)
    if place is None:
        raise UserError('Jupyter does not know it. Run "brattice install-kernel".')
    return str(place)


def charts() -> str:
    """The one check from end to end: start the kernel, and have it draw."""
    require("nbclient")
    from nbformat.v4 import new_code_cell, new_notebook

    from brattice.run import execute

    notebook = new_notebook(cells=[new_code_cell(CHART)])
    failure = execute(notebook, Path.cwd())
    if failure is not None:
        raise UserError(failure)
    shown = notebook.cells[0].outputs[-1].get("data", {})
    if "image/png" not in shown:
        cause = shown.get("text/plain", "Nothing was drawn.").splitlines()[0]
        raise UserError(f"install a font (on Debian: fontconfig, fonts-dejavu-core). {cause}")
    return "the kernel starts and draws"


def require(package: str, major: str | None = None) -> str:
    version = version_of(package)
    if version is None:
        raise UserError(f"{package} is not in this Python environment. {REINSTALL}")
    if major is not None and version.split(".")[0] != major:
        raise UserError(f"{package} is at {version}, and version {major} is needed. {REINSTALL}")
    return version


def version_of(package: str) -> str | None:
    try:
        return metadata.version(package)
    except metadata.PackageNotFoundError:
        return None
