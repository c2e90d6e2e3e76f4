"""The phrases that set each text apart: short runs of content words that recur, ranked by TF-IDF."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from renderer.data.documents.words import STOP_WORDS, stem, tokens

LONGEST = 3
PER_TEXT = 10
# With fewer texts than this, too little recurs for recurrence to tell a phrase from an accident.
SMALL_CORPUS = 20

Phrase = tuple[str, ...]


def content_runs(text: str) -> Iterator[list[str]]:
    """The runs of words between stop words and punctuation. A hyphenated compound is one word."""
    run: list[str] = []
    for word in [*_compounds(text), "."]:
        folded = word.casefold()
        adverb = (
            len(word) > 6 and folded.endswith("ly") and not folded.endswith(("aly", "mbly", "fly", "poly"))
        )
        if len(word) > 1 and any(map(str.isalpha, word)) and folded not in STOP_WORDS and not adverb:
            run.append(word)
        elif run:
            yield run
            run = []


def keyphrases(texts: Sequence[str], most: int = PER_TEXT) -> list[dict[str, float]]:
    """Each text's best phrases, in their commonest spelling, with a weight of up to 1."""
    counts: list[Counter[Phrase]] = []
    spellings: defaultdict[Phrase, Counter[str]] = defaultdict(Counter)
    closes: Counter[Phrase] = Counter()
    for text in texts:
        counts.append(Counter())
        for run in content_runs(text):
            stems = tuple(map(stem, run))
            for start in range(len(run)):
                for end in range(start + 1, min(start + LONGEST, len(run)) + 1):
                    counts[-1][stems[start:end]] += 1
                    spellings[stems[start:end]][" ".join(run[start:end]).removesuffix("'s")] += 1
                    closes[stems[start:end]] += end == len(run)

    spread = Counter(phrase for count in counts for phrase in count)
    worth = {}
    for phrase, holders in spread.items():
        # English noun phrases end in their noun, so what seldom closes a run is a modifier or a verb.
        closing = closes[phrase] / spellings[phrase].total()
        participle = len(phrase[-1]) > 4 and phrase[-1].endswith("ed") and not phrase[-1].endswith("eed")
        if closing >= 0.4 and not participle and (holders > 1 or len(texts) < SMALL_CORPUS):
            rarity = math.log(1 + len(texts) / (holders + 2))
            worth[phrase] = rarity * closing * (1 if len(phrase) == 1 else 2) * (1 if holders > 1 else 0.3)
    chosen = [_best(count, worth, most) for count in counts]
    return [{_commonest(spellings[phrase]): score for phrase, score in best.items()} for best in chosen]


def _compounds(text: str) -> list[str]:
    words: list[str] = []
    end = -1
    for token in tokens(text):
        word = token[0]
        joins = token.start() == end and (
            words[-1][-1].isalnum() if word == "-" else words[-1].endswith("-") and words[-1] != "-"
        )
        if joins and (word == "-" or word.isalnum()):
            words[-1] += word
        else:
            words.append(word)
        end = token.end()
    return [word.rstrip("-") for word in words]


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
