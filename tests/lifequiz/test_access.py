"""Every route, by every kind of person, against one table of rules."""

import re
from copy import deepcopy
from typing import NamedTuple

import pytest
from django.core.cache import cache
from django.db import connection, transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse
from django.utils import timezone

from lifequiz.accounts.models import SitePolicy
from lifequiz.courses import enrolment, marks
from lifequiz.courses.models import Submission
from lifequiz.practice.models import Variant
from tests import world as made
from tests.courses import DAY, enrol, let_pass, make_course
from tests.factories import UserFactory
from tests.samples import stored_problem

NOBODY = set()
# The student did the work. The instructor teaches them and their classmate, and wrote the problem.
STUDENT, INSTRUCTOR, ADMINISTRATOR = {"student"}, {"instructor"}, {"administrator"}
CLASS = {"student", "classmate"}
COURSE = CLASS | INSTRUCTOR
# The colleague teaches another course.
TEACHERS = {"instructor", "colleague", "administrator"}
ACCOUNTS = CLASS | TEACHERS
KNOWN = ACCOUNTS | {"guest"}
ANYONE = KNOWN | {"visitor"}


class Rule(NamedTuple):
    # A route's name, then its arguments: things in the world, or else as they stand.
    address: str
    get: set
    post: set = NOBODY


