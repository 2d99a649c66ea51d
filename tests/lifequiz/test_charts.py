import math
import re
from datetime import UTC, date, datetime

import pytest
from django.template import Context, Template
from django.utils import timezone
from hypothesis import given, settings
from hypothesis import strategies as st

from lifequiz.chart_axes import Scale
from lifequiz.charts import Axis, Chart, Reference, Series


def path_of(chart):
    return re.search(r'preserveAspectRatio="none"><path class="line" d="(.*?)"', str(chart))[1]


def labels(scale):
    return [label for _, label in scale.ticks()]


def test_points_are_placed_in_proportion():
    chart = Chart("", [Series("l", [(20, 100), (30, 75), (60, 0)])])
    assert path_of(chart) == "M0.00,0.00 25.00,25.00 100.00,100.00"


def test_a_log_axis_spaces_powers_evenly_and_leaves_a_gap_at_zero():
    points = [(0, 0.001), (1, 0.01), (2, 0), (3, 0.01), (4, 0.1)]
    chart = Chart("", [Series("q", points)], y=Axis(scale="log"))
    assert path_of(chart) == "M0.00,100.00 25.00,50.00M75.00,50.00 100.00,0.00"


def test_bars_rise_from_zero():
    chart = Chart("", [Series("n", [("a", 5), ("b", 10)], "bars")], x=Axis(scale="category"))
    assert re.findall(r'<rect.*?height="(.*?)%"', str(chart)) == ["50.00", "100.00"]


@pytest.mark.parametrize(
    ("axis", "values", "expected"),
    [
        (Axis(), [0.03, 0.58], ["0.0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6"]),
        (Axis(), [0, 2], ["0", "1", "2"]),
        (Axis(), [-900, 1900], ["−1,000", "−500", "0", "500", "1,000", "1,500", "2,000"]),
        (Axis(scale="log"), [2e-6, 5e-4], ["10⁻⁶", "10⁻⁵", "10⁻⁴", "10⁻³"]),
    ],
)
def test_labels_are_round_numbers(axis, values, expected):
    assert labels(Scale.upward(axis, values)) == expected


def test_dates_are_labelled_by_the_week_over_a_few_weeks():
    scale = Scale.across(Axis(scale="date"), [date(2025, 3, 1), date(2025, 3, 20)], for_bars=False)
    assert labels(scale) == ["1 Mar", "8 Mar", "15 Mar"]


def test_a_moment_is_dated_in_the_readers_time_zone():
    with timezone.override("Asia/Tokyo"):
        assert Axis(scale="date").text(datetime(2025, 3, 1, 20, tzinfo=UTC)) == "2 Mar 2025"


def test_the_table_keeps_every_figure():
    html = str(Chart("", [Series("a", [(1, 0.25), (1, 0.5)]), Series("b", [(2, 85916)])]))
    assert re.findall(r'<td class="number">(.*?)<', html) == [
        "0.25",
        "–",
        "0.5",
        "–",
        "–",
        "85,916",
    ]


def test_a_chart_goes_into_a_template_with_its_labels_kept_as_text():
    chart = Chart("<i>", [Series("<i>", [(0, 1)])], Axis("<i>"), reference=Reference(2, "<i>"))
    html = Template("{{ chart }}").render(Context({"chart": chart}))
    assert "<svg" in html
    assert "<i>" not in html
    assert "style=" not in html


def test_a_chart_with_no_points_says_so():
    assert "nothing to draw" in str(Chart("", [Series("a", [(1, None), (2, math.nan)])]))


figures = st.floats(width=32) | st.integers(-3, 3)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(
    st.lists(st.tuples(figures, figures | st.none()), max_size=4),
    st.sampled_from(["line", "points", "bars"]),
    st.sampled_from(["linear", "log"]),
    st.sampled_from(["linear", "log"]),
)
def test_any_figures_are_drawn_inside_the_frame(points, kind, x_scale, y_scale):
    html = str(Chart("", [Series("a", points, kind)], Axis(scale=x_scale), Axis(scale=y_scale)))
    assert all(-0.01 <= float(at) <= 100.01 for at in re.findall(r'="([^"]*)%"', html))
