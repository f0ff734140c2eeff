"""The actions for outside taggers and pipelines. Only they ever start one: no project does."""

from core.messages import phrase
from workbench.session import Action, Desk, Menu


def install(desk: Desk) -> None:
    def tagger() -> None:
        from workbench.outside.dialog import OutsideDialog
        from workbench.widgets.dialogs import present

        present(OutsideDialog(desk.widget, desk.session))

    def pipeline() -> None:
        from workbench.outside.pipelines import choose_pipeline

        choose_pipeline(desk)

    desk.add_action(
        Action("outside_tagger", phrase("Outside Tagger…"), tagger, Menu.ENGINE, (), 20)
    )
    desk.add_action(
        Action("outside_pipeline", phrase("Open a Pipeline…"), pipeline, Menu.ENGINE, (), 20)
    )
