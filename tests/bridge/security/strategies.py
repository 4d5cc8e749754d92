"""Inputs that are nearly right, as those get furthest into a parser."""

import copy

from hypothesis import strategies as st

_WORDS = [
    *("", " ", "strip", "sink", "made", "Dusk", "Evening", "Comet", "Sunrise", "Mixed", "off"),
    *("Mixed (Comet)", "Mixed ()", "look", "toggle", "red", "nan", "1e999", "-0", "٣", "ß", "\0"),
    *("\ud800", "../../x", "a/b", "+", "#", "%s", "{0}", "x" * 64, "İ" * 100, "x" * 101),
]
_NUMBERS = [0, -1, 1, 2, 3, 255, 256, 0.1, 1e-320, 19_999, 20_000, 86_400, 1e12, -1e12, 10**400]
_SCALARS = st.one_of(
    st.sampled_from([None, True, False, *_NUMBERS]),
    st.sampled_from(_WORDS),
    st.integers(0, 12),
    st.floats(),
    st.text(max_size=8),
)
JSON = _SCALARS | st.recursive(
    _SCALARS,
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(st.sampled_from(_WORDS), inner),
    max_leaves=5,
)


def _places(value):
    if isinstance(value, dict | list):
        for key in list(value) if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from _places(value[key])


@st.composite
def mutated(draw, good):
    """A copy with up to two values, at any depth, replaced, removed or renamed."""
    changed = copy.deepcopy(good)
    for _ in range(draw(st.sampled_from([1, 1, 2, 0]))):
        if places := list(_places(changed)):
            holder, key = places[draw(st.integers(0, len(places) - 1))]
            how = draw(st.sampled_from(["replace", "replace", "replace", "remove", "rename"]))
            if how == "replace":
                holder[key] = draw(JSON)
            elif how == "rename" and isinstance(holder, dict):
                holder[draw(st.sampled_from(_WORDS))] = holder.pop(key)
            else:
                del holder[key]
    return changed
