from tests.workbench.driving import settle
from tests.workbench.reports.handling import (
    click_row,
    click_tab,
    column,
    documents,
    keys,
    opened,
    pick,
)
from tests.workbench.reports.test_errors_pane import KEY, RUN, strings

LATER = documents("[林晓舟]PER到望溪，去青川大学。", "望溪和望溪都在上海。")


def test_all_runs_are_ranked_and_two_are_set_against_each_other(open_window):
    window = open_window(KEY, response=RUN)
    pane = opened(window, "compare")
    assert column(pane.runs, 0) == ["run"] and not pane.table.rows
    window.session.project.store_run("later", LATER)
    settle(window)
    assert (column(pane.runs, 0), column(pane.runs, 4)) == (["later", "run"], ["50.00", "25.00"])
    assert "From run to later, F1 moves by +25.00" in pane.note.text()
    assert [pane.outcome.tabText(number)[-1] for number in range(3)] == ["4", "1", "1"]
    assert strings(pane) == ["望溪", "林晓舟"]
    click_tab(window, pane.outcome, 1)
    click_row(window, pane.table, 0)
    assert (window.session.place[:3], window.session.against) == (("d2", 7, 9), "later")
    pick(window, pane.a, "later")
    pick(window, pane.b, "run")
    assert strings(pane) == ["望溪", "林晓舟"] and "-25.00" in pane.note.text()
    click_row(window, pane.runs, 0)
    keys(window, "Return")
    assert window.session.response_set == "later"


def test_a_document_that_one_run_lacks_is_neither_fixed_nor_broken(open_window):
    window = open_window(KEY, response=RUN)
    window.session.project.store_run("later", LATER[:1])
    pane = opened(window, "compare")
    assert column(pane.runs, 1) == ["1", "2"]
    assert [listing.count for listing in pane.result.lists] == [2, 0, 1]
