"""The commands that are written in Python."""

import json
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from brattice import jvm, lab
from brattice.layout import UserError
from brattice.run import read
from nbformat.v4 import new_code_cell, new_notebook
from support import NOTEBOOKS, PATIENCE, Kernel, fake_java, launcher


def notebook(path, *cells):
    nbformat.write(new_notebook(cells=[new_code_cell(cell) for cell in cells]), path)
    return path


def test_run_works_in_the_notebooks_folder_and_leaves_the_original_alone(tmp_path):
    (tmp_path / "beside.txt").write_text("found")
    source = notebook(
        tmp_path / "my lesson.ipynb",
        'Files.readString(Path.of("beside.txt"))',
        'interact(slider("n", 0, 9, 3), n -> n * n);',
    )
    before = source.read_bytes()
    launcher("run", source, "--out", tmp_path / "out.ipynb")
    assert source.read_bytes() == before
    first, second = nbformat.read(tmp_path / "out.ipynb", 4).cells
    assert first.outputs[0].data["text/plain"] == "found"
    assert second.outputs[-1].data["text/plain"] == "9.0"
    assert "widget-view" not in json.dumps(second)


def test_run_fails_with_a_cell_and_does_not_replace_the_original_by_half_a_run(tmp_path):
    source = notebook(tmp_path / "a.ipynb", "1", 'Networks.read("absent.csv")', "3")
    before = source.read_bytes()
    done = launcher("run", source, "--out", source, check=False)
    assert done.returncode == 1
    assert "cell 2 failed" in done.stderr
    assert "Traceback" not in done.stderr
    assert source.read_bytes() == before


def test_run_fails_without_a_traceback_when_the_kernel_cannot_start(tmp_path):
    source = notebook(tmp_path / "a.ipynb", "1")
    done = launcher("run", source, env={"BRATTICE_JAVA_OPTS": "-Xmx1k"}, check=False)
    assert done.returncode == 1
    assert "the kernel stopped" in done.stderr
    assert "Traceback" not in done.stderr


def test_run_fails_when_the_kernel_dies(tmp_path):
    source = notebook(tmp_path / "a.ipynb", "Runtime.getRuntime().halt(1);")
    done = launcher("run", source, check=False)
    assert done.returncode == 1
    assert "the kernel stopped" in done.stderr


@pytest.mark.parametrize(
    "content",
    [None, b"", b"a,b\n1,2", b"[]", b"\xff\x00", b'{"nbformat": 4, "cells": [{}], "metadata": {}}'],
)
def test_run_refuses_what_is_not_a_notebook_in_one_line(tmp_path, content):
    source = tmp_path / "a.ipynb"
    if content is not None:
        source.write_bytes(content)
    done = launcher("run", source, check=False)
    assert done.returncode == 2
    (line,) = done.stderr.splitlines()
    assert "a.ipynb" in line


def test_run_reads_a_notebook_that_an_editor_saved_with_a_byte_order_mark(tmp_path):
    source = notebook(tmp_path / "a.ipynb", '"Schacht Süd"')
    source.write_bytes(b"\xef\xbb\xbf" + source.read_bytes())
    assert read(source).cells[0].source == '"Schacht Süd"'


def test_lessons_are_copied_without_overwriting(tmp_path):
    assert lab.copy_lessons(tmp_path) > 1
    (tmp_path / lab.TOUR).write_text("my work")
    (tmp_path / "data" / "wu-1992.csv").unlink()
    assert lab.copy_lessons(tmp_path) == 1
    assert (tmp_path / lab.TOUR).read_text() == "my work"
    assert (tmp_path / "data/wu-1992.csv").read_bytes() == (
        NOTEBOOKS / "data/wu-1992.csv"
    ).read_bytes()


def test_java_home_comes_before_the_path(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(fake_java(tmp_path / "path", "17.0.1") / "bin"))
    monkeypatch.setenv("JAVA_HOME", str(fake_java(tmp_path / "my jdk", "25")))
    assert jvm.find_java().version == 25
    monkeypatch.setenv("JAVA_HOME", str(tmp_path / "gone"))
    assert jvm.find_java().version == 17
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(UserError, match="Java was not found"):
        jvm.find_java()


def test_without_exec_the_status_is_handed_on(monkeypatch):
    monkeypatch.setattr(jvm, "WINDOWS", True)
    assert jvm.become([sys.executable, "-c", "raise SystemExit(7)"]) == 7


@pytest.mark.parametrize(
    ("version", "modules", "complaint"),
    [
        ("1.8.0_392", "", "is Java 8."),
        ("11.0.2", "java.base@11.0.2", "is Java 11."),
        ("21", "java.base@21", "without a compiler"),
    ],
)
def test_doctor_names_a_java_that_will_not_do(tmp_path, version, modules, complaint):
    done = launcher("doctor", env={"JAVA_HOME": fake_java(tmp_path, version, modules)}, check=False)
    assert done.returncode == 1
    (problem,) = [line for line in done.stdout.splitlines() if line.startswith("PROBLEM")]
    assert complaint in problem


def test_a_kernel_with_the_wrong_java_says_so_in_the_cell(tmp_path):
    with Kernel(env={"JAVA_HOME": fake_java(tmp_path, "11.0.2")}) as kernel:
        assert "is Java 11. Install a JDK" in kernel.run("1 + 1", fails=True).error


def test_a_kernel_ends_when_its_server_is_killed():
    server = "import os, support; k = support.Kernel().__enter__(); k.run('1'); os._exit(0)"
    command = [sys.executable, "-c", server]
    with subprocess.Popen(command, cwd=Path(__file__).parent, stdout=subprocess.PIPE) as process:
        assert process.wait(PATIENCE) == 0
        process.communicate(timeout=120)  # The kernel holds the pipe open for as long as it lives.


def test_install_kernel_names_this_python(tmp_path):
    launcher("install-kernel", "--prefix", tmp_path)
    spec = json.loads((tmp_path / "share/jupyter/kernels/brattice/kernel.json").read_text())
    assert spec["argv"][0] == sys.executable


@pytest.mark.parametrize(("base", "complaint"), [("absent", "no kernel"), ("python3", "neither")])
def test_install_kernel_builds_only_on_a_java_kernel(base, complaint):
    done = launcher("install-kernel", "--on", base, check=False)
    assert done.returncode == 2
    assert complaint in done.stderr
