"""The nearest Universal Dependencies tag for a PKU or Penn part of speech."""

_NEAREST = {
    "ADJ": "a ag b z JJ VA",
    "ADP": "p f P LC BA LB SB IN",
    "ADV": "d dg ad vd AD RB",
    "AUX": "vu VC MD",
    "CCONJ": "c CC",
    "DET": "DT",
    "INTJ": "e o IJ ON UH",
    "NOUN": "n an vn j s t q NN NT M NNB",
    "NUM": "m CD OD",
    "PART": "u y h k AS DEC DEG DER DEV ETC MSP SP",
    "PRON": "r PN PRP",
    "PROPN": "nr ns nt nz NR NNP",
    "PUNCT": "w PU , . : ( ) `` ''",
    "SCONJ": "CS",
    "SYM": "",
    "VERB": "v VV VE",
    "X": "x nx",
}
UPOS = frozenset(_NEAREST)
_UNIVERSAL = {tag: upos for upos, tags in _NEAREST.items() for tag in tags.split()}


def universal(pos: str) -> str:
    """PKU's finer tags, such as `nrf` and `Vg`, go by their first letters."""
    coarser = () if pos.isupper() else (pos[:2].lower(), pos[:1].lower())
    return next((_UNIVERSAL[tag] for tag in (pos, *coarser) if tag in _UNIVERSAL), "X")
