"""Every lesson runs on the real kernel, and is saved fit to be read without running."""

import json
import re
import shutil

import nbformat
import pytest
from support import NOTEBOOKS, OPTIMUM, TOUR, launcher

LESSONS = sorted(p for p in NOTEBOOKS.rglob("*.ipynb") if ".ipynb_checkpoints" not in p.parts)
MACHINE_PATH = re.compile(r"(?<![\w.:/-])/(home|Users|root|tmp|var|usr|opt|work)/|\b[A-Z]:\\\w")
PICTURES = {"image/png", "image/svg+xml"}

each_lesson = pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.stem)


def code_cells(path):
    notebook = nbformat.read(path, as_version=4)
    nbformat.validate(notebook)
    return [cell for cell in notebook.cells if cell.cell_type == "code"]


def outputs(path):
    return [output for cell in code_cells(path) for output in cell.outputs]


def text(path):
    return "\n".join(
        o.get("text") or o.get("data", {}).get("text/plain", "") for o in outputs(path)
    )


def assert_fit_to_read(path):
    assert [o for o in outputs(path) if o.output_type == "error" or o.get("name") == "stderr"] == []
    assert "could not be shown" not in text(path)
    assert any(PICTURES & output.get("data", {}).keys() for output in outputs(path))


def assert_finds_wus_design(path):
    assert OPTIMUM in text(path)
    assert re.search(r"\b3, 4(,| and) 12\b", text(path))


@each_lesson
def test_runs(lesson, tmp_path):
    folder = shutil.copytree(NOTEBOOKS, tmp_path / "notebooks")  # A lesson may write files.
    out = tmp_path / "out.ipynb"
    launcher("run", folder / lesson.relative_to(NOTEBOOKS), "--out", out)
    assert_fit_to_read(out)
    if lesson == TOUR:
        assert_finds_wus_design(out)


@each_lesson
def test_is_saved_with_the_outputs_of_one_clean_run(lesson):
    assert json.loads(lesson.read_bytes())["metadata"]["kernelspec"]["name"] == "brattice"
    counts = [cell.execution_count for cell in code_cells(lesson)]
    assert counts == list(range(1, len(counts) + 1))
    assert_fit_to_read(lesson)
    assert not MACHINE_PATH.search(
        "\n".join([text(lesson), *(c.source for c in code_cells(lesson))])
    )


def test_the_saved_tour_shows_wus_design():
    assert_finds_wus_design(TOUR)
