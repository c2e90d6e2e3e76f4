import sys

import pytest

from renderer import cache
from renderer.data.documents.facets import text_facets
from renderer.data.documents.keyphrases import keyphrases
from renderer.errors import InputError
from renderer.spec.section import Spec

SKY = ["comet", "planet", "orbit", "telescope", "galaxy"]
KITCHEN = ["flour", "butter", "oven", "dough", "yeast"]
TEXTS = [", ".join(words[k:] + words[:k] + words[k:]) for words in (SKY, KITCHEN) for k in range(5)]


def test_keyphrases_are_whole_noun_phrases_in_their_commonest_spelling():
    texts = [
        "We present parallel coordinates.",
        "On Parallel Coordinates, and node-link diagrams",
        "parallel coordinates",
    ]
    found = keyphrases(texts)
    assert list(found[0]) == ["parallel coordinates"]
    assert set(found[1]) == {"parallel coordinates", "node-link diagrams"}


def test_in_a_large_corpus_a_keyphrase_must_recur():
    found = keyphrases([f"A comet, and word{k}" for k in range(30)])
    assert {phrase for phrases in found for phrase in phrases} == {"comet"}


def test_topics_part_two_subjects_and_are_named_after_them():
    facets = text_facets("text", Spec({"topics": 2}), [*TEXTS, None], seed=0)
    assert sorted(sorted(set(rows["value"])) for rows in facets.values()) == [sorted(KITCHEN), sorted(SKY)]
    assert all(set(name.split(" and ")) <= set(rows["value"]) for name, rows in facets.items())


def test_topics_without_scikit_learn_say_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "sklearn.decomposition", None)
    with cache.policy(enabled=False), pytest.raises(InputError, match=r"netatlas\[topics\]"):
        text_facets("text", Spec({"topics": 2}), TEXTS, seed=0)


@pytest.mark.parametrize(
    ("section", "texts", "message"),
    [
        ({"extract": "keyphrase"}, TEXTS, "no vocabulary file"),
        ({"extract": "keyphrases", "split": ","}, TEXTS, "`split` cannot be combined"),
        ({"extract": "keyphrases", "topics": 2}, TEXTS, "`extract` cannot be combined"),
        ({"extract": "keyphrases"}, [None, "of the"], "no keyword was found in 2 texts"),
        ({"topics": 3}, [None, "of the"], "no keyword was found"),
    ],
)
def test_mistakes_are_explained(section, texts, message):
    with pytest.raises(InputError, match=message):
        text_facets("text", Spec(section), texts, seed=0)
