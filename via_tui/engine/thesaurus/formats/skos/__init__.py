"""SKOS, in Turtle or RDF/XML."""

from via_tui.engine.thesaurus.formats.skos.syntax import read_turtle, read_xml
from via_tui.engine.thesaurus.formats.skos.writer import write_turtle, write_xml

__all__ = ["read_turtle", "read_xml", "write_turtle", "write_xml"]
