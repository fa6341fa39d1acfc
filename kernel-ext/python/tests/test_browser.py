"""Real JupyterLab, as "brattice lab" starts it, in headless Chromium."""

import json
import os
import shutil
import sys
from pathlib import Path
from urllib.error import HTTPError

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import expect, sync_playwright
from support import OPTIMUM, PATIENCE, TOUR, serving

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
SETTINGS = {
    "notebook-extension/tracker": {"windowingMode": "none"},  # Cells off the screen are drawn too.
    "apputils-extension/notification": {"fetchNews": "false"},
}
SLIDER_CELL = """
var loop = "from,to,resistance,fan_pressure\\nA,B,1,%s\\nB,A,3,";
interact(slider("Fan (Pa)", 100, 1600, 400, 100),
    p -> Splitting.of(Networks.parse(loop.formatted(p))).solve());"""

pytestmark = pytest.mark.xdist_group("browser")


@pytest.fixture(scope="module")
def lessons(tmp_path_factory):
    return tmp_path_factory.mktemp("lab") / "lessons"


@pytest.fixture(scope="module")
def server(lessons):
    settings = Path(os.environ["JUPYTER_CONFIG_DIR"], "lab", "user-settings", "@jupyterlab")
    for name, values in SETTINGS.items():
        file = settings / f"{name}.jupyterlab-settings"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(values))
    with serving([sys.executable, "-m", "brattice", "lab", lessons], lessons.parent) as running:
        yield running


@pytest.fixture
def page():
    if CHROMIUM is None:
        pytest.skip("Chromium is not on the PATH")
    expect.set_options(timeout=PATIENCE * 500)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
        page = browser.new_page(viewport={"width": 1300, "height": 1000})
        page.set_default_timeout(PATIENCE * 500)
        yield page
        browser.close()


def run_all(page):
    expect(page.get_by_text("Brattice | Idle")).to_be_visible()
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator(".lm-Menu [data-command='runmenu:run-all']").click()


def slide_to(page, fraction):
    track = page.locator(".jp-Notebook:visible .noUi-base")
    box = track.bounding_box()
    track.click(position={"x": 2 + fraction * (box["width"] - 4), "y": box["height"] / 2})


def pictures(page):
    return page.locator(".jp-Notebook:visible .jp-OutputArea img")


def test_the_server_is_on_loopback_and_wants_its_token(server):
    assert server.url.startswith("http://127.0.0.1:")
    assert server.get("api/kernelspecs")["default"] == "brattice"
    with pytest.raises(HTTPError, match="403"):
        server.get("api/contents", token="wrong")


def test_lab_opens_on_the_tour_which_runs_and_shows_its_pictures(page, server):
    cells = [cell for cell in nbformat.read(TOUR, 4).cells if cell.cell_type == "code"]
    forms = [output.get("data", {}) for cell in cells for output in cell.outputs]
    saved = sum("image/png" in form or "image/svg+xml" in form for form in forms)
    assert saved >= 3

    page.goto(f"{server.url}?token={server.token}")
    expect(pictures(page)).to_have_count(saved)
    page.get_by_role("menuitem", name="Edit", exact=True).click()
    page.locator(".lm-Menu [data-command='editmenu:clear-all']").click()
    expect(pictures(page)).to_have_count(0)

    run_all(page)
    last_prompt = page.locator(".jp-Notebook:visible .jp-CodeCell .jp-InputPrompt").nth(
        len(cells) - 1
    )
    expect(last_prompt).to_have_text(f"[{len(cells)}]:")
    expect(pictures(page)).to_have_count(saved)
    page.wait_for_function(
        "[...document.querySelectorAll('.jp-OutputArea img')].every(i => i.naturalWidth > 100)"
    )
    expect(page.locator(".jp-OutputArea", has_text=OPTIMUM).first).to_be_attached()
    expect(page.locator("[data-mime-type='application/vnd.jupyter.stderr']")).to_have_count(0)


def test_the_drawing_follows_a_slider_and_is_saved_as_it_stands(page, server, lessons):
    file = lessons / "slider.ipynb"
    spec = {"name": "brattice", "display_name": "Brattice", "language": "java"}
    nbformat.write(
        new_notebook(cells=[new_code_cell(SLIDER_CELL)], metadata={"kernelspec": spec}), file
    )
    page.goto(f"{server.url}lab/workspaces/slider/tree/{file.name}?token={server.token}")
    run_all(page)
    output = page.locator(".jp-Notebook:visible .jp-OutputArea").first
    expect(output).to_contain_text("Fan (Pa) = 400")
    before = pictures(page).first.get_attribute("src")

    slide_to(page, 1)
    expect(output).to_contain_text("Fan (Pa) = 1,600")
    expect(pictures(page).first).not_to_have_attribute("src", before)

    with page.expect_response(lambda r: r.request.method == "PUT" and "api/contents" in r.url):
        page.locator("[data-command='docmanager:save']:visible").click()
    forms = [saved.data for saved in nbformat.read(file, 4).cells[0].outputs]
    assert any("Fan (Pa) = 1,600" in form["text/plain"] for form in forms)
    assert any("image/svg+xml" in form for form in forms)
