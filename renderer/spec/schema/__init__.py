"""The one JSON Schema, assembled from the YAML fragments in this folder and in the kinds'.

Fragments state only the long form. These keywords tell the loader about the rest:

- `x-main: KEY`: a scalar or a list stands for `{KEY: value}`.
- `x-main-resets: [KEY, ...]`: stating the main key takes back what lower layers say about these.
- `x-switch: true`: `false` switches this part off, and `true` means `{}`.
- `x-include: NAME`: the properties of that definition are copied in, unless stated here.
- `x-meaning`: a `color`, `palette` or `formula`, which the loader checks further.
"""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from renderer.kind_folders import kind_names, schema_fragments
from renderer.spec.theme import default_theme

Schema = dict[str, Any]

FORBIDDEN: Schema = {"not": {}}
# Top-level keys that only the kinds which list them may use.
_OPT_IN = ("time", "focus")


@cache
def definitions() -> dict[str, Schema]:
    found: dict[str, Schema] = {}
    for fragment in [*sorted(Path(__file__).parent.glob("*.yaml")), *schema_fragments()]:
        found |= yaml.load(fragment.read_text("utf-8"), yaml.CSafeLoader)["$defs"]
    for schema in subschemas({"$defs": found}):
        _include(schema, found)
    _add_style_keys(found["theme"]["properties"]["style"]["properties"])
    found["spec"]["properties"]["kind"]["enum"] = list(kind_names())
    found["spec"]["allOf"] = [_dispatch(kind, found[kind]) for kind in kind_names()]
    return found


def referred(schema: Schema) -> Schema:
    return definitions()[schema["$ref"].rpartition("/")[2]]


def subschemas(schema: Any) -> Iterator[Schema]:
    """A schema and every schema written inside it, parents first. References are not followed."""
    if not isinstance(schema, dict):
        return
    yield schema
    for keyword, value in list(schema.items()):
        if keyword in ("$defs", "properties", "dependentSchemas"):
            inner = list(value.values())
        elif keyword in ("allOf", "anyOf", "oneOf"):
            inner = value
        else:
            inner = [value] if keyword in ("items", "additionalProperties", "then", "else") else []
        for child in inner:
            yield from subschemas(child)


def _include(schema: Schema, found: dict[str, Schema]) -> None:
    if "x-include" in schema:
        source = found[schema.pop("x-include")]
        _include(source, found)
        own = schema.get("properties", {})
        schema["properties"] = own | {k: v for k, v in source.get("properties", {}).items() if k not in own}


def _dispatch(kind: str, definition: Schema) -> Schema:
    unused = {key: FORBIDDEN for key in _OPT_IN if key not in definition.get("properties", {})}
    return {
        "if": {"properties": {"kind": {"const": kind}}, "required": ["kind"]},
        "then": {"$ref": f"#/$defs/{kind}", "properties": unused},
    }


def _add_style_keys(described: Schema) -> None:
    """The default theme decides which style keys there are."""
    for key, value in yaml.load(default_theme().read_text("utf-8"), yaml.CSafeLoader)["style"].items():
        rule = {"type": "boolean"} if isinstance(value, bool) else {"type": "number", "minimum": 0}
        rule = {"type": "string", "pattern": r"^[\w -]*$"} if isinstance(value, str) else rule
        described.setdefault(key, {"description": key.replace("_", " ").capitalize() + ".", **rule})
