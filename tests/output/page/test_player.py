import pytest
from playwright.sync_api import expect

from tests.browsing import state

RECORD = "page.onShow(() => heard.push([page.layers[1].role, page.player.period, Date.now()]));"


def press(tab, name):
    tab.get_by_role("button", name=name, exact=True).click()


def expect_year(tab, year):
    expect(tab.locator("#period")).to_have_text(str(year))
    expect(tab.locator("#picture .label")).to_have_count(year - 2000)


def stop_the_clock(tab):
    tab.clock.install(time=0)
    tab.clock.pause_at(1000)


def test_a_still_has_no_player(open_page, make_figure):
    expect(open_page(make_figure()).locator("#player")).to_be_hidden()


def test_buttons_scrubber_and_keys_move_through_the_periods(open_page, film):
    tab = open_page(film)
    expect_year(tab, 2004)
    tab.locator(".land").evaluate("land => { land.kept = true }")
    for name, year in [
        ("Previous period", 2003),
        ("Rewind", 2001),
        ("Previous period", 2001),
        ("Next period", 2002),
    ]:
        press(tab, name)
        expect_year(tab, year)
    for key, year in [(".", 2003), ("Home", 2001), ("End", 2004), (".", 2004), (",", 2003)]:
        tab.keyboard.press(key)
        expect_year(tab, year)
    scrubber = tab.get_by_role("slider", name="Period")
    scrubber.fill("0")
    scrubber.press("ArrowRight")
    expect_year(tab, 2002)
    expect(scrubber).to_have_attribute("aria-valuetext", "2002")
    assert state(tab) == {"period": ["2002"]}
    assert tab.locator(".land").evaluate("land => land.kept")
    tab.reload()
    expect_year(tab, 2002)


@pytest.mark.parametrize(("key", "pace"), [("x", 1), (">", 0.5), ("<", 2)])
def test_each_frame_shows_for_its_hold(open_page, scripted, film, key, pace):
    tab = open_page(scripted(RECORD, film), motion=True)
    stop_the_clock(tab)
    tab.keyboard.press(key)
    press(tab, "Play")
    tab.clock.run_for(5000)
    roles, periods, times = zip(*tab.evaluate("heard"), strict=True)
    assert roles == ("people", "transition-1", "people", "transition-2", "people", "transition-3", "people")
    assert periods == (0, 0, 1, 1, 2, 2, 3)
    # A period lasts 1.5 s, and the holds are 0.3 and 0.1 of that.
    expected = [pace * time for time in (0, 450, 600, 1050, 1200, 1650, 1800)]
    assert [time - times[0] for time in times] == pytest.approx(expected, abs=5)
    expect(tab.get_by_role("button", name="Play")).to_be_visible()


def test_reduced_motion_skips_the_transitions_but_keeps_the_pace(open_page, scripted, film):
    tab = open_page(scripted(RECORD, film))
    stop_the_clock(tab)
    tab.get_by_label("Speed").select_option("2")
    press(tab, "Play")
    tab.clock.run_for(5000)
    roles, _, times = zip(*tab.evaluate("heard"), strict=True)
    assert roles == ("people",) * 4
    assert times[-1] - times[0] == pytest.approx(900, abs=5)


def test_a_pause_holds_even_in_a_transition(open_page, film):
    tab = open_page(film, motion=True)
    stop_the_clock(tab)
    tab.keyboard.press("Space")
    tab.clock.run_for(1100)
    press(tab, "Pause")
    tab.clock.run_for(5000)
    expect(tab.locator(".transition-2")).to_have_count(1)
    press(tab, "Previous period")
    expect_year(tab, 2002)


def test_a_script_draws_its_own_frames_and_may_replace_them(open_page, scripted):
    tab = open_page(
        scripted("""
        const play = (names) => page.play({
          frames: names.map((period) => ({ period })), draw: (frame) => heard.push(frame.period), start: 0 });
        play(["a", "b", "c"]).watch((player) => heard.push(player.period));
        page.controls.button({ label: "Other", onClick: () => play(["b", "x"]) });""")
    )
    press(tab, "Next period")
    press(tab, "Other")
    press(tab, "Next period")
    assert tab.evaluate("heard") == ["a", 0, "b", 1, "b", "x"]
