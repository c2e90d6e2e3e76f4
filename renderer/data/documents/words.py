"""Cutting text into words, and the English words that never name a subject."""

import re
import unicodedata
from functools import lru_cache

# Chinese and Japanese put no spaces between words, so each of their characters stands alone.
_UNSPACED = "\u3040-\u30ff\u3400-\u9fff"
# `\w` leaves out combining marks, which Hebrew, Arabic and the scripts of India and Thailand need.
_LETTER = rf"(?:[^\W_{_UNSPACED}]|[\u0300-\u036f\u0591-\u05bd\u064b-\u065f\u0900-\u0963\u0966-\u0e7f])"
_WORD = rf"{_LETTER}+(?:'{_LETTER}+)?(?:[+#]+(?!\w))?"
_TOKEN = re.compile(rf"{_WORD}(?:-{_WORD})*|\n\s*\n|\S")

STOP_WORDS = frozenset(
    """
    a able about above according achieve achieves across additional additionally address addresses after
    again against aim aims al all allow allowing allows almost along already also although always am among
    amount amounts an and another any appear appears apply applying approach approaches are aren't around as
    aspect aspects at available basic be became because become becomes been before began behind being below
    best better between beyond born both broad but by call called came can can't cannot capable case cases
    cause causes certain challenging come comes common compare compared conduct conducted consider
    considerable considered consists contain containing contains could create creates creating crucial
    current demonstrate demonstrates describe described describes despite detailed develop developed did
    didn't different difficult discuss do does doesn't doing don't done down due during each early easy
    effective effectiveness efficient eg either else employ employs enable enables enabling enough entire
    especially et etc even ever every example examples existing explore extensive facilitate few finally
    find finds first five following for former found four from further furthermore get gets give given gives
    go goes good great had has have having he help helps hence her here hers herself him himself his how
    however huge i idea ideas identify ie if illustrate important improve improves in include included
    includes including increasing innovative instead interesting into introduce introduces investigate
    involve involves is isn't issue issues it it's its itself just kind kinds known larger last late later
    latter lead leads least less let lets like little lot lots made main major make makes making many may me
    means might more moreover most much must my near need needs neither never new next no none nor not novel
    now number numerous of off offer offers often on once one ones only onto or other others otherwise our
    ours out over overall own paper part particular per perform perhaps possible powerful present presented
    presenting presents previous promising propose proposed proposes provide provided provides providing
    quite rather recent relevant require requires result results reveal reveals said same second see seem
    seems seen several shall she should show showed shown shows significant similar simple since so some
    sometimes specific still substantial successful such suggest suggests suitable support supporting
    supports take taken takes than that the their theirs them themselves then there thereby therefore these
    they thing things third this those though three through throughout thus to together too toward towards
    two typical under understand unique unless unlike until up upon us use used useful uses using valuable
    variety various versa versus very via vice want was wasn't way ways we well went were what when where
    whereas whether which while who whom whose why wide will with within without won't work works would yet
    you your
    """.split()  # noqa: SIM905
)


def tokens(text: str) -> list[str]:
    """Words, signs and paragraph breaks. A hyphenated compound is one word."""
    return _TOKEN.findall(unicodedata.normalize("NFC", text).replace("’", "'"))


@lru_cache(maxsize=2**16)
def is_content(word: str) -> bool:
    folded = word.casefold()
    adverb = len(word) > 6 and folded.endswith("ly") and not folded.endswith(("aly", "mbly", "fly", "poly"))
    return len(word) > 1 and any(map(str.isalpha, word)) and folded not in STOP_WORDS and not adverb


@lru_cache(maxsize=2**16)
def stem(word: str) -> str:
    """A word in lower case, without the endings that make it plural or possessive."""
    word = word.casefold().removesuffix("'s")
    if len(word) > 4 and word.endswith("ies"):
        return word[:-3] + "y"
    if word.endswith(("sses", "xes", "ches", "shes")):
        return word[:-2]
    if len(word) > 3 and word.endswith("s") and not word.endswith(("ss", "us", "is")):
        return word[:-1]
    return word
