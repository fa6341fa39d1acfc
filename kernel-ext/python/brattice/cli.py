"""The brattice command."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from brattice import jvm
from brattice.layout import UserError, library_jars

SOLVERS = {
    "solve": "find the airflow of a network",
    "optimize": "find the cheapest fans and regulators",
    "lp": "solve a linear program",
}


def main(argv: Sequence[str] | None = None) -> int:
    try:
        return dispatch(list(sys.argv[1:] if argv is None else argv))
    except UserError as error:
        print(f"brattice: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


def dispatch(argv: list[str]) -> int:
    """Each command imports its own module: the solvers and the doctor need nothing of Jupyter."""
    if argv and argv[0] in {*SOLVERS, "--version"}:
        return jvm.become(jvm.find_java().command(library_jars(), "org.brattice.cli.Main", *argv))
    ours, for_jupyter = split_lab_options(argv)
    arguments = parser().parse_args(ours or ["--help"])
    if arguments.command == "lab":
        from brattice.lab import lab

        return lab(arguments.folder, for_jupyter)
    if arguments.command == "doctor":
        from brattice.doctor import doctor

        return doctor()
    if arguments.command == "install-kernel":
        from brattice.register import register

        return register(arguments.on, arguments.prefix)
    from brattice.run import run

    return run(arguments.notebook, arguments.out)


def split_lab_options(argv: list[str]) -> tuple[list[str], list[str]]:
    """All that follows "lab [FOLDER]" is JupyterLab's."""
    if argv[:1] != ["lab"] or {"-h", "--help"} & set(argv):
        return argv, []
    count = 2 if len(argv) > 1 and not argv[1].startswith("-") else 1
    return argv[:count], argv[count:]


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(prog="brattice", description="Mine ventilation networks.")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    lab = commands.add_parser(
        "lab",
        help="open JupyterLab on the tour",
        epilog="Further options, such as --no-browser or --port 8890, go to JupyterLab.",
    )
    lab.add_argument("folder", nargs="?", type=Path, help="gets the lessons that it lacks")

    run = commands.add_parser("run", help="execute a notebook without a browser")
    run.add_argument("notebook", type=Path)
    run.add_argument("--out", type=Path, metavar="FILE", help="save it with its outputs")

    for name, purpose in SOLVERS.items():
        commands.add_parser(name, help=purpose)
    commands.add_parser("doctor", help="say what is wrong with this installation")

    install = commands.add_parser("install-kernel", help="offer the kernel to another Jupyter")
    install.add_argument("--on", metavar="KERNEL", help="build on this IJava or JJava kernel")
    install.add_argument("--prefix", type=Path, help="install under this prefix, not for one user")
    return top
