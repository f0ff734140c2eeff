from tests.workbench.driving import message, settle


def awaited(window):
    """The message that follows the work in hand."""
    settle(window)
    return message()
