import contextlib
import json
import random

import pytest

from problems.tablefiles import Options, TableFileError, read_tables, to_model
from problems.timing import time_limit

from .samples import ABRIDGED, MALE, ONE_TABLE, SELECT, TWO_SEXES, only_table, xlsx, xtbml


@pytest.mark.parametrize(
    ("text", "row", "reason"),
    [
        ("age,lx\n60,1000\n61,990\n62,995", 4, "l rises from 990 at age 61 to 995"),
        ("age,qx,lx\n60,0.01,1000\n61,0.02,1990", 3, "l rises"),
        ("60 1000\n61 990\n62 995\n63 900", 3, "l rises"),
        ("age,qx\n60,0.01\n61,0.02\n63,0.05", 4, "Age 62 is missing"),
        ("age,lx\n60,1000\n61,990\n63,900", 4, "Age 62 is missing"),
        ("age,qx\n0-1,0.01\n1-2,0.02\n3-4,0.05\n4-5,0.06", 4, "Age 2 is missing"),
        ("age,nqx\n0,0.1\n1-4,0.1\n5-9,0.1\n15-19,0.1", 5, "Ages 10 to 14 are missing"),
        ("age,nqx\n0,0.1\n1,0.1\n5,0.1\n10,0.1\n20,0.1\n25,0.1", 6, "Ages 15 to 19 are missing"),
        ("age,qx,lx\n20,0.001,1000\n25,0.002,950\n30,0.003,900", 3, "Ages 21 to 24 are missing"),
        ("age,qx\n60,0.01\n61,\n62,0.05", 3, "q is missing at age 61"),
        ("age,qx\n60,0.01\n61,0.02\n61,0.03\n62,0.05", 4, "Age 61 appears again"),
        ("age,qx\n60,0.01\n61,1.02\n62,0.05", 3, "between 0 and 1"),
        ("age,5qx\n60,0.1\n61,0.11", 3, "over 5 years"),
        ("age,10px\n60,0.9\n61,0.89", 3, "over 10 years"),
        ("age,Probability of dying within 10 years\n60,0.1\n61,0.11", 3, "over 10 years"),
        ("age,qx\n60,-0.01\n61,0.02", 2, "between 0 and 1"),
        ("age,qx\n60,0.01\n61,1\n62,0.05", 3, "yet the table goes on"),
        ("age,qx\n60,0.01\n61,0.02\n62,0.O5", 4, "not a number"),
        ("age,qx\n60,oops\n61,0.02\n62,0.05", 2, "not a number"),
        ("age,qx\n60,0.01\n61,0.02\n6Z,0.05", 4, "not a whole age"),
        ("age,qx\n59.5,0.01\n60,0.02\n61,0.05", 2, "not a whole age"),
        ("age,nqx\n0,0.1\n04-Jan,0.1\n09-May,0.1\n15-19,0.1", 3, "not a whole age"),
        ("age;qx\n60;0,01\n61;0.02\n62;0,05", 3, "decimal comma"),
        ("age,lx\n60,100,000\n61,99,000", 2, "more cells than there are headings"),
        ("age,qx\n60,0,01\n61,0,02", 2, "more cells than there are headings"),
        ("x,l[x],lx+1\n50,1000,990\n51,900,950", 3, "l rises"),
        ("x,q[x],q[x]+1,qx+2\n50,0.1,,0.3\n51,0.1,0.2,0.4", 2, "[50]+1 is missing"),
        (xtbml("Annuitant Mortality", {60: 0.1, 62: 0.2}), 3, "Age 61 is missing"),
    ],
)
def test_the_impossible_is_refused_with_its_row(text, row, reason):
    reading = read_tables(text)
    (refusal,) = reading.refusals
    assert not reading.tables
    assert reason in refusal.reason
    assert refusal.row == row


def test_one_bad_table_does_not_hide_a_good_one():
    reading = read_tables("age,male qx,female qx\n60,0.01,0.1\n61,0.02,7\n62,0.05,0.3")
    assert [table.q for table in reading.tables] == [MALE]
    assert str(reading.refusals[0]).startswith("Female, row 3: q is 7")


@pytest.mark.parametrize(
    ("text", "option", "answer", "q"),
    [
        ("60,10\n61,20\n62,50", "values", "1000q", MALE),
        ("age,qx\n60,10\n61,20\n62,50", "values", "1000q", MALE),
        ("age,mx\n60,0.01\n61,0.02\n62,0.05", "values", "q", MALE),
        ("Death rates\nAge,Total\n60,0.01\n61,0.02\n62,0.05", "values", "q", MALE),
        ("age,whatever\n60,0.01\n61,0.02\n62,0.05", "values", "q", MALE),
        ("age,S(x)\n0,1\n1,0.5", "values", "l", {0: 0.5}),
        ("Population by age\nAge,Total\n60,1000\n61,900", "values", "l", {60: 0.1}),
        ("age,Lx\n60,1000\n61,900", "values", "l", {60: 0.1}),
        ("60 20.5\n61 19.7\n62 18.9", "values", "100q", {60: 0.205, 61: 0.197, 62: 0.189}),
        ("60,0.015\n61,0.01\n62,0", "values", "scale", {60: 0.015, 61: 0.01, 62: 0}),
        (xtbml("Termination Voluntary", MALE), "values", "q", MALE),
        (xtbml("CSO / CET", {60: 10, 61: 20, 62: 50}, scaling=3), "values", "1000q", MALE),
        ("60,0.3,0.01\n61,0.4,0.02\n62,0.5,0.05", "columns", "A=age,C=q", MALE),
        ("age;100000qx\n60;1,000\n61;2,000\n62;5,000", "decimal", "point", MALE),
        ("x,dx\n60,1000\n61,1980\n62,4851", "radix", "100000", MALE),
        ("age,qx\n20,0.1\n25,0.2\n30,0.3", "intervals", "whole", {20: 0.1, 25: 0.2, 30: 0.3}),
        ("x,q[x],q[x]+1\n50,0.1,0.2\n51,0.2,0.3", "ultimate", "last", {51: 0.2, 52: 0.3}),
        (
            "Age,Duration 0,Durations 1+\n50,0.1,0.2\n51,0.2,0.3",
            "select_rows",
            "attained",
            {50: 0.2, 51: 0.3},
        ),
    ],
)
def test_the_ambiguous_is_asked_about_and_the_answer_settles_it(text, option, answer, q):
    reading = read_tables(text)
    (question,) = reading.questions
    assert (reading.tables, question.option) == ((), option)
    assert not question.choices or answer in dict(question.choices)
    assert only_table(text, **{option: answer}).q == q


