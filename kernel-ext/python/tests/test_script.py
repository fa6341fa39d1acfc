"""The script of a checkout that is already built. test_install.py starts from nothing."""

import json
import shutil

import pytest
from support import ROOT, WU, call, fake_java

SCRIPT = ROOT / "brattice"


def test_runs_through_a_link_from_another_folder_in_the_c_locale(tmp_path):
    (tmp_path / "link").symlink_to(SCRIPT)
    shutil.copy(WU, tmp_path / "Schacht Süd.csv")
    done = call(
        "./link", "optimize", "Schacht Süd.csv", "--json", cwd=tmp_path, env={"LC_ALL": "C"}
    )
    assert json.loads(done.stdout)["objective"] == pytest.approx(141_582.48, rel=1e-4)


def test_hands_on_the_status_of_bad_input(tmp_path):
    (tmp_path / "bad.csv").write_text("from,to,resistance\nA,B,much\n")
    done = call(SCRIPT, "solve", tmp_path / "bad.csv", check=False)
    assert done.returncode == 2
    assert "much" in done.stderr


@pytest.mark.parametrize(("version", "number"), [("1.8.0_392", 8), ("11.0.2", 11)])
def test_an_old_java_is_said_in_one_line(tmp_path, version, number):
    done = call(SCRIPT, "lab", env={"JAVA_HOME": fake_java(tmp_path, version)}, check=False)
    assert done.returncode == 2
    (line,) = done.stderr.splitlines()
    assert f"is Java {number}." in line


def test_a_missing_java_is_said_in_one_line(tmp_path):
    for tool in ("bash", "dirname"):
        (tmp_path / tool).symlink_to(shutil.which(tool))
    done = call(SCRIPT, "solve", WU, env={"JAVA_HOME": None, "PATH": tmp_path}, check=False)
    assert done.returncode == 2
    (line,) = done.stderr.splitlines()
    assert "Java was not found" in line


def test_an_unknown_command_gets_the_usage():
    done = call(SCRIPT, "optimise-all", check=False)
    assert done.returncode == 2
    assert "Usage" in done.stderr
