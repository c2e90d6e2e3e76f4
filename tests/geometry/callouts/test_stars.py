import numpy as np
import pytest
import shapely

from renderer.geometry.callouts.stars import Stars, label_stars
from renderer.geometry.circles.separation import separate_circles
from renderer.geometry.overlap import bounds

SHEET = np.array([500.0, 400.0])
RESERVED = np.array([[230.0, 120, 330, 150]])


def crowded_stars(count, circles):
    random = np.random.default_rng(circles)
    radii = random.uniform(2, 9, (count, circles))
    centres = np.array([separate_circles(random.normal(SHEET / 2, 25, (circles, 2)), row) for row in radii])
    sizes = random.uniform([20, 12], [90, 20], (count, circles, 2))
    return Stars(centres, radii, sizes, np.ones((count, circles), bool))


def test_the_labels_of_a_pair_face_away_from_their_link():
    centres, sizes = np.array([[[200.0, 200], [300, 200]]]), np.full((1, 2, 2), [60.0, 12])
    placed = label_stars(Stars(centres, np.full((1, 2), 10.0), sizes, np.ones((1, 2), bool)), SHEET, RESERVED)
    hub, other = placed.positions[0]
    assert hub[0] <= 200 and other[0] > 340
    assert np.isnan(placed.leaders).all()


@pytest.mark.parametrize("circles", [1, 2, 6, 14])
def test_labels_keep_off_everything_in_their_star(circles):
    stars = crowded_stars(30, circles)
    placed = label_stars(stars, SHEET, RESERVED)
    assert np.isfinite(placed.positions).all()
    for star in range(30):
        labels = shapely.box(*bounds(placed.positions[star], stars.sizes[star]).T)
        discs = shapely.buffer(shapely.points(stars.centres[star]), stars.radii[star])
        leaders = [
            shapely.LineString(row.reshape(2, 2)) for row in placed.leaders[star] if np.isfinite(row[0])
        ]
        assert shapely.intersects(labels[:, None], labels).sum() == len(labels)
        assert not shapely.intersects(labels[:, None], [*discs, shapely.box(*RESERVED[0])]).any()
        # Only in a crowd is a circle shut in, so that its leader must pass beneath a label.
        assert circles > 6 or not shapely.intersects(labels[:, None], leaders).any()
        assert shapely.box(0, 0, *SHEET).contains(labels).all()


def test_a_star_is_labelled_the_same_alone_as_in_a_batch():
    stars = crowded_stars(8, 10)
    together = label_stars(stars, SHEET, RESERVED)
    alone = label_stars(Stars(*(column[5:6] for column in vars(stars).values())), SHEET, RESERVED)
    np.testing.assert_array_equal(alone.positions[0], together.positions[5])
    np.testing.assert_array_equal(alone.leaders[0], together.leaders[5])