def test_columns_and_rows_stated_by_hand_overrule_the_headings():
    text = "n,who,qx\n1,59,0\n2,60,10\n3,61,20\n4,62,50"
    assert only_table(text, columns="B=age, C=1000q", rows="3-5").q == MALE


@pytest.mark.parametrize(
    "options",
    [
        {"columns": "B=q"},
        {"columns": "A=age,B=z"},
        {"rows": "9-1"},
        {"values": "x"},
        {"radix": "0"},
    ],
)
def test_a_bad_option_is_refused(options):
    with pytest.raises(TableFileError):
        Options(**options)


ENTITIES = '<!DOCTYPE x [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]><XTbML>&b;</XTbML>'
UNREADABLE = {
    "empty": lambda: b" \n",
    "No table was found": lambda: "name,town\nA,B",
    "2,000 tables": lambda: "k,age,qx\n" + "".join(f"k{n},0,0.1\n" for n in range(2001)),
    "entities": lambda: ENTITIES,
    "nested": lambda: "<XTbML>" + "<a>" * 50,
    "broken at line": lambda: xtbml("CSO", MALE)[:-20],
    "not XTbML": lambda: "<html></html>",
    "old xls": lambda: b"\xd0\xcf\x11\xe0" + bytes(100),
    "damaged": lambda: xlsx(A=[[1]])[:-30],
    "1,000,000 cells": lambda: xlsx(A='<row r="900000"><c r="Z900000"><v>1</v></c></row>'),
    "unpacks to more": lambda: xlsx(A=" " * (61 * 2**20)),
    "1,000 columns": lambda: "1," * 2000,
}


@pytest.mark.parametrize("cause", UNREADABLE)
def test_a_file_that_cannot_be_read_says_why(cause):
    with pytest.raises(TableFileError, match=cause):
        read_tables(UNREADABLE[cause]())


def mangled(rng):
    samples = [*ONE_TABLE.values(), *TWO_SEXES.values(), *ABRIDGED.values(), *SELECT.values()]
    samples += [xtbml("CSO", {50: {1: 0.1, 2: 0.2}}, {52: 0.3}), xtbml("Projection Scale", MALE)]
    pieces = [*',;\t\n" .-+0159[]%<²٣\x00', "1e308", "1e-320", "age", "lx", "dx", "q[x]", "2020"]
    pieces += ["Male", "improvement", "Ult", "..", "\n\n", ",,"]
    text = rng.choice(samples)
    for _ in range(rng.randint(1, 5)):
        at = rng.randrange(len(text) + 1)
        insert = rng.choice([*pieces, "", "", rng.choice(samples)[: rng.randrange(60)]])
        text = text[:at] + insert + text[at + rng.choice([0, 0, 1, 4, 20]) :]
    form = rng.random()
    if form > 0.1:
        return text
    data = bytearray(xlsx(A=[line.split(",") for line in text.split("\n")]))
    if form < 0.05:
        data[rng.randrange(len(data))] = rng.randrange(256)
    return bytes(data)


def read_garbage(seed):
    rng = random.Random(seed)
    answers = [{"values": "l"}, {"values": "scale"}, {"columns": "A=age,B=d"}, {"rows": "2-4"}]
    answers += [{"ultimate": "last", "select_rows": "attained"}, {"columns": "B=age,A=q,C=q"}]
    options = Options(**rng.choice(answers + [{}] * 10))
    with contextlib.suppress(TableFileError):
        reading = read_tables(mangled(rng), options)
        json.dumps(reading.to_json(), allow_nan=False)
        for table in reading.tables:
            assert table.q
            assert table.kind == "scale" or all(0 <= q <= 1 for q in table.q.values())
            to_model(table, "udd")
        return len(reading.tables)
    return 0


def test_garbage_gives_only_sound_tables_or_our_own_error():
    assert sum(map(read_garbage, range(1200))) > 100


@pytest.mark.parametrize("text", ["age,qx\n60,0.01\n61,0.02\n", "<XTbML><Table/></XTbML>"])
def test_reading_stops_when_its_time_is_up(text):
    with time_limit(-1), pytest.raises(TableFileError, match="takes too long to read"):
        read_tables(text)
