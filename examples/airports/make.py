"""Makes airports.csv and routes.csv from npm's vega-datasets. Needs npm and Polars."""

import subprocess
import tarfile
import tempfile
from pathlib import Path

import polars as pl

PACKAGE = "vega-datasets@3.3.1"
# About one flight a week. Rarer pairs are mostly diversions and charters.
FEWEST_FLIGHTS = 50
# Model-labelled: the city served, where the source gives a suburb or nothing.
CITIES = {
    "BDL": "Hartford",
    "CLD": "Carlsbad",
    "CVG": "Cincinnati",
    "DCA": "Washington",
    "GSP": "Greenville",
    "HHH": "Hilton Head",
    "IAD": "Washington",
    "MQT": "Marquette",
    "SCE": "State College",
}
HERE = Path(__file__).parent

with tempfile.TemporaryDirectory() as folder:
    subprocess.run(["npm", "pack", "--silent", PACKAGE], cwd=folder, check=True)
    with tarfile.open(next(Path(folder).glob("*.tgz"))) as archive:
        routes = pl.read_csv(archive.extractfile("package/data/flights-airport.csv").read())
        airports = pl.read_csv(archive.extractfile("package/data/airports.csv").read())

routes = routes.rename({"count": "flights"}).filter(pl.col("flights") >= FEWEST_FLIGHTS)
routes.sort("origin", "destination").write_csv(HERE / "routes.csv")

city = pl.col("iata").replace_strict(
    CITIES, default=pl.col("city").str.split("/").list.first().str.strip_chars()
)
(
    airports.filter(pl.col("iata").is_in([*routes["origin"], *routes["destination"]]))
    .with_columns(city=pl.when(city.is_duplicated()).then(city + " " + pl.col("iata")).otherwise(city))
    .select("iata", "city", "name", "state", pl.col("longitude", "latitude").round(2))
    .sort("iata")
    .write_csv(HERE / "airports.csv")
)
