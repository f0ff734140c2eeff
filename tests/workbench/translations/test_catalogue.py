import ast
import re
from string import Formatter

import pytest
from PySide6.QtCore import QTranslator

from workbench.translations import COMPILED, CONTEXT, update

UPDATE = "run `python -m workbench.translations.update`"
HAN = "[\u4e00-\u9fff]"


@pytest.fixture(scope="module")
def catalogue():
    return update.translations()


def differing(catalogue, part_of):
    return {source: text for source, text in catalogue.items() if part_of(source) != part_of(text)}


def test_every_message_is_translated_and_none_is_stale(catalogue):
    assert {source for source, text in catalogue.items() if text} == set(update.messages()), UPDATE


def test_a_translation_has_the_fields_of_its_source(catalogue):
    def fields(text):
        return {part[1:] for part in Formatter().parse(text) if part[1] is not None}

    assert not differing(catalogue, fields)


def test_a_translation_keeps_the_mnemonic(catalogue):
    assert not differing(catalogue, lambda text: re.findall(r"&(\w)", text.upper()))


def test_a_translation_keeps_file_patterns_options_and_the_ellipsis(catalogue):
    assert not differing(catalogue, lambda text: re.findall(r"\(\*[^)]*\)|--[a-z-]+|…$", text))


def test_chinese_takes_full_width_punctuation(catalogue):
    assert not [text for text in catalogue.values() if re.search(f"{HAN}[,.:;?!]( |$|{HAN})", text)]


def test_the_compiled_file_gives_what_the_catalogue_holds(qapp, catalogue):
    compiled = QTranslator()
    assert compiled.load(str(COMPILED))
    assert {source: compiled.translate(CONTEXT, source) for source in catalogue} == catalogue, (
        UPDATE
    )


def is_put_together(argument):
    match argument:
        case ast.JoinedStr() | ast.BinOp() | ast.Call(func=ast.Attribute(attr="format" | "join")):
            return True
        case ast.IfExp(body=one, orelse=other):
            return is_put_together(one) or is_put_together(other)
    return False


@pytest.mark.parametrize(
    "code", ['f"{n} names"', '"a" + b', '"%d" % n', '"{}".format(n)', '"a" if b else f"{c}"']
)
def test_a_message_that_is_put_together_is_recognised(code):
    assert is_put_together(ast.parse(code, mode="eval").body)


def test_no_message_is_put_together():
    arguments = update.message_arguments()
    assert not [f"{path}:{one.lineno}" for path, one in arguments if is_put_together(one)]


def test_updating_keeps_what_is_known_and_marks_what_is_new(tmp_path, monkeypatch):
    (tmp_path / "core").mkdir()
    (tmp_path / "core" / "some.py").write_text('tr("<A> & B"); tr_count(n, "one", "many")', "utf-8")
    monkeypatch.setattr(update, "ROOT", tmp_path)
    monkeypatch.setattr(update, "CATALOGUE", tmp_path / "some.ts")
    assert update.write_catalogue({"<A> & B": "<甲> & 乙", "gone": "旧"}) == 2
    assert update.translations() == {"<A> & B": "<甲> & 乙", "one": "", "many": ""}
    assert update.CATALOGUE.read_text("utf-8").count('type="unfinished"') == 2
