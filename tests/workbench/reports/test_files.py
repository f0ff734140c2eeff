"""The HTML and CSV reports."""

import csv
import os
import re
import shutil
import subprocess
from html import unescape
from xml.etree import ElementTree

import pytest

from core.analysis.report import Report
from core.document import Document, Layer, Span
from tests.core.analysis.marked import compared
from workbench.reports.charts import charts
from workbench.reports.csv_report import write_csv
from workbench.reports.html_report import write_html
from workbench.reports.svg import svg_file

SCRIPT = "<script>document.title='run'</script>"
BROWSER = shutil.which("chromium") or shutil.which("google-chrome")


@pytest.fixture
def report():
    """Four errors, with markup and formulas in the text, a label and the id."""
    text = f"上海{SCRIPT}，=1+1，＠青川"
    names = [Span(0, 2, "LOC"), Span(2, 2 + len(SCRIPT), "<b>"), Span(40, 44, "PER")]
    key = Document('"><img src=x>', text, {Layer.ENTITIES: names})
    return Report(compared(key, key.with_layers({Layer.ENTITIES: [Span(45, 48, "LOC")]})))


def test_the_csv_keeps_its_chinese_and_holds_no_formula(report, tmp_path):
    write_csv([report], tmp_path / "e.csv")
    assert (tmp_path / "e.csv").read_bytes().startswith(b"\xef\xbb\xbflayer,")
    with (tmp_path / "e.csv").open(encoding="utf-8-sig", newline="") as stream:
        rows = list(csv.DictReader(stream))
    assert [row["text"] for row in rows] == ["上海", SCRIPT, "'=1+1", "'＠青川"]
    assert not any(cell[:1] in tuple("=+-@＠") for row in rows for cell in row.values())


def test_the_page_stands_alone_and_escapes_everything(report, tmp_path):
    write_html([report], SCRIPT, "run", [SCRIPT], tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert page.count("<script>") == 1 and "<img" not in page and "<b></" not in page
    assert not re.search(r"https?:|<link|url\(", page)


def test_a_picture_stands_alone_as_svg(report):
    picture = ElementTree.fromstring(svg_file(charts(report, 200)[0]))
    assert {"<b>", "LOC", "missing"} <= {element.text for element in picture.iter()}


# The page lets no other script run, so a frame around it does the clicking.
DRIVER = """<!DOCTYPE html><meta charset="utf-8"><iframe src="r.html"></iframe><output></output>
<script>onload = () => {
  const page = frames[0].document, search = page.querySelector("input"), seen = [page.title];
  const note = () => seen.push([...page.querySelectorAll(".errors tbody tr")]
    .filter(row => row.offsetHeight).map(row => row.dataset.text).join(" "));
  note();
  page.querySelector('[aria-label="LOC → missing"]').dispatchEvent(new Event("click"));
  note();
  page.querySelector(".filter button").click();
  search.value = "1+1";
  search.dispatchEvent(new Event("input"));
  note();
  document.querySelector("output").textContent = seen.join("|");
}</script>"""


@pytest.mark.skipif(not BROWSER, reason="Chromium is not installed")
def test_in_a_browser_a_click_and_the_filter_list_errors(report, tmp_path):
    write_html([report], "key", "run", [], tmp_path / "r.html")
    (tmp_path / "driver.html").write_text(DRIVER, "utf-8")
    flags = [
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
        "--disable-background-networking", "--disable-component-update",
        "--allow-file-access-from-files", "--dump-dom",
    ]  # fmt: skip
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")
    profile, page = f"--user-data-dir={tmp_path / 'profile'}", (tmp_path / "driver.html").as_uri()
    dom = subprocess.run([BROWSER, *flags, profile, page], capture_output=True, timeout=180).stdout
    seen = unescape(re.search("<output>(.*)</output>", dom.decode())[1]).split("|")
    assert seen == ["run against key", f"上海 {SCRIPT} =1+1 ＠青川", "上海", "=1+1"]
