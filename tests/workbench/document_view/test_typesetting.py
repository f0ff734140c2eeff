import random

import pytest
from PySide6.QtGui import QFont

from core.text.characters import can_cut
from workbench.document_view.typesetting import Typesetter, block_at

PIECES = [
    "山",
    "川水",
    "。",
    "𠮷",
    "👨‍👩‍👧",
    "🇨🇳",
    "word ",
    "e\u0301",
    "\t",
    "\u3000",
    "\u2028",
    "\0",
]


def random_text(seed, breaks):
    chance = random.Random(seed)
    pieces = [*PIECES * 40, *breaks]
    return "".join(chance.choice(pieces) for _ in range(chance.choice([0, 1, 50, 3000])))


@pytest.mark.parametrize("breaks", [(), ("\n",), ("\n", "\r\n", "\r") * 9])
@pytest.mark.parametrize("seed", range(8))
def test_lines_tile_the_text_from_either_end(application, seed, breaks):
    text = random_text(seed, breaks)
    setter = Typesetter(text, QFont(), 300)
    forward = [setter.line_at(0)]
    while line := setter.after(forward[-1]):
        assert line.start == forward[-1].stop
        forward.append(line)
    assert forward[-1].end == len(text)
    assert all(can_cut(text, line.start) for line in forward)

    setter = Typesetter(text, QFont(), 300)
    backward = [setter.line_at(len(text))]
    while line := setter.before(backward[-1]):
        backward.append(line)
    assert [line.start for line in backward[::-1]] == [line.start for line in forward]


def test_every_position_of_a_block_gives_that_block():
    chance = random.Random(1)
    text = "\n".join("山川。水" * chance.choice([0, 3, 290, 420, 1500]) for _ in range(14))
    position = 0
    while position < len(text):
        start, end = block_at(text, position)
        assert start == position and end - start < 3300
        assert {block_at(text, at) for at in range(start, end, 7)} <= {(start, end)}
        position = end + (text[end : end + 1] == "\n")


def test_positions_are_code_points(application):
    line = Typesetter("𠮷田😀在", QFont(), 500).line_at(0)
    assert line.end == 4
    assert [line.position_at(line.x(position)) for position in range(5)] == [0, 1, 2, 3, 4]
