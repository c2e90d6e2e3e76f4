import polars as pl
import pytest

from renderer.cli import main
from renderer.data.read.tables import frames


@pytest.fixture
def spec_of(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "e.csv").write_text("source,target\na,b\nb,c\n")

    def write(kind, edges="e.csv"):
        (tmp_path / "s.yaml").write_text(f"version: 1\nkind: {kind}\ndata: {{edges: {edges}}}\n")
        return "s.yaml"

    return write


@pytest.mark.parametrize("flags", [[], ["--check"]])
@pytest.mark.parametrize(("output", "message"), [("o.gv", "only a map"), ("{period}.svg", "no periods")])
def test_an_output_that_cannot_be_filled_stops_all(spec_of, tmp_path, capsys, flags, output, message):
    assert main([spec_of("edge_map"), "-o", "o.csv", "-o", output, *flags]) == 2
    assert message in capsys.readouterr().err
    assert not (tmp_path / "o.csv").exists()


@pytest.mark.parametrize("damaged", ["source", "target", "weight", "size"])
def test_damage_in_a_large_parquet_file_is_put_down_to_it(spec_of, tmp_path, monkeypatch, capsys, damaged):
    monkeypatch.setattr(frames, "_CHECKED_BYTES", 0)
    numbers = pl.int_range(3000, eager=True)
    table = pl.DataFrame({"source": numbers % 5, "target": numbers % 7, "weight": 1.0, "size": numbers})
    path = tmp_path / "e.parquet"
    table.select(damaged, pl.exclude(damaged)).write_parquet(path)
    content = path.read_bytes()
    path.write_bytes(content[:4] + b"\xff" * 30 + content[34:])
    assert main([spec_of("map", "{path: e.parquet, where: {size: {min: 0}}}"), "-o", "o.csv"]) == 2
    assert capsys.readouterr().err.startswith("e.parquet: it can't be read")


def test_an_option_that_a_format_ignores_is_pointed_out(spec_of, capsys):
    assert main([spec_of("map"), "--check", "--set", "output={path: o.csv, width: 100}"]) == 0
    assert "output.0.width: this has no effect on a .csv file" in capsys.readouterr().err
