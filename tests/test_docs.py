"""The manual's specs run, its links lead somewhere, and so do the gallery's specs."""

import re
import runpy
from pathlib import Path

import pytest
import yaml

import renderer
from renderer.kind_folders import kind_names
from renderer.spec.load import load_spec
from renderer.spec.rules import keys_of_kind
from renderer.spec.schema import definitions

ROOT = Path(__file__).parents[1]
README, MANUAL = ROOT / "README.md", sorted(ROOT.glob("docs/*.md"))
PAGES = [README, ROOT / "CONTRIBUTING.md", *MANUAL, *sorted(ROOT.glob("examples/**/README.md"))]
SPECS = [
    pytest.param(page, spec, id=f"{page.stem}-{number}")
    for page in PAGES[1:]
    for number, spec in enumerate(re.findall(r"```yaml\n(version:.*?)```", page.read_text("utf-8"), re.S), 1)
]
FRAGMENTS = [
    pytest.param(text, id=f"{page.stem}-{number}")
    for page in MANUAL
    for number, text in enumerate(
        re.findall(r"```yaml\n(?!version:)(.*?)```", page.read_text("utf-8"), re.S), 1
    )
]
# The last.fm spec has no data until a crawl, and is tested with the crawler.
GALLERY = [spec for spec in sorted(ROOT.glob("specs/*.yaml")) if spec.stem != "lastfm"]
MAKER = runpy.run_path(ROOT / "examples/make_gallery.py")
PICTURES = MAKER["LIST"]["pictures"]


def assert_draws(spec, folder):
    figure = renderer.render(spec)
    (picture,) = figure.save(folder / "figure.svg")
    assert len(figure.table)
    assert 'class="legend"' in picture.read_text("utf-8")


@pytest.mark.filterwarnings("error::renderer.FigureWarning")
@pytest.mark.parametrize(("page", "spec"), SPECS)
def test_specs_in_the_manual(page, spec, tmp_path):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    for name, text in re.findall(r"`([\w.]+)`:\n\n```csv\n(.*?)```", page.read_text("utf-8"), re.S):
        (tmp_path / name).write_text(text, "utf-8")
    (tmp_path / "spec.yaml").write_text(spec, "utf-8")
    assert_draws(tmp_path / "spec.yaml", tmp_path)


@pytest.mark.parametrize("text", FRAGMENTS)
def test_parts_of_specs_suit_some_kind(text, tmp_path, monkeypatch):
    part = yaml.safe_load(text.replace(" on: ", ' "on": '))  # YAML 1.1 takes a bare on for true.
    if part.keys() <= {"where", "join"}:
        part = {"data": {"edges": {"path": "links.csv", **part}}}
    elif "colors" in part:
        part = {"theme": {key: value for key, value in part.items() if key != "fonts"}}
    monkeypatch.chdir(tmp_path)
    Path("it.yaml").write_text((ROOT / "renderer/language/phrases/en.yaml").read_text("utf-8"), "utf-8")
    errors = []
    for kind in kind_names():
        try:
            load_spec({"version": 1, "kind": kind, "data": {"edges": "links.csv"}, **part})
        except renderer.InputError as error:
            errors.append(str(error))
    assert len(errors) < len(kind_names()), errors


@pytest.mark.filterwarnings("error:.*rename:renderer.FigureWarning")
@pytest.mark.parametrize("spec", GALLERY, ids=lambda spec: spec.stem)
def test_shipped_specs(spec, tmp_path):
    if spec.stem == "repository" and not (ROOT / ".git").exists():
        pytest.skip("this is not a git checkout")
    assert_draws(spec, tmp_path)


def test_the_gallery_lists_what_the_pages_show_and_nothing_else():
    shown = {name for page in PAGES for name in re.findall(r"gallery/([\w-]+\.\w+)", page.read_text("utf-8"))}
    assert shown == PICTURES.keys() == {path.name for path in ROOT.glob("examples/gallery/*")}


@pytest.mark.parametrize("name", PICTURES)
def test_pictures_are_small_and_their_specs_valid(name):
    most = {".webp": 100_000, ".png": 350_000, ".gif": 1_200_000}[Path(name).suffix]
    assert (ROOT / "examples/gallery" / name).stat().st_size < most
    for spec in MAKER["specs_of"](PICTURES[name]):
        load_spec(spec)


# These choose data, or words that a tile has no room for; or a tile shows them by a shorthand or in `set`.
UNPICTURED = {
    *("layout.canonical", "layout.minimum", "layout.most_per_document", "layout.segments"),
    *("encodings.color.unit", "encodings.details", "encodings.font_size.base", "encodings.heat.field"),
    *("encodings.size.field", "encodings.size.title", "encodings.link_width.title"),
    *("encodings.link_names.outgoing", "encodings.country_names.field", "encodings.region_names.facet"),
    *(f"encodings.recommendations.{key}" for key in ("actor", "field", "seen", "where")),
    *("layout.x", "layout.y", "encodings.edges.style", "encodings.glyph.columns", "encodings.ranking.count"),
}


def test_every_option_that_changes_the_look_has_a_picture():
    def paths(keys, prefix=""):
        for key, value in keys.items():
            yield prefix + key
            yield from paths(value, f"{prefix}{key}.") if isinstance(value, dict) else ()

    tiles = (tile for picture in PICTURES.values() for tile in picture.get("tiles", []))
    shown = [f"{path}." for tile in tiles for path in paths(tile)]
    options = {".".join(keys) for kind in kind_names() for keys in keys_of_kind(kind)}
    options = {it for it in options if it.startswith(("layout.", "encodings."))}
    options |= {f"theme.style.{key}" for key in definitions()["theme"]["properties"]["style"]["properties"]}
    lacking = {it for it in options if not any(path.startswith(f"{it}.") for path in shown)}
    assert {it for it in lacking if not it.startswith(tuple(UNPICTURED))} == set()
    assert lacking >= UNPICTURED


def test_the_readme_lists_every_page():
    assert [page.name for page in MANUAL if f"(docs/{page.name})" not in README.read_text("utf-8")] == []


def test_the_readme_shows_the_spec_of_its_animation():
    assert (ROOT / "specs" / "names.yaml").read_text("utf-8") in README.read_text("utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links(page):
    text = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.S)
    for link in re.findall(r'(?:\]\(|src="|href=")(?!https?:)([^)"]+)', text):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w\- ]", "", h.lower()).replace(" ", "-") for h in headings], link


def test_every_shared_spec_runs_as_written(shared, tmp_path):
    specs = sorted(shared.glob("specs/*.yaml"))
    assert specs
    for spec in specs:
        assert_draws(spec, tmp_path)
