from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication, QLineEdit

from tests.core.marked import marked
from tests.workbench.driving import press, settle


def test_a_dialog_fits_a_screen_that_is_too_small_for_it(open_window):
    window = open_window([marked("a", "[林]PER 到")])
    press("Ctrl+E")
    settle(window)
    dialog = QApplication.activeModalWidget()
    assert dialog.width() < dialog.screen().availableSize().width() < 1000
    press("Esc")


def test_a_folder_that_is_gone_is_not_offered_as_a_file(open_window, tmp_path):
    open_window()
    QSettings().setValue("folder", str(tmp_path / "gone" / "too"))
    press("Ctrl+O")
    dialog = QApplication.activeModalWidget()
    assert Path(dialog.directory().path()) == tmp_path
    assert not dialog.findChild(QLineEdit, "fileNameEdit").text()
    press("Esc")


def test_copying_the_key_of_an_empty_project_says_why_not(open_window):
    window = open_window()
    window.run("copy_set")
    assert "no set to copy" in window.status.currentMessage()
