from collections import Counter

import pytest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QPlainTextEdit,
)

from tests.core.marked import marked
from tests.workbench.driving import activate, click, names, press, settle, type_text
from workbench.widgets import look


@pytest.fixture
def window(open_window):
    return open_window(run=[marked("a", "[林]PER 到 [上海]LOC 。"), marked("b", "[杭州]LOC 。")])


def test_no_two_actions_share_a_key(window):
    keys = Counter(key for action in window.table for key in action.keys)
    assert keys.most_common(1)[0][1] == 1


def test_the_palette_runs_any_action(window):
    press("Ctrl+K")
    assert len(QApplication.activePopupWidget().table.rows) == len(list(window.table))
    type_text("delete tag")
    press("Return")
    assert names(window) == [("上海", "LOC")]


def test_a_rebound_key_works_and_is_kept(application, open_window, window):
    press("F1")
    sheet = QApplication.activeModalWidget()
    type_text("delete tag")
    sheet.recorder.setFocus()
    press("C")
    assert "Confirm Tag" in sheet.notice.text()
    sheet.accept()
    path = window.session.project.path
    application.welcome()
    window = open_window(path=path)
    press("Del")
    assert len(names(window)) == 2
    press("C")
    assert len(names(window)) == 1
    window.table.rebind("delete", None)
    press("Tab", "Del")
    assert names(window) == []


def test_undo_crosses_documents_and_shows_the_place(window):
    press("Tab", "1", "Ctrl+PgDown", "Del", "Ctrl+Z", "Ctrl+Z")
    settle(window)
    assert (window.session.place.document_id, window.session.selected_text) == ("a", "上海")
    assert names(window) == [("林", "PER"), ("上海", "LOC")]
    press("Ctrl+Y", "Ctrl+Y")
    settle(window)
    assert (window.session.place.document_id, names(window)) == ("b", [])


def test_the_history_list_goes_to_any_step(window):
    press("2", "3", "4", "Ctrl+H")
    settle(window)
    dialog = QApplication.activeModalWidget()
    assert [step.title[-4:] for step in dialog.table.rows[:3]] == ["DATE", " ORG", " LOC"]
    for row, label in ((2, "LOC"), (0, "DATE")):
        dialog.table.make_current(row)
        click(dialog.go)
        settle(window)
        assert names(window)[0] == ("林", label)


def test_sets_are_copied_renamed_and_removed(window):
    def do(action, *texts):
        window.run(action)
        for text in texts:
            type_text(text)
            press("Return")
        settle(window)
        activate(window)

    do("copy_set", "mine")
    press("Del")
    assert len(names(window, "a", "mine")) == len(names(window, "a", "corrected")) - 1
    do("rename_set", "mine", "ours")
    assert window.sets.working.currentData() == window.session.working_set == "ours"
    do("remove_set", "ours")
    assert window.session.working_set == "corrected"


def test_the_theme_changes_at_once(application, window):
    window.run("theme_dark")
    settle(window)
    assert look.is_dark() and window.view.grab().toImage().pixelColor(3, 300).lightness() < 60
    window.run("theme_light")
    assert not look.is_dark()


def test_every_control_has_a_name(window):
    for name in window.panes.names:
        window.show_pane(name)
        settle(window)
    kinds = (
        QAbstractButton,
        QAbstractItemView,
        QAbstractSpinBox,
        QComboBox,
        QLineEdit,
        QPlainTextEdit,
    )

    def is_qts_own(widget):
        inner = isinstance(widget.parent(), (*kinds, QHeaderView)) or widget.window() is not window
        return inner or widget.objectName().startswith(("qt_", "Scroll"))

    nameless = [
        f"{type(widget).__name__} in {type(widget.parent()).__name__}"
        for kind in kinds
        for widget in window.findChildren(kind)
        if not (widget.accessibleName() or is_qts_own(widget) or widget.isHidden())
        and not (kind is QAbstractButton and widget.text())
    ]
    assert nameless == []
