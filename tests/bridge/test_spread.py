from scripts.measure.rows import Row
from scripts.measure.spread import summarised


def test_several_runs_give_each_numbers_median_and_not_its_best():
    figures = [("29 µs, 125×", True), ("1,100 µs, 3.5×", False), ("31 µs, 54×", True)]
    runs = [[Row("Rainbow", figure, "50×", holds)] for figure, holds in figures]
    assert summarised(runs) == [Row("Rainbow", "31 [29–1,100] µs, 54 [3.5–125]×", "50×", True)]


def test_a_row_that_most_runs_miss_is_a_miss():
    runs = [
        [Row("Gradient", "ahead" if holds else "behind", "ahead", holds)] for holds in (1, 0, 0)
    ]
    assert summarised(runs) == [Row("Gradient", "ahead or behind or behind", "ahead", False)]
