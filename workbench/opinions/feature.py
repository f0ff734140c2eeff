"""The Second Opinions tab, and the key that walks through it from the text."""

from typing import TYPE_CHECKING, cast

from core.messages import phrase
from workbench.session import Action, Desk, Menu

if TYPE_CHECKING:
    from workbench.opinions.pane import OpinionsPane


def install(desk: Desk) -> None:
    def build() -> "OpinionsPane":
        from workbench.opinions.pane import OpinionsPane

        return OpinionsPane(desk)

    def pane() -> "OpinionsPane":
        return cast("OpinionsPane", desk.show_pane("opinions"))

    desk.add_pane("opinions", phrase("Second Opinions"), build)
    for action in (
        Action("next_disagreement", phrase("Next Disagreement"), lambda: pane().go_on(),
               Menu.GO, ("S",), 60, in_text=True),
        Action("second_opinions", phrase("Ask for Second Opinions"), lambda: pane().ask(),
               Menu.ENGINE, (), 10),
    ):  # fmt: skip
        desk.add_action(action)
