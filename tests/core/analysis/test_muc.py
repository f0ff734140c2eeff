import json
from pathlib import Path

import pytest

from core.analysis.columns import width
from core.analysis.muc import MucReport
from core.analysis.muc_layout import scores_text, summary_text, write_muc_files
from core.analysis.pairing import pair_documents
from core.document import Document, Layer, Span
from core.exchange import read
from tests.core.analysis.marked import named

CASES = Path(__file__).with_name("muc_cases")


def case_report(name):
    sides = (read(CASES / name / f"{side}.sgml") for side in ("key", "response"))
    return MucReport(pair_documents(*sides).pairs)


def report_of(key, response):
    return MucReport(pair_documents([named(key)], [named(response)]).pairs)


@pytest.mark.parametrize("case", sorted(path.name for path in CASES.iterdir() if path.is_dir()))
def test_case(case):
    expected = json.loads((CASES / case / "expected.json").read_text("utf-8"))
    assert case_report(case).to_json() == expected


def test_the_layout_has_the_published_rows():
    lines = scores_text(case_report("19-thesis-c2")).splitlines()
    assert lines[0] == "* * * SUMMARY SCORES * * *"
    for line in (
        "               POS   ACT| COR PAR  INC| MIS  SPU  NON| REC PRE UND OVG SUB ERR",
        " organizatio   801   934| 684   0    0| 117  250    0|  85  73  15  27   0  35",
        " text          801   934| 608   0   76| 117  250    0|  76  65  15  27  11  42",
        "ALL SLOTS     1602  1868|1292   0   76| 234  500    0|  81  69  15  27   6  39",
        "                                                    P&R      2P&R      P&2R",
        "F-MEASURES                                        74.47     71.19     78.06",
    ):
        assert line in lines
    titles = [line[:4] for line in lines if "SCORES  " in line]
    assert titles == ["SUBT", "SECT", "OBJ ", "SLOT"]


def test_own_labels_get_rows_that_stay_in_line():
    key = Document("d", "咳嗽三天", {Layer.ENTITIES: [Span(0, 2, "症状")]})
    report = MucReport(pair_documents([key], [key]).pairs)
    (row,) = (line for line in scores_text(report).splitlines() if "症状" in line)
    assert width(row) == 78
    assert report.own_labels_to_json()["enamex"]["症状"]["COR"] == 1
    assert report.to_json()["subtask"]["enamex"]["other"]["COR"] == 1


def test_the_listing_has_pairs_then_missing_then_spurious():
    report = report_of("远帆到了[青川]LOC，见[林晓舟]PER。", "[远帆]ORG到了青川，见[林晓]PER舟。")
    assert [line.split() for line in summary_text(report).splitlines() if line] == [
        ["Document", "d"],
        ["TAG", "TYPE", "TEXT", "KEY_TYPE", "RSP_TYPE", "KEY_TEXT", "RSP_TEXT"],
        ["ENAMEX", "cor", "inc", "PERSON", "PERSON", '"林晓舟"', '"林晓"'],
        ["ENAMEX", "mis", "mis", "LOCATION", '"青川"', '""'],
        ["ENAMEX", "spu", "spu", "ORGANIZATION", '""', '"远帆"'],
    ]


def test_both_files_are_written(tmp_path):
    write_muc_files(report_of("[青川]LOC", "青川"), tmp_path / "run.1")
    assert "not available" in (tmp_path / "run.1.scores").read_text("utf-8")
    assert '"青川"' in (tmp_path / "run.1.report-summary").read_text("utf-8")
