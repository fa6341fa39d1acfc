"""Executes a notebook without a browser."""

import atexit
import os
import re
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, DeadKernelError
from nbformat import NotebookNode

from brattice import jvm
from brattice.layout import KERNEL_NAME, UserError

STARTUP_SECONDS = 180
WIDGET = "application/vnd.jupyter.widget-view+json"
ANSI_STYLE = re.compile(r"\x1b\[[\d;]*m")


def run(source: Path, out: Path | None) -> int:
    """Runs every cell in the notebook's own folder. The status is 1 if a cell fails."""
    notebook = read(source)
    if out is not None and (out.is_dir() or not out.parent.is_dir()):
        raise UserError(f"cannot write {out}: name a file in a folder that exists.")
    jvm.find_jdk()
    failure = execute(notebook, source.resolve().parent)
    if failure is None:
        cells = sum(cell.cell_type == "code" for cell in notebook.cells)
        print(f"{source}: ran {cells} code {'cell' if cells == 1 else 'cells'}", file=sys.stderr)
    else:
        print(f"{source}: {failure}", file=sys.stderr)
    if out is not None and (failure is None or out.resolve() != source.resolve()):
        write(notebook, out)
    return 0 if failure is None else 1


def read(source: Path) -> NotebookNode:
    try:
        notebook: NotebookNode = nbformat.reads(source.read_text("utf-8-sig"), as_version=4)
    except OSError as error:
        raise UserError(f"cannot read {source}: {error.strerror}.") from error
    except Exception as error:  # nbformat has no one type for a malformed file.
        raise UserError(f"{source} is not a Jupyter notebook.") from error
    if not all({"cell_type", "source", "metadata"} <= cell.keys() for cell in notebook.cells):
        raise UserError(f"{source} is not a Jupyter notebook: a cell is incomplete.")
    return notebook


def execute(notebook: NotebookNode, folder: Path) -> str | None:
    """Fills in the outputs, and says what went wrong if anything did."""
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    for cell in code:
        cell.outputs, cell.execution_count = [], None
    client = NotebookClient(
        notebook,
        kernel_name=KERNEL_NAME,
        startup_timeout=STARTUP_SECONDS,
        iopub_timeout=60,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        shutdown_kernel="immediate",
        resources={"metadata": {"path": str(folder)}},
    )
    try:
        client.execute()
    except CellExecutionError:
        return describe_failure([cell for cell in code if cell.execution_count][-1])
    except (DeadKernelError, RuntimeError) as error:
        return f'the kernel stopped ({error}). "brattice doctor" checks the installation.'
    finally:
        # nbclient leaves this behind, bound to fail, when the kernel never starts.
        atexit.unregister(client._cleanup_kernel)
        for cell in code:
            cell.outputs = [output for output in cell.outputs if not is_blank(output)]
            for output in cell.outputs:  # A widget ends with its kernel; its text stays.
                output.get("data", {}).pop(WIDGET, None)
    return None


def describe_failure(cell: NotebookNode) -> str:
    lines = [line for output in cell.outputs for line in output.get("traceback", [])]
    cause = ANSI_STYLE.sub("", "\n".join(lines))
    return f"cell {cell.execution_count} failed\n{cell.source}\n{cause}"


def is_blank(output: NotebookNode) -> bool:
    """What a progress line leaves behind."""
    return bool(output.output_type == "display_data" and output.data == {"text/plain": ""})


def write(notebook: NotebookNode, out: Path) -> None:
    """Replaces the file only once the new one is whole."""
    target = out.resolve()
    draft = target.with_name(f".{target.name}.{os.getpid()}")
    try:
        draft.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")
        draft.replace(target)
    except OSError as error:
        draft.unlink(missing_ok=True)
        raise UserError(f"cannot write {out}: {error.strerror}.") from error
