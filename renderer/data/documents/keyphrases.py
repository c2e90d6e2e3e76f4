"""The phrases that set each text apart: short runs of content words that recur, ranked by TF-IDF."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import groupby

from renderer.data.documents.words import is_content, stem, tokens

LONGEST = 3
PER_TEXT = 10
# With fewer texts than this, too little recurs for recurrence to tell a phrase from an accident.
SMALL_CORPUS = 20

Phrase = tuple[str, ...]


def content_runs(text: str) -> list[list[str]]:
    """The runs of words between stop words and punctuation."""
    return [list(run) for content, run in groupby(tokens(text), is_content) if content]


def keyphrases(texts: Sequence[str], most: int = PER_TEXT) -> list[dict[str, float]]:
    """Each text's best phrases, in their commonest spelling, with a weight of up to 1."""
    counts: list[Counter[Phrase]] = []
    written: Counter[Phrase] = Counter()
    closes: Counter[Phrase] = Counter()
    for text in texts:
        runs = [tuple(run) for run in content_runs(text)]
        spans = [
            run[k : k + n] for run in runs for n in range(1, LONGEST + 1) for k in range(len(run) - n + 1)
        ]
        written.update(spans)
        closes.update(_stems(run[-n:]) for run in runs for n in range(1, min(LONGEST, len(run)) + 1))
        counts.append(Counter(map(_stems, spans)))
    spellings: defaultdict[Phrase, Counter[str]] = defaultdict(Counter)
    for words, times in written.items():
        spellings[_stems(words)][" ".join(words).removesuffix("'s")] += times

    worth = {}
    for phrase, holders in Counter(phrase for count in counts for phrase in count).items():
        if holders > 1 or len(texts) < SMALL_CORPUS:
            times = spellings[phrase].total()
            # English noun phrases end in their noun, so what seldom closes a run is a modifier or a verb.
            closing = closes[phrase] / times
            participle = len(phrase[-1]) > 4 and phrase[-1].endswith("ed") and not phrase[-1].endswith("eed")
            if closing >= 0.4 and not participle:
                worth[phrase] = closing * _termhood(len(phrase), times, holders, len(texts))
    chosen = [_best(count, worth, most) for count in counts]
    return [{_commonest(spellings[phrase]): score for phrase, score in best.items()} for best in chosen]


def _stems(words: Phrase) -> Phrase:
    return tuple(map(stem, words))


def _termhood(length: int, times: int, holders: int, texts: int) -> float:
    """A subject is rare overall, yet found in several texts, and repeated in those that have it."""
    rarity = math.log(1 + texts / (holders + 2))
    recurrence = math.log1p(min(holders, max(texts / 120, 3)))
    burstiness = (times + 2) / (holders + 2)
    return rarity * recurrence * min(burstiness, 2) * (1 if length == 1 else 2)


def _best(count: Counter[Phrase], worth: dict[Phrase, float], most: int) -> dict[Phrase, float]:
    scores = {
        phrase: (1 + math.log(times)) * worth[phrase] for phrase, times in count.items() if phrase in worth
    }
    best: dict[Phrase, float] = {}
    for phrase in sorted(scores, key=lambda phrase: (-scores[phrase], -len(phrase), phrase)):
        if not any(set(phrase) <= set(other) or set(other) <= set(phrase) for other in best):
            best[phrase] = scores[phrase] / max(scores.values())
        if len(best) == most:
            break
    return best


def _commonest(spellings: Counter[str]) -> str:
    return max(spellings, key=lambda spelling: (spellings[spelling], spelling))
