"""The cell magics, on the real kernel."""

import pytest

pytestmark = pytest.mark.xdist_group("kernel")

LOOP = "branch,from,to,resistance,fan_pressure\nin,A,B,1,400\nout,B,A,3,\n"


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


def test_a_plan_is_solved_on_the_named_forest(kernel):
    kernel.run(
        'var woods = Forests.read("studies/data/forest_units.csv",'
        ' "studies/data/forest_schedules.csv");'
    )
    rows = [f"income.{period + 1} - income.{period} > 0" for period in range(1, 5)]
    shown = kernel.run("\n".join(["%%plan woods steady", *rows, "npv.0 max"]))
    assert "<table" in shown.form("text/html")
    assert float(kernel.run("steady.objective()").text) == pytest.approx(801304.918734, rel=1e-9)


def test_a_plan_without_a_forest_shows_each_solve_and_keeps_the_last(kernel):
    shown = kernel.run("%%plan\na + b < 41 / < 73\n2*a + b max")
    assert "82" in shown.text
    assert kernel.run("plan.objective()").text == "146.0"


def test_a_fault_in_a_plan_points_at_its_line_in_the_cell(kernel):
    error = kernel.run("%%plan\na + b < 4\na + * b max", fails=True).error
    assert error.startswith("Line 3, column 5")
    assert "^" in error


@pytest.mark.parametrize(
    ("names", "complaint"),
    [("absent", "no variable “absent”"), ("seven", "no variable “seven”"), ("a b c", "too many")],
)
def test_a_plan_needs_a_forest_by_its_name(kernel, names, complaint):
    kernel.run("int seven = 7;")
    assert complaint in kernel.run(f"%%plan {names}\nz max", fails=True).error
