"""Reading and working the report panes as a person would."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog

from tests.core.analysis.marked import named
from tests.workbench.driving import activate, focused, press, settle


def documents(*texts):
    return [named(text, f"d{number}") for number, text in enumerate(texts, 1)]


def opened(window, name):
    """A pane, shown and at rest, with the focus in its list."""
    pane = window.show_pane(name)
    settle(window)
    window.run(f"pane_{name}")
    return pane


def column(table, number):
    return [table.model().index(row, number).data() for row in range(len(table.rows))]


def row_of(table, first):
    model, number = table.model(), column(table, 0).index(first)
    return [model.index(number, at).data() for at in range(model.columnCount())]


def click_at(window, widget, point):
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=point)
    settle(window)


def click_row(window, table, number):
    table.scrollTo(table.model().index(number, 0))
    click_at(window, table.viewport(), table.visualRect(table.model().index(number, 0)).center())


def click_tab(window, tabs, number):
    click_at(window, tabs, tabs.tabRect(number).center())


def keys(window, *names):
    for name in names:
        press(name)
        settle(window)


def pick(window, box, text):
    """Choose from a combo box with the arrow keys."""
    box.setFocus()
    steps = box.findText(text) - box.currentIndex()
    keys(window, *["Down" if steps > 0 else "Up"] * abs(steps))


def click_item(window, text):
    """Click an item of the menu that is open."""
    menu = QApplication.activePopupWidget()
    (action,) = (action for action in menu.actions() if action.text() == text)
    click_at(window, menu, menu.actionGeometry(action).center())


def from_menu(window, button, text):
    button.menu().popup(button.mapToGlobal(button.rect().bottomLeft()))
    click_item(window, text)
    if not QApplication.activeModalWidget():
        activate(window)


def give_file(window, path):
    """Answer the file dialog that is open."""
    assert isinstance(QApplication.activeModalWidget(), QFileDialog)
    focused().setText(str(path))
    QApplication.activeModalWidget().accept()
    settle(window)
