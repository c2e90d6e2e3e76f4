"""Makes flights.parquet and airports.csv from npm's vega-datasets. Needs npm and Polars."""

import subprocess
import tarfile
import tempfile
from datetime import date
from pathlib import Path

import polars as pl

PACKAGE = "vega-datasets@3.3.1"
AIRPORTS = 20
LATE_MINUTES = 60
HERE = Path(__file__).parent

with tempfile.TemporaryDirectory() as folder:
    subprocess.run(["npm", "pack", "--silent", PACKAGE], cwd=folder, check=True)
    with tarfile.open(next(Path(folder).glob("*.tgz"))) as archive:
        flights = pl.read_parquet(archive.extractfile("package/data/flights-3m.parquet").read())
        airports = pl.read_csv(archive.extractfile("package/data/airports.csv").read())

busiest = pl.concat([flights["origin"], flights["destination"]]).value_counts(sort=True)["origin"][:AIRPORTS]
codes = busiest.to_list()
(
    flights.filter(pl.col("origin").is_in(codes), pl.col("destination").is_in(codes))
    .group_by(pl.col("date").dt.date(), "origin", "destination")
    .agg(flights=pl.len(), late=(pl.col("delay") >= LATE_MINUTES).sum())
    # The source ends at midnight, with six flights dated 1 July.
    .filter(pl.col("date") < date(2001, 7, 1))
    .sort("origin", "destination", "date")
    .write_parquet(HERE / "flights.parquet", compression_level=19)
)
(
    airports.filter(pl.col("iata").is_in(codes))
    .select("iata", "city", "name", "state", pl.col("longitude").round(2))
    .sort("iata")
    .write_csv(HERE / "airports.csv")
)
