"""A map's graph in Graphviz's DOT, laid out and clustered as `gvmap` and `neato -n2` expect."""

import re

from renderer.scene import Geography

_POINTS_PER_INCH = 72
# Graphviz reads no quoted string longer than 16 kB, but joins pieces with "+".
_LONGEST_PIECE = 3000


def dot_text(geography: Geography, height: float) -> str:
    """A pixel is a point, and y runs upward. Clusters count from 1."""
    lines = [
        "graph {",
        "  graph [outputorder=edgesfirst];",
        '  node [shape=plaintext, margin=0, fontname="Source Sans Pro"];',
    ]
    countries = zip(geography.countries, geography.names, geography.colors, strict=True)
    clusters = {
        country: f'cluster={number}, clustercolor="{color}", country={_label(name or str(country))}'
        for number, (country, name, color) in enumerate(countries, 1)
    }
    columns = geography.places.select("id", "label", "country", "x", "y", "font_size", "width", "height")
    for node, label, country, x, y, size, across, down in columns.iter_rows():
        lines.append(
            f'  {_id(node)} [label={_label(label)}, pos="{x:.2f},{height - y:.2f}", {clusters[country]}, '
            f"fontsize={size:.2f}, "
            f"width={across / _POINTS_PER_INCH:.3f}, height={down / _POINTS_PER_INCH:.3f}];"
        )
    for source, target, weight in geography.links.select("source", "target", "weight").iter_rows():
        lines.append(f'  {_id(source)} -- {_id(target)} [weight="{weight:.10g}"];')
    return "\n".join([*lines, "}\n"])


def _id(text: str) -> str:
    """An id has no escapes but the quote's, so a backslash is doubled only where it would act as one."""
    return _quoted(re.sub(r'(?<!\\)((?:\\\\)*\\)(?=["\n]|\Z)', r"\1\\", text))


def _label(text: str) -> str:
    """In a label, Graphviz expands backslash codes and HTML entities."""
    text = re.sub(r"&(?=#?\w+;)", "&amp;", text.replace("\\", "\\\\"))
    return _quoted(re.sub(r"\r\n?|\n", r"\\n", text))


def _quoted(text: str) -> str:
    text = text.replace("\0", "␀").replace('"', '\\"')
    if len(text) <= _LONGEST_PIECE:
        return f'"{text}"'
    return " + ".join(f'"{piece}"' for piece in re.findall(rf"(?s)(?:\\.|.){{1,{_LONGEST_PIECE}}}", text))
