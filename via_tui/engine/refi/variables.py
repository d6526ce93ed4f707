"""What a project says about its sources: their own variables, their cases with theirs, and their sets."""

from collections import defaultdict
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from via_tui.engine.refi.package import guid_in, kind_of, targets

if TYPE_CHECKING:
    from lxml.etree import _Element as Element

CASE = "case"
"""The attribute with the name of a source's case."""


class Case(NamedTuple):
    name: str
    values: dict[str, str]


class Variables:
    def __init__(self, root: "Element") -> None:
        self._names = {guid_in(one): one.get("name", "") for one in root.iterfind("{*}Variables/{*}Variable")}
        self.cases: dict[str, Case] = {}
        self._cases_of: defaultdict[str, list[str]] = defaultdict(list)
        for one in root.iterfind("{*}Cases/{*}Case"):
            self.cases[guid_in(one)] = Case(one.get("name", ""), self._own_values(one))
            for target in (*targets(one, "SourceRef"), *targets(one, "SelectionRef")):
                self._cases_of[target].append(guid_in(one))
        sets = ((one.get("name", ""), set(targets(one, "MemberSource"))) for one in root.iterfind("{*}Sets/{*}Set"))
        self._sets = [(name, members) for name, members in sets if name and members]

    def cases_of(self, element: "Element") -> list[str]:
        """The GUIDs of the cases that a source or a selection belongs to. NVivo codes it to them."""
        coded = (guid for coding in element.iterfind("{*}Coding") for guid in targets(coding, "CodeRef"))
        return [*self._cases_of.get(guid_in(element), ()), *(guid for guid in coded if guid in self.cases)]

    def values(self, source: "Element", cases: Iterable[str]) -> dict[str, str]:
        """Where several cases or sets give one variable a value, it has them all."""
        own = [self.cases[guid] for guid in dict.fromkeys(cases)]
        pairs = [
            *self._own_values(source).items(),
            *((CASE, case.name) for case in own if case.name),
            *(pair for case in own for pair in case.values.items()),
            *self._of_sets(guid_in(source)),
        ]
        found: defaultdict[str, dict[str, None]] = defaultdict(dict)
        for name, value in pairs:
            found[name][value] = None
        return {name: "; ".join(values) for name, values in found.items()}

    def in_order(self, names: Iterable[str]) -> list[str]:
        """These names, with the variables first and as the project lists them."""
        used = dict.fromkeys(names)
        return list(dict.fromkeys([*(name for name in self._names.values() if name in used), *used]))

    def _own_values(self, element: "Element") -> dict[str, str]:
        found: dict[str, str] = {}
        for one in element.iterfind("{*}VariableValue"):
            value = "".join(child.text or "" for child in one if kind_of(child) != "VariableRef").strip()
            found |= {self._names[guid]: value for guid in targets(one, "VariableRef") if value and guid in self._names}
        return found

    def _of_sets(self, guid: str) -> Iterable[tuple[str, str]]:
        """ATLAS.ti has no variables, and names its sets as in `gender: female` or `gender::female`."""
        for name, members in self._sets:
            variable, _, value = (part.strip(": ") for part in name.partition(":"))
            if not value:
                yield name, "yes" if guid in members else "no"
            elif guid in members:
                yield variable, value
