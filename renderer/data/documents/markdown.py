"""One Markdown or plain text document as a title, front matter and sections."""

import re
from dataclasses import dataclass, field
from pathlib import Path

import yaml
from markdown_it import MarkdownIt
from markdown_it.token import Token

from renderer.errors import InputError, Mistake, Place

_PARSER = MarkdownIt("commonmark").enable("table")
_FRONT_MATTER = re.compile(r"\A---[ \t]*\n(.*?)\n(?:---|\.\.\.)[ \t]*(?:\n|\Z)", re.DOTALL)
# In plain text, a heading is a few words alone on a line, in capitals or before a colon.
_PLAIN_HEADING = re.compile(
    r"^(?:([A-Z][A-Z &]{2,40}):?|(\w+(?: \w+){0,3}):)[ \t]*$(?!\n[=-]{2})", re.MULTILINE
)


@dataclass(frozen=True)
class Block:
    text: str
    listed: bool = False
    level: int = 0


@dataclass(frozen=True)
class Document:
    title: str | None
    matter: dict[str, str | list[str]]
    blocks: list[Block]
    sections: dict[str, list[Block]] = field(default_factory=dict)


def parse_document(text: str, path: Path) -> Document:
    """The sections are the highest headings below the title; deeper headings stay in their section."""
    matter, body = _front_matter(text.replace("\r\n", "\n"), path)
    if path.suffix.lower() == ".txt":
        body = re.sub(
            r"^[ \t]*• ?", "- ", re.sub(r"^[ \t]+", "", body, flags=re.MULTILINE), flags=re.MULTILINE
        )
        body = _PLAIN_HEADING.sub(lambda line: f"\n## {line[2] or line[1].capitalize()}\n", body)
    blocks = _blocks(_PARSER.parse(body))
    title = matter.pop("title", None)
    if blocks and blocks[0].level == 1 and sum(block.level == 1 for block in blocks) == 1:
        heading = blocks.pop(0)
        title = title or heading.text

    document = Document(title if isinstance(title, str) else None, matter, [b for b in blocks if not b.level])
    highest = min((block.level for block in blocks if block.level), default=None)
    section: list[Block] = []
    for block in blocks:
        if block.level == highest:
            section = document.sections.setdefault(re.sub(r"^\d+[.)]\s+|:$", "", block.text), [])
        elif not block.level:
            section.append(block)
    return document


def _front_matter(text: str, path: Path) -> tuple[dict[str, str | list[str]], str]:
    found = _FRONT_MATTER.match(text)
    if not found:
        return {}, text
    try:
        values = yaml.load(found[1], yaml.BaseLoader)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        place = Place(str(path), mark.line + 2 if mark else 1)
        remedy = "Put quotes around values that hold a colon or a bracket."
        raise InputError(Mistake("the front matter is not valid YAML", remedy, place)) from None
    if not isinstance(values, dict):
        return {}, text
    matter = {
        key: value
        for key, value in values.items()
        if isinstance(value, str)
        or (isinstance(value, list) and all(isinstance(item, str) for item in value))
    }
    return matter, text[found.end() :]


def _blocks(parsed: list[Token]) -> list[Block]:
    blocks, depth, level = [], 0, 0
    for token in parsed:
        if token.tag == "li":
            depth += token.nesting
        elif token.type.startswith("heading"):
            level = int(token.tag[1]) if token.nesting > 0 else 0
        elif token.type == "inline":
            parts = (
                " " if child.tag == "br" else child.content
                for child in token.children or []
                if child.type in ("text", "code_inline") or child.tag == "br"
            )
            if text := " ".join("".join(parts).split()):
                blocks.append(Block(text, depth > 0, level))
    return blocks
