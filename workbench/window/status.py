"""The status bar: passing messages, and the progress of whatever is going on."""

import time

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import (
    QDialog,
    QProgressBar,
    QPushButton,
    QStatusBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from core.messages import tr
from workbench.session.jobs import Job, Jobs
from workbench.widgets.plain import named, plain_label

_TICK_MS = 150
_NOTICEABLE = 0.3


def _show_progress(job: Job, bar: QProgressBar) -> str:
    bar.setRange(0, 1000 if job.total else 0)
    bar.setValue(min(1000 * job.steps // job.total, 1000) if job.total else 0)
    return " · ".join(dict.fromkeys(filter(None, (job.title, job.stage_title))))


class StatusBar(QStatusBar):
    def __init__(self, jobs: Jobs) -> None:
        super().__init__()
        self._jobs = jobs
        self._job: Job | None = None
        self._title = plain_label()
        self._bar = named(QProgressBar(textVisible=False), tr("Progress"))
        self._bar.setFixedSize(130, 10)
        self.cancel = QToolButton(autoRaise=True)
        self.cancel.setText(tr("Cancel"))
        self.cancel.setFixedHeight(self.fontMetrics().height() + 2)
        self.cancel.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.cancel.clicked.connect(lambda: self._job and self._job.cancel())
        for widget in (self._title, self._bar, self.cancel):
            self.addPermanentWidget(widget)
        self.setMinimumHeight(self.fontMetrics().height() + 8)
        self._timer = QTimer(self, interval=_TICK_MS)
        self._timer.timeout.connect(self._refresh)
        jobs.changed.connect(self._watch)
        self._refresh()

    def say(self, message: str) -> None:
        self.showMessage(message, 6000 + 60 * len(message))

    def _watch(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _refresh(self) -> None:
        running, since = self._jobs.running, time.monotonic() - _NOTICEABLE
        told = [
            j for j in running if j.title and j.started < since and not (j.modal or j.cancelled)
        ]
        self._job = told[-1] if told else None
        if self._job:
            self._title.setText(_show_progress(self._job, self._bar))
        for widget in (self._title, self._bar, self.cancel):
            widget.setVisible(bool(told))
        if not running:
            self._timer.stop()


class _Waiting(QDialog):
    """Closing it asks the job to stop; it goes only when the job has."""

    def __init__(self, parent: QWidget, job: Job) -> None:
        super().__init__(parent)
        self._job = job
        self.setWindowTitle(job.title or "Judou")
        self.setMinimumWidth(380)
        self._title = plain_label()
        self._bar = named(QProgressBar(textVisible=False), tr("Progress"))
        cancel = QPushButton(tr("Cancel"), autoDefault=False)
        cancel.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        cancel.clicked.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self._title)
        layout.addWidget(self._bar)
        layout.addWidget(cancel, alignment=Qt.AlignmentFlag.AlignRight)
        timer = QTimer(self, interval=_TICK_MS)
        timer.timeout.connect(self._refresh)
        timer.start()
        self._refresh()

    def _refresh(self) -> None:
        title = _show_progress(self._job, self._bar)
        self._title.setText(tr("Stopping…") if self._job.cancelled else title)

    def reject(self) -> None:
        self._job.cancel()

    def closeEvent(self, event: QCloseEvent) -> None:
        self._job.cancel()
        event.ignore()


class ModalProgress(QObject):
    """Holds a window's input back while a modal job runs."""

    def __init__(self, window: QWidget, jobs: Jobs) -> None:
        super().__init__(window)
        self._window, self._jobs = window, jobs
        self._dialogs: dict[Job, _Waiting] = {}
        jobs.changed.connect(self._follow)

    def _follow(self) -> None:
        modal = [job for job in self._jobs.running if job.modal]
        for job in self._dialogs.keys() - modal:
            dialog = self._dialogs.pop(job)
            dialog.hide()
            dialog.deleteLater()
        for job in modal:
            if job not in self._dialogs and not job.over:
                self._dialogs[job] = _Waiting(self._window, job)
                self._dialogs[job].setModal(True)
                self._dialogs[job].show()
