"""Writes reference.md from the schema: python docs/make_reference.py"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from renderer.kind_folders import kind_names
from renderer.spec import rules as schema
from renderer.spec.rules import Rules
from renderer.spec.schema import definitions

PAGE = Path(__file__).with_name("reference.md")

INTRODUCTION = """\
# Spec reference

<!-- Generated from the schema by docs/make_reference.py. -->

Every key of a spec and of a theme. [The spec language](spec.md) gives the rules that they share. A mapping's
main key, in bold, may be written in its place: `nodes: a.csv` is `nodes: {path: a.csv}`.
"""
TYPES = {
    "string": "text",
    "number": "number",
    "integer": "whole number",
    "boolean": "`true` or `false`",
    "array": "list",
    "object": "mapping",
}
BOUNDS = {"minimum": "≥", "exclusiveMinimum": ">", "maximum": "≤", "exclusiveMaximum": "<"}


def reference() -> str:
    top = schema.flatten([definitions()["spec"]])
    sections = {"Top level": [row(key, top, key) for key in schema.properties(top)]}
    sections["Data"] = [*rows(schema.of_key(top, "data", branches=True), "")]
    sections["Table options"] = [*rows(named("table_options"), "", shared=True)]
    sections["Time"] = [*rows(named("time"), "")]
    sections["Metrics"] = [*rows(named("metrics"), "")]
    for kind in kind_names():
        sections[f"Kind `{kind}`"] = [*rows(named(kind), "", leaves=("time",))]
    sections["Output"] = [*rows(named("output"), "")]
    sections["Theme"] = [*rows(named("theme"), "", leaves=tuple(f"fonts.{role}" for role in font_roles()))]
    sections["Font"] = [*rows(named("font"), "")]
    header = ["| key | takes | default | meaning |", "|---|---|---|---|"]
    tables = ["\n".join([f"## {title}\n", *header, *lines, ""]) for title, lines in sections.items()]
    return "\n".join([INTRODUCTION, *tables])


def named(name: str) -> Rules:
    return schema.flatten([definitions()[name]], branches=True)


def font_roles() -> list[str]:
    return schema.properties(schema.of_key(named("theme"), "fonts"))


def rows(rules: Rules, prefix: str, leaves: tuple[str, ...] = (), shared: bool = False) -> Iterator[str]:
    """A row for each key, and for the keys inside it. Table options are listed once, where `shared`."""
    options = definitions()["table_options"]["properties"]
    keys = schema.properties(rules)
    common = [key for key in keys if any(rule is options.get(key) for rule in schema.of_key(rules, key))]
    is_table = len(common) > len(options) / 2 and not shared
    for key in keys:
        if not (is_table and key in common):
            yield row(prefix + key, rules, key)
            if prefix + key not in leaves:
                yield from rows(schema.of_key(rules, key, branches=True), f"{prefix}{key}.", leaves)
    if is_table:
        main = ", of which `path` is the main key" if schema.keyword(rules, "x-main") == "path" else ""
        yield f"| `{prefix}…` | | | The [table options](#table-options){main}. |"
    if not keys and (any_key := schema.of_key(rules, "NAME", branches=True)):
        yield row(prefix + "NAME", rules, "NAME")
        yield from rows(any_key, f"{prefix}NAME.", leaves)


def row(path: str, parent: Rules, key: str) -> str:
    rules = schema.of_key(parent, key)
    name = f"**`{path}`**" if schema.keyword(parent, "x-main") == key else f"`{path}`"
    # A default that holds only for some specs stands apart from its key's description, which tells of it.
    default = schema.keyword([rule for rule in rules if rule.keys() != {"default"}], "default", {})
    shown = "" if default in ({}, []) else f"`{flow(default)}`"
    required = any(key in rule.get("required", []) for rule in parent[:2])
    meaning = " ".join(schema.keyword(rules, "description", "").split())
    cells = [name, takes(rules), "required" if required else shown, f"{only_for(parent, key)}{meaning}"]
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def only_for(parent: Rules, key: str) -> str:
    """Names the `type`s that have this key, where not all do."""
    branches = [rule for rule in parent if "type" in str(rule.get("if", "")) and "then" in rule]
    having = [rule["if"] for rule in branches if key in schema.properties(schema.flatten([rule["then"]]))]
    if len(having) in (0, len(branches)) or key == "type":
        return ""
    tests = [condition.get("properties", {}).get("type", {}) for condition in having]
    names = [
        f"`{name}`" if name else "no `type`"
        for test in tests
        for name in test.get("enum", [test.get("const")])
    ]
    return f"With {', '.join(names)}: "


def takes(rules: Rules) -> str:
    if choices := schema.keyword(rules, "enum"):
        return ", ".join(f"`{flow(choice)}`" for choice in choices)
    names = [TYPES[name] for name in schema.types(rules) if name in TYPES]
    if schema.keyword(rules, "x-switch"):
        names.append(TYPES["boolean"])
    limits = [(sign, schema.keyword(rules, bound)) for bound, sign in BOUNDS.items()]
    return ", ".join([*names, *(f"{sign} {limit:,}" for sign, limit in limits if limit is not None)])


def flow(value: Any) -> str:
    return yaml.safe_dump([value], default_flow_style=True, width=1000).strip()[1:-1]


if __name__ == "__main__":
    PAGE.write_text(reference(), "utf-8")
