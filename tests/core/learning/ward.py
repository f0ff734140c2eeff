"""Made-up case notes, with labels that no bundled engine knows."""

import random
import re

from core.document import Document, Layer, Span

DRUGS = [
    "阿莫西林", "布洛芬", "二甲双胍", "奥美拉唑", "氯雷他定", "硝苯地平", "头孢克肟",
    "左氧氟沙星", "甲硝唑", "辛伐他汀", "地塞米松", "卡托普利", "罗红霉素", "氨溴索",
]  # fmt: skip
NEW_DRUGS = ["缬沙坦", "格列吡嗪", "阿昔洛韦", "呋塞米", "泼尼松", "西替利嗪"]
DOCTORS = ["林晓舟", "顾明远", "沈若兰", "陆建平", "何雨桐", "苏文静", "赵启明", "许安然"]
FORMS = (
    "患者服用[{drug}]药物，症状减轻。",
    "[{doctor}]PER医生建议改用[{drug}]药物治疗。",
    "第{n}次复查时停用[{drug}]药物，继续观察。",
    "[{doctor}]PER医生查看了{n}号床的病人。",
    "护士给{n}号床的病人服用[{drug}]药物一片。",
    "{n}号床的病人夜里睡得很好。",
)


def sentence(marked, id="s"):
    """From `服用[布洛芬]药物`; the labels are PER, LOC, ORG, 药物 and 部位, and may nest."""
    text, names, opened = "", [], []
    for piece in re.findall(r"\[|\](?:PER|LOC|ORG|药物|部位)|.", marked, re.S):
        if piece == "[":
            opened.append(len(text))
        elif piece.startswith("]"):
            names.append(Span(opened.pop(), len(text), piece[1:]))
        else:
            text += piece
    return Document(id, text, {Layer.SENTENCES: [Span(0, len(text))], Layer.ENTITIES: names})


def notes(count, seed=0, drugs=DRUGS):
    """So many different sentences."""
    chance, found = random.Random(seed), {}
    while len(found) < count:
        values = {"drug": chance.choice(drugs), "doctor": chance.choice(DOCTORS)}
        found[chance.choice(FORMS).format(n=chance.randrange(1, 9999), **values)] = None
    return [sentence(marked, f"s{number}") for number, marked in enumerate(found)]


def reviewed(document):
    sentences = [one.with_attrs(reviewed=True) for one in document.sentences]
    return document.with_layers({Layer.SENTENCES: sentences})


def shown(document):
    return [(document.text_of(name), name.label) for name in document.entities]


def names_by(engine, text):
    return shown(next(engine.tag([Document("", text)])))
