"""Each language's sentences with the house's names in them, and reading what was heard."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from hassil import Intents, RecognizeResult, TextSlotList, recognize_best

from .languages import Language

Names = dict[str, dict[str, str]]  # for each list in a sentence: as spoken -> as written

_PLACE = "{place}"
_WILDCARDS = ("effect", "palette")


def _lists_in(sentence: str) -> frozenset[str]:
    return frozenset(re.findall(r"\{(\w+)\}", sentence))


def expanded(template: str, language: Language) -> str:
    """With each `<rule>` written out, as a trigger takes none."""
    return re.sub(r"<(\w+)>", lambda it: expanded(language.rules[it[1]], language), template)


def _either(choices: Collection[str]) -> str:
    """hassil takes no empty alternative."""
    listed = "|".join(filter(None, dict.fromkeys(choices)))
    return listed and (f"[{listed}]" if "" in choices else f"({listed})")


@dataclass(frozen=True)
class Grammar:
    language: Language
    names: Names
    has_music: bool

    @property
    def _lists(self) -> Names:
        kelvin = {words: str(it) for words, it in self.language.kelvin.items()}
        return self.names | {"direction": dict(self.language.directions), "temperature": kelvin}

    def _sentences(self) -> Iterator[tuple[str, str]]:
        """Each sentence that has anything to act on, after its task."""
        language = self.language
        missing = {key for key, found in self.names.items() if not found}
        missing |= {"place"} if "name" in missing else set()
        for group in language.sentences, {} if self.has_music else language.unless_music:
            for task, sentences in group.items():
                if task == "stop_playlist" and "playlist" in missing:
                    continue
                for sentence in sentences:
                    if missing.isdisjoint(_lists_in(expanded(sentence, language))):
                        yield task, sentence

    def _whole(self, sentence: str) -> str:
        place = "({name}|{area})" if self.names["area"] else "{name}"
        return expanded(self.language.politely.format(sentence), self.language).replace(
            _PLACE, place
        )

    def trigger_sentences(self) -> list[str]:
        """With the names spelled out, since any list in a trigger is a wildcard.

        Home Assistant parses them whenever a trigger changes, and the lights' names are most of
        that work. So sentences that begin alike share one copy of them.
        """
        endings: defaultdict[str, list[str]] = defaultdict(list)
        sentences = []
        for _, sentence in self._sentences():
            before, where, after = sentence.partition("<where>")
            if where:
                endings[before].append(after)
            else:
                sentences.append(sentence)
        beginnings: defaultdict[tuple[str, ...], list[str]] = defaultdict(list)
        for before, afters in endings.items():
            beginnings[tuple(afters)].append(before)
        sentences += [
            f"{_either(befores)}<where>{_either(afters)}" for afters, befores in beginnings.items()
        ]
        spelled = {key: _either(choices) for key, choices in self._lists.items()}
        return [
            re.sub(r"\{(\w+)\}", lambda it: spelled.get(it[1], it[0]), self._whole(sentence))
            for sentence in sentences
        ]

    def recognize(self, text: str) -> RecognizeResult | None:
        """The result's intent is named for the task."""
        tasks: defaultdict[str, list[str]] = defaultdict(list)
        for task, sentence in self._sentences():
            tasks[task].append(self._whole(sentence))
        intents = Intents.from_dict(
            {
                "language": self.language.code,
                "intents": {task: {"data": [{"sentences": it}]} for task, it in tasks.items()},
                "lists": {key: {"wildcard": True} for key in _WILDCARDS},
            }
        )
        for key, choices in self._lists.items():
            intents.slot_lists[key] = TextSlotList.from_tuples(
                choices.items(), allow_template=key not in self.names
            )
        return recognize_best(text, intents)
