"""What the data calls its nodes: a column `artistName` or a file `airports.csv` says it."""

import re
from collections.abc import Iterator
from pathlib import PurePath

from renderer.data.dataset import Dataset
from renderer.language import current, data_words
from renderer.language.nouns import known_noun, plural, singular

_ABOUT_A_COLUMN = {"id", "name", "title", "label", "code", "key", "no", "number", "uri", "url"}
_ENDS = {"source", "target", "from", "to", "origin", "destination", "dest", "src", "dst", "start", "end"}
# Before `name` or `id`, these say nothing of what is named.
_VAGUE = {
    *("node", "vertex", "item", "entity", "object", "record", "row", "full", "short", "long", "first"),
    *("last", "display", "screen", "common", "official", "given", "family", "unique", "parent", "child"),
    *("english", "scientific", "local", "internal", "external", "original", "primary", "main", "data"),
    *("series", "index"),
}


def nouns_of(dataset: Dataset) -> dict[str, str]:
    """In the language that is being spoken. An English noun that we cannot translate is kept for English."""
    found = _of_topic(dataset.topic.name) if dataset.topic else next(_candidates(dataset), None)
    if found is None:
        return {}
    nouns = {"node": found[0], "nodes": found[1]}
    if found[0].casefold() == current().say("country").casefold():
        nouns |= {"country": data_words("cluster"), "countries": data_words("clusters")}
    return nouns


def _of_topic(facet: str) -> tuple[str, str]:
    """The author named the facet, so its name serves in any language."""
    words = data_words(facet)
    if known := known_noun(facet.replace("_", " ")):
        return known
    return (singular(words), plural(words)) if current().base == "en" else (words, words)


def _candidates(dataset: Dataset) -> Iterator[tuple[str, str]]:
    if (sources := dataset.sources) is None:
        return
    if sources.papers or sources.documents:
        yield from filter(None, [known_noun("paper" if sources.papers else "document")])
    columns = [table.rows.chosen.get("label", "") for table in sources.node_tables]
    columns += [mentions.column for rows in sources.tables for mentions in rows.ends.values()]
    files = [PurePath(table.table.name).name.split(".")[0] for table in sources.node_tables if sources.nodes]
    named = [(_words(column), True) for column in columns] + [(_words(file), False) for file in files[:1]]
    for words, is_column in named:
        nouns = [word for word in words if word not in _ABOUT_A_COLUMN | _ENDS and not word.isdigit()]
        # A bare `name` column says nothing, while `names.csv` lists names.
        nouns = nouns if is_column else [word for word in words[-1:] if word != singular(word)]
        if nouns and nouns[-1] not in _VAGUE and (known := known_noun(nouns[-1])):
            yield known
    if sources.events and sources.events.rows.ends["node"].column == sources.events.rows.chosen.get("actor"):
        yield from filter(None, [known_noun("contributor")])
    if current().base == "en":
        for words, is_column in named:
            is_noun = is_column and len(words) == 2 and words[1] == "name" and words[0] not in _VAGUE | _ENDS
            if is_noun and re.fullmatch("[a-z]{3,}", words[0]) and re.search("[aeiou]", words[0]):
                yield singular(words[0]), plural(words[0])


def _words(name: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z\d])", " ", name).lower()
    return re.findall(r"[^\W_]+", re.sub(r"^([a-z]{3,})(name|id)$", r"\1 \2", spaced))
