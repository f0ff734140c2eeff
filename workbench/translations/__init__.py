"""The window's strings in Simplified Chinese: a Qt Linguist file, and its compiled form."""

from pathlib import Path

CONTEXT = "judou"
CATALOGUE = Path(__file__).with_name("judou_zh_CN.ts")
COMPILED = CATALOGUE.with_suffix(".qm")
