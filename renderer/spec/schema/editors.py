"""The schema as editors need it: widened to accept all that the loader does, shorthand included."""

import json
import re
from typing import Any

import yaml

from renderer.spec.schema import Schema, definitions, subschemas
from renderer.spec.theme import bundled_themes, default_theme

_SCALARS = ["string", "number", "boolean"]


def editor_schema(root: str) -> Schema:
    """The schema of a whole file: `root` is `spec` or `theme`."""
    # Through JSON rather than deepcopy, which would keep YAML's aliases shared and widen them twice.
    found = json.loads(json.dumps(definitions()))
    _offer_theme_names(found)
    found["spec"].pop("required")
    for schema in [*subschemas({"$defs": found})][::-1]:
        _widen(schema, found)
    # A parent may state anything, so only a spec without one must be complete.
    found["spec"]["anyOf"] = [{"required": definitions()["spec"]["required"]}, {"required": ["extends"]}]
    top = found[root] | {"type": "object"}
    used = _reachable(top, found, set())
    defs = {name: schema for name, schema in found.items() if name in used}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **top, "$defs": defs}


def _widen(schema: Schema, found: dict[str, Schema]) -> None:
    if "type" not in schema:
        return
    types = [schema["type"]] if isinstance(schema["type"], str) else list(schema["type"])
    if types == ["array"]:
        # A lone item. The keywords of arrays pass over whatever is not one.
        _otherwise(schema, ["array"], schema.get("items", {}))
        types += ["object", *_SCALARS]
    if "x-main" in schema:
        # Conditions on keys would hold for any scalar.
        conditions = {key: schema.pop(key) for key in ("allOf", "if", "then", "else") if key in schema}
        schema["allOf"] = [{"if": {"type": "object"}, "then": conditions}] if conditions else []
        _otherwise(schema, ["object", "boolean"], schema.get("properties", {}).get(schema["x-main"], {}))
        types += ["array", "string", "number"]
    if "string" in types:
        types += _SCALARS
    if schema.get("x-switch"):
        types.append("boolean")
    schema["type"] = [*dict.fromkeys([*types, "null"])]
    if "enum" in schema:
        schema["enum"] = [*schema["enum"], None]


def _otherwise(schema: Schema, types: list[str], rule: Schema) -> None:
    schema.setdefault("allOf", []).append({"if": {"type": [*types, "null"]}, "else": rule})


def _offer_theme_names(found: dict[str, Schema]) -> None:
    """Lets editors complete the names of the bundled themes, colours and palettes."""
    standard = yaml.load(default_theme().read_text("utf-8"), yaml.CSafeLoader)
    theme = found["theme"]["properties"]
    theme["extends"]["examples"] = list(bundled_themes())
    found["palette"]["examples"] = list(standard["palettes"])
    for group in ("colors", "palettes"):
        theme[group]["properties"] = {
            name: dict(theme[group]["additionalProperties"]) for name in standard[group]
        }


def _reachable(schema: Any, found: dict[str, Schema], names: set[str]) -> set[str]:
    for name in re.findall(r'"#/\$defs/(\w+)"', json.dumps(schema)):
        if name not in names:
            names.add(name)
            _reachable(found[name], found, names)
    return names
