import pytest

from lifequiz.courses import enrolment, rosters
from lifequiz.courses.models import Enrolment
from lifequiz.courses.roster_files import Person, read_roster
from problems.tablefiles import TableFileError
from tests.problems.tablefiles.samples import xlsx

EMILE = Person("Émile A", "0429", "a@example.org")
PLAIN = "Name,ID,Email\r\nÉmile A,0429,a@example.org\r\n"


@pytest.mark.parametrize(
    "data",
    [
        PLAIN,
        PLAIN.encode("utf-8-sig"),
        PLAIN.replace(",", ";").encode("cp1252"),
        PLAIN.replace(",", "\t").encode("utf-16"),
        f"sep=,\n{PLAIN}\n,,\n",
        f"Class list, spring\n\n{PLAIN}{PLAIN}",
        'E-mail address,Surname,First name,ID number\nA@Example.org,A,Émile,="0429"',
        "Nom;Prénom;Matricule;Courriel\nA;Émile;'0429;a@example.org",
        "Student,ID,SIS User ID,Email\n  Points Possible,,,\nÉmile A,77,0429,a@example.org",
        "0429\tÉmile\tA\ta@example.org",
        "Émile A <a@example.org>,0429",
        xlsx(
            Notes=[["Spring"]],
            List=[["Student ID", "Name", "Email"], ["0429", "Émile A", "a@example.org"]],
        ),
    ],
    ids=range(12),
)
def test_a_list_is_read_as_people_save_it(data):
    assert read_roster(data).people == [EMILE]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Name\nOne, Student\n学生 二", ["One, Student", "学生 二"]),
        ("Student One\nStudent Two", ["Student One", "Student Two"]),
        ("a@example.org\nb@example.org", ["a@example.org", "b@example.org"]),
        ("1,Student One,007\n2,Student Two,7", ["Student One", "Student Two"]),
        ('Name;ID\nOne, "A"; 1,5\nTwo, B, C;2', ['One, "A"', "Two, B, C"]),
    ],
)
def test_what_was_read_reads_back_the_same(text, names):
    roster = read_roster(text)
    assert [person.name for person in roster.people] == names
    assert read_roster(roster.as_text).people == roster.people


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (" \n", "empty"),
        ("Name,ID\n", "No students"),
        ("Name,ID\nOne,7\nTwo,7", "Rows 2 and 3 give 7 to two different names"),
        ("Name,ID\nOne,1.23457E+11", "Row 2: a spreadsheet has rounded"),
        (f"Name\n{'x' * 101}", "Row 2: the name has more than 100"),
        (b"%PDF-1.7", "PDF"),
        ("ID\n" + "\n".join(map(str, range(2001))), "at most 2,000"),
    ],
    ids=range(7),
)
def test_a_faulty_list_is_refused_with_its_cause(data, words):
    with pytest.raises(TableFileError, match=words):
        read_roster(data)


def test_ids_that_a_workbook_holds_as_numbers_get_a_warning():
    roster = read_roster(xlsx(List=[["Name", "ID"], ["One", 429], ["Two", 1429]]))
    assert [person.student_id for person in roster.people] == ["429", "1429"]
    assert "leading zeros" in roster.notes[0]


def test_a_second_list_updates_and_adds_but_removes_and_restores_nobody(course):
    rosters.add(
        course, [EMILE, Person("Two", "", "b@example.org"), Person("Three"), Person("Three")]
    )
    enrolment.end(course.enrolments.get(student_id="0429"), Enrolment.Status.REMOVED)
    again = [Person("Émile B", "0429"), Person("Two", "8", "b@example.org"), Person("Three")]
    assert rosters.add(course, [*again, Person("Four", "429")]) == 1
    assert [(each.name, each.student_id, each.status) for each in rosters.students(course)] == [
        ("Émile B", "0429", "removed"),
        ("Four", "429", "invited"),
        ("Three", "", "invited"),
        ("Three", "", "invited"),
        ("Two", "8", "invited"),
    ]