RULES = [
    Rule("health", ANYONE, ANYONE),
    Rule("accounts:sign_in", ANYONE, ANYONE),
    Rule("accounts:sign_up", ANYONE, ANYONE),
    Rule("accounts:sign_out", NOBODY, ANYONE),
    Rule("accounts:forgotten_password", ANYONE, ANYONE),
    Rule("accounts:choose_password uid token", ANYONE, ANYONE),
    Rule("accounts:set_up a-guess", NOBODY, NOBODY),
    Rule("accounts:account", KNOWN, KNOWN),
    Rule("accounts:download", KNOWN),
    Rule("accounts:delete", KNOWN, KNOWN),
    Rule("accounts:change_password", ACCOUNTS, ACCOUNTS),
    Rule("accounts:site", ADMINISTRATOR, ADMINISTRATOR),
    Rule("accounts:add_person", ADMINISTRATOR, ADMINISTRATOR),
    Rule("accounts:person student", ADMINISTRATOR, ADMINISTRATOR),
    Rule("accounts:password_link student", NOBODY, ADMINISTRATOR),
    # Reference.
    Rule("notes:index", ANYONE),
    Rule("notes:sheet", ANYONE),
    Rule("notes:topic reading-tables", ANYONE),
    Rule("tables:index", ANYONE),
    Rule("tables:page sssm", ANYONE),
    Rule("tables:sheets sssm", ANYONE),
    Rule("lab:table", ANYONE, ANYONE),
    Rule("lab:within-year", ANYONE, ANYONE),
    Rule("lab:compare", ANYONE, ANYONE),
    Rule("lab:fit", ANYONE, ANYONE),
    Rule("lab:improvement", ANYONE, ANYONE),
    Rule("lab:forecast", ANYONE, ANYONE),
    Rule("lab:formula", ANYONE, ANYONE),
    # Practice. Its pages give solutions on request, so they never open graded work.
    Rule("practice:home", ANYONE),
    Rule("practice:search", ANYONE),
    Rule("practice:topic reading-tables", ANYONE),
    Rule("practice:start public", ANYONE),
    Rule("practice:start private", NOBODY),
    Rule("practice:textbook public", ANYONE),
    Rule("practice:textbook private", NOBODY),
    Rule("practice:variant public 1 5", ANYONE, ANYONE),
    Rule("practice:variant private 1 5", NOBODY),
    Rule("practice:saved practice", STUDENT, STUDENT),
    Rule("practice:saved homework_variant", NOBODY),
    Rule("practice:saved quiz_variant", NOBODY),
    Rule("progress:home", ANYONE),
    Rule("progress:history", ANYONE),
    Rule("progress:next", ANYONE),
    Rule("progress:drill", ANYONE),
    Rule("progress:scope", NOBODY, ANYONE),
    # Timed papers. An instructor reads a quiz in the gradebook, never through the sitting.
    Rule("exams:home", ANYONE, ANYONE),
    Rule("exams:normal", ANYONE),
    Rule("exams:sitting mock", STUDENT),
    Rule("exams:sitting sitting", STUDENT),
    Rule("exams:clock sitting", STUDENT),
    Rule("exams:question mock 1", STUDENT, STUDENT),
    Rule("exams:question sitting 1", STUDENT, STUDENT),
    Rule("exams:save mock 1", NOBODY, STUDENT),
    Rule("exams:save sitting 1", NOBODY, STUDENT),
    Rule("exams:hand_in sitting", STUDENT, STUDENT),
    Rule("exams:discard mock", NOBODY, STUDENT),
    Rule("exams:discard sitting", NOBODY),
    # Taking a course. The instructor's way in is a preview, with figures of their own.
    Rule("courses:home", ACCOUNTS),
    Rule("courses:join", ACCOUNTS, ACCOUNTS),
    Rule("courses:course course", COURSE),
    Rule("courses:leave course", CLASS, CLASS),
    Rule("courses:share course", NOBODY, CLASS),
    Rule("courses:work course homework", COURSE),
    Rule("courses:work course quiz", COURSE),
    Rule("courses:work course unpublished", INSTRUCTOR),
    Rule("courses:task course homework 1", COURSE, COURSE),
    Rule("courses:task course unpublished 1", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:task course quiz 1", NOBODY),
    Rule("courses:start course quiz", NOBODY, COURSE),
    Rule("courses:start course homework", NOBODY),
    # Teaching one. An administrator has no part in it.
    Rule("courses:new", TEACHERS, TEACHERS),
    Rule("courses:settings course", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:delete course", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:remove_instructor course instructor", NOBODY, INSTRUCTOR),
    Rule("courses:people course", INSTRUCTOR),
    Rule("courses:change_code course", NOBODY, INSTRUCTOR),
    Rule("courses:roster course", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:codes course", INSTRUCTOR),
    Rule("courses:student course seat", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:remove_student course seat", NOBODY, INSTRUCTOR),
    Rule("courses:restore_student course seat", NOBODY, INSTRUCTOR),
    Rule("courses:student_progress course seat", INSTRUCTOR),
    Rule("courses:insight course", INSTRUCTOR),
    Rule("courses:drill course", NOBODY, INSTRUCTOR),
    Rule("courses:gradebook course", INSTRUCTOR),
    Rule("courses:export course", INSTRUCTOR),
    Rule("courses:new_homework course", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:new_quiz course", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:assignment course homework", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:edit_assignment course homework", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:add_problems course homework", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:move_item course homework item", NOBODY, INSTRUCTOR),
    Rule("courses:remove_item course homework item", NOBODY, INSTRUCTOR),
    Rule("courses:publish course unpublished", NOBODY, INSTRUCTOR),
    Rule("courses:withdraw course unopened", NOBODY, INSTRUCTOR),
    Rule("courses:delete_assignment course homework", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:clear_preview course homework", NOBODY, INSTRUCTOR),
    Rule("courses:paper course quiz", INSTRUCTOR),
    Rule("courses:submission course quiz seat", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:submission course homework seat", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:reset course quiz seat", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:regrade course homework item", INSTRUCTOR, INSTRUCTOR),
    Rule("courses:regrade course quiz item", NOBODY),
    Rule("courses:correct course homework item", NOBODY, INSTRUCTOR),
    Rule("courses:regrade_record course homework regrade", INSTRUCTOR),
    Rule("courses:regrade_record course quiz regrade", NOBODY),
    # Reports of faults. One shows its key, so not even the reporter reads it.
    Rule("courses:report_link public 1 5", ANYONE, ANYONE),
    Rule("courses:report_link private 1 5", NOBODY),
    Rule("courses:report_variant quiz_variant", STUDENT, STUDENT),
    Rule("courses:reports", TEACHERS),
    Rule("courses:report report", INSTRUCTOR, INSTRUCTOR),
    # Writing problems and storing tables.
    Rule("authoring:home", TEACHERS),
    Rule("authoring:start", TEACHERS, TEACHERS),
    Rule("authoring:functions", TEACHERS),
    Rule("authoring:import", TEACHERS, TEACHERS),
    Rule("authoring:export_all", TEACHERS),
    Rule("authoring:edit draft", INSTRUCTOR, INSTRUCTOR),
    Rule("authoring:preview draft", INSTRUCTOR, INSTRUCTOR),
    Rule("authoring:check draft", INSTRUCTOR, INSTRUCTOR),
    Rule("authoring:publish draft", NOBODY, INSTRUCTOR),
    Rule("authoring:export_draft draft", INSTRUCTOR),
    Rule("authoring:delete draft", INSTRUCTOR, INSTRUCTOR),
    Rule("authoring:problem public", TEACHERS),
    Rule("authoring:problem private", INSTRUCTOR, INSTRUCTOR),
    Rule("authoring:problem_preview private", INSTRUCTOR, INSTRUCTOR),
    Rule("authoring:export_problem private", INSTRUCTOR),
    Rule("authoring:revision private 1", INSTRUCTOR, INSTRUCTOR),
    Rule("authoring:tables", TEACHERS, TEACHERS),
    Rule("authoring:upload upload", INSTRUCTOR, INSTRUCTOR),
    Rule("authoring:table table", INSTRUCTOR, INSTRUCTOR),
    Rule("authoring:delete_table table", INSTRUCTOR, INSTRUCTOR),
]

# Enough for most forms to do their harm, if they were let.
FORM = {
    "sure": "yes",
    "part": "1",
    "answer": "1",
    "answer-1": "1",
    "text": "Some words",
    "title": "A new title",
    "visibility": "open",
    "closed": "yes",
    "shares": "yes",
    "source": made.PRIVATE + "\n",
    "version": "1",
}


class Reply(NamedTuple):
    status: int
    location: str
    text: str
    writes: list

    @property
    def is_refusal(self):
        to_sign_in = self.location.startswith(reverse("accounts:sign_in") + "?")
        return to_sign_in or self.status in (403, 404, 405)


def ask(client, method, address, world, data=None, **headers):
    """Make a request and undo it, so that the next one finds the world as it was."""
    name, *words = address.split()
    things = [world.get(word, word) for word in words]
    url = reverse(name, args=[getattr(t, "slug", getattr(t, "pk", t)) for t in things])
    data = data or (FORM if method == "post" else {})
    cookies, writes = deepcopy(client.cookies), []

    def note_writes(execute, sql, *rest):
        if sql.startswith(("INSERT", "UPDATE", "DELETE")):
            writes.append(sql)
        return execute(sql, *rest)

    with transaction.atomic(), connection.execute_wrapper(note_writes):
        response = getattr(client, method)(url, data, headers=headers)
        transaction.set_rollback(True)
    client.cookies = cookies
    cache.clear()
    text = response.getvalue().decode(errors="replace")
    return Reply(response.status_code, response.get("Location", ""), text, writes)


def each_request(rules=RULES):
    for rule in rules:
        yield "get", rule.address, rule.get
        yield "post", rule.address, rule.post


def route_names(resolver, prefix=""):
    for entry in resolver.url_patterns:
        if isinstance(entry, URLResolver):
            yield from route_names(entry, f"{entry.namespace}:" if entry.namespace else prefix)
        else:
            yield f"{prefix}{entry.name}"


def unreleased(world):
    """The keys and seeds of the student's graded work."""
    variants = world["homework_variant"], world["quiz_variant"]
    keys = [f"{int(variant.figures['x']) / 7:.6f}" for variant in variants]
    return keys, [str(variant.seed) for variant in variants]


def readers(world):
    """Who may find each of these in any reply at all."""
    keys, seeds = unreleased(world)
    return {
        **dict.fromkeys([*keys, *seeds, made.SOLUTION, "Secret lives"], INSTRUCTOR),
        **dict.fromkeys([world["course"].join_code, world["course"].printed_code], INSTRUCTOR),
        **dict.fromkeys([made.IN_HOMEWORK, made.IN_QUIZ, made.REPORTED], STUDENT | INSTRUCTOR),
        made.IN_PRACTICE: STUDENT,
        made.PRIVATE_TITLE: COURSE,
        world["student"].email: STUDENT | INSTRUCTOR | ADMINISTRATOR,
    }


@pytest.fixture
def world(instructor, student, administrator, monkeypatch):
    monkeypatch.setattr("lifequiz.authoring.checks.SLICE_SECONDS", 0)
    world = made.build(instructor, student, stored_problem())
    # Or else the first look at a mark would store it, whoever looked.
    marks.settle(Submission.objects.all())
    return world


@pytest.fixture
def clients(world, client_for, guest, colleague, administrator):
    classmate = UserFactory(username="classmate")
    enrol(world["course"], classmate)
    make_course(colleague)
    people = [world["student"], classmate, world["instructor"], colleague, administrator]
    named = {person.username: client_for(person) for person in people}
    return named | {"guest": client_for(guest), "visitor": Client()}


def test_every_route_has_a_rule():
    assert set(route_names(get_resolver())) == {rule.address.split()[0] for rule in RULES}


def test_each_person_reaches_and_reads_just_what_the_rules_allow(world, clients):
    faults, secrets, seen = [], readers(world), set()
    for method, address, allowed in each_request():
        for person, client in clients.items():
            reply, request = ask(client, method, address, world), f"{person}: {method} {address}"
            if reply.is_refusal == (person in allowed) or reply.status == 400:
                faults.append(f"{request} gives {reply.status} {reply.location}")
            if reply.is_refusal and reply.writes:
                faults.append(f"{request} is refused after {reply.writes[0]}")
            found = {secret for secret in secrets if secret in reply.text + reply.location}
            faults += [f"{request} shows {each}" for each in found if person not in secrets[each]]
            seen |= found
    assert not faults, "\n".join(faults)
    # The search is worth something only if it finds them where they belong.
    assert set(secrets) - seen <= {*unreleased(world)[1], world["course"].join_code}


def test_changing_one_id_to_that_of_another_s_finds_nothing(world, client_for, colleague, outsider):
    other = made.build(colleague, outsider, world["public"].current)
    clients = {name: client_for(world[name]) for name in ("student", "instructor")}
    tried = {}
    for method, address, allowed in each_request():
        owned = [
            w for w in address.split()[1:] if w in world and w not in ("public", "uid", "token")
        ]
        for word in owned:
            for person in allowed & clients.keys():
                reply = ask(clients[person], method, address, world | {word: other[word]})
                tried[person, method, address, word] = (reply.status, reply.writes)
    assert len(tried) > 100
    assert {request: got for request, got in tried.items() if got != (404, [])} == {}


def test_no_fragment_holds_a_key_solution_or_seed_before_its_release(world, client_for):
    client, (keys, seeds) = client_for(world["student"]), unreleased(world)
    for method, address, allowed in each_request():
        if "student" in allowed and set(address.split()) & {"homework", "quiz", "sitting"}:
            text = ask(client, method, address, world, hx_request="true").text
            assert not [each for each in (*keys, *seeds, made.SOLUTION) if each in text], address

    let_pass(world["quiz"], DAY)
    for address, key in zip(
        ["courses:task course homework 1", "exams:question sitting 1"], keys, strict=True
    ):
        text = ask(client, "get", address, world).text
        assert key in text and made.SOLUTION in text


def test_no_page_differs_with_the_verdict_of_an_unreleased_quiz(world, client_for, monkeypatch):
    client, now = client_for(world["student"]), timezone.now()
    monkeypatch.setattr(timezone, "now", lambda: now)
    personal = ("accounts:download", "practice:", "progress:", "exams:", "courses:")
    addresses = [r.address for r in RULES if "student" in r.get and r.address.startswith(personal)]
    # Tokens against forgery, and the seeds of links to new practice.
    random = re.compile(r"\b[A-Za-z0-9]{64}\b|(?<=/sample/1/)\d+")

    def pages():
        return {a: random.sub("", ask(client, "get", a, world).text) for a in addresses}

    when_wrong = pages()
    world["quiz_variant"].answers.update(verdict="right")
    Variant.objects.filter(pk=world["quiz_variant"].pk).update(solved=True)
    marks.recompute(Submission.objects.all())
    assert world["quiz"].submissions.get().earned == 10
    assert [address for address, text in pages().items() if text != when_wrong[address]] == []


def test_homework_shows_nothing_of_its_problems_before_it_opens(world, client_for):
    client = client_for(world["student"])
    assert made.PRIVATE_TITLE not in ask(client, "get", "courses:work course unopened", world).text
    for method in ("get", "post"):
        reply = ask(client, method, "courses:task course unopened 1", world)
        assert reply.location == world["unopened"].work_url


def test_a_removed_student_and_a_former_instructor_lose_the_course(world, client_for):
    enrolment.end(world["seat"], "removed")
    world["instructor"].is_instructor = False
    world["instructor"].save()
    for person in ("student", "instructor"):
        client = client_for(world[person])
        for method, address, allowed in each_request():
            if person in allowed and set(address.split()) & {"course", "report", "draft", "table"}:
                assert ask(client, method, address, world).is_refusal, (person, method, address)


def test_a_site_closed_to_guests_shows_a_visitor_only_the_ways_in(world):
    policy = SitePolicy.current()
    policy.guests_allowed = False
    policy.save()
    reached = {
        address.split()[0]
        for method, address, allowed in each_request()
        if "visitor" in allowed and not ask(Client(), method, address, world).is_refusal
    }
    ways_in = ("sign_in", "sign_up", "sign_out", "forgotten_password", "choose_password")
    assert reached == {"health", *(f"accounts:{name}" for name in ways_in)}


HUGE = "9" * 30
NAMED = re.compile(r"<(?:input|select|textarea|button)\b[^>]*?\bname=\"([^\"]+)\"")
ACTIONS = re.compile(r"name=\"do\" value=\"([a-z]+)")


def own_requests(world, client_for):
    clients = {name: client_for(world[name]) for name in ("student", "instructor")}
    for method, address, allowed in each_request():
        if (people := sorted(allowed & clients.keys())) and not address.startswith("lab:"):
            yield clients[people[0]], method, address


def test_an_id_too_large_for_any_column_finds_nothing(world, client_for):
    for client, method, address in own_requests(world, client_for):
        for word in set(address.split()[1:]) - {"5", "uid", "token"}:
            assert ask(client, method, address, world | {word: HUGE}).status == 404, address


@pytest.mark.parametrize("text", ["\0", HUGE], ids=["nul", "huge"])
def test_no_form_fails_with_nonsense_in_every_box(world, client_for, text):
    for client, method, address in own_requests(world, client_for):
        page = ask(client, "get", address, world).text if method == "post" else ""
        for action in set(ACTIONS.findall(page)) or ({"check"} if page else ()):
            data = dict.fromkeys(NAMED.findall(page), text) | {"do": action, "part": "1"}
            assert ask(client, method, address, world, data).status < 500, address
