"""What Assist needs to know of one language."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Language:
    """Sentences are hassil templates, by task.

    `<where>` stands for a light or an area. `{free_look}` and `{free_playlist}` are those whose
    name means nothing else in the house.
    """

    code: str
    sentences: Mapping[str, Sequence[str]]
    # Those that Assist would take for music, in a house that can search for some.
    unless_music: Mapping[str, Sequence[str]]
    rules: Mapping[str, str]  # what each `<rule>` stands for
    politely: str  # Assist skips such words in its own sentences, and not in a trigger's.
    directions: Mapping[str, str]  # as spoken -> "faster" or "slower"
    kelvin: Mapping[str, int]
    answers: Mapping[str, str]
    stand_ins: Mapping[str, str]  # by platform, for a name that means something else
    kinds: Mapping[str, str]  # by domain, Assist's words for it. One with an "s" added counts too.
    fillers: str  # words that do not tell one name from another

    def answer(self, key: str, **placeholders: str) -> str:
        return self.answers[key].format(**placeholders)
