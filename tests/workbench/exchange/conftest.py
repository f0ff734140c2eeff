import pytest
from PySide6.QtWidgets import QMessageBox, QWidget

from core.project import Project
from workbench.session.session import Session


@pytest.fixture
def session(qapp, tmp_path):
    session = Session(Project(tmp_path / "work.judou", create=True))
    yield session
    session.close()


@pytest.fixture
def parent(qtbot, session):
    widget = QWidget()
    qtbot.addWidget(widget)
    widget.show()
    return widget


@pytest.fixture
def settle(qtbot):
    """Wait until a dialog's preview and summary show its choices."""
    return lambda dialog: qtbot.waitUntil(lambda: not dialog.busy, timeout=20_000)


@pytest.fixture
def message(qtbot, parent):
    """Wait for a message box, and return it."""

    def shown():
        return [box for box in parent.findChildren(QMessageBox) if box.isVisible()]

    def wait():
        qtbot.waitUntil(lambda: bool(shown()), timeout=20_000)
        return shown()[0]

    return wait
