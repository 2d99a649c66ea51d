import pytest

from problems.tablefiles import read_tables


@pytest.mark.parametrize(
    "text",
    [
        "x,q[x],q[x]+1,1000qx+2\n40,0.001,0.002,3\n41,0.002,0.003,4\n",
        "x,100q[x],1000q[x]+1,1000qx+2\n40,1.1,12,13\n41,1.2,13,14\n",
    ],
)
def test_select_rates_in_mixed_units_are_refused(text):
    reading = read_tables(text)
    assert not reading.tables
    assert "same unit" in reading.refusals[0].reason


@pytest.mark.parametrize(
    "text",
    [
        "x,1000q[x],q[x]+1,qx+2\n40,1,2,3\n41,2,3,4\n",
        "x,p[x] (%),p[x]+1 (%),px+2 (%)\n40,99.9,99.8,99.7\n41,99.8,99.7,99.6\n",
    ],
)
def test_a_select_table_is_read_in_the_unit_that_its_headings_state(text):
    [table] = read_tables(text).tables
    assert table.select_q == {40: (0.001, 0.002), 41: (0.002, 0.003)}
    assert table.q == {42: 0.003, 43: 0.004}
