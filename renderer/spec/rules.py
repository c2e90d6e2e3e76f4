"""Questions about the schema. A value's "rules" are all the subschemas that apply to it at once."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from jsonschema import Draft202012Validator

from renderer.spec.schema import FORBIDDEN, definitions, referred
from renderer.spec.section import KeyPath

Rules = Sequence[Mapping[str, Any]]


def validator(schema: Mapping[str, Any]) -> Any:
    return _root_validator().evolve(schema=schema)


@cache
def _root_validator() -> Any:
    return Draft202012Validator({"$defs": definitions()})


def flatten(schemas: Iterable[Any], branches: bool = False) -> list[Mapping[str, Any]]:
    """The schemas and all that they refer to, most specific first; with `branches`, conditional ones too."""
    rules: list[Mapping[str, Any]] = []
    for schema in schemas:
        if isinstance(schema, dict):
            inner = [*([referred(schema)] if "$ref" in schema else []), *schema.get("allOf", [])]
            if branches:
                inner += [schema.get("then"), schema.get("else"), *alternatives(schema)]
            rules += [schema, *flatten(inner, branches)]
    return rules


def alternatives(schema: Mapping[str, Any]) -> list[Any]:
    return [*schema.get("anyOf", []), *schema.get("oneOf", [])]


def keyword(rules: Rules, name: str, otherwise: Any = None) -> Any:
    return next((rule[name] for rule in rules if name in rule), otherwise)


def types(rules: Rules) -> list[str]:
    stated = keyword(rules, "type", [])
    return [stated] if isinstance(stated, str) else stated


def properties(rules: Rules) -> list[str]:
    """The keys that are declared and not forbidden, the most general first."""
    declared = [item for rule in rules[::-1] for item in rule.get("properties", {}).items()]
    forbidden = {key for key, schema in declared if schema in (FORBIDDEN, False)}
    return [key for key in dict(declared) if key not in forbidden]


def of_key(rules: Rules, key: str, branches: bool = False) -> Rules:
    inner = (rule.get("properties", {}).get(key, rule.get("additionalProperties")) for rule in rules)
    return flatten(inner, branches)


def of_items(rules: Rules, branches: bool = False) -> Rules:
    return flatten((rule.get("items") for rule in rules), branches)


def declared_keys(rules: Rules, keys: KeyPath = ()) -> Iterator[KeyPath]:
    """The path of every key that these rules declare under any condition."""
    for key in dict.fromkeys(key for rule in rules for key in properties([rule])):
        yield (*keys, key)
        yield from declared_keys(of_key(rules, key, branches=True), (*keys, key))


@cache
def keys_of_kind(kind: str) -> frozenset[KeyPath]:
    return frozenset(declared_keys(flatten([definitions()[kind]], branches=True)))
