"""The widget protocol, on the real kernel. test_browser.py has the front end's side."""

import pytest

pytestmark = pytest.mark.xdist_group("kernel")


def test_the_value_follows_each_slider_in_the_outputs_that_the_cell_made(kernel):
    cell = kernel.run('interact(slider("a", 0, 9, 2), slider("b", 0, 9, 3), (a, b) -> a * b);')
    assert cell.text.endswith("a = 2; b = 3\n6.0")
    assert {m["metadata"]["version"] for m in cell.messages if m["msg_type"] == "comm_open"} == {
        "2.1.0"
    }
    first, second = cell.widgets("FloatSliderModel")
    assert kernel.move(first, 5).text == "a = 5; b = 3\n15.0"
    moved = kernel.move(second, 99)
    assert moved.text == "a = 5; b = 9\n45.0"

    def ids(answer, kind):
        return {content["transient"]["display_id"] for content in answer.of(kind)}

    assert ids(moved, "update_display_data") < ids(cell, "display_data")


def test_a_value_with_more_pictures_than_at_first_loses_none(kernel):
    cell = kernel.run(
        'var wu = Networks.read("data/wu-1992.csv");\n'
        'interact(slider("n", 0, 1, 0), n -> n == 0 ? "none" : Views.of(wu).then(Views.of(wu)));'
    )
    moved = kernel.move(cell.widgets("FloatSliderModel")[0], 1)
    assert moved.form("text/html").count("data:image/svg+xml") == 2


def test_a_failure_is_shown_in_place_and_the_slider_goes_on_working(kernel):
    cell = kernel.run('interact(slider("n", 0, 5, 1), n -> 10 / (int) n);')
    (slider,) = cell.widgets("FloatSliderModel")
    assert "/ by zero" in kernel.move(slider, 0).text
    assert kernel.move(slider, 5).text == "n = 5\n2"


def test_a_slow_function_shows_progress_and_can_be_interrupted(kernel):
    cell = kernel.run(
        'interact(slider("n", 0, 5, 0), n -> { var progress = Progress.start();'
        ' while (n == 1 && !Thread.currentThread().isInterrupted()) progress.report(() -> "busy");'
        " return n; });"
    )
    (slider,) = cell.widgets("FloatSliderModel")
    stopped = kernel.move(slider, 1, interrupt_when=lambda answer: answer.of("comm_msg"))
    notes = [content["data"]["state"]["value"] for content in stopped.of("comm_msg")]
    assert "busy" in notes[0]
    assert "Interrupted" in notes[-1]
    assert kernel.move(slider, 2).text == "n = 2\n2.0"


def test_a_slider_tells_its_state_with_a_label_that_stays_text(kernel):
    cell = kernel.run('interact(slider("$5 to $9", 5, 9, 5), n -> n);')
    (slider,) = cell.widgets("FloatSliderModel")
    kernel.move(slider, 7)
    (reply,) = kernel.tell(slider, {"method": "request_state"}).of("comm_msg")
    assert reply["data"]["state"]["value"] == 7
    assert reply["data"]["state"]["description"] == "＄5 to ＄9"
