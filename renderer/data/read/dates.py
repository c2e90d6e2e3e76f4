"""One date or time, however it is spelt. All is UTC, and years may be negative."""

import re
import unicodedata
from pathlib import Path

import numpy as np

_MONTH_NAMES = (
    "january february march april may june july august september october november december",
    "januar februar märz april mai juni juli august september oktober november dezember",
    "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
    "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
    "januari februari maart april mei juni juli augustus september oktober november december",
)
_MONTHS = {
    name[:length]: number
    for language in _MONTH_NAMES
    for number, name in enumerate(language.split(), 1)
    for length in (3, 4, None)
    if name[:length] != "jui"
}
_ZONE_HOURS = {"z": 0, "utc": 0, "gmt": 0, "cet": 1, "cest": 2, "jst": 9}
_ZONE_HOURS |= {"est": -5, "edt": -4, "cdt": -5, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7}
_CLOCK = re.compile(
    r"(?:(?<=\d)t|[\s_:])(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d(?:[.,]\d+)?))?"
    rf"\s*(?:(?P<half>[ap])\.?m\b\.?)?\s*(?P<zone>{'|'.join(_ZONE_HOURS)})?"
    r"\s*(?:(?P<sign>[+-])(?P<hours>\d\d?)(?::?(?P<minutes>\d\d))?)?(?!\S)(?: \([^()]*\))?"
)
_FILLER = re.compile(
    r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\b|(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|de|at)\b|,"
)
_YEAR_LAST = re.compile(r"(\d\d?)([/.-]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?![\d/-])")
_IN_NAME = re.compile(
    r"(?<!\d)([12]\d{3})(?:([-_./]?)(\d\d)(?:\2(\d\d)(?:[T_ -]?(\d\d)[-_.:h]?(\d\d)[-_.:]?(\d\d)?)?)?)?(?!\d)"
)
_UNITS = {"year": "Y", "month": "M", "day": "D", "second": "s"}

Moment = tuple[np.datetime64, str]


class AmbiguousDateError(ValueError):
    """A date such as 03/04/2020, whose day and month could change places."""


def parse_moment(text: str, day_first: bool | None = None) -> Moment:
    """The moment, and the unit to which it was given: year, month, day or second. Raises ValueError."""
    plain = " ".join(unicodedata.normalize("NFKC", str(text)).casefold().replace("−", "-").split())
    plain = re.sub(r"^(\d{4})(\d\d)(\d\d)t?(\d\d)(\d\d)(\d\d)", r"\1-\2-\3t\4:\5:\6", plain)
    try:
        if re.fullmatch(r"\d{9,13}", plain):
            return np.datetime64(int(plain) * (1000 if len(plain) < 12 else 1), "ms"), "second"
        clock = _CLOCK.search(plain)
        if not clock:
            return _calendar(plain, day_first)
        day, unit = _calendar(plain[: clock.start()] + plain[clock.end() :], day_first)
        if unit != "day":
            raise ValueError
        return day + _since_midnight(clock), "second"
    except AmbiguousDateError:
        raise AmbiguousDateError(f"'{text}' could have the day or the month first") from None
    except (ValueError, KeyError):
        raise ValueError(f"'{text}' is not a date") from None


def end_of(moment: np.datetime64, unit: str) -> np.datetime64:
    """The first instant after the year, month, day or second in which `moment` falls."""
    return (moment.astype(f"datetime64[{_UNITS[unit]}]") + 1).astype("datetime64[ms]")


def shows_day_first(text: str) -> bool | None:
    """Whether a date like 31/01/2020 has its day first, or None if it doesn't tell."""
    match = _YEAR_LAST.match(text)
    if not match:
        return None
    first, second = int(match[1]), int(match[3])
    if (first > 12) != (second > 12):
        return first > 12
    return True if match[2] == "." else None


def date_in_name(path: Path) -> np.datetime64 | None:
    """The date in a file's name or, failing that, in the name of its folder."""
    folders = re.search(r"(?:^|/)(\d{4}(?:/\d\d){1,2})$", path.parent.as_posix())
    for name in (path.name, folders[1] if folders else path.parent.name):
        words = re.sub(r"[\W_]+", " ", name)
        spelt = re.findall(
            r"(?=\b((?:\d\d? )?[^\W\d]{3,}(?: \d\d?)? \d{4}|\d{4} (?:[^\W\d]{3,}|[Qq]\d))\b)", words
        )
        spelt += re.findall(r"(?<!\d)\d\d?[-.]\d\d?[-.]\d{4}(?!\d)|(?<!\d)1\d{9}(?!\d)", name)
        for year, _, month, day, hour, minute, second in reversed(_IN_NAME.findall(name)):
            clock = f" {hour}:{minute}:{second or '00'}" if hour else ""
            spelt.append("-".join(filter(None, (year, month, day))) + clock)
        if found := [moment for text in spelt if (moment := _moment_or_none(text))]:
            return max(found, key=lambda moment: list(_UNITS).index(moment[1]))[0]
    return None


