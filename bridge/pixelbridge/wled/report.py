"""What an import makes of each entry in the files, as data."""

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

from pixelbridge.api.payloads import Json
from pixelbridge.wled.pieces import Shown
from pixelbridge.wled.reasons import VERDICTS, Reason, Verdict, reason


@dataclass
class Entry:
    key: str
    kind: str  # look, playlist, palette or map
    file: str
    wled_id: int | None
    name: str
    id: str | None = None  # of the look or the playlist
    verdict: Verdict = "left_out"
    reasons: list[Reason] = field(default_factory=list)
    effects: tuple[Shown, ...] = ()

    @property
    def is_made(self) -> bool:
        return self.verdict in ("same", "similar")

    def leave_out(self, *reasons: Reason) -> None:
        self.verdict, self.reasons = "left_out", list(reasons)

    @property
    def payload(self) -> Json:
        reasons = [each.payload for each in dict.fromkeys(self.reasons)]
        return vars(self) | {"reasons": reasons, "effects": [it._asdict() for it in self.effects]}


class Report:
    def __init__(self, skip: Collection[str], replaces: bool) -> None:
        self.entries: list[Entry] = []
        self.notes: list[Reason] = []
        self._skip, self._replaces = skip, replaces
        self._seen: Counter[str] = Counter()

    def open(self, kind: str, file: str, wled_id: int | None, name: str) -> Entry | None:
        """Lists an entry. None if the user chose to leave it out."""
        key = f"{kind}/{wled_id or 0}"
        self._seen[key] += 1
        key += f".{self._seen[key]}" if self._seen[key] > 1 else ""
        self.entries.append(entry := Entry(key, kind, file, wled_id, name))
        if key in self._skip:
            entry.leave_out(reason("skipped"))
            return None
        return entry

    def judge(
        self,
        entry: Entry,
        reasons: Iterable[Reason],
        is_taken: bool,
        is_equal: bool,
        clash: str = "exists",
    ) -> bool:
        """Gives the entry its verdict. Returns whether it is to be stored."""
        entry.reasons += reasons
        if is_taken and is_equal:
            entry.verdict = "already_there"
        elif is_taken and not self._replaces:
            entry.verdict = "clashes"
            entry.reasons.insert(0, reason(clash))
        else:
            entry.reasons += [reason("replaces")] * is_taken
            entry.verdict = "same" if all(each.is_remark for each in entry.reasons) else "similar"
        return entry.is_made

    @property
    def payload(self) -> Json:
        counts = Counter(entry.verdict for entry in self.entries)
        return {
            "counts": {verdict: counts[verdict] for verdict in VERDICTS},
            "entries": [entry.payload for entry in self.entries],
            "notes": [note.payload for note in dict.fromkeys(self.notes)],
        }
