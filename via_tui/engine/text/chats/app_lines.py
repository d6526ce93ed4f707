"""What a chat app writes itself: marks for media, deletions and edits, and news of who came and went."""

import re
from collections.abc import Container

from via_tui.engine.base.patterns import lazy_pattern

OWN_MARK = "\u200e"
"""WhatsApp on an iPhone puts this invisible mark before its own words, in any language."""

_MEDIA = r"(?:image|photo|video|video note|audio|voice message|sticker|gif|contact card|album|file|poll|location)"
_MEDIA_ABROAD = r"bild|dokument|image[nm]|immagine|afbeelding|v[íi]d[ée]o|áudio|documento?|figurinha"
_FILE = r"\.(?:jpe?g|png|gif|webp|heic|mp[34]|mov|opus|m4a|ogg|pdf|docx?|xlsx?|pptx?|vcf|zip|txt)"
_ATTACHMENTS = (
    r"<(?![a-z]++>)[^\W\d][^<>]{1,200}+>",  # <Media omitted>, in any language
    rf".{{1,200}}{_FILE} \(\w++(?: \w++){{1,2}}\)",  # IMG-1.jpg (file attached)
    rf"\S{{1,200}}{_FILE}",
    r".{0,200}\bdocument omitted",
    rf"(?i:{_MEDIA}|{_MEDIA_ABROAD}) (?:weggelassen|omitid[oa]|absente?|omise?|omess[ao]|weggelaten|ocultad[oa])",
    rf"\[\W{{0,8}}(?i:{_MEDIA})\b[^\[\]]{{0,100}}\]",
    r"Image|Attachment file type: .*|\{(?:Attachments|Embed|Reactions|Stickers)\}",
    r"(?i:location: https://\S++|live location shared)",
    r"POLL:|OPTION: .*",
)
_DELETIONS = (
    r"(?:This message was|You) deleted(?: this message)?(?: (?:by|as) admin.{0,80})?",
    r"Diese Nachricht wurde gelöscht|Du hast diese Nachricht gelöscht",
    r"Ce message a été supprimé|Vous avez supprimé ce message",
    r"Se eliminó este mensaje|Este mensaje fue eliminado|Eliminaste este mensaje",
    r"(?:Esta m|Essa m|M)ensagem (?:foi )?apagada|Questo messaggio è stato eliminato|Dit bericht is verwijderd",
    r"null|Waiting for this message.*",
)
_CALLS_AND_NEWS = (
    r"Missed (?:group )?(?:voice|video) call(?:[,.] .{1,40})?|(?:Voice|Video) call[,.] (?:\d++ \w++|No answer)",
    r"Messages (?:and calls|to this \w++(?: and calls)?) are (?:now secured with )?end-to-end encrypt.*",
    r"Your security code with .* changed.*|You[’']re now an admin|Disappearing messages were turned .*",
    r"(?:has )?joined (?:#\S++|the channel).*",
)
_THREADS = (
    r"(?:Reacted to|Replying to|Removed an? \S++ reaction from) [\"“].*",
    r"\[(?:In reply to|Forwarded from) .{1,200}\]",
    r"\d++ repl(?:y|ies)(?: ?Last reply .*)?|Last reply .{1,40} ago(?: ?View thread)?|View thread",
)
_OWN_LINE = lazy_pattern(rf"(?:{'|'.join((*_ATTACHMENTS, *_DELETIONS, *_CALLS_AND_NEWS, *_THREADS))})\.?")
_ENDINGS = (
    r"<[^<>]{0,40}(?:edit|bearbeitet|modifi|bewerkt)[^<>]{0,20}>",
    rf"<\w++ ?: [^<>]{{1,200}}{_FILE}>",
    rf"\b(?i:{_MEDIA}) omitted",
    r"\(edited\)",
)
_OWN_ENDING = lazy_pattern(rf"(?:{'|'.join(_ENDINGS)})$")
_SIGNS = (
    rf"(?:^|: ) *+(?:{'|'.join(_THREADS)})$",
    r"\(edited\)$|\w :[a-z_]{2,40}+:$|joined #\w|<Media omitted>|Messages and calls are end-to-end|created group [\"“]",
)
_SIGN = lazy_pattern("|".join(_SIGNS), re.MULTILINE)
_EMOJI_NAME = lazy_pattern(r"(?<![\w/]):(?:[a-z][a-z\d_-]{1,40}+|[+-]1):(?!\w)")
"""Slack and Discord copy an emoji as its name, such as :smile:."""

_ABOUT_THE_GROUP = (
    r"created (?:this group$|group [\"“])|joined using |pinned a message$|changed their phone number"
    r"|(?:changed|deleted) (?:the|this) (?:subject (?:from|to) [\"“]|group\S{0,2} (?:name|icon|description|settings))"
    r"|turned o(?:n|ff) disappearing messages"
)
_EVENT = lazy_pattern(rf"(?P<who>.{{1,80}}?) (?:{_ABOUT_THE_GROUP}|left$|(?:added|removed) (?P<whom>[^,]++))")
_DEED = lazy_pattern(r" (?:added|changed|created|removed|pinned) ")


def typed(line: str, has_attachment: bool) -> str:
    """The line without what the app wrote, which may be all of it."""
    if line.startswith(OWN_MARK):
        return ""
    plain = line.replace(OWN_MARK, "")
    if _OWN_LINE.fullmatch(plain):
        return ""
    caption = line.partition(OWN_MARK)[0] if has_attachment else plain
    rest = _EMOJI_NAME.sub("", _OWN_ENDING.sub("", caption)).strip()
    return "" if _OWN_LINE.fullmatch(rest) else rest


def is_event(line: str, members: Container[str]) -> bool:
    """Whether it is news of the group, such as "Ida added Ben", which an iPhone puts under someone's name."""
    event = _EVENT.match(line)
    people = (event["who"], event["whom"] or "you") if event else ()
    return bool(people) and all(one.lower() == "you" or one.lstrip("~ ") in members for one in people)


def is_event_with_a_colon(sender: str) -> bool:
    """Whether what seems a name is the start of news such as `Ida changed the subject to "Rents: May"`."""
    return bool(_DEED.search(sender)) or sum(map(sender.count, '"“”„«»')) % 2 == 1


def has_sign_of_an_app(content: str) -> bool:
    return bool(_SIGN.search(content))
