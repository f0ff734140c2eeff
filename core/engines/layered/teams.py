"""The team algorithm, which parts a transliteration from the words that stick to it."""

from collections.abc import Callable, Mapping


def surviving(times: Mapping[str, int], is_word: Callable[[str], bool]) -> set[str]:
    """Of the candidates of one document, with how often each occurs, those that stay.

    A leader and the candidates inside it are a team. The leader's occurrences are taken from all
    of them. If it then falls apart into common words and members that still occur, it is
    discarded, with the members that occurred only inside it.
    """
    left, alive, led = dict(times), set(times), set[str]()
    for leader in sorted(times, key=lambda name: (-len(name), name)):
        if leader not in alive or leader in led:
            continue
        inside = {leader[a:b] for b in range(len(leader) + 1) for a in range(b - 1)}
        members = inside & alive
        rest = {member: left[member] - left[leader] for member in members}
        recurring = {member for member, count in rest.items() if count > 0}
        if _falls_apart(leader, recurring, is_word):
            left.update(rest)
            alive -= members - recurring
        else:
            led |= members - recurring
    return alive


def _falls_apart(leader: str, names: set[str], is_word: Callable[[str], bool]) -> bool:
    cuts = [0]
    for end in range(1, len(leader) + 1):
        parts = (leader[cut:end] for cut in cuts)
        if any(part in names or (part != leader and is_word(part)) for part in parts):
            cuts.append(end)
    return cuts[-1] == len(leader)
