"""What a cell shows, on the real kernel."""

import base64
from xml.etree import ElementTree

import pytest

pytestmark = pytest.mark.xdist_group("kernel")

LOOP = "branch,from,to,resistance,fan_pressure\nin,A,B,1,400\nout,B,A,3,\n"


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


def test_a_pasted_table_becomes_a_variable(kernel):
    assert "<svg" in kernel.run("%%network loop\n" + LOOP).form("image/svg+xml")
    assert float(kernel.run('Splitting.of(loop).solve().flow("in")').text) == pytest.approx(10)


def test_a_table_pasted_from_a_spreadsheet_keeps_its_names_as_text(kernel):
    name = '北"); throw new Error(); // <b>\\u0022$x$'
    pasted = f"branch\tfrom\tto\tresistance\n{name}\tA\tB\t1\n2\tB\tA\t1\n"
    shown = kernel.run("%%network\n" + pasted)
    assert "<b>" not in shown.form("image/svg+xml") + shown.form("text/html")
    assert kernel.run("network.branches().get(0).id()").text == name


def test_a_pasted_table_may_be_longer_than_a_java_literal(kernel):
    rows = [f"{node},{(node + 1) % 50},1,{'long name ' * 200}" for node in range(50)]
    kernel.run("%%network ring\nfrom,to,resistance,name\n" + "\n".join(rows))
    assert kernel.run("ring.branches().size()").text == "50"


def test_a_bad_pasted_table_names_the_place_and_keeps_the_old_variable(kernel):
    kernel.run("%%network kept\n" + LOOP)
    error = kernel.run("%%network kept\n" + LOOP.replace("3,", "three,"), fails=True).error
    assert "resistance" in error
    assert "three" in error
    assert error.startswith("The table, row 3")
    assert len(error.splitlines()) == 1
    assert kernel.run("kept.branches().size()").text == "2"


@pytest.mark.parametrize("name", ["2nd", "class", "a=null;int b"])
def test_a_magic_takes_only_a_variable_name(kernel, name):
    assert "cannot name" in kernel.run(f"%%network {name}\n{LOOP}", fails=True).error
