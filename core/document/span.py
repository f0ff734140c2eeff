"""A labelled range of code points."""

import json
from typing import Any, NamedTuple, NoReturn


class Attrs(dict[str, Any]):
    """A span's attributes: JSON values in a mapping that never changes, so that spans can hash.

    Judou gives these a meaning, and carries any others along:

    - `by`: `"person"` when someone made or confirmed the span in the workbench;
    - `confidence`: an engine's probability that the span is right;
    - `reviewed`: true on a sentence that someone has read through;
    - `note`: free text;
    - `status`: `"opt"` on a key span that a response may leave out (MUC);
    - `alt`: other acceptable texts of a key span, joined by `|` (MUC);
    - `full_name`: what an abbreviation stands for.
    """

    __slots__ = ()

    def __hash__(self) -> int:  # type: ignore[override]
        try:
            return hash(frozenset(self.items()))
        except TypeError:
            return hash(frozenset(self))

    def __reduce__(self) -> tuple[type["Attrs"], tuple[dict[str, Any]]]:
        return Attrs, (dict(self),)

    def _refuse(self, *args: object, **kwargs: object) -> NoReturn:
        raise TypeError("Attrs never change; use Span.with_attrs")

    __setitem__ = __delitem__ = __ior__ = _refuse
    clear = pop = popitem = setdefault = update = _refuse


NO_ATTRS = Attrs()


class Span(NamedTuple):
    """The code points from `start` up to, but not including, `end`."""

    start: int
    end: int
    label: str | None = None
    attrs: Attrs = NO_ATTRS

    @property
    def by_person(self) -> bool:
        return self.attrs.get("by") == "person"

    @property
    def reviewed(self) -> bool:
        return self.attrs.get("reviewed") is True

    @property
    def confidence(self) -> float | None:
        value = self.attrs.get("confidence")
        return value if isinstance(value, int | float) else None

    def with_attrs(self, **changes: Any) -> "Span":
        """A copy with these attributes set; `None` removes one."""
        merged = {**self.attrs, **changes}
        return self._replace(attrs=Attrs({k: v for k, v in merged.items() if v is not None}))

    def overlaps(self, other: "Span") -> bool:
        return self.start < other.end and other.start < self.end

    def covers(self, other: "Span") -> bool:
        return self.start <= other.start and other.end <= self.end

    def crosses(self, other: "Span") -> bool:
        """Whether the two overlap while neither lies inside the other."""
        return self.overlaps(other) and not self.covers(other) and not other.covers(self)


def reading_order(span: Span) -> tuple[int, int, str, str]:
    """Sort key: by start, outer before inner, and the same on every run."""
    attrs = json.dumps(span.attrs, sort_keys=True) if span.attrs else ""
    return span.start, -span.end, span.label or "", attrs
