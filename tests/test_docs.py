"""The manual's specs run, its links lead somewhere, and so do the gallery's specs."""

import re
from pathlib import Path

import pytest

import renderer

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("examples/**/README.md"))]
SPECS = [
    pytest.param(page, spec, id=f"{page.stem}-{number}")
    for page in PAGES[1:]
    for number, spec in enumerate(re.findall(r"```yaml\n(version:.*?)```", page.read_text("utf-8"), re.S), 1)
]
# The last.fm spec has no data until a crawl, and is tested with the crawler.
GALLERY = [spec for spec in sorted(ROOT.glob("specs/*.yaml")) if spec.stem != "lastfm"]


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


@pytest.mark.parametrize("spec", GALLERY, ids=lambda spec: spec.stem)
def test_shipped_specs(spec, tmp_path):
    if spec.stem == "repository" and not (ROOT / ".git").exists():
        pytest.skip("this is not a git checkout")
    assert_draws(spec, tmp_path)


def test_the_readme_shows_the_spec_of_its_animation():
    assert (ROOT / "specs" / "names.yaml").read_text("utf-8") in PAGES[0].read_text("utf-8")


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
