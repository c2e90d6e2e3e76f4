"""A figure's language, and the one that is being spoken. The pipeline sets it, as gettext's locale is set."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from numbers import Integral
from typing import TYPE_CHECKING, Any

from renderer.language.catalogue import NOUNS, PLACEHOLDER, Phrase, bundled_phrases

if TYPE_CHECKING:
    from babel import Locale


@dataclass(frozen=True, eq=False)
class Language:
    """`tag` is BCP 47's. The author's `words` come before the data's `nouns`, and those before our own."""

    tag: str = "en"
    words: Mapping[str, Phrase] = field(default_factory=dict)
    nouns: Mapping[str, str] = field(default_factory=dict)

    @property
    def base(self) -> str:
        """The language without its region."""
        return self.tag.partition("-")[0]

    @cached_property
    def locale(self) -> "Locale | None":
        """None for plain English, which does without Babel."""
        if self.tag == "en":
            return None
        from babel import Locale

        return Locale.parse(self.tag, sep="-")

    @cached_property
    def phrases(self) -> Mapping[str, Phrase]:
        return {**bundled_phrases("en"), **bundled_phrases(self.base), **self.nouns, **self.words}

    def with_nouns(self, nouns: Mapping[str, str]) -> "Language":
        return replace(self, nouns=nouns)

    def say(self, name: str, /, **values: Any) -> str:
        """Whole numbers are written in this language, and `count` chooses among a phrase's plural forms."""
        phrase = self._phrase(name)
        if not isinstance(phrase, str):
            phrase = phrase.get(self._plural_form(values.get("count")), phrase["other"])
        return PLACEHOLDER.sub(lambda match: self._filled(match[1], values), phrase)

    def for_page(self) -> dict[str, Phrase]:
        """The phrases with their nouns filled in, which leaves a script only its own values."""

        def with_nouns(text: str) -> str:
            return PLACEHOLDER.sub(
                lambda it: self._filled(it[1], {}) if it[1].lower() in NOUNS else it[0], text
            )

        return {
            name: with_nouns(it) if isinstance(it, str) else {form: with_nouns(it[form]) for form in it}
            for name, it in self.phrases.items()
        }

    def _phrase(self, name: str) -> Phrase:
        if listener := _listener.get():
            listener(name)
        return self.phrases[name]

    def _plural_form(self, count: Any) -> str:
        if count is None or isinstance(count, str):
            return "other"
        count = int(count) if isinstance(count, Integral) else float(count)
        return self.locale.plural_form(count) if self.locale else "one" if count == 1 else "other"

    def _filled(self, placeholder: str, values: Mapping[str, Any]) -> str:
        name = placeholder.lower()
        value = self._phrase(name) if name in NOUNS and name not in values else values[name]
        if isinstance(value, Integral):
            value = self._whole(int(value))
        return str(value) if placeholder == name else capitalised(str(value))

    def _whole(self, value: int) -> str:
        if self.locale is None:
            return f"{value:,}"
        return str(self.locale.decimal_formats[None].apply(value, self.locale))


ENGLISH = Language()
_spoken = ContextVar("language", default=ENGLISH)
_listener: ContextVar[Callable[[str], None] | None] = ContextVar("listener", default=None)


def current() -> Language:
    return _spoken.get()


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    token = _spoken.set(language)
    try:
        yield
    finally:
        _spoken.reset(token)


@contextmanager
def overheard(listener: Callable[[str], None]) -> Iterator[None]:
    """Tells of each phrase that is said inside the block."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def say(name: str, /, **values: Any) -> str:
    """The phrase of that name in phrases/en.yaml. Values are put in as they are, and never read again."""
    return current().say(name, **values)


def sentences(*texts: str) -> str:
    """Those that are not empty, as a paragraph. Chinese and Japanese put no space after a full stop."""
    return re.sub("(?<=[。！？]) ", "", " ".join(filter(None, texts)))


def either(names: Sequence[str]) -> str:
    """`a or b or c`."""
    return reduce(lambda one, other: say("either", one=one, other=other), names) if names else ""


def listed(names: Sequence[str]) -> str:
    """`a`, `a and b`, `a, b and c`."""
    if (locale := current().locale) is None:
        return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))
    from babel.lists import format_list

    return format_list(list(names), locale=locale)


def capitalised(text: str) -> str:
    """A word that already has a capital within it, such as `iPhone` or `pH`, is left alone."""
    return text if re.match(r"[a-z][A-Z]", text) else text[:1].upper() + text[1:]
