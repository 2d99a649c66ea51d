import json

import pytest
from django.core.management import CommandError, call_command

from .samples import ONE_TABLE, SELECT


@pytest.fixture
def run(tmp_path, capsys):
    def run(text, *flags):
        (tmp_path / "table.csv").write_text(text, encoding="utf-8")
        call_command("read_table", str(tmp_path / "table.csv"), *flags)
        return capsys.readouterr().out

    return run


def test_json_is_a_list_of_tables(run):
    (table,) = json.loads(run(SELECT["textbook"], "--json"))
    assert (table["kind"], table["q"]) == ("select", {"52": 0.03, "53": 0.04})
    assert table["select_q"]["50"] == [0.01, 0.02]


def test_people_are_told_what_was_found_and_assumed(run):
    output = run(ONE_TABLE["bare pair"])
    assert "life, ages 60 to 62; rows 1 to 3" in output
    assert "taken to be q" in output


def test_a_question_names_the_flag_that_answers_it(run):
    with pytest.raises(CommandError, match="--values 1000q"):
        run("60,10\n61,20")
    assert json.loads(run("60,10\n61,20", "--values", "1000q", "--json"))[0]["q"]["61"] == 0.02


def test_good_tables_are_printed_before_a_refusal(run, capsys):
    with pytest.raises(CommandError, match="Female, row 3: l rises"):
        run("age,male lx,female lx\n60,1000,1000\n61,900,1100", "--json", "--strict")
    assert json.loads(capsys.readouterr().out)[0]["q"] == {"60": 0.1}


def test_a_file_that_is_read_in_part_says_so_and_succeeds(tmp_path, capsys):
    (tmp_path / "table.csv").write_text("age,male lx,female lx\n60,1000,1000\n61,900,1100")
    call_command("read_table", str(tmp_path / "table.csv"), "--json")
    output = capsys.readouterr()
    assert [table["label"] for table in json.loads(output.out)] == ["Male"]
    assert "Female, row 3: l rises" in output.err


def test_the_grid_shows_letters_and_row_numbers(run):
    lines = run(ONE_TABLE["plain"], "--grid").splitlines()
    assert [line.split() for line in lines[1:3]] == [["A", "B"], ["1", "age", "qx"]]


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(CommandError, match=r"Cannot read .*absent"):
        call_command("read_table", str(tmp_path / "absent"))
