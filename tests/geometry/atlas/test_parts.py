import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from renderer.geometry.atlas.borders import Mesh, bends, trace
from renderer.geometry.atlas.ground import SEA
from renderer.geometry.atlas.newcomers import place_newcomers
from renderer.geometry.atlas.packing import pack
from renderer.geometry.atlas.repair import mend
from renderer.geometry.atlas.sites import Sites
from renderer.geometry.atlas.survey import survey
from renderer.geometry.atlas.transport import spread
from renderer.geometry.graph import Graph

SEEDS = st.integers(0, 10_000)
HORIZON = [[-50, -50], [60, -50], [60, 60], [-50, 60]]


@given(SEEDS, st.integers(1, 60))
def test_any_owners_give_valid_areas_that_hold_their_sites(seed, count):
    rng = np.random.default_rng(seed)
    points = np.vstack([rng.uniform(0, 10, (count, 2)), HORIZON])
    owner = np.concatenate([[0], rng.integers(-1, 3, count - 1), [SEA] * 4])
    mesh = Mesh(points)
    areas = trace(mesh, bends(mesh, owner, rng), owner, 3)
    assert shapely.is_valid(areas).all()
    holds = shapely.contains_xy(areas[:, None], *points.T)
    assert (holds == (owner == np.arange(3)[:, None])).all()
    assert shapely.union_all(areas).area == pytest.approx(shapely.area(areas).sum())


def test_mending_bridges_an_exclave_and_absorbs_a_scrap():
    lattice = np.mgrid[:11, :7].reshape(2, -1).T + np.random.default_rng(0).uniform(-0.1, 0.1, (77, 2))
    labels = [1 * 7 + 3, 9 * 7 + 3, 5 * 7 + 1]
    order = [*labels, *(site for site in range(77) if site not in labels)]
    country = np.ones(77, int)
    # Country 0 has a label on either side of country 1, and an empty scrap in a corner.
    country[[*labels[:2], 0]] = 0
    sites = Sites(np.vstack([lattice[order], HORIZON]), np.append(country[order], [SEA] * 4), np.full(81, -1))
    mesh = Mesh(sites.points)
    mended = mend(sites, mesh, 3, bridges=True)
    areas = trace(mesh, bends(mesh, mended, np.random.default_rng(0)), mended, 2)
    assert list(mended[:3]) == [0, 0, 1]
    assert list(shapely.get_num_geometries(areas)) == [1, 1]
    assert mended[order.index(0)] != 0


def test_spreading_keeps_order_and_gives_room_by_area():
    cells = np.column_stack([np.arange(8.0), np.zeros(8)])
    points = np.array([[0.3, 0], [0.1, 0], [0.2, 0]])
    result = spread(points, np.array([4.0, 2, 2]), np.zeros(3, int), cells, np.zeros(8, int))
    assert result[:, 0].tolist() == [5.5, 0.5, 2.5]


@given(SEEDS, st.integers(1, 12))
def test_packed_masks_keep_their_channel(seed, count):
    rng = np.random.default_rng(seed)
    masks = [np.ones(rng.integers(1, 16, 2), bool) for _ in range(count)]
    corners, shape = pack(masks, rng.normal(size=(count, 2)), 2, 1.5, rng)
    far_corners = corners + [mask.shape for mask in masks]
    assert (corners >= 0).all()
    assert (far_corners <= shape).all()
    boxes = shapely.box(*corners.T, *far_corners.T)
    # Corners are rounded, so the least gap is one cell each way.
    assert shapely.distance(boxes[:, None], boxes)[~np.eye(count, dtype=bool)].min(initial=9) >= 2**0.5


def test_newcomers_join_the_country_they_are_most_tied_to():
    # Node 3 is tied to both countries, 4 only to 3, and 5 and 6 to nobody known.
    graph = Graph.simple(7, np.array([0, 1, 2, 3, 5]), np.array([3, 3, 3, 4, 6]), np.array([1.0, 3, 3, 1, 1]))
    old = np.array([[0.0, 0], [10, 0], [10, 4], *[[0, 0]] * 4])
    country, positions = place_newcomers(graph, np.array([0, 1, 1, -1, -1, -1, -1]), old)
    assert country.tolist() == [0, 1, 1, 1, 1, 2, 2]
    assert (positions[:3] == old[:3]).all()
    assert positions[3:5] == pytest.approx(np.array([[10, 2], [10, 2]]), abs=0.7)


@pytest.mark.parametrize("method", ["stress", "force"])
def test_longer_edges_across_a_border_part_the_countries(method):
    ring = np.arange(60)
    source, target = np.tile(ring, 2), np.concatenate([(ring + 2) % 60, ring ^ 1])
    graph, country = Graph.simple(60, source, target, np.ones(120)), ring % 2

    def apart(length):
        positions = survey(graph, country, method, length, 0)
        return np.linalg.norm(positions[country == 0].mean(0) - positions[country == 1].mean(0))

    assert apart(75) > 2 * apart(1)


@pytest.mark.parametrize("unit", [2.0**-1000, 2.0**1000])
def test_the_unit_of_the_weights_does_not_matter(unit):
    ring, country = np.arange(12), np.arange(12) // 3
    plain, scaled = (Graph.simple(12, ring, (ring + 1) % 12, u * (1.0 + ring)) for u in (1, unit))
    assert survey(scaled, country, "auto", 75, 0) == pytest.approx(survey(plain, country, "auto", 75, 0))
