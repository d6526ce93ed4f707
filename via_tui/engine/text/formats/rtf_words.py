"""What the control words of Rich Text (RTF 1.9.1) mean for a reader who wants the text alone."""

import codecs

CHARACTERS = {
    **{"line": "\n", "tab": " ", "emspace": " ", "enspace": " ", "qmspace": " ", "~": " ", "pmartabqr": " "},
    **{"emdash": "—", "endash": "–", "bullet": "•", "lquote": "‘", "rquote": "’", "ldblquote": "“", "rdblquote": "”"},
    **{"-": "\xad", "_": "-", "zwj": "\u200d", "zwnj": "\u200c", "page": "\n", "column": "\n"},
}
PARAGRAPH_ENDS = frozenset(["par", "\n", "\r", "sect"])
CELL_ENDS = frozenset(["cell", "nestcell"])
UNREAD = frozenset(
    [
        *("header", "headerl", "headerr", "headerf", "footer", "footerl", "footerr", "footerf"),
        *(
            "footnote",
            "ftnsep",
            "ftnsepc",
            "ftncn",
            "aftnsep",
            "aftnsepc",
            "aftncn",
            "annotation",
            "atnid",
            "atnauthor",
        ),
        *("info", "colortbl", "filetbl", "listtable", "listoverridetable", "revtbl", "rsidtbl", "template"),
        *(
            "pict",
            "objdata",
            "sp",
            "NeXTGraphic",
            "xe",
            "tc",
            "tcn",
            "bkmkstart",
            "bkmkend",
            "listtext",
            "pntext",
            "pn",
        ),
        # These repeat a drawing, a picture or an inner table for older programs.
        *("shprslt", "nonshppict", "nonesttables"),
    ]
)
"""The groups that hold no text of the document. So does any that begins with \\*, unless it is in `OPTIONAL`."""
OPTIONAL = frozenset(["shpinst", "do", "ud", "fldinst", "cs"])
TEXT_BOXES = frozenset(["shptxt", "dptxbxtext"])
TABLES = frozenset(["fonttbl", "stylesheet", "fldinst", "upr"])
"""The groups whose text says how to read the document."""
LIFT = 4
"""Half-points above the line, enough to be seen."""
CODE_PAGES = {"ansi": 1252, "mac": 10000, "pc": 437, "pca": 850}
SYMBOLS = 42
CHARSETS = {
    **{2: SYMBOLS, 77: 10000, 78: 932, 79: 949, 80: 936, 81: 950, 85: 10006, 86: 10081, 88: 10029, 89: 10007},
    **{128: 932, 129: 949, 130: 1361, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258, 177: 1255, 178: 1256},
    **{0: 1252, 186: 1257, 204: 1251, 222: 874, 238: 1250, 254: 437, 255: 850},
}
"""The code page of each character set that a font may have."""
_CODECS = {
    **{10000: "mac-roman", 10006: "mac-greek", 10007: "mac-cyrillic", 10029: "mac-latin2", 10081: "mac-turkish"},
    **{708: "iso8859-6", 819: "latin-1", 20127: "ascii", 20866: "koi8-r", 28591: "latin-1", 65001: "utf-8"},
}


def decoded(data: bytes, code_page: int) -> str:
    """Raises LookupError if the letters depend on a code page that is unknown."""
    if code_page == SYMBOLS:
        return " "
    if data.isascii():
        return data.decode()
    return codecs.decode(data, _CODECS.get(code_page, f"cp{code_page}"), "replace")
