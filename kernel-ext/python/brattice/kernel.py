"""Starts the kernel: JJava, with Brattice on its class path. Jupyter runs this module."""

import os
import sys

from brattice import jvm
from brattice.layout import PACKAGE, UserError, jjava_jar, library_jars


def command(connection_file: str) -> list[str]:
    # Jupyter sets this variable for a kernel that should not outlive it.
    end_with_parent = "JPY_PARENT_PID" in os.environ
    return jvm.find_jdk().command(
        [jjava_jar(), *library_jars()],
        "--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED",
        f"-Djava.util.logging.config.file={PACKAGE / 'logging.properties'}",
        f"-Dbrattice.endWithParent={end_with_parent}",
        "org.dflib.jjava.distro.JJava",
        connection_file,
    )


if __name__ == "__main__":
    try:
        sys.exit(jvm.become(command(sys.argv[1])))
    except UserError as error:
        from brattice.excuse import explain_in_every_cell

        explain_in_every_cell(f"Brattice cannot start: {error}", sys.argv[1])
