"""The Concordance tab, Edit ▸ Find and Tags ▸ Apply to All."""

from typing import cast

from PySide6.QtWidgets import QWidget

from core.messages import phrase, tr
from workbench.concordance.choices import Choices
from workbench.session.actions import Action, Menu
from workbench.session.desk import Desk

PANE = "concordance"


def install(desk: Desk) -> None:
    session = desk.session
    choices = Choices(session)

    def build() -> QWidget:
        from workbench.concordance.pane import ConcordancePane

        return ConcordancePane(desk)

    def find() -> None:
        from workbench.concordance.pane import ConcordancePane

        cast(ConcordancePane, desk.show_pane(PANE)).look_for(session.selected_text)

    def apply_to_all() -> None:
        from workbench.concordance.apply_dialog import preview

        if offered := choices.at_place():
            preview(session, desk.widget, offered)
        else:
            session.say(tr("Correct a name or a word first, or select some text."))

    desk.add_pane(PANE, phrase("Concordance"), build)
    desk.add_action(
        Action(
            "find", phrase("Find in the Project"), find, Menu.EDIT, ("Ctrl+F",),
            icon="search", contextual=True,
        )
    )  # fmt: skip
    desk.add_action(
        Action(
            "apply_to_all", phrase("Apply to All…"), apply_to_all, Menu.TAGS, ("A",),
            group=40, in_text=True, contextual=True,
        )
    )  # fmt: skip
