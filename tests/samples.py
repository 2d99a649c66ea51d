"""Small problem files whose answers can be worked out by eye."""

from problems.loading import load_topics, publish
from problems.models import Problem

HEAD = "slug: sample\ntitle: A sample\ntopic: reading-tables\nlevel: 1\n"

# With the textbook figures: (a) 0.8, (b) 800, (c) 200 and 400, (d) and (e) depend on the shuffle.
EVERY_KIND = (
    HEAD
    + r"""given:
  x: integer(60, 90)
  M: random_table(x, rows=3)
textbook:
  given: {x: 70, M: "table(70, l=[1000, 800, 400])"}
  answers: [0.8, 800, [200, 400]]
text: |
  << show(M, "l") >>
parts:
  - ask: Calculate $p_{<< x >>}$.
    name: chance
    answer: p(M, x)
    decimals: 6
    mistakes:
      death-for-survival: q(M, x)
      row-too-late: p(M, x + 1)
    steps:
      - hint: Find the deaths.
        name: deaths
        value: l(M, x) - l(M, x + 1)
        work: There are << deaths >> deaths.
      - hint: Take their share from 1.
        value: 1 - deaths / l(M, x)
        work: That leaves << value >>.
  - ask: Of 1000 lives aged << x >>, how many are expected to live a year?
    answer: 1000 * p(M, x)
    decimals: 2
    steps:
      - hint: Multiply.
        value: 1000 * chance
        work: $1000 \times << chance >> = << value >>$
  - kind: cells
    ask: Fill in the deaths.
    rows: k in 0..1
    columns:
      - {head: $x$, value: x + k}
      - head: $d_x$
        value: d(M, x + k)
        blank: true
        count: true
        mistakes: {row-too-early: "d(M, x) if k == 1 else none"}
  - kind: choice
    ask: What is $q_x$ the probability of?
    options:
      - {text: Dying within a year, right: true}
      - {text: Living a year, mistake: survival-for-death, why: That is $p_x$.}
  - kind: order
    ask: Put these in order, smallest first.
    items:
      - {text: Oldest, value: "l(M, x + 2)"}
      - {text: Middle, value: "l(M, x + 1)"}
      - {text: Youngest, value: "l(M, x)"}
"""
)


def number_problem(part="", given="  x: integer(1, 500)", top=""):
    """A problem that asks for x / 7, with lines added to its part. The answer is on line 9."""
    lines = "".join(f"    {line}\n" for line in part.splitlines())
    start = "  - ask: Divide << x >> by 7.\n    answer: x / 7\n    decimals: 4\n"
    return f"{HEAD}given:\n{given}\nparts:\n{start}{lines}{top}"


def stored_problem(source=EVERY_KIND, slug="sample"):
    """Publish a problem as if it were built in, and return its revision."""
    load_topics()
    problem = Problem.objects.filter(slug=slug).first() or Problem(slug=slug, built_in=True)
    return publish(problem, source.replace("slug: sample", f"slug: {slug}"))
