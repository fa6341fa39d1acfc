"""Starts the kernel: JJava, with Brattice on its class path. Jupyter runs this module."""

import sys

from brattice import jvm
from brattice.layout import PACKAGE, UserError, jjava_jar, library_jars


def command(connection_file: str) -> list[str]:
    return jvm.find_jdk().command(
        [jjava_jar(), *library_jars()],
        "--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED",
        f"-Djava.util.logging.config.file={PACKAGE / 'logging.properties'}",
        "org.dflib.jjava.distro.JJava",
        connection_file,
    )


if __name__ == "__main__":
    try:
        sys.exit(jvm.become(command(sys.argv[1])))
    except UserError as error:
        sys.exit(f"brattice: {error}")
