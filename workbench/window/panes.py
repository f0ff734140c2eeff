"""The tabs beneath the text. Each pane is built when it is first shown."""

from collections.abc import Callable

from PySide6.QtWidgets import QSizePolicy, QTabWidget, QVBoxLayout, QWidget

from core.messages import tr


class Panes(QTabWidget):
    def __init__(self) -> None:
        super().__init__(documentMode=True)
        self.setAccessibleName(tr("Reports and tools"))
        self.names: list[str] = []
        self._builders: dict[str, Callable[[], QWidget]] = {}
        self._built: dict[str, QWidget] = {}
        self.tabBar().setAccessibleName(self.accessibleName())
        # A crowded pane must not decide how small the window can be.
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setMinimumHeight(100)

    def add(self, name: str, title: str, build: Callable[[], QWidget]) -> None:
        self.names.append(name)
        self._builders[name] = build
        holder = QWidget()
        QVBoxLayout(holder).setContentsMargins(0, 0, 0, 0)
        self.addTab(holder, tr(title))

    def begin(self, name: object) -> None:
        """Open this pane, or the first, and from now on each that the user turns to."""
        if self.names:
            self.open(str(name) if name in self.names else self.names[0])
        self.currentChanged.connect(lambda index: self.open(self.names[index]))

    @property
    def current_name(self) -> str:
        return self.names[self.currentIndex()] if self.names else ""

    def open(self, name: str) -> QWidget:
        index = self.names.index(name)
        if name not in self._built:
            pane = self._built[name] = self._builders[name]()
            holder = self.widget(index)
            layout = holder.layout() if holder else None
            assert holder and layout is not None
            layout.addWidget(pane)
            holder.setFocusProxy(pane)
        self.setCurrentIndex(index)
        return self._built[name]
