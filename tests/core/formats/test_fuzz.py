"""Whatever the input, reading ends in sound documents or in a JudouError."""

import gzip
import json
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.errors import JudouError
from core.exchange import Account, read
from core.exchange.writing import rendered
from core.formats.table import READABLE, WRITABLE
from core.formats.target import WriteOptions
from tests.core.formats.helpers import parsed
from tests.core.formats.samples import SAMPLES, docx

SCRAPS = [
    *"\t\n \u3000()[]{}<>/\\|#\"',:;=-_*0159aBO😀", "\r", "\n\n", "-1", "9" * 30, "null", "true",
    "[]", "{}", "1.5", "\\ud800", "&#0;", "]nt", "<S>", "</ENAMEX>", "<LEX>", "B-", "[@", "#X*]",
]  # fmt: skip
VALUES = st.sampled_from(
    [None, True, -1, 0, 3, 2**70, 1.5, "", "甲", [], [[]], [1], {}, {"a": 1}, [{}]]
)


def read_and_write(content, format, to="jsonl"):
    try:
        documents, _ = parsed(content, format=format)
    except JudouError as error:
        assert error.source
        assert "\n" not in str(error)
        return
    assert [document.fault() for document in documents] == [None] * len(documents)
    "".join(rendered(documents, None, WriteOptions(to), Account())).encode()


@st.composite
def damaged(draw, sample):
    for _ in range(draw(st.integers(1, 4))):
        at = draw(st.integers(0, len(sample)))
        cut = draw(st.sampled_from([0, 0, 1, 1, 3, 20]))
        sample = sample[:at] + draw(st.sampled_from(["", *SCRAPS])) + sample[at + cut :]
    return sample


@pytest.mark.parametrize("format", SAMPLES)
@settings(max_examples=80)
@given(data=st.data())
def test_damaged_files(format, data):
    content = data.draw(damaged(SAMPLES[format]))
    to = data.draw(st.sampled_from([name for name in WRITABLE if name != "spacy"]))
    read_and_write(content, data.draw(st.sampled_from([format, format, None])), to)


@given(
    content=damaged("T1\tPER 0 2\t小王\nT2\tORG 3 4;5 7\t北 大学\nA1\tRank T1 2\n#1\tNote T2\t好\n")
)
def test_damaged_brat(tmp_path, content):
    (tmp_path / "a.txt").write_bytes("小王在北京大学".encode())
    (tmp_path / "a.ann").write_bytes(content.encode())
    with suppress(JudouError):
        assert [document.fault() for document in read(tmp_path, "brat")] == [None]


@pytest.mark.parametrize(
    "packed",
    [docx("<w:p><w:r><w:t>青川</w:t></w:r></w:p>"), gzip.compress("青川".encode(), mtime=0)],
    ids=["docx", "gzip"],
)
def test_each_byte_of_a_packed_file_damaged(packed):
    for at in range(len(packed)):
        for flip in (1, 255):
            read_and_write(packed[:at] + bytes([packed[at] ^ flip]) + packed[at + 1 :], None)


@pytest.mark.parametrize("scrap", ["\n", " ", "<a ", "<!--", "[", "(", '"', "#", "a,", "甲/"])
def test_long_runs_of_one_thing_end(scrap):
    for format in (None, "muc", "html", "pku"):
        read_and_write(scrap * 20_000 + "甲", format)


def with_a_value_replaced(draw, value):
    if not value or not isinstance(value, list | dict) or draw(st.integers(0, 5)) == 0:
        return draw(VALUES)
    key = draw(st.sampled_from(list(value) if isinstance(value, dict) else range(len(value))))
    value[key] = with_a_value_replaced(draw, value[key])
    return value


@pytest.mark.parametrize("format", ["jsonl", "doccano", "label-studio", "cluener", "prodigy"])
@settings(max_examples=120)
@given(data=st.data())
def test_json_of_the_wrong_shape(format, data):
    content = json.dumps(with_a_value_replaced(data.draw, json.loads(SAMPLES[format])))
    read_and_write(content, data.draw(st.sampled_from([format, None])))


@settings(max_examples=200)
@given(
    st.sampled_from([b"", b"", b"\x1f\x8b", b"PK\x03\x04", b"\xff\xfe"]),
    st.binary(max_size=60),
    st.sampled_from([None, *READABLE]),
)
def test_any_bytes(start, content, format):
    read_and_write(start + content, format)


@pytest.mark.parametrize("format", [name for name in SAMPLES if name not in ("text", "segmented")])
def test_every_sample_as_every_other_format(format):
    for sample in SAMPLES.values():
        read_and_write(sample, format)


@pytest.mark.parametrize(
    ("format", "content"),
    [
        ("jsonl", '{"text": "甲", "meta": ' + "[" * 5000 + "]" * 5000 + "}"),
        ("jsonl", '{"text": "甲", "meta": {"a": ' + "[" * 500 + "]" * 500 + "}}"),
        ("muc", '<ENAMEX TYPE="X">' * 5000),
        ("ctb", "(NP " * 5000),
        ("sinica", "NP(Head:" * 5000 + ")"),
        ("yedda", "[@甲" * 5000 + "#X*]" * 5000),
        ("pku", "[甲/n " * 5000 + "乙/n]nt " * 5000),
    ],
    ids=lambda value: value[:8],
)
def test_deep_nesting_is_refused(format, content):
    with pytest.raises(JudouError, match="nested more than 200 deep"):
        parsed(content, format=format)
