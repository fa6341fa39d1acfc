"""Offers Brattice to a Jupyter outside this Python environment, or on a kernel that a user has."""

import json
import os
import sys
import tempfile
from pathlib import Path
from typing import Any

from jupyter_client.kernelspec import KernelSpecManager, NoSuchKernel

from brattice.layout import JARS, KERNEL_NAME, UserError, library_jars

IJAVA_STARTUP = "org.brattice.kernel.IJavaExtension.install();"


def register(base: str | None, prefix: Path | None) -> int:
    """Adds a kernel for this user, or under a prefix. The base kernel stays as it is."""
    library_jars()
    name, spec = (KERNEL_NAME, own()) if base is None else (f"{KERNEL_NAME}-{base}", on_top(base))
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, name)
        source.mkdir()
        (source / "kernel.json").write_text(json.dumps(spec, indent=2), encoding="utf-8")
        try:
            place = KernelSpecManager().install_kernel_spec(
                str(source), name, user=prefix is None, prefix=str(prefix) if prefix else None
            )
        except OSError as error:
            raise UserError(f"cannot write {error.filename}: {error.strerror}.") from error
    print(f'Added the kernel "{spec["display_name"]}" in {place}')
    return 0


def own() -> dict[str, Any]:
    return {
        "argv": [sys.executable, "-m", "brattice.kernel", "{connection_file}"],
        "display_name": "Brattice",
        "language": "java",
        "interrupt_mode": "message",
    }


def on_top(base: str) -> dict[str, Any]:
    """A copy of an IJava or JJava kernel's description, with the settings that load Brattice."""
    kernels = KernelSpecManager()
    try:
        found = kernels.get_kernel_spec(base)
    except NoSuchKernel as error:
        known = ", ".join(sorted(kernels.find_kernel_specs()))
        raise UserError(f'there is no kernel "{base}". Jupyter knows: {known}.') from error
    spec: dict[str, Any] = found.to_dict()
    spec["argv"] = [word.replace("{resource_dir}", found.resource_dir) for word in found.argv]
    spec["display_name"] = f"Brattice on {found.display_name}"
    env = spec["env"] = dict(found.env)
    jars = str(JARS / "*.jar")
    programs = " ".join(Path(word).name.lower() for word in found.argv)
    if "jjava" in programs:
        extend(env, "JJAVA_CLASSPATH", os.pathsep, jars)
    elif "ijava" in programs:
        extend(env, "IJAVA_CLASSPATH", os.pathsep, jars)
        extend(env, "IJAVA_STARTUP_SCRIPT", "\n", IJAVA_STARTUP)
    else:
        raise UserError(f'the kernel "{base}" is neither IJava nor JJava.')
    return spec


def extend(env: dict[str, str], name: str, separator: str, value: str) -> None:
    env[name] = f"{env[name]}{separator}{value}" if env.get(name) else value
