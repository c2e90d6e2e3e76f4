"""One pass, led by the schema, that removes shorthand, merges layers and fills in defaults.

The layers of a value are what the theme, the parent specs, the spec and each `--set` say about it, in rising
precedence. Whatever fits no rule is passed on as it is, for validation to report.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from renderer.spec import rules as schema
from renderer.spec.entry import Entry, from_python
from renderer.spec.rules import Rules
from renderer.spec.yaml_values import scalar


def resolve(layers: Sequence[Entry], rules: Rules, defaults: Sequence[Entry] = ()) -> Entry:
    """The long form. `defaults` lie beneath the layers, and count only for keys that the rules have."""
    while True:
        entry = replace(_merge(layers, rules, defaults), rules=rules)
        known = set(map(id, rules))
        more = [rule for rule in schema.flatten(_branches(entry)) if id(rule) not in known]
        if not more:
            return entry
        rules = [*more, *rules]


def _branches(entry: Entry) -> Iterator[Any]:
    for rule in entry.rules:
        if "if" in rule:
            holds = schema.validator(rule["if"]).is_valid(entry.plain(objects=False))
            yield rule.get("then" if holds else "else")


def _merge(layers: Sequence[Entry], rules: Rules, defaults: Sequence[Entry]) -> Entry:
    top = [*defaults, *layers][-1]
    types = schema.types(rules)
    if top.value is False and schema.keyword(rules, "x-switch"):
        return top
    if "array" in types and not (top.is_mapping and "object" in types):
        if items := _items([*defaults, *layers], lone=types == ["array"]):
            return replace(top, value=[resolve(item, schema.of_items(rules)) for item in items])
    elif _long_form(top, rules).is_mapping:
        mappings = [long for entry in defaults if (long := _long_form(entry, rules)).is_mapping]
        return _mapping(_merging(layers, rules), rules, mappings)
    elif top.is_list:
        return replace(top, value=[resolve([item], schema.of_items(rules)) for item in top.value])
    return _scalar(top, types)


def _items(layers: Sequence[Entry], lone: bool) -> list[list[Entry]]:
    """Each item's layers. A list replaces the one below, but `--set output.0.width=9` reaches into it."""
    items: list[list[Entry]] = []
    for layer in layers:
        if layer.is_list:
            items = [[item] for item in layer.value]
        elif layer.is_mapping and layer.origin is None and layer.value:
            for key, item in layer.value.items():
                if key in map(str, range(len(items))):
                    items[int(key)].append(item)
                elif key == str(len(items)):
                    items.append([item])
                else:
                    items = [[*item_layers, layer] for item_layers in items or [[]]]
        else:
            items = [[layer]] if lone else []
    return items


def _long_form(entry: Entry, rules: Rules) -> Entry:
    if entry.is_mapping:
        return entry
    if isinstance(entry.value, bool) and schema.keyword(rules, "x-switch"):
        return replace(entry, value={}) if entry.value else entry
    main = schema.keyword(rules, "x-main")
    return replace(entry, value={main: entry}) if main else entry


def _merging(layers: Sequence[Entry], rules: Rules) -> list[Entry]:
    """The layers that are not replaced, as mappings."""
    kept: list[Entry] = []
    for layer in layers:
        if not _long_form(layer, rules).is_mapping:
            kept = []
        elif any(_clash(below, layer, schema.keyword(rules, "x-main")) for below in kept):
            kept = [layer]
        else:
            kept.append(layer)
    return [_long_form(layer, rules) for layer in kept]


def _clash(below: Entry, above: Entry, main: str | None) -> bool:
    """Whether shorthand and a mapping are two different things, rather than halves of one.

    So it is with the metrics `plays` and `{type: total}`, and with the conditions `2010` and `{min: 2015}`.
    """
    switched = isinstance(below.value, bool) or isinstance(above.value, bool)
    if switched or above.origin is None or below.is_mapping == above.is_mapping:
        return False
    return main == "is" or (main != "type" and bool(below.get("type") or above.get("type")))


def _mapping(layers: Sequence[Entry], rules: Rules, defaults: Sequence[Entry]) -> Entry:
    declared = schema.properties(rules)
    values = {}
    keys = dict.fromkeys([*declared, *(key for layer in layers for key in layer.value)])
    main, resets = schema.keyword(rules, "x-main"), schema.keyword(rules, "x-main-resets") or ()
    last_main = max(
        (index for index, it in enumerate(layers) if resets and _stated([it], main, True)), default=0
    )
    for key in sorted(keys, key=lambda key: key != main):
        inner = schema.of_key(rules, key)
        stated = _stated(layers[last_main:] if key in resets else layers, key, optional=key in declared)
        beneath = _defaults(inner, _stated(defaults, key, True), bool(stated)) if key in declared else []
        if stated or beneath:
            values[key] = resolve(stated, inner, beneath)
    # The mappings along a `--set` path have no origin of their own.
    origins = [entry for entry in [*layers[::-1], *(values.values() if layers else ())] if entry.origin]
    return replace(origins[0], value=values, typed=None) if origins else Entry(values)


def _stated(layers: Sequence[Entry], key: str, optional: bool) -> list[Entry]:
    """What the layers say about a key. `null` takes back what lies beneath it."""
    found: list[Entry] = []
    for layer in layers:
        if entry := layer.get(key):
            found = [] if entry.value is None and (found or optional) else [*found, entry]
    return found


def _defaults(rules: Rules, given: Sequence[Entry], stated: bool) -> list[Entry]:
    """The schema's default, then those given. A given mapping tunes a part but does not switch it on."""
    own: Mapping[str, Any] = next((rule for rule in rules if "default" in rule), {})
    found = [from_python(own["default"])] if own else []
    switches = [entry for entry in given if not entry.is_mapping]
    last = [*found, *switches][-1:]
    return [*found, *given] if stated or (last and last[0].value is not False) else last


def _scalar(entry: Entry, types: Sequence[str]) -> Entry:
    if isinstance(entry.value, str) and types and "string" not in types:
        # Quotes round a number or a boolean leave no doubt.
        meant = scalar(entry.value)
        entry = entry if meant is None else replace(entry, value=meant)
    value = entry.value
    if "integer" in types and isinstance(value, float) and value.is_integer() and abs(value) < 2**63:
        return replace(entry, value=int(value))
    fitting = {bool: {"boolean"}, int: {"integer", "number"}, float: {"number"}}.get(type(value), {"null"})
    if "string" in types and entry.typed and not fitting.intersection(types):
        return replace(entry, value=entry.typed)
    return entry
