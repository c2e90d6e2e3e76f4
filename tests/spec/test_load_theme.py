import re

import pytest

from renderer.spec.theme import bundled_themes
from renderer.text.font import Font


@pytest.mark.parametrize("name", bundled_themes())
def test_bundled_themes_are_complete(load, name):
    theme, paper = load(f"theme: {name}").theme, load().theme
    assert set(theme.colors) >= set(paper.colors)
    assert (set(theme.fonts), set(theme.style)) == (set(paper.fonts), set(paper.style))
    colors = [*theme.colors.values(), *(color for palette in theme.palettes.values() for color in palette)]
    assert all(re.fullmatch("#[0-9a-f]{6}", color) for color in colors)


def test_colours_are_normalised_and_names_resolve_after_merging(load, save):
    save("house.yaml", "colors: {brand: navy, ink: brand}\npalettes: {own: [brand, '#F0a'], warm: own}")
    theme = load("theme: {extends: house.yaml, colors: {brand: 'rgb(1, 2, 3)', sea: Teal, red: red}}").theme
    assert [theme.colors[name] for name in ("ink", "sea", "red")] == ["#010203", "#008080", "#ff0000"]
    assert list(theme.palettes["warm"]) == ["#010203", "#ff00aa"]
    assert theme.colors["muted"] == load().theme.colors["muted"]


def test_paths_are_relative_to_the_theme_that_states_them(load, save):
    font = save("house/fonts/own.ttf", b"")
    save("house/base.yaml", "fonts: {title: {family: [fonts/own.ttf, \"'Noto Sans', serif\"], italic: true}}")
    save("house/sub/child.yaml", "extends: ../base.yaml\nfonts: {title: {weight: 300}, label: Noto Serif}")
    loaded = load("theme: house/sub/child.yaml")
    [file, *names] = loaded.theme.fonts["title"].families
    assert font.samefile(file)
    assert loaded.theme.fonts["title"] == Font((file, *names), 300, italic=True)
    assert names == ["Noto Sans", "serif"]
    assert loaded.theme.fonts["label"].families == ("Noto Serif",)
    assert {"own.ttf", "base.yaml", "child.yaml"} <= {path.name for path in loaded.files}


def test_set_adjusts_a_named_theme_and_naming_one_starts_afresh(load, save):
    save("house.yaml", "colors: {sea: blue}")
    adjusted = load("theme: house.yaml", "theme.colors.ink=#123").theme.colors
    assert (adjusted["sea"], adjusted["ink"]) == ("#0000ff", "#112233")
    assert load("theme: {colors: {ink: red}}", "theme=paper").theme == load().theme


def test_an_empty_key_keeps_the_parents_value(load):
    assert load("theme:\n  colors:\n    ink:\n  fonts:\n").theme == load().theme


def test_a_themes_encodings_lie_beneath_the_spec_and_switch_nothing_on(load, save):
    save("house.yaml", "encodings: {font_size: {base: 20, variation: 1}, curvature: 0.1, heat: {bins: 3}}")
    encodings = load("theme: house.yaml\nencodings: {font_size: {base: 9}}").spec["encodings"]
    assert (encodings["font_size"]["base"], encodings["font_size"]["variation"]) == (9, 1)
    assert "curvature" not in encodings
    assert not encodings.get("heat")
    assert load("theme: house.yaml\nencodings: {heat: score}").spec["encodings"]["heat"]["bins"] == 3


def test_a_specs_palette_may_use_the_themes_names(load):
    loaded = load("theme: {colors: {inks: tan}}\nencodings: {heat: {field: x, palette: [white, inks]}}")
    assert loaded.spec["encodings"]["heat"]["palette"] == ["#ffffff", "#d2b48c"]


@pytest.mark.parametrize(
    ("theme", "expected"),
    [
        ("colours: {}", "house.yaml:1:1: colours: unknown key\n  Did you mean 'colors'?"),
        ("colors: {backgroud: red}", "house.yaml:1:10: colors.backgroud: nothing uses this name\n  Did you"),
        ("colors: {ink: ff0000}", 'Write "#ff0000"'),
        ("colors: {ink: '#ff000080'}", "is not a colour"),
        ("colors: {ink: 'rgb(300, 0, 0)'}", "is not a colour"),
        ("colors: {ink: 'red\"/><script>'}", "is not a colour"),
        ("colors: {'a}b{': red}", "cannot be a name"),
        ('colors: {"a\\n": red}', "cannot be a name"),
        ("colors: {ink: sea, sea: ink}", "cycle"),
        ("palettes: {warm: []}", "this is empty"),
        ("palettes: {warm: bleus}", "Did you mean 'blues'?"),
        ('fonts: {title: "a\'; } * { color: red"}', "not the name of a font family"),
        ("fonts: {title: absent.ttf}", "there is no file absent.ttf"),
        ("fonts: {title: {weight: '1;'}}", "expected a whole number"),
        ("style: {terrain: lake}", "Did you mean 'lakes'? The choices are: false, true, mountains, lakes."),
        ("style: {margn: 3}", "Did you mean 'margin'?"),
        ("encodings: {font_size: {bsae: 3}}", "Did you mean 'base'?"),
        (
            "encodings: {font_size: {base: big}}",
            "house.yaml:1:31: encodings.font_size.base: expected a number",
        ),
        ("extends: house.yaml", "cycle"),
        ("extends: papr", "Did you mean 'paper'?"),
        ("version: 2", "upgrade netatlas"),
    ],
)
def test_mistakes(refusal, save, theme, expected):
    save("house.yaml", theme)
    assert expected in refusal("theme: house.yaml")


def test_mistakes_in_theme_and_spec_come_together(refusal):
    said = refusal("theme: {colors: {ink: inky}}\nseed: x\n")
    assert "spec.yaml:5:23: theme.colors.ink: 'inky' is not a colour" in said
    assert "spec.yaml:6:7: seed:" in said