def _moment_or_none(text: str) -> Moment | None:
    try:
        return parse_moment(text)
    except AmbiguousDateError:
        raise
    except ValueError:
        return None


def _calendar(text: str, day_first: bool | None) -> Moment:
    text = _FILLER.sub(" ", text).strip()
    if match := re.fullmatch(r"([+-]?\d{1,4}|-\d{5})(?:\.0+)?", text):
        return _moment(int(match[1]))
    if match := re.fullmatch(r"(?:ad )?(\d{1,5}) ?(?:(b\.?c\.?(?:e\.?)?)|ad|ce)?", text):
        if text.isdigit():
            raise ValueError
        return _moment(-int(match[1]) if match[2] else int(match[1]))
    year_first = r"([+-]?\d{4}|-\d{1,3})(?:[-/.年년] ?|m)(\d\d?)(?:[-/.月월] ?(?:(\d\d?)[日일.]?)?)?"
    if match := re.fullmatch(year_first, text) or re.fullmatch(r"(\d{4})(\d\d)(\d\d)?", text):
        return _moment(*(int(part) for part in match.groups() if part))
    if match := _YEAR_LAST.fullmatch(text):
        first, second = int(match[1]), int(match[3])
        day_first = shows_day_first(text) if day_first is None else day_first
        if day_first is None and first != second and 1 <= min(first, second) <= max(first, second) <= 12:
            raise AmbiguousDateError
        return _moment(_year(match[4]), *((second, first) if day_first else (first, second)))
    if match := re.fullmatch(r"(\d\d?)[-/.](\d{4})", text):
        return _moment(int(match[2]), int(match[1]))
    if match := re.fullmatch(r"(\d{4})[- ]?q([1-4])", re.sub(r"^(q\d)[- /](\d{4})$", r"\2\1", text)):
        return _moment(int(match[1]), 3 * int(match[2]) - 2)
    if match := re.fullmatch(r"(\d{4})-?w([0-4]\d|5[0-3])(?:-?([1-7]))?", text):
        fourth = _moment(int(match[1]), 1, 4)[0].astype("datetime64[D]")
        monday = np.busday_offset(fourth, int(match[2]) - 1, roll="backward", weekmask="Mon")
        return (monday + (int(match[3] or 1) - 1)).astype("datetime64[ms]"), "day"
    return _with_month_name(text)


def _with_month_name(text: str) -> Moment:
    words = re.findall(r"\d+|[^\d\s./'-]+", text)
    (month,) = (_MONTHS[word] for word in words if not word.isdigit())
    numbers = [word for word in words if word.isdigit()]
    if len(numbers) == 1 and (len(numbers[0]) > 2 or re.search(r"[a-z] ?[-']\d\d$", text)):
        return _moment(_year(numbers[0]), month)
    day, year = numbers[::-1] if numbers and len(numbers[0]) > 2 else numbers
    return _moment(_year(year), month, int(day))


def _year(digits: str) -> int:
    """Two digits mean 1969 to 2068, as in POSIX."""
    year = int(digits)
    return year if len(digits) > 2 else year + (1900 if year >= 69 else 2000)


def _moment(year: int, month: int | None = None, day: int | None = None) -> Moment:
    if abs(year) > 99_999 or not (month is None or 1 <= month <= 12) or not (day is None or 1 <= day <= 31):
        raise ValueError
    start = np.datetime64((year - 1970) * 12 + (month or 1) - 1, "M")
    moment = start.astype("datetime64[D]") + ((day or 1) - 1)
    if moment.astype("datetime64[M]") != start:
        raise ValueError
    return moment.astype("datetime64[ms]"), "day" if day else "month" if month else "year"


def _since_midnight(clock: re.Match[str]) -> np.timedelta64:
    hour, minute = int(clock["hour"]), int(clock["minute"])
    whole, _, fraction = (clock["second"] or "0").replace(",", ".").partition(".")
    if hour > (12 if clock["half"] else 24) or minute > 59 or int(whole) > 60:
        raise ValueError
    if clock["half"]:
        hour = hour % 12 + (12 if clock["half"] == "p" else 0)
    offset = int(clock["hours"] or 0) * 60 + int(clock["minutes"] or 0)
    offset = _ZONE_HOURS[clock["zone"] or "z"] * 60 + (-offset if clock["sign"] == "-" else offset)
    seconds = (hour * 60 + minute - offset) * 60 + int(whole)
    return np.timedelta64(seconds * 1000 + int(fraction[:3].ljust(3, "0")), "ms")
