"""A map's countries and places as GeoJSON (RFC 7946)."""

import json
from typing import Any

import numpy as np
import shapely

from renderer.arrays import Floats
from renderer.scene import Geography

# Coordinates must be longitude and latitude. This near the equator, no web map's projection bends the shapes.
DEGREES = 20
_DIGITS = 6


def geojson_text(geography: Geography, width: float, height: float) -> str:
    """The canvas is centred on (0, 0), north up, with its longer side `DEGREES` long."""

    def to_degrees(points: Floats) -> Floats:
        return (points - [width / 2, height / 2]) * [1, -1] * DEGREES / max(width, height)

    areas = shapely.transform(np.asarray(geography.areas, dtype=object), to_degrees)
    areas = shapely.make_valid(areas, method="structure", keep_collapsed=False)
    areas = shapely.orient_polygons(shapely.set_precision(areas, 10**-_DIGITS))
    features = [
        _feature(
            None if area is None or area.is_empty else shapely.geometry.mapping(area),
            {"kind": "country", "country": country, "name": name, "fill": color},
        )
        for area, country, name, color in zip(
            areas, geography.countries, geography.names, geography.colors, strict=True
        )
    ]
    places = geography.places
    points = np.round(to_degrees(places.select("x", "y").to_numpy()), _DIGITS).tolist()
    for point, (node, label, country, size) in zip(
        points, places.select("id", "label", "country", "font_size").iter_rows(), strict=True
    ):
        properties = {
            "kind": "place",
            "id": node,
            "label": label,
            "country": country,
            "font_size": round(size, 2),
        }
        features.append(_feature({"type": "Point", "coordinates": point}, properties))
    return '{"type":"FeatureCollection","features":[\n' + ",\n".join(features) + "\n]}\n"


def _feature(geometry: dict[str, Any] | None, properties: dict[str, Any]) -> str:
    feature = {"type": "Feature", "properties": properties, "geometry": geometry}
    return json.dumps(feature, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
