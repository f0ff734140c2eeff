import io
import json
import random
import struct
import tracemalloc
import zipfile

import numpy as np
import pytest

from core.engines.model_file import Model, pack_strings, unpack_strings
from core.errors import JudouError

MODEL = Model(
    "crf",
    {"labels": ["人名", None], "depth": 2},
    {
        "table": np.arange(12, dtype=np.int16).reshape(3, 4).T,
        "flags": np.array([True, False]),
        "one": np.array(0.5, np.float32),
        "none": np.zeros((0, 3)),
        "swapped": np.arange(3, dtype=">u4"),
    },
)
MANIFEST = json.dumps({"format": 1, "engine": "crf", "data": {}})


def zipped(members, compression=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", compression) as archive:
        for name, payload in members.items():
            archive.writestr(name, payload)
    return content.getvalue()


def saved(array):
    content = io.BytesIO()
    np.save(content, array)
    return content.getvalue()


def test_a_model_comes_back_whole(tmp_path):
    MODEL.save(tmp_path / "a.model")
    again = Model.load(tmp_path / "a.model")
    assert (again.engine, again.data) == (MODEL.engine, MODEL.data)
    for name, array in MODEL.arrays.items():
        np.testing.assert_array_equal(again.arrays[name], array, strict=True)
    assert again.to_bytes() == MODEL.to_bytes()


def test_strings_are_packed():
    assert unpack_strings(pack_strings(["句读", "", "𠮷"])) == ["句读", "", "𠮷"]


def test_a_newer_model_is_refused_by_name():
    with pytest.raises(JudouError, match=r"next\.model: .*newer Judou"):
        Model.from_bytes(zipped({"model.json": '{"format": 2}'}), "next.model")


@pytest.mark.parametrize(
    "content",
    [
        b"",
        "这不是模型".encode(),
        MODEL.to_bytes()[:-30],
        zipped({"other.txt": "x"}),
        zipped({"model.json": "[]"}),
        zipped({"model.json": "[" * 100_000}),
        zipped({"model.json": MANIFEST.replace("1", "NaN")}),
        zipped({"model.json": MANIFEST.replace('"crf"', "3")}),
        zipped({"model.json": MANIFEST}, zipfile.ZIP_LZMA),
        zipped({"model.json": MANIFEST, "a.npy": saved(np.array([{}], object))}),
        zipped({"model.json": MANIFEST, "a.npy": saved(np.zeros(9))[:-1]}),
        zipped({"model.json": MANIFEST, "a.npy": saved(np.zeros(9)).replace(b"(9,)", b"(-1,)")}),
        zipped({"model.json": MANIFEST, "a.npy": saved(np.zeros(9)).replace(b"9", b"9" * 30)}),
        zipped({"model.json": MANIFEST, "a.npy": saved(np.zeros(9)).replace(b")", b"(")}),
    ],
    ids=lambda content: str(len(content)),
)
def test_a_damaged_model_is_refused_by_name(content):
    with pytest.raises(JudouError, match=r"bad\.model: .*damaged"):
        Model.from_bytes(content, "bad.model")


def test_a_member_cannot_unpack_to_more_than_it_declares():
    content = zipped({"model.json": b" " * 30_000_000})
    content = content.replace(struct.pack("<I", 30_000_000), struct.pack("<I", 100))
    tracemalloc.start()
    try:
        with pytest.raises(JudouError, match="damaged"):
            Model.from_bytes(content)
        assert tracemalloc.get_traced_memory()[1] < 2_000_000
    finally:
        tracemalloc.stop()


def test_changed_bytes_give_our_error_or_change_no_value():
    chance, content, refused = random.Random(0), MODEL.to_bytes(), 0
    for _ in range(1500):
        changed = bytearray(content)
        for _ in range(chance.randint(1, 3)):
            changed[chance.randrange(len(changed))] = chance.randrange(256)
        try:
            model = Model.from_bytes(bytes(changed))
        except JudouError:
            refused += 1
            continue
        assert model.data == MODEL.data
        for name, array in model.arrays.items():
            np.testing.assert_array_equal(array, MODEL.arrays[name])
    assert refused > 1000


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(JudouError, match=r"gone\.model: Cannot read"):
        Model.load(tmp_path / "gone.model")
