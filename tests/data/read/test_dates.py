from pathlib import Path

import numpy as np
import pytest

from renderer.data.read.dates import AmbiguousDateError, date_in_name, end_of, parse_moment


@pytest.mark.parametrize(
    ("text", "moment", "unit"),
    [
        ("2018", "2018", "year"),
        ("1724.0", "1724", "year"),
        ("-384", "-0384", "year"),
        ("44 BCE", "-0044", "year"),
        ("2018-03", "2018-03", "month"),
        ("03/2018", "2018-03", "month"),
        ("2018M03", "2018-03", "month"),
        ("March 2018", "2018-03", "month"),
        ("Mar-18", "2018-03", "month"),
        ("Q2 2018", "2018-04", "month"),
        ("-0044-03-15", "-0044-03-15", "day"),
        ("5th of Sept. 2018", "2018-09-05", "day"),
        ("Monday, March 5, 2018", "2018-03-05", "day"),
        ("05-Mar-18", "2018-03-05", "day"),
        ("5. März 2018", "2018-03-05", "day"),
        ("1er août 2018", "2018-08-01", "day"),
        ("2018年3月5日", "2018-03-05", "day"),
        ("2020-W01", "2019-12-30", "day"),
        ("04/04/2020", "2020-04-04", "day"),
        ("2018-03-05T10:11:12.345678+05:30", "2018-03-05T04:41:12.345", "second"),
        ("20180305T101112Z", "2018-03-05T10:11:12", "second"),
        ("Mon, 05 Mar 2018 10:11:12 GMT", "2018-03-05T10:11:12", "second"),
        ("05/Mar/2018:10:11:12 -0100", "2018-03-05T11:11:12", "second"),
        ("March 5, 2018 at 12:05 a.m. EST", "2018-03-05T05:05", "second"),
        ("1000000000", "2001-09-09T01:46:40", "second"),
    ],
)
def test_spellings(text, moment, unit):
    assert parse_moment(text) == (np.datetime64(moment, "ms"), unit)


@pytest.mark.parametrize(
    "text", ["", "soon", "2019-02-29", "2018-13", "March 5", "10:11", "2018-03-05 25:00"]
)
def test_what_is_no_date(text):
    with pytest.raises(ValueError, match="is not a date"):
        parse_moment(text)


def test_the_order_of_day_and_month_is_never_guessed():
    with pytest.raises(AmbiguousDateError):
        parse_moment("03/04/2020")


def test_an_end_takes_in_its_whole_unit():
    assert end_of(*parse_moment("2020-02")) == np.datetime64("2020-03-01")
    assert end_of(*parse_moment("-384")) == np.datetime64("-0383")


@pytest.mark.parametrize(
    ("name", "moment"),
    [
        ("lastfm-2020-03-05.gv.gz", "2020-03-05"),
        ("top1000_20200305.csv", "2020-03-05"),
        ("top2000_2020_03.csv", "2020-03"),
        ("top1000_yob1880.txt", "1880"),
        ("crawl_2020-03-05T10-30-00Z.csv", "2020-03-05T10:30"),
        ("plays March 2020.xlsx", "2020-03"),
        ("plays_25.03.2020.csv", "2020-03-25"),
        ("2020-03-05/artists.csv", "2020-03-05"),
        ("2020/03/05/artists.csv", "2020-03-05"),
        ("part-7.csv", None),
    ],
)
def test_dates_in_names(name, moment):
    assert date_in_name(Path(name)) == (moment and np.datetime64(moment))
