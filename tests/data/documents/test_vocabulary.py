import pytest

from renderer.data.documents.vocabulary import find_terms, read_vocabulary
from renderer.errors import InputError


@pytest.fixture
def find(tmp_path):
    def find(vocabulary, text):
        (tmp_path / "terms.txt").write_text(vocabulary, encoding="utf-8")
        return find_terms([text], read_vocabulary(tmp_path / "terms.txt"))[0]

    return find


@pytest.mark.parametrize(
    ("vocabulary", "text", "found"),
    [
        ("pain\nchest pain", "Chest\npain, then pain.", {"chest pain": 1, "pain": 1}),
        ("ear", "The heart hears early", {}),
        ("fatigue, tiredness, worn out", "Tiredness; worn-out.", {"fatigue": 2}),
        ("Pain, Chest | angina\n# angina\n\nrash\thives", "angina and hives", {"Pain, Chest": 1, "rash": 1}),
        ("a b c\nb", "a b d", {"b": 1}),
        ("chest pain", "In the chest. Pain follows.", {}),
        ("allergy\nrash", "Allergies cause rashes", {"allergy": 1, "rash": 1}),
        ("C\nC++", "C++ is not C.", {"C++": 1, "C": 1}),
        ("頭痛\ncafé", "ひどい頭痛です cafe\u0301", {"頭痛": 1, "café": 1}),
    ],
)
def test_terms_are_found_whole_and_longest_first(find, vocabulary, text, found):
    assert find(vocabulary, text) == found


def test_a_synonym_of_two_terms_is_an_error_with_its_line(find):
    with pytest.raises(InputError, match=r"terms.txt:2: 'cold' stands for both 'chill' and 'flu'"):
        find("chill, cold\nflu, cold", "")


def test_an_empty_vocabulary_is_an_error(find):
    with pytest.raises(InputError, match="no terms"):
        find("# nothing yet\n", "")
