"""What a cell shows, on the real kernel."""

import base64
from xml.etree import ElementTree

import pytest

pytestmark = pytest.mark.xdist_group("kernel")


def test_a_network_draws_itself(kernel):
    answer = kernel.run('Networks.read("data/wu-1992.csv")')
    assert ElementTree.fromstring(answer.form("image/svg+xml")).tag.endswith("svg")
    assert all(output["text/plain"] for output in answer.outputs)
    assert answer.printed == ""


def test_a_matrix_is_a_labelled_table(kernel):
    answer = kernel.run('Networks.read("data/five-nodes.csv").tree(1, 2, 5, 8).meshMatrix()')
    assert answer.form("text/html").count("<tr>") == 1 + 4


def test_a_chart_of_the_users_own_is_a_png(kernel):
    answer = kernel.run('QuickChart.getChart("T", "x", "y", "s", null, new double[] {1, 4, 9})')
    assert base64.b64decode(answer.form("image/png")).startswith(b"\x89PNG")


def test_the_parts_of_a_view_come_in_order(kernel):
    answer = kernel.run('View.empty().text("a").then(new View.MathPart("x^2")).text("b")')
    assert [output["text/plain"] for output in answer.outputs] == ["a", "x^2", "b"]
    assert answer.form("text/latex") == "$$x^2$$"


def test_show_prints_nothing_of_its_own(kernel):
    assert kernel.run('show("one", 2, null);').text == "one\n2\nnull"


def test_a_picture_that_cannot_be_drawn_says_why_and_the_kernel_lives(kernel):
    answer = kernel.run(
        "new XYChart(10, 10) { public void paint(java.awt.Graphics2D g, int w, int h) {"
        ' throw new InternalError("no font"); } }'
    )
    assert "could not be shown" in answer.text
    assert "no font" in answer.text
    assert kernel.run("6 * 7").text == "42"


def test_bad_input_is_its_message_alone(kernel):
    answer = kernel.run('throw new BadInputException(List.of("row 2: a", "row 3: b"));', fails=True)
    assert answer.error == "row 2: a\nrow 3: b"


def test_a_fault_in_a_cell_shows_the_cells_frames_and_not_the_kernels(kernel):
    error = kernel.run("int half(int n) { return 1 / n; }\nhalf(0)", fails=True).error
    assert "java.lang.ArithmeticException: / by zero" in error
    assert "half(" in error
    assert "jjava" not in error


def test_a_wrong_exercise_gives_the_hint_and_does_not_fail(kernel):
    assert kernel.run('check(3.0, 4.0, "Square it.");').text == "Not yet. Square it."
