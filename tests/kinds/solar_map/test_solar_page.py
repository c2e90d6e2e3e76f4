import pytest
from playwright.sync_api import expect

from tests.browsing import search, state


@pytest.fixture(scope="module")
def figure(solar):
    return solar()


def label(tab, id):
    return tab.locator(f'text.label[data-id="{id}"]')


def rim(tab, family):
    return tab.locator("text.cluster-name", has_text=family)


def listed(tab, heading):
    return tab.locator("#panel section", has=tab.locator("h3", has_text=heading)).locator("bdi")


def test_task_1_find_the_clusters_that_match_a_query(open_page, figure):
    tab = open_page(figure)
    tab.locator("#search").fill("fever 5")
    expect(listed(tab, "By name")).to_have_count(2)
    assert sorted(name.split()[0] for name in listed(tab, "By name").all_inner_texts()) == ["lung", "skin"]
    expect(tab.locator('text.label[opacity="1"]')).to_have_text(["lung fever 5", "skin fever 5"])
    tab.locator("#search").fill("wheeze")
    expect(listed(tab, "By signs")).to_contain_text(["lung"])


def test_task_2_a_cluster_s_top_three_symptoms(open_page, figure):
    tab = open_page(figure)
    rim(tab, "lung").click()
    expect(listed(tab, "Typical signs").first).to_be_visible()
    assert listed(tab, "Typical signs").all_inner_texts()[:3] == ["cough", "wheeze", "phlegm"]
    assert sorted(tab.locator("text.keyword.related").all_text_contents()) == ["cough", "phlegm", "wheeze"]


def test_task_3_the_top_three_symptoms_that_two_clusters_share(open_page, figure):
    tab = open_page(figure)
    rim(tab, "lung").click()
    rim(tab, "sugar").click()
    expect(listed(tab, "Shared signs")).to_have_text(["fatigue", "nausea", "fever"])
    expect(tab.locator(".edge")).to_have_count(6)


def test_hovering_shows_relations_and_leaving_hides_them(open_page, figure):
    tab = open_page(figure)
    label(tab, "skin disease 4").hover()
    assert sorted(edge.get_attribute("data-target") for edge in tab.locator(".edge").all()) == [
        "itch",
        "rash",
    ]
    tab.locator('text.keyword[data-keyword="blister"]').hover()
    expect(tab.locator('.edge[data-target="blister"]')).to_have_count(4)
    tab.mouse.move(0, 0)
    expect(tab.locator(".edge")).to_have_count(0)


def test_clicks_hold_several_entities_until_escape(open_page, solar):
    tab = open_page(solar(focus="sugar disease 2"))
    expect(tab.locator(".edge")).to_have_count(4)
    label(tab, "lung disease 0").click()
    expect(listed(tab, "Shared signs")).to_have_text(["fatigue"])
    assert state(tab)["held"] == ["entity:sugar disease 2", "entity:lung disease 0"]
    tab.mouse.move(0, 0)
    tab.keyboard.press("Escape")
    expect(tab.locator(".edge")).to_have_count(0)


def test_a_click_opens_a_ring_and_a_double_click_makes_it_the_topic(open_page, figure):
    tab = open_page(figure)
    tab.locator('text.ring-name[data-ring="drugs"]').click()
    assert sorted(tab.locator("text.keyword").all_text_contents()) == ["cream", "inhaler", "insulin"]
    tab.locator('text.ring-name[data-ring="signs"]').dblclick()
    expect(label(tab, "wheeze")).to_be_visible()
    expect(tab.get_by_label("Topic", exact=True)).to_have_value("signs")
    expect(tab.locator("text.ring-name").first).to_have_text("DOCUMENTS")


def test_the_slider_filters_to_the_largest(open_page, figure):
    tab = open_page(figure, hash="largest=10&held=nonsense&ring=nothing")
    expect(tab.locator('text.label[opacity="1"]')).to_have_text(["lung disease 0", "sugar disease 0"])


def test_the_player_the_timeline_and_search_move_through_the_periods(open_page, solar):
    tab = open_page(solar(time={"start": "2000", "step": "1 year"}))
    expect(label(tab, "skin disease 1")).to_be_visible()
    tab.get_by_role("button", name="Previous period").click()
    expect(label(tab, "skin disease 1")).to_have_count(0)
    search(tab, "skin disease 1")
    expect(tab.locator("#panel h2")).to_have_text("skin disease 1")
    tab.locator('.step[data-period="2000"]').click()
    expect(tab.locator("text.label")).to_have_count(0)
    tab.get_by_role("button", name="Play").click()
    expect(label(tab, "skin disease 0")).to_be_visible(timeout=15_000)
