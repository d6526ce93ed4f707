"""One talk as each program saves it, and two articles as each newspaper database exports them."""

import json

TALK = [
    (3, "Ida Vance", "What went up?"),
    (65, "Ben Low", "The rent of the"),
    (67, "Ben Low", "corner shop."),
    (70, "Ida Vance", "By much?"),
]


def talk(layout, opening=""):
    return opening + "".join(
        layout.format(
            n=n, s=s, ms=s * 1000, m=f"{s // 60:02}:{s % 60:02}", loose=f"0:{s // 60}:{s % 60}", who=who, says=says
        )
        for n, (s, who, says) in enumerate(TALK, 1)
    )


_SEGMENTS = [{"start": s + 0.25, "end": s + 2, "text": f" {says}", "speaker": who} for s, who, says in TALK]
RECORDINGS = {
    "zoom": talk("{n}\n00:{m}.000 --> 00:{m}.900\n{who} (they/them): {says}\n\n", "WEBVTT\n\n"),
    "voices": talk(
        "NOTE heard\ntwice\n\ncue {n}\n{m}.000 --> {m}.900 line:0 align:end\n<v.loud {who}><i>{says}</i></v>\n\n",
        "WEBVTT - rents\nKind: captions\n\nSTYLE\n::cue { color: red }\n\nREGION\nid:top\n\n",
    ),
    "srt": talk('{n}\n00:{m},000 --> 00:{m},900\n{{\\an8}}<font color="red">>> {who}: {says}</font>\n\n'),
    "sbv": talk("0:{m}.000,0:{m}.900\n[{who}] {says}\n\n"),
    "teams": talk("{loose}.0 --> {loose}.900\n{who}\n{says}\n"),
    "whisper": talk("[{m}.000 --> {m}.900]  {who}: {says}\n"),
    "whisper in seconds": talk("[{s}.00s -> {s}.90s] [{who}]: {says}\n"),
    "tsv": talk("{ms}\t{n}99000\t{who}\t{says}\n", "start\tend\tspeaker\ttext\n"),
    "json": json.dumps({"text": "all", "segments": _SEGMENTS, "word_segments": [{"word": "all"}] * 9}),
    "name above": talk("{who}\n00:{m}\n{says}\n"),
    "name below": talk("{m}\n{who}\n{says}\n"),
    "otter": talk("{who}  {m}  \n{says}\n\n"),
}

ARTICLES = [
    ("Rents rise in the old town", "Port Echo", "Ida Vance", 3, "Rents rose again.", "Mayor: a sore one."),
    ("Ferry is sold at last", "Dale Post", "Ben Low", 14, "IN May it was sold.", "No one wept."),
]


def export(layout, opening="", closing=""):
    names = ("title", "source", "by", "day", "one", "two")
    articles = (layout.format(n=n, **dict(zip(names, one, strict=True))) for n, one in enumerate(ARTICLES, 1))
    return opening + "".join(articles) + closing


EXPORTS = {
    "lexisnexis": export(
        "    {n} of 2 DOCUMENTS\n\n   {source}\n\n   May {day}, 2019 Friday\n   Late Edition\n\n{title}\n\n"
        "BYLINE: By {by}\n\nSECTION: City; Pg. 4\n\nLENGTH: 1,200 words\n\nHIGHLIGHT: Read all\nabout it\n\n"
        "{one}\n\n{two}\n\nGRAPHIC: A photo\n\nLOAD-DATE: June 1, 2019\n\nODD-CODE: X\n\n"
        "   Copyright 2019 {source}\n   All Rights Reserved\n\n",
        "Download Request: All\nTime Of Request: today\n\nSOURCE: Papers\n\n",
    ),
    "nexis uni": export(
        "{title}\n{source}\nMay {day}, 2019 Friday\n\nCopyright 2019 {source} All Rights Reserved\n"
        "Section: City; Pg. 4\nLength: 1200 words\nByline: {by}\nBody\n\n{one}\n\n{two}\n\nGraphic\n\nA photo\n\n"
        "Classification\n\nLanguage: ENGLISH\n\nLoad-Date: June 1, 2019\n\nEnd of Document\n",
        "Date and Time: May 20, 2019\nJob Number: 7\nDocuments (2)\n1. Rents\nClient/Matter: -None-\nNews\n\n",
    ),
    "factiva": export(
        "City\n{title}\n{by}\n1,200 words\n{day} May 2019\n09:30\n{source}\nPECH\n4\nEnglish\n(c) 2019 {source}\n\n"
        "{one}\n\n{two}\n\nDocument PECH000020190503ef530000{n}\n\n",
        closing="Search Summary\n\nText rents\n",
    ),
    "factiva with codes": export(
        "SE\tCity\nHD\t{title}\nBY\tBy {by}\nWC\t1200 words\nPD\t{day} May 2019\nSN\t{source}\nLA\tEnglish\n"
        "CY\tCopyright 2019\n\nLP\n{one}\n\nTD\n{two}\n\nNS\ngcat : General News\n\nPUB\tEcho Ltd\n\n"
        "AN\tDocument PECH000020190503ef530000{n}\n\n"
    ),
    "proquest": export(
        "_" * 60 + "\n\n{title}\n\nAuthor: {by}\n\nAbstract: In short.\n\nFull text: {one}\n{two}\n\n"
        "Location: Port\n\nOdd field: x\n\nPublication title: {source}; Port\n\nPublication date: May {day}, 2019\n\n"
        "Section: City\n\nProQuest document ID: {n}\n\nDatabase: Newsstream\n\n",
        closing="_" * 60 + "\nContact ProQuest\n",
    ),
    "proquest in pages": export(
        "{title}\n\n{by} . {source}\n\nProQuest document link\n\nFULL TEXT\n\n{one}\n\n{two}\n\nDETAILS\n\n"
        "Author:\n\n{by}\n\nPublication title:\n\n{source}\n\nPublication date:\n\n{day} May 2019\n\n"
        "Section:\n\nCity\n\nProQuest document ID:\n\n{n}\n\nDatabase:\n\nNewsstream\n\nLINKS\n\nFind it\n\n"
        "Database copyright 2019 ProQuest LLC.\n\nTerms and Conditions Contact ProQuest\n\n"
    ),
}
