"""The Rules pane, and the action that asks it for rules to mend an error."""

from typing import Any

from PySide6.QtWidgets import QWidget

from core.messages import phrase
from workbench.rules.store import RuleStore
from workbench.session import Action, Desk, Menu


def install(desk: Desk) -> None:
    store = RuleStore(desk.session)

    def build() -> QWidget:
        from workbench.rules.pane import RulesPane

        return RulesPane(desk, store)

    def suggest() -> None:
        pane: Any = desk.show_pane("rules")
        pane.suggest()

    desk.add_pane("rules", phrase("Rules"), build)
    title, keys = phrase("Suggest Rules"), ("Ctrl+Shift+R",)
    desk.add_action(Action("suggest_rules", title, suggest, Menu.ENGINE, keys, 30, contextual=True))
