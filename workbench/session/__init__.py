"""What the panes of one window share: the project, the place in it, and the work going on."""

from workbench.session.actions import Action, Menu
from workbench.session.desk import Desk
from workbench.session.jobs import Job
from workbench.session.session import Place, Session
from workbench.session.tagger import Choice
from workbench.session.tagging import Stage

__all__ = ["Action", "Choice", "Desk", "Job", "Menu", "Place", "Session", "Stage"]
