"""Projects as other programs write them, and a reader of VIA's own that shares no code with it."""

import zipfile
from xml.etree import ElementTree
from xml.sax.saxutils import quoteattr

NS = "{urn:QDA-XML:project:1.0}"
CODES = """
<Code guid="care" name="Care" isCodable="false">
  <Code guid="wait" name="Waiting" isCodable="true"><Description>Long waits
  and delays</Description></Code>
  <Code guid="food" name="Food" isCodable="true"/>
</Code>"""


def selection(start, stop, *codes, user="ann", name="", inner="", guid="s"):
    codings = "".join(
        f'<Coding guid="c" creatingUser="{user}"><CodeRef targetGUID="{code}"/></Coding>' for code in codes
    )
    return (
        f'<PlainTextSelection guid="{guid}" name={quoteattr(name)} startPosition="{start}" endPosition="{stop}"'
        f' creatingUser="{user}">{inner}{codings}</PlainTextSelection>'
    )


def on(text, words, *codes, **more):
    """A selection of these words, counted as the standard says."""
    return selection(text.index(words), text.index(words) + len(words), *codes, **more)


def source(name, *inner, more=""):
    return (
        f'<TextSource guid="{name}" name="{name}.txt" plainTextPath="internal://{name}.txt" {more}>'
        f"{''.join(inner)}</TextSource>"
    )


def write_project(path, sources, files, codes=CODES, origin="Other", before="", after="", folder="sources"):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "project.qde",
            f'<Project xmlns="{NS[1:-1]}" name="Study" origin="{origin}">'
            '<Users><User guid="ann" name="Ann"/><User guid="ben" name="Ben"/></Users>'
            f"<CodeBook><Codes>{codes}</Codes></CodeBook>{before}<Sources>{''.join(sources)}</Sources>{after}</Project>",
        )
        for name, content in files.items():
            archive.writestr(f"{folder}/{name if '.' in name else name + '.txt'}", content)
    return path


def codings_in(path):
    """Each coding's code, user and selected characters, and its selection's element."""
    with zipfile.ZipFile(path) as archive:
        root = ElementTree.fromstring(archive.read("project.qde"))
        names = {one.get("guid"): one.get("name") for one in root.iter()}
        for holder in root.iter(f"{NS}TextSource"):
            text = archive.read(holder.get("plainTextPath").replace("internal://", "sources/")).decode()
            for one in holder.iter(f"{NS}PlainTextSelection"):
                words = text[int(one.get("startPosition")) : int(one.get("endPosition"))]
                for coding in one.iter(f"{NS}Coding"):
                    yield names[coding[0].get("targetGUID")], names[coding.get("creatingUser")], words, one


def rewrite(path, change=lambda root: None, change_file=lambda data: data):
    """Edit a project as another program might."""
    with zipfile.ZipFile(path) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    change(root := ElementTree.fromstring(files.pop("project.qde")))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("project.qde", ElementTree.tostring(root))
        for name, data in files.items():
            archive.writestr(name, change_file(data))
