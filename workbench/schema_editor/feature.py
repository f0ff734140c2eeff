"""Tags ▸ Labels."""

from core.messages import phrase
from workbench.session.actions import Action, Menu
from workbench.session.desk import Desk
from workbench.widgets.dialogs import present


def install(desk: Desk) -> None:
    def edit_labels() -> None:
        from workbench.schema_editor.dialog import LabelsDialog

        present(LabelsDialog(desk.session, desk.widget))

    desk.add_action(
        Action("labels", phrase("Labels…"), edit_labels, Menu.TAGS, ("Ctrl+L",), 90, icon="labels")
    )
