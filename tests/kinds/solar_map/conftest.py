import polars as pl
import pytest

from tests.kinds.solar_map.drawn import draw

# Model-written data. Each family shares its own signs; "fatigue", "fever" and "nausea" cross two of them.
FAMILIES = {
    "sugar": (["thirst", "hunger", "numbness"], ["fatigue", "nausea", "fever"], "insulin"),
    "lung": (["cough", "wheeze", "phlegm"], ["fatigue", "nausea", "fever"], "inhaler"),
    "skin": (["rash", "itch", "blister"], [], "cream"),
}


def ailments():
    """Six to a family. Its own signs are in 6, 5 and 4 of them, and the crossing signs in 3, 2 and 1."""
    rows = []
    for family, (own, crossing, drug) in FAMILIES.items():
        for k in range(6):
            signs = [sign for rank, sign in enumerate(own) if k < 6 - rank]
            signs += [sign for rank, sign in enumerate(crossing) if k < 3 - rank]
            name = f"{family} {'fever' if k == 5 and family != 'sugar' else 'disease'} {k}"
            rows.append({"id": name, "signs": ",".join(signs), "drugs": drug, "year": 2001 + k % 2})
    return pl.DataFrame(rows)


@pytest.fixture(scope="session")
def solar():
    """Draws a table whose columns, other than `id` and `year`, are facets."""

    def solar(table=None, **spec):
        table = ailments() if table is None else pl.DataFrame(table)
        facets = {name: {"field": name, "split": ","} for name in table.columns if name not in ("id", "year")}
        nodes = {"path": table, "time": "year"} if "time" in spec else {"path": table}
        return draw({"version": 1, "kind": "solar_map", "data": {"nodes": nodes, "facets": facets}, **spec})

    return solar
