"""Small corpora written for Judou, with model-labelled keys."""

from dataclasses import dataclass
from pathlib import Path

from core.document import Label, Schema
from core.document.schema import PALETTE
from core.messages import phrase

_FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class Sample:
    """`title` and `description` are shown through `tr`."""

    name: str
    title: str
    description: str
    path: Path
    """A `jsonl` file that holds the texts with their key."""
    schema: Schema | None = None
    """Its own labels; `None` where it uses the default ones."""


_CLINIC_SCHEMA = Schema(
    (
        Label("症状", PALETTE[0], "1", "患者的不适或体征，如“咳嗽”。被否定的也标，但不含“无”字。"),
        Label("疾病", PALETTE[1], "2", "诊断或病史中的病名，连同“急性”“2型”等修饰语。"),
        Label("药物", PALETTE[2], "3", "药品名称，不含剂量和用法。"),
        Label("检查", PALETTE[3], "4", "化验或影像检查的名称，不含结果。"),
        Label("部位", PALETTE[5], "5", "身体部位，连同“左”“右”“双”。在其他名称之内时嵌套标注。"),
    )
)

SAMPLES = (
    Sample(
        "news",
        phrase("Local news"),
        phrase("Reports from an invented city, with a key for names, words and parts of speech."),
        _FOLDER / "news.jsonl",
    ),
    Sample(
        "traditional",
        phrase("News in traditional script"),
        phrase("A few reports in traditional characters, with the same kind of key."),
        _FOLDER / "traditional.jsonl",
    ),
    Sample(
        "clinic",
        phrase("Clinic notes"),
        phrase("Invented case notes with five labels of their own, some of them nested."),
        _FOLDER / "clinic.jsonl",
        _CLINIC_SCHEMA,
    ),
)
