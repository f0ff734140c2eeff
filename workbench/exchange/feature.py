"""File ▸ Import and File ▸ Export."""

from core.messages import phrase
from workbench.session.actions import Action, Menu
from workbench.session.desk import Desk


def install(desk: Desk) -> None:
    def import_files() -> None:
        from workbench.exchange.import_dialog import import_into

        import_into(desk.session, desk.widget)

    def export_set() -> None:
        from workbench.exchange.export_dialog import export_from

        export_from(desk.session, desk.widget)

    for name, title, run, key in (
        ("import", phrase("Import…"), import_files, "Ctrl+I"),
        ("export", phrase("Export…"), export_set, "Ctrl+E"),
    ):
        desk.add_action(Action(name, title, run, Menu.FILE, (key,), group=20, icon=name))
