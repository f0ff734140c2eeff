"""What a writer is given: the user's choices, and the account to report to."""

from dataclasses import dataclass, field

from core.document import Document
from core.formats.account import Account, Notice

SEPARATORS = {"tab": "\t", "space": " "}


@dataclass(frozen=True)
class WriteOptions:
    format: str | None = None
    encoding: str = "utf-8"
    by_word: bool = False
    """In `bio`, `bmes` and `bioes`, a line holds a word, not a character."""
    separator: str = "\t"
    """Between the columns of those formats."""
    markers: bool = False
    """In those formats, `# newdoc id` begins each document. Many trainers cannot read it."""
    from_engine: bool = False
    """The names are an engine's, except where the documents show a person's work."""


@dataclass
class Target:
    options: WriteOptions = field(default_factory=WriteOptions)
    account: Account = field(default_factory=Account)
    suffix: str = ""
    """Of the file's name, in lower case and without `.gz`."""

    def note(self, notice: Notice, document: Document, n: int = 1, **values: str) -> None:
        self.account.note(notice, document.id, None, n, **values)
