"""Files and text that are dragged onto a window."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QWidget


class Dropping(QObject):
    def __init__(
        self,
        window: QWidget,
        take_files: Callable[[list[Path]], object],
        take_text: Callable[[str], object],
    ) -> None:
        super().__init__(window)
        self._take_files, self._take_text = take_files, take_text
        window.setAcceptDrops(True)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent):
            return False
        data = event.mimeData()
        paths = [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
        text = "" if data.hasUrls() else data.text()
        if not (paths or text.strip()):
            return False
        event.acceptProposedAction()
        if event.type() is QEvent.Type.Drop:
            take = partial(self._take_files, paths) if paths else partial(self._take_text, text)
            # Later, so that the program that was dragged from does not wait on our dialogs.
            QTimer.singleShot(0, self, take)
        return True
